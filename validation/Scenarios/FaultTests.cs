using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>One slip in a sound file gives one message, with its place and cause.</summary>
public sealed class FaultTests
{
    [Theory]
    [InlineData("spares: 2", "spairs: 2", "6:5", "unknown key 'spairs' in parts.pump; did you mean 'spares'?")]
    [InlineData("fleets:", "Fleets:", "1:1", "did you mean 'fleets'?")]
    [InlineData("spares: 2", "shop: bay", "6:5", "it belongs inside 'repair' or 'preventive'")]
    [InlineData("time: 40", "time: 40, swap: 1", "7:35", "it belongs one level up")]
    [InlineData("stations: 2", "stations:2", "9:9", "put a space after the colon")]
    [InlineData("exponential", "exponental", "5:18", "did you mean 'exponential'?")]
    [InlineData("shop: bay", "shop: Bay", "7:20", "unknown shop 'Bay' in parts.pump.repair.shop; did you mean 'bay'?")]
    [InlineData("{pump: 1}", "{pmup: 1}", "2:29", "unknown part 'pmup' in fleets.line.parts; did you mean 'pump'?")]
    [InlineData("spares: 2", "spares: {base: 2}", "6:14", "unknown site 'base'")]
    [InlineData("line:", "line.1:", "2:3", "dots separate the steps of paths")]
    [InlineData("run:", "expect: {availability: 0.9}\nrun:", "10:10", "did you mean 'fleets.line.availability'?")]
    public void NamesTheNearestName(string sound, string slip, string place, string cause) => AssertOneFault(sound, slip, place, cause);

    [Theory]
    [InlineData("1_000", "thousands separators")]
    [InlineData("1 000", "thousands separators")]
    [InlineData("1,000", "leave out a thousands separator, as in 1000")]
    [InlineData("0,5", "a decimal comma must be a point, as in 0.5")]
    [InlineData("0x10", "not '0x10'")]
    [InlineData("0o17", "not '0o17'")]
    [InlineData("1:30", "90 min for 1:30")]
    [InlineData(".inf", "NaN and infinity")]
    [InlineData("NaN", "NaN and infinity")]
    [InlineData("1e999", "not '1e999'")]
    [InlineData("1e308", "at most 1e100")]
    [InlineData("1e-308", "no nearer to 0")]
    [InlineData("-4", "at least 0")]
    [InlineData("−4", "typographic dash")]
    [InlineData("“4”", "curly")]
    [InlineData("3 m", "the units are s, min, h, d, wk and y")]
    [InlineData("yes", "not 'yes'")]
    public void RefusesWhatIsNoPlainNumber(string written, string cause) => AssertOneFault("time: 40", $"time: {written}", "7:31", cause);

    [Theory]
    [InlineData("units: 10", "units: 2.5", "2:17", "a whole number")]
    [InlineData("units: 10", "units: 10.000", "2:17", "may be 10 or 10000")]
    [InlineData("units: 10", "units: 10 h", "2:17", "it takes no unit")]
    [InlineData("units: 10", "units: 10, need: 11", "2:27", "the fleet has only 10 units")]
    [InlineData("units: 10", "units: 10, utilization: 40%", "2:34", "as a share, 0.4")]
    [InlineData("{pump: 1}", "{pump: {count: 2, need: 3}}", "2:52", "above its count of 2")]
    [InlineData("spares: 2", "spares:", "6:5", "has no value")]
    [InlineData("spares: 2", "swap: 2", "6:5", "needs 'spares'")]
    [InlineData("mean: 500", "mean: 500, rate: 2", "5:31", "both 'mean' and 'rate'")]
    [InlineData("mean: 500", "mean: 500, shape: 2", "5:42", "does not go with dist: exponential")]
    [InlineData("mean: 500", "mean: 500, column: 2", "5:42", "no effect without 'fit'")]
    [InlineData("mean: 500", "fit: data/v46-engine-live.csv", "5:36", "did you mean 'v46-engine-lives.csv'?")]
    [InlineData("{dist: exponential, mean: 500}", "0", "5:11", "must be above 0")]
    [InlineData("{dist: exponential, mean: 500}", "{dist: uniform, min: 5, max: 4}", "5:40", "below min")]
    [InlineData("time: 40", "time: 40, restores: 80", "7:45", "a share, not a percentage")]
    [InlineData("{shop: bay, time: 40}", "[{share: 0.6, time: 1}, {share: 0.3, time: 2}]", "7:5", "sum to 0.9")]
    [InlineData("{shop: bay, time: 40}", "[{share: 0.999, time: 1}, {share: 0.0001, time: 2}]", "7:5", "sum to 0.9991")]
    [InlineData("stations: 2", "hours: 8-16", "9:16", "such as \"08:00-16:00\"")]
    [InlineData("stations: 2", "days: mon-fri", "9:9", "needs 'hours'")]
    [InlineData("stations: 2", "hours: 08:00-16:00, share: 0.3", "9:9", "both 'hours' and 'share'")]
    [InlineData("replications: 4", "warmup: 1 y", "10:30", "below run.horizon")]
    [InlineData("replications: 4", "precision: {fleets.line.availability: 1 d}", "10:34", "is not a time")]
    [InlineData("run:", "start: up\nrun:", "10:1", "belongs to model: semi-markov")]
    [InlineData("run:", "format: 2\nnovelty: 1\nrun:", "10:9", "update fleetsim")]
    [InlineData("run:", "sweep: {parts.pump.life.mean: [1,000]}\nrun:", "10:32", "thousands separator")]
    [InlineData("run:", "sweep: {parts.pump.life.mean: [0,5, 1]}\nrun:", "10:32", "decimal comma")]
    public void RefusesWhatCannotBeMeant(string sound, string slip, string place, string cause) => AssertOneFault(sound, slip, place, cause);

