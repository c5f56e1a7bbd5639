using FleetSim.Validation.Support;

namespace FleetSim.Validation.Demonstrations;

public sealed class DemoCommandTests : IDisposable
{
    private const string Mean = "method: mean, specified: 130, maximum: 180, alpha: 0.1, beta: 0.1, log_variance: 0.4";
    private const string AnyMean = "method: mean-any, specified: 130, maximum: 180, alpha: 0.1, beta: 0.1";
    private const string Percentile = "method: percentile, percentile: 0.95, specified: 280, maximum: 360, alpha: 0.1, beta: 0.1";
    private const string Shares = "time: 110, p0: 0.5, p1: 0.75, alpha: 0.1, beta: 0.1";

    // One task exceeds, so Wald's line is reached at (ln 9 + ln 5 + g) / g = 93.3 tasks, with g = ln(0.99 / 0.95).
    private const string Sequential = "method: sequential, time: 400, p0: 0.01, p1: 0.05, alpha: 0.1, beta: 0.1";

    private static readonly string Rut1 = $"data: '{Path.Combine(Yaml.Examples, "data", "rut1-repair-times.csv")}'";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    /// <summary>Ćosović prints the limits 152.44, 2.1436 and 341.57 from rounded quantiles, and 15 and 46 tasks for the sequential tests.</summary>
    [Fact]
    public void OneCommandReproducesTheRut1Study()
    {
        var outcome = Support.Cli.Run("demo", Path.Combine(Yaml.Examples, "rut1-demonstration.yaml"), "--replications", "2000", "--format", "json");
        Assert.Equal((0, "continue"), (outcome.Status, outcome.At("verdict").GetString()));
        Assert.Equal(
            ["accept", "accept", "accept", "accept", "continue", "accept"],
            outcome.At("tests").EnumerateArray().Select(test => test.GetProperty("verdict").GetString()));

        (string Path, double Value)[] figures =
        [
            ("0/statistic", 143.7), ("0/limit", 152.469), ("1/plan/tasks", 23), ("1/statistic", 11), ("1/limit", 14), ("2/limit", 2.14491),
            ("3/tasks_used", 15), ("4/tasks_to_accept", 46), ("5/statistic", 340.825),
        ];
        Assert.All(figures, figure => Assert.Equal(figure.Value, outcome.At($"tests/{figure.Path}").GetDouble(), 5e-6 * figure.Value));
        Assert.Equal(46, outcome.At("allocation").EnumerateArray().Sum(each => each.GetProperty("tasks").GetInt32()));
    }

