using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;

namespace FleetSim.Validation.Demonstrations;

public sealed class SimulatedOddsTests
{
    private const int Replications = 40_000;

    // Over the hundred or so comparisons here, a sound engine fails one with a chance below a thousandth.
    private const double StandardErrors = 4.5;

    private static readonly SequentialTest PlanA = new(180, 0.22, 0.39, 0.06, 0.06);
    private static readonly SequentialTest PlanB = new(360, 0.02, 0.1, 0.1, 0.1);

    private static readonly Dictionary<string, DemonstrationTest> Grid = new()
    {
        ["percentile"] = new PercentileTest(0.95, 280, 360, 0.1, 0.1, 0.4),
        ["low percentile, few tasks"] = new PercentileTest(0.3, 50, 90, 0.05, 0.2, 1) { Tasks = 4 },
        ["critical-time"] = new CriticalTimeTest(110, 0.5, 0.75, 0.1, 0.1),
        ["median"] = new MedianTest(110, 0.05),
        ["median of two"] = new MedianTest(110, 0.2) { Tasks = 2 },
        ["sequential"] = PlanA,
        ["truncated"] = PlanB with { Truncate = 50 },
        ["maximum"] = new MaximumTest(0.95, 360),
        ["distribution-free"] = new DistributionFreeTest(300, 0.05, 0.2, 0.05, 0.1),
    };

    public static TheoryData<string> GridNames => [.. Grid.Keys];

    [Theory]
    [MemberData(nameof(GridNames))]
    public void SimulationAgreesWithTheExactOddsAlongTheCurve(string name)
    {
        var test = Grid[name];
        var designs = Designs.Of(test, Planner.Plan(test));

        foreach (var point in new[] { 6, 10, 14 })
            AssertAllExact(Run(designs.TimesAt(designs.Levels[point]), test));
    }

    /// <summary>
    /// With normal times the rule of a mean is a noncentral t. Six deviations above zero, the truncation of these changes nothing.
    /// </summary>
    [Theory]
    [InlineData(130, 5)]
    [InlineData(134, 30)]
    [InlineData(140, 30)]
    [InlineData(131, 300)]
    public void TestsOfTheMeanAgreeWithTheNoncentralTOnNormalTimes(double mean, int tasks)
    {
        var expected = NoncentralT.Tails(tasks - 1, Math.Sqrt(tasks) * (130 - mean) / 20, -1.2815515655446).Above;
        MeanTest[] tests = [new LognormalMeanTest(130, 180, 0.1, 0.1, 0.4), new AnyMeanTest(130, 180, 0.1, 0.2, 400)];

        foreach (var test in tests)
            AssertNear(expected, Run(new TruncatedNormal(mean, 20), test with { Tasks = tasks })[0]);
    }

    [Fact]
    public void CountingTestsAreExactForAnyTruth()
    {
        Distribution[] truths = [new Weibull(0.5, 80), new Gamma(3, 50), new Empirical([60, 180, 180, 180, 200, 90, 361, 360, 100, 30])];

        foreach (var truth in truths)
            AssertAllExact(Run(truth, PlanA, PlanB, new CriticalTimeTest(180, 0.25, 0.5, 0.1, 0.1)));
    }

    [Theory]
    [InlineData(1.0, 1)]
    [InlineData(1 + 3e-16, 1)]
    [InlineData(1 + 1e-9, 0)]
    public void AFixedTimeEqualToTheLimitPassesEveryMethod(double factor, double accepts)
    {
        const double Limit = 0.7;
        var metrics = Run(
            new Fixed(Limit * factor),
            new LognormalMeanTest(Limit, 1, 0.1, 0.1, 0.4),
            new AnyMeanTest(Limit, 1, 0.1, 0.1, 0.1),
            new PercentileTest(0.95, Limit, 2, 0.1, 0.1, 0.4),
            new CriticalTimeTest(Limit, 0.5, 0.75, 0.1, 0.1),
            new MedianTest(Limit, 0.05),
            PlanA with { Time = Limit },
            new MaximumTest(0.95, Limit),
            new DistributionFreeTest(Limit, 0.5, 0.75, 0.1, 0.1));

        Assert.All(metrics, metric => Assert.Equal(metric.Exact!.Value, metric.Estimate!.Mean));
        Assert.All(metrics.Where(metric => metric.Metric.Quantity == Quantity.YesOrNo), metric => Assert.Equal(accepts, metric.Exact!.Value));
        Assert.All(metrics, metric => Assert.True(metric.Metric.IsCertain));
    }

    [Fact]
    public void ATestSeesTheSameTasksAloneAndInAList()
    {
        var truth = new Lognormal(120, 0.7);

        var together = Run(truth, new MaximumTest(0.9, 300) { Tasks = 37 }, PlanA);

        Assert.Equal(Run(truth, PlanA)[0].Estimate!.Mean, together.Single(metric => metric.Metric.Name == "tests.2.accept_probability").Estimate!.Mean);
    }

    [Fact]
    public void TheTraceRetellsTheTasksThatDecided()
    {
        var replicator = new DemonstrationSimulation(new DemonstrationModel([PlanA]) { Truth = new Lognormal(130, 0.6) }).CreateReplicator();
        var observations = new Observation[2];
        for (var replication = 0; replication < 20; replication++)
        {
            List<TraceEvent> trace = [];
            replicator.Run(1, replication, observations, trace.Add, CancellationToken.None);

            var finding = Demonstrator.Judge(Planner.Plan(PlanA), [.. trace.SkipLast(1).Select(line => double.Parse(line.Detail, null))]);
            Assert.Equal(observations[1].Numerator, finding.Used.Count);
            Assert.Equal(observations[0].Numerator == 1 ? (Decision.Accept, "accept") : (Decision.Reject, "reject"), (finding.Decision, trace[^1].Event));
        }
    }

    [Fact]
    public void AReplicationAllocatesNothing()
    {
        var simulation = new DemonstrationSimulation(new DemonstrationModel([.. Grid.Values]) { Truth = new Lognormal(130, 0.6) });
        var replicator = simulation.CreateReplicator();
        var observations = new Observation[simulation.Metrics.Count];
        replicator.Run(1, 0, observations, null, CancellationToken.None);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var replication = 1; replication < 100; replication++)
            replicator.Run(1, replication, observations, null, CancellationToken.None);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static IReadOnlyList<MetricResult> Run(Distribution truth, params DemonstrationTest[] tests)
    {
        var run = new RunSettings { Replications = truth is Fixed ? 10 : Replications };
        var studyCase = new StudyCase(new DemonstrationModel(tests) { Truth = truth }, TimeUnit.Minute, run);
        return StudyRunner.Run(new Study("", studyCase, [studyCase]), new RunOptions()).Cases[0].Metrics;
    }

    private static void AssertAllExact(IReadOnlyList<MetricResult> metrics) => Assert.All(metrics, metric => AssertNear(metric.Exact!.Value, metric));

    private static void AssertNear(double expected, MetricResult metric)
    {
        var error = metric.Metric.Quantity == Quantity.YesOrNo
            ? Math.Sqrt(expected * (1 - expected) / Replications)
            : metric.Estimate!.StandardError!.Value;
        Assert.Equal(expected, metric.Estimate!.Mean, StandardErrors * error);
    }
}