    [Theory]
    [InlineData("    spares", "\tspares", "6:1", "a tab in the indentation")]
    [InlineData("spares: 2", "spares:\u00A02", "6:12", "non-breaking space")]
    [InlineData("spares: 2", "spares: 2 # one\u2028    swap: 9", "6:20", "invisible line break")]
    [InlineData("shops:", "% the shops\nshops:", "8:1", "a comment starts with #")]
    [InlineData("spares: 2", "spares: 2\n    spares: 3", "7:5", "duplicate key 'spares', first given at test.yaml:6:5")]
    [InlineData("spares: 2", "<<: {spares: 2}\n    <<: {spares: 3}", "7:5", "duplicate key '<<'")]
    [InlineData("spares: 2", "<<: 2", "6:5", "the merge key")]
    [InlineData("spares: 2", "spares: *two", "6:13", "no anchor '&two'")]
    [InlineData("{stations: 2}", "&bay {stations: *bay}", "9:24", "no anchor '&bay' is complete")]
    [InlineData("spares: 2", "spares: !big 2", "6:13", "the tag '!big'")]
    [InlineData("mean: 500}", "mean: 500", "5:11", "this { is not closed")]
    [InlineData("shop: bay", "shop: \"bay", "7:20", "close the quote")]
    [InlineData("    spares", "   spares", "6:4", "check the indentation")]
    [InlineData("shops:", "---\nshops:", "8:1", "a second YAML document")]
    [InlineData("shops:", "\0shops:", "8:1", "not a text file")]
    public void ExplainsBrokenYaml(string sound, string slip, string place, string cause) => AssertOneFault(sound, slip, place, cause);

    [Theory]
    [InlineData("depot: {}", "depot: {supplier: base}", "1:", "supply loop: base <- depot <- base")]
    [InlineData("base: {supplier: depot, transit: 24}", "base: {}", "4:", "which fleet 'line' at base cannot reach")]
    [InlineData("supplier: depot, ", "", "1:27", "no effect without 'supplier'")]
    [InlineData("site: base, ", "", "2:10", "needs a 'site'")]
    [InlineData("stock: all", "stock: [pmp]", "7:20", "did you mean 'pump'?")]
    public void RefusesASupplyTreeThatCannotWork(string sound, string slip, string place, string cause) =>
        Assert.Contains(Yaml.Faults(Samples.Stock.Replace(sound, slip)), fault => fault.StartsWith($"test.yaml:{place}", StringComparison.Ordinal) && fault.Contains(cause));

    [Theory]
    [InlineData("model: semi-markov\n", "", "", "needs 'model: semi-markov'")]
    [InlineData("start: working", "start: workin", "2:8", "did you mean 'working'?")]
    [InlineData("up: true", "up: on", "4:17", "true or false")]
    [InlineData(", then: {working: 1}", "", "6:3", "needs 'then'")]
    [InlineData("{stay: {dist: lognormal, mean: 20, sigma: 0.8}, then: {working: 1}}", "{stay: 0, then: {broken: 1}}", "6:3", "a cycle that takes no time")]
    public void RefusesAChainThatCannotWork(string sound, string slip, string place, string cause) =>
        AssertOneFault(sound, slip, place, cause, Samples.SemiMarkov);

    [Fact]
    public void TellsAllFaultsAtOnceInTheOrderOfTheFileAndWithStatus2()
    {
        using var desk = new Desk();
        var spoilt = Samples.Pool.Replace("horizon", "horizn").Replace("units: 10", "units: 0").Replace("shop: bay", "shop: dock").Replace("500", "5,5");
        var outcome = desk.Run(spoilt, "run", "--set", "shops.bay.station=1");

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Equal(
            ["--set shops.bay.station=1", "s.yaml:2:17", "s.yaml:5:37", "s.yaml:7:20", "s.yaml:10:7"],
            outcome.Error.TrimEnd().Split('\n').Select(line => line.Split(": ")[0]));
    }

    [Fact]
    public void TellsAnAnchorsFaultOnce() => Assert.Single(Yaml.Faults(Samples.Stock.Replace("mean: 900", "mean: -900")));

    [Fact]
    public void KeepsAUsersControlCharactersOffTheTerminal() =>
        Assert.DoesNotContain('\e', Assert.Single(Yaml.Faults(Samples.Pool.Replace("shop: bay", "shop: \"\\e[2J\""))));

    private static void AssertOneFault(string sound, string slip, string place, string cause, string scenario = Samples.Pool)
    {
        var faults = Yaml.Faults(scenario.Replace(sound, slip));
        var start = $"test.yaml:{place}".TrimEnd(':') + ": ";
        Assert.True(faults is [var fault] && fault.StartsWith(start, StringComparison.Ordinal) && fault.Contains(cause), string.Join('\n', faults));
    }
}
