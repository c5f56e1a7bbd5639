using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>What a file that loads is taken to mean.</summary>
public sealed class MeaningTests : IDisposable
{
    private readonly Desk desk = Samples.Desk();

    [Theory]
    [InlineData("1e3", 1000)]
    [InlineData("1.5E+2", 150)]
    [InlineData("010", 10)]
    [InlineData(".5", 0.5)]
    [InlineData("+7", 7)]
    [InlineData("\"12\"", 12)]
    [InlineData("90 min", 1.5)]
    [InlineData("7200s", 2)]
    [InlineData("1.5 d", 36)]
    [InlineData("2 wk", 336)]
    [InlineData("1 y", 8760)]
    public void ADurationIsDecimalAndInHours(string written, double hours) =>
        Assert.Equal(hours, Yaml.Fleet(Samples.Pool.Replace("time: 40", $"time: {written}")).Parts[0].Routes[0].Time.Mean);

    [Theory]
    [InlineData("{dist: exponential, rate: 0.25}", 4)]
    [InlineData("{dist: exponential, mean: 48 h}", 2)]
    [InlineData("{dist: weibull, shape: 0.5, scale: 24 h}", 2)]
    [InlineData("{dist: rayleigh, sigma: 24 h}", 1.2533141373155)]
    [InlineData("{dist: lognormal, median: 24 h, sigma: 1}", 1.6487212707001)]
    [InlineData("{dist: lognormal, mean: 1 wk, sigma: 1}", 7)]
    [InlineData("{dist: normal, mean: 10, sd: 12 h}", 10)]
    [InlineData("{dist: gamma, shape: 3, scale: 48 h}", 6)]
    [InlineData("{dist: gamma, shape: 3, mean: 48 h}", 2)]
    [InlineData("{dist: uniform, min: 24 h, max: 1 wk}", 4)]
    [InlineData("{dist: triangular, min: 1, mode: 48 h, max: 6}", 3)]
    [InlineData("{dist: empirical, data: mixed.csv}", 3)]
    [InlineData("{dist: exponential, fit: mixed.csv}", 3)]
    public void BareNumbersAndRatesAreInTheTimeUnit(string life, double days)
    {
        desk.Write("mixed.csv", "life\n1\n24 h\n1 wk\n");
        var file = ScenarioFile.Parse(Samples.Pool, "s.yaml", desk.Folder, ["time_unit=d", $"parts.pump.life={life}"]);
        Assert.Equal(days, ((FleetModel)file.Study.Base.System).Parts[0].Modes[0].Life.Mean, 1e-9);
    }

    [Fact]
    public void TheTimeUnitScalesTimesAndCostRatesAndNothingElse()
    {
        JsonElement Metrics(string unit, double hours) => JsonElement.Parse(desk.Result(
            Samples.Pool,
            $"time_unit={unit}",
            $"parts.pump.life.rate={hours / 512}",
            "parts.pump.repair={shop: bay, time: 48 h, cost: 100}",
            "shops.bay.hours=08:00-16:00",
            $"fleets.line.cost_per_time.waiting_spare={3 * hours}",
            "run.horizon=1 y")).GetProperty("cases")[0].GetProperty("metrics");
        var (inHours, inDays) = (Metrics("h", 1), Metrics("d", 24));
        double Ratio(string metric) =>
            inDays.GetProperty(metric).GetProperty("mean").GetDouble() / inHours.GetProperty(metric).GetProperty("mean").GetDouble();

        Assert.Equal(1, Ratio("fleets.line.availability"), 1e-6);
        Assert.Equal(1, Ratio("fleets.line.cost_rate") / 24, 1e-6);
        Assert.Equal(1, Ratio("fleets.line.mdt") * 24, 1e-6);
        Assert.Equal(1, Ratio("shops.bay.wait") * 24, 1e-6);
    }

    [Theory]
    [InlineData("hours: 08:00-16:00", 480, 480, "0123456")]
    [InlineData("hours: 8:30 - 17:00, days: Mon-Fri", 510, 510, "01234")]
    [InlineData("hours: 22:00-06:00, days: sat-mon", 1320, 480, "056")]
    [InlineData("hours: 16:00-00:00, days: [monday, wed-thu]", 960, 480, "023")]
    public void AShiftNeedsNoQuotes(string keys, int opens, int minutes, string days)
    {
        var shift = Yaml.Fleet(Samples.Pool.Replace("stations: 2", keys)).Shops[0].Shift!;
        Assert.Equal((opens, minutes, days), (shift.OpensAtMinute, shift.Minutes, string.Concat(shift.Days)));
    }

    [Theory]
    [InlineData("no")]
    [InlineData("true")]
    [InlineData("007")]
    [InlineData("1e3")]
    [InlineData("Kühler 2")]
    public void ANameStaysText(string name) => Assert.Equal(name, Yaml.Fleet(Samples.Pool.Replace("bay", name)).Parts[0].Routes[0].Shop);

    [Fact]
    public void ASeedKeepsAllItsDigits() => Assert.Equal(9007199254740993, Yaml.Case(Samples.Pool, "run.seed=9007199254740993").Run.Seed);

