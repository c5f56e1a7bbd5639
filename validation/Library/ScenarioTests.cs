using System.Globalization;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Library;

public sealed class ScenarioTests
{
    private const string Availability = "fleets.line.availability";

    private const string Pumps = """
        name: Pumps
        fleets:
          line: {units: 4, parts: {pump: 1}}
        parts:
          pump:
            life: {dist: exponential, mean: 90.5}
            repair: {time: {dist: exponential, mean: 9.5}}
        run: {horizon: 20000, warmup: 100, replications: 50}
        """;

    [Fact]
    public void GivesWhatTheCommandPrints()
    {
        var path = Path.Combine(Yaml.Examples, "helicopters.yaml");
        var result = Scenario.Load(path).With("run.replications", 3).Run(threads: 1);
        Assert.Equal(Support.Cli.Run("run", path, "--replications", "3", "--format", "json").Output, result.ToJson());
    }

    [Fact]
    public void ReadsEachFigureOfASweep()
    {
        var result = Scenario.Parse(Pumps).With("sweep", "{parts.pump.repair.time.mean: [9.5, 19.5]}").Run();
        var json = new Support.Cli.Outcome(0, result.ToJson(), "");
        var (second, at) = (result.Cases[1], $"cases/1/metrics/{Availability}");
        var value = second[Availability];

        Assert.Equal(("h", 0.95, 50L, "19.5"), (result.TimeUnit, result.Confidence, second.Replications, second.Settings["parts.pump.repair.time.mean"]));
        Assert.Equal(90.5 / 110, value.Exact!.Value, 1e-12);
        Assert.Equal(json.At($"{at}/exact_method").GetString(), value.ExactMethod);
        foreach (var (figure, place) in new[] { (value, at), (value.Difference!, $"{at}/difference") })
        {
            string[] names = ["mean", "se", "low", "high"];
            Assert.Equal(names.Select(name => (double?)json.At($"{place}/{name}").GetDouble()), [figure.Mean, figure.StandardError, figure.Low, figure.High]);
        }

        Assert.Null(result.Cases[0][Availability].Difference);
        Assert.Contains("2 cases", Assert.Throws<InvalidOperationException>(() => result[Availability]).Message);
    }

    [Fact]
    public void AChangeLeavesTheOriginalAsItWas()
    {
        var original = Scenario.Parse(Pumps);
        var changed = original.With(("shops.bay.stations", "4"), ("parts.pump.repair.shop", "bay")).With("parts.pump.repair.time.mean", "30 min");
        Assert.Equal(90.5 / 91, changed.Solve()[Availability].Exact!.Value, 1e-12);
        Assert.Equal(0.905, original.Solve()[Availability].Exact!.Value, 1e-12);
        Assert.Null(original.Solve()[Availability].Mean);
    }

    [Fact]
    public void FaultsNameTheirPlaceAndCause()
    {
        static string Fault(Func<object> call) => Assert.Throws<ScenarioException>(call).Message;
        var pumps = Scenario.Parse(Pumps);

        Assert.StartsWith("scenario:3:10: unknown key 'unit'", Fault(() => Scenario.Parse(Pumps.Replace("units", "unit"))).Split('\n')[^1]);
        Assert.StartsWith("parts.pump.spairs=2: unknown key 'spairs'", Fault(() => pumps.With("parts.pump.spairs", 2)));
        Assert.Contains("parts.pump.life.mean", Fault(() => pumps.With("parts.pump.life.mean", double.NaN)));
        Assert.Contains("absent.yaml", Fault(() => Scenario.Load("absent.yaml")));
        Assert.Matches(@"^scenario:\d+:\d+: .*horizon", Fault(() => pumps.With("run.horizon", "null").Run()));
        Assert.Contains($"did you mean '{Availability}'?", Assert.Throws<KeyNotFoundException>(() => pumps.Solve()["fleets.line.availabilty"]).Message);
    }

    [Fact]
    public void TheCultureOfTheHostChangesNothing()
    {
        static string Json(IProgress<double>? progress) =>
            Scenario.Parse(Pumps).With("parts.pump.life.mean", 1234.5).With("sweep", "{parts.pump.repair.time.mean: {from: 0.5, to: 1.5, step: 0.5}}")
                .With("run.horizon", 2500.5).Run(progress).ToJson();

        var (expected, before) = (Json(null), CultureInfo.CurrentCulture);
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        List<CultureInfo> seenByProgress = [];
        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal(expected, Json(new Listener(_ => seenByProgress.Add(CultureInfo.CurrentCulture))));
            Assert.Same(comma, Assert.Single(seenByProgress.Distinct()));
            Assert.Same(comma, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void ProgressRisesToOne()
    {
        List<double> fractions = [];
        Scenario.Parse(Pumps).Run(new Listener(fractions.Add));
        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal(1, fractions[^1]);
    }

    [Fact]
    public void CancellingEndsARunOfYears()
    {
        using var source = new CancellationTokenSource();
        var endless = Scenario.Parse(Pumps).With("run.replications", 1e11);
        Assert.ThrowsAny<OperationCanceledException>(() => endless.Run(new Listener(_ => source.Cancel()), cancellationToken: source.Token));
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
