using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

public sealed class LimitTests
{
    [Fact]
    public void RefusesAFileOfMoreThan16Megabytes() => AssertRefused(Samples.Pool + new string('#', 16_000_000), "larger than 16 MB");

    [Theory]
    [InlineData("[")]
    [InlineData("{a: ")]
    [InlineData("- ")]
    public void RefusesDeepNestingWithoutRunningOutOfStack(string opening) =>
        AssertRefused("name:\n  " + string.Concat(Enumerable.Repeat(opening, 100_000)), "nested more than 40 deep");

    [Fact]
    public void CountsTheNestingThatAliasesAdd() =>
        AssertRefused("a0: &a0 [1]\n" + Lines(50, i => $"a{i}: &a{i} [*a{i - 1}]"), "nested more than 40 deep");

    [Theory]
    [InlineData("[*, *, *, *, *, *, *, *, *, *]")]
    [InlineData("{<<: [*, *, *, *, *, *, *, *, *, *]}")]
    public void RefusesAliasesThatMultiply(string level) =>
        AssertRefused("a0: &a0 {x: 1}\n" + Lines(12, i => $"a{i}: &a{i} {level.Replace("*", $"*a{i - 1}")}"), "more than 2,000,000 values");

    [Theory]
    [InlineData("fleets.line.units=20000001", "at most 20000000")]
    [InlineData("fleets={a: &a {units: 15000000, parts: {pump: 1}}, b: *a}", "30,000,000 units in all")]
    [InlineData("fleets.line.parts.pump=5000001", "50,000,010 installed parts")]
    [InlineData("parts.pump.spares=100000001", "at most 100000000")]
    [InlineData("run.timeline=0.1", "more than 10,000 steps")]
    [InlineData("run.replications=1e13", "at most 1e12")]
    [InlineData("run.horizon=1e9 y", "30 million years")]
    [InlineData("fleets.line.inspection.every=1e-9", "the limit is 1e11")]
    [InlineData("parts.pump.swap=1e-12", "the clock needs")]
    [InlineData("sweep.parts.pump.spares={from: 0, to: 100000, step: 1}", "more than 100,000 values")]
    [InlineData("sweep={run.seed: &r {from: 1, to: 400, step: 1}, parts.pump.spares: *r}", "160,000 combinations")]
    public void RefusesAModelOrStudyPastALimit(string setting, string cause) => AssertRefused(Samples.Pool, cause, "--set", setting);

    [Fact]
    public void CountsVariantsAmongTheCases() =>
        AssertRefused(Samples.Pool + "sweep: {run.seed: {from: 1, to: 60000, step: 1}}\nvariants: {other: {parts.pump.spares: 1}}", "120,000 cases");

    [Fact]
    public void RefusesALongName() => AssertRefused(Samples.Pool.Replace("line", new string('x', 201)), "longer than 200 characters");

    [Fact]
    public void RefusesALongSupplyChain() => AssertRefused(
        Samples.Pool.Replace("units: 10", "units: 10, site: s0") + "sites:\n  s0: {}\n" + Lines(100, i => $"  s{i}: {{supplier: s{i - 1}}}"),
        "more than 100 sites");

    [Fact]
    public void ShowsFiftyFaultsAndSaysThatThereAreMore()
    {
        var faults = Yaml.Faults(Samples.Pool + Lines(1000, i => $"key{i}: 1"));
        Assert.Equal((51, "there are more faults; mend these first"), (faults.Length, faults[^1]));
    }

    [Fact]
    public void ALargestPoolIsNotRefused() => Assert.Equal(0, Support.Cli.RunOn(Samples.Pool, "check", "--set", "fleets.line.units=20000000").Status);

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(1, count).Select(line));

    private static void AssertRefused(string scenario, string cause, params string[] options)
    {
        var outcome = Support.Cli.RunOn(scenario, "check", options);
        Assert.True(outcome.Status == 2 && outcome.Error.Contains(cause), outcome.Error);
    }
}