    [Theory]
    [InlineData(Mean, 0, "No verdict yet: the plan needs 32 tasks and has 30, so 2 more must be timed.")]
    [InlineData(Mean + ", tasks: 30", 0, "Accepted: the mean of 30 task times is 143.7 min, within the limit of 152.469 min.")]
    [InlineData(AnyMean + ", variance: 9000", 0, "Accepted: the mean of 30 task times is 143.7 min, within the limit of 152.469 min.")]
    [InlineData(Percentile + ", log_variance: 0.4, tasks: 30", 0, "Accepted: the natural log of the estimated 95% point of 30 task times is 5.83137")]
    [InlineData("method: critical-time, " + Shares, 0, "Of the 30 times given, the test uses the first 23, in the table's order.")]
    [InlineData("method: median, specified: 60, tasks: 30", 1, "Rejected: the mean log10 of 30 task times is 2.07221 (118.1 min), above the limit")]
    [InlineData(Sequential, 0, "If no further task exceeds, the test accepts at task 94, after 64 more.")]
    [InlineData("method: maximum, percentile: 0.95, maximum: 5 h", 1, "Rejected: the estimated 95% point of 30 task times is 340.825 min, above the limit of 300 min.")]
    [InlineData("method: distribution-free, time: 10, p0: 0.5, p1: 0.75, alpha: 0.1, beta: 0.1", 1, "26 of 26 tasks took more than 10 min, and the plan allows 16.")]
    public void EachMethodStatesItsVerdict(string test, int status, string statement)
    {
        var outcome = Demo($"test: {{{test}}}\n{Rut1}", "--format", "json");
        Assert.Equal(status, outcome.Status);
        Assert.Contains(statement, outcome.At("statement").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void OneRejectionRejectsTheWhole()
    {
        var outcome = Demo($"test:\n- {{{Sequential}}}\n- {{method: median, specified: 60}}\n- {{method: median, specified: 200}}\n{Rut1}");
        Assert.Equal(1, outcome.Status);
        Assert.Matches("(?s)Overall.*continue.*reject.*accept.*Rejected: test 2 rejects.", outcome.Output);
    }

    [Fact]
    public void ThePlanAloneShowsItsTrueRisksItsCurveAndASounderPlan()
    {
        var outcome = Demo($"test: {{method: critical-time, {Shares}}}");
        Assert.Equal(0, outcome.Status);
        Assert.Matches(@"producer's \(rejects\) +0.5 +0.1 +0.09939 +0.105 +missed", outcome.Output);
        Assert.Matches(@"(?s)Operating characteristic.*0.5 +0.895 .*0.75 +0.096 ", outcome.Output);
        Assert.Contains("keeps both risks has 26 tasks, of which 16 may exceed", outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("method: critical-time, " + Shares + ", tasks: 12")]
    [InlineData(Percentile + ", log_variance: 0.4, tasks: 40")]
    [InlineData(Mean + ", tasks: 20")]
    [InlineData(Sequential)]
    public void TheAdvisedKeysGiveAPlanThatKeepsBothRisks(string test)
    {
        var advice = Demo($"test: {{{test}}}", "--format", "json").At("tests/0/smallest_plan/set").EnumerateObject().ToList();
        var kept = test.Split(", ").Where(entry => !advice.Exists(key => entry.StartsWith($"{key.Name}:", StringComparison.Ordinal)));
        var added = advice.Where(key => key.Value.GetRawText() != "null").Select(key => $"{key.Name}: {key.Value}");
        var mended = Demo($"test: {{{string.Join(", ", kept.Concat(added))}}}", "--format", "json");
        Assert.InRange(mended.At("tests/0/risks/producer/true").GetDouble(), 0, 0.1);
        Assert.InRange(mended.At("tests/0/risks/consumer/true").GetDouble(), 0, 0.1);
    }

    [Theory]
    [InlineData(Percentile + ", log_variance: 0.1, tasks: 30", "the logs of the times have variance 0.415, well above the log_variance 0.1")]
    [InlineData(AnyMean + ", variance: 900", "the times have variance 9222.08, well above the variance 900")]
    [InlineData(AnyMean + ", variance: 7000", null)]
    [InlineData(Mean + ", tasks: 30", null)]
    public void DataMuchWiderThanPlannedGiveAWarning(string test, string? warning)
    {
        var warnings = Demo($"test: {{{test}}}\n{Rut1}", "--format", "json").At("warnings").EnumerateArray().Select(each => each.GetString());
        Assert.Equal(warning is null ? [] : [$"{warning} that sized the plan, so the consumer's risk is larger than shown"], warnings);
    }

    [Fact]
    public void OnlyAMethodThatAssumesTheLognormalWarnsOfOtherTimes()
    {
        desk.Write("t.csv", string.Join('\n', Enumerable.Range(0, 30).Select(i => (i % 2 == 0 ? 10 : 300) + i)));
        var outcome = Demo($"test: [{{method: median, specified: 110}}, {{method: critical-time, {Shares}}}]\ndata: t.csv", "--format", "json");
        Assert.StartsWith("test 1: the median method assumes lognormal", Assert.Single(outcome.At("warnings").EnumerateArray()).GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("test: {method: median, specified: 110, alpha: 0.5}", @"s.yaml:3:\d+: test.alpha must be below 0.5")]
    [InlineData("test: {method: sequential, time: 9, p0: 0.2, p1: 0.2, alpha: 0.1, beta: 0.1}", @"s.yaml:3:\d+: test.p1 must be above p0")]
    [InlineData("test: {method: median, specified: 0}", @"s.yaml:3:\d+: test.specified must be above 0")]
    [InlineData("test: {method: median, specified: 9}\ndata: zero.csv", "zero.csv:3: '0' in 'minutes' must be above 0")]
    [InlineData("test: {method: median, specified: 9}\nrates: rates.csv", "rates.csv:2: '-1' in 'coils' is negative")]
    [InlineData("test: {method: distribution-free, time: 9, p0: 0.5, p1: 0.5001, alpha: 0.1, beta: 0.1}", @"s.yaml:3:\d+: .* needs about 164,2\d\d,\d+ tasks")]
    public void BadInputGivesStatusTwoThePlaceAndTheCause(string scenario, string pattern)
    {
        desk.Write("zero.csv", "minutes\n5\n0\n");
        desk.Write("rates.csv", "module,coils\nA1,-1\n");
        var outcome = Demo(scenario);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Matches(pattern, outcome.Error);
    }

    [Fact]
    public void OutStoresTheResultTheCurveAndTheAllocation()
    {
        desk.Write("rates.csv", "module,coils,lamps\nA1,3,1\n");
        var outcome = Demo("test: {method: median, specified: 110}\nrates: rates.csv", "--format", "json", "--out", desk.In("out"));
        Assert.Equal(outcome.Output, File.ReadAllText(desk.In("out", "result.json")));
        Assert.Equal(["A1,coils,15,3,0.75", "A1,lamps,5,1,0.25"], File.ReadLines(desk.In("out", "allocation.csv")).Skip(1));
        Assert.Equal(22, File.ReadLines(desk.In("out", "curve.csv")).Count());
    }

    /// <summary>Two thirds of these times exceed, and all 3 tasks must do so for a rejection.</summary>
    [Theory]
    [InlineData("run")]
    [InlineData("solve")]
    [InlineData("verify")]
    public void ASweepOverAnyTruthHasItsExactOdds(string command)
    {
        desk.Write("t.csv", "minutes\n50\n200\n900\n");
        var scenario = $"test: {{method: distribution-free, {Shares.Replace("alpha: 0.1", "alpha: 0.2", StringComparison.Ordinal)}, tasks: 3}}\n"
            + "truth: {dist: empirical, data: t.csv}\nsweep: {test.time: [110, 300]}";
        var outcome = Support.Cli.Run(command, Write(scenario), "--format", "json");
        Assert.Equal(0, outcome.Status);
        foreach (var (index, exact) in new[] { 19.0 / 27, 26.0 / 27 }.Index())
        {
            Assert.Equal(exact, outcome.At($"cases/{index}/metrics/accept_probability/exact").GetDouble(), 1e-12);
            if (command != "solve")
                Assert.Equal(exact, outcome.At($"cases/{index}/metrics/accept_probability/mean").GetDouble(), 0.005);
        }
    }

    private string Write(string scenario) => desk.Write("s.yaml", $"model: demonstration\ntime_unit: min\n{scenario}\n");

    private Support.Cli.Outcome Demo(string scenario, params string[] options) => Support.Cli.Run(["demo", Write(scenario), "--replications", "3000", .. options]);
}