    [Fact]
    public void OwnKeysBeatMergedOnesWhereverTheyStandAndTheFirstMergedBeatsTheNext()
    {
        var model = Yaml.Fleet("""
            fleets: {line: {units: 1, parts: {a: 1, b: 1, c: 1}}}
            parts:
              a: &a {life: 100, repair: {time: 1}, price: 1}
              b: &b {price: 2, <<: *a, life: 200}
              c: {<<: [*b, *a]}
            """);
        Assert.Equal([(100.0, 1.0), (200, 2), (200, 2)], model.Parts.Select(part => (part.Modes[0].Life.Mean, part.Price)));
    }

    [Fact]
    public void RoundedSharesAreScaledToOne()
    {
        var routes = Yaml.Fleet(Samples.Pool, "parts.pump.repair=[{share: 0.333, time: 1}, {share: 0.333, time: 2}, {share: 0.333, time: 3}]").Parts[0].Routes;
        Assert.All(routes, route => Assert.Equal(1.0 / 3, route.Share, 1e-15));
    }

    [Theory]
    [InlineData(Samples.Fleet)]
    [InlineData(Samples.SemiMarkov)]
    [InlineData(Samples.Demonstration)]
    public void TheOrderOfKeysChangesNothingAndJsonIsAScenarioToo(string scenario)
    {
        static JsonNode? Reversed(JsonNode? node) => node switch
        {
            JsonObject keys => new JsonObject(keys.Reverse().Select(pair => KeyValuePair.Create(pair.Key, Reversed(pair.Value)))),
            JsonArray list => new JsonArray([.. list.Select(Reversed)]),
            _ => node?.DeepClone(),
        };
        var json = Reversed(Spot.In(scenario).First().Value)!.ToJsonString(new() { WriteIndented = true, IndentCharacter = '\t', IndentSize = 1 });
        Assert.Equal(desk.Result(scenario), desk.Result(json));
    }

    [Theory]
    [InlineData(Samples.Fleet)]
    [InlineData(Samples.SemiMarkov)]
    public void EveryNumberChoiceAndFlagOfAModelChangesTheResult(string scenario)
    {
        // Shares cannot change one at a time, and the others say how to read the file.
        static bool IsFree(Spot spot) => !(spot.Key?.Name is "format" or "model" or "dist" or "decimal" || spot.Path.Contains(".then.")
            || (spot.Key?.Name == "share" && spot.Path.StartsWith("parts", StringComparison.Ordinal)));
        static string? Other(Spot spot) => (spot.Value.GetValueKind(), spot.Shape.As<NumberShape>(), spot.Shape.As<TextShape>()) switch
        {
            (JsonValueKind.Number, { IsWhole: true }, _) => $"{spot.Value.GetValue<double>() + 1}",
            (JsonValueKind.Number, _, _) => (spot.Value.GetValue<double>() * 0.75).ToString(CultureInfo.InvariantCulture),
            (JsonValueKind.True or JsonValueKind.False, _, _) => $"{!spot.Value.GetValue<bool>()}",
            (_, _, { Choices: [_, ..] choices }) => choices.First(choice => choice != spot.Value.GetValue<string>()),
            _ => null,
        };

        var before = desk.Result(scenario);
        string[] settings = [.. Spot.In(scenario).Where(spot => IsFree(spot) && Other(spot) is not null).Select(spot => $"{spot.Path}={Other(spot)}")];
        Assert.True(settings.Length >= 10);
        Assert.DoesNotContain(settings, setting => desk.Result(scenario, setting) == before);
    }

    [Theory]
    [InlineData("parts={pump: &p {life: 1, repair: {time: 1, shop: bay}}, spare: *p}", "no fleet uses parts.spare")]
    [InlineData("parts.pump.repair.shop=null", "no work goes to shops.bay")]
    [InlineData("fleets.line.utilization=25", "0.25, not 25")]
    [InlineData("fleets.line.parts.pump={count: 2, need: 2, standby: cold}", "'standby' has no effect")]
    [InlineData("parts.pump.modes={stuck: {life: 100, hidden: yes}}", "ever finds the hidden failures of pump in line")]
    [InlineData("parts.pump.repair.time={dist: lognormal, mean: 40, sigma: 8}", "standard deviation of the natural log")]
    [InlineData("parts.pump.repair.time={dist: normal, mean: 40, sd: 30}", "cut off at zero")]
    [InlineData("parts.pump.supply={lead_time: 5, scrap: 0.5, quantity: 13}", "no order is placed")]
    [InlineData("parts.pump.repair.time={dist: empirical, data: data/heavy-tailed-repairs.csv}", "seems to be in min")]
    [InlineData("variants.bigger={shops: {bay: {stations: 3}}}", "replaces that whole section")]
    public void WhatIsValidButUnlikelyGetsAWarning(string setting, string warning) =>
        Assert.Contains(warning, Assert.Single(Yaml.Study(Samples.Pool, setting).Warnings));

    [Fact]
    public void SparesThatNoFailureCanReachGetAWarning()
    {
        Assert.Empty(Yaml.Study(Samples.Stock, "parts.pump.spares.depot=1").Warnings);
        Assert.StartsWith(
            "nothing draws on the spares of pump at depot",
            Assert.Single(Yaml.Study(Samples.Stock, "parts.pump.spares.depot=1", "parts.pump.repair.shop=null").Warnings));
    }

    public void Dispose() => desk.Dispose();
}
