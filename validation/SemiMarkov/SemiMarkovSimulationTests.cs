using FleetSim.Engine.Analytic;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.SemiMarkov;
using MathNet.Numerics.Statistics;
using static FleetSim.Validation.SemiMarkov.Chains;

namespace FleetSim.Validation.SemiMarkov;

public sealed class SemiMarkovSimulationTests
{
    private static readonly SemiMarkovModel Clockwork = Of(
        Staying("on", 3, "off") with { Up = true, EntryCost = 100 }, Staying("off", 1, "on") with { CostPerTime = 7 });

    [Fact]
    public void EveryMetricAgreesWithTheExactValue()
    {
        var simulation = Simulate(Wear(), new() { Horizon = 2e6, Warmup = 2e4 });
        var solution = Solver.Solve(new StudyCase(Wear(), TimeUnit.Hour, new RunSettings()));
        var runs = Enumerable.Range(0, 400).Select(replication => Run(simulation, replication)).ToList();

        foreach (var (i, metric) in simulation.Metrics.Index())
        {
            var (mean, spread) = runs.Select(run => run[i]).MeanStandardDeviation();
            Assert.InRange(spread / 20, 0, 0.003 * mean);
            Assert.Equal(solution.ExactOf(metric.Name)!.Value, mean, 4 * spread / 20);
        }
    }

    [Fact]
    public void AnEntryCountsOnTheWarmUpButNotOnTheHorizon()
    {
        Assert.Equal([0.75, (200 + 14) / 8.0, 0.25, 0.75], Run(Simulate(Clockwork, new() { Horizon = 12, Warmup = 4 })));
        Assert.Equal([0.8, (100 + 7) / 5.0, 0.2, 0.8], Run(Simulate(Clockwork, new() { Horizon = 6, Warmup = 1 })));
        Assert.Equal([1, 50, 0, 1], Run(Simulate(Clockwork, new() { Horizon = 2 })));
    }

    [Fact]
    public void TheTimelineRunsFromZeroWhateverTheWarmUp()
    {
        var simulation = Simulate(Clockwork, new() { Horizon = 9, Warmup = 5, Timeline = 2 });

        Assert.Equal([0.75, 107 / 4.0, 0.25, 0.75, 1, 0.5, 1, 0.5, 1], Run(simulation));
        Assert.Equal(new TimelineStep(8, 9), simulation.Metrics[^1].Step);
        Assert.All(simulation.Metrics, metric => Assert.True(metric.IsCertain));
    }

    [Fact]
    public void TheTraceShowsEachEntryAndATieGoesByName()
    {
        var model = Of(Racing("go", ("b", new Fixed(0.3)), ("a", new Fixed(0.1 + 0.2))), Staying("a", 0, "end"), new("b"), new("end"));
        List<TraceEvent> trace = [];
        var simulation = Simulate(model, new() { Horizon = 1 });

        Assert.Equal([0, 0, 0, 0, 0.7, 0.3], Run(simulation, trace: trace.Add));
        Assert.Equal([(0, "go"), (0.3, "a"), (0.3, "end")], trace.Select(line => (line.Time, line.Detail)));
    }

    [Fact]
    public void CasesShareRandomNumbersByName()
    {
        var run = new RunSettings { Horizon = 1e5 };
        var withUnusedState = Wear() with { States = [new("alpha"), .. Wear().States] };

        Assert.Equal(Run(Simulate(Wear(), run), 3)[..2], Run(Simulate(withUnusedState, run), 3)[..2]);
        Assert.NotEqual(Run(Simulate(Wear(), run), 3)[0], Run(Simulate(Wear(), run), 4)[0]);
    }

    [Fact]
    public void AReplicatorForgetsItsLastRunAndAllocatesNothing()
    {
        var simulation = Simulate(Wear(), new() { Horizon = 2e6 });
        var replicator = simulation.CreateReplicator();
        Observation[] first = new Observation[simulation.Metrics.Count], again = new Observation[first.Length];
        replicator.Run(1, 0, first, null, default);
        replicator.Run(1, 1, again, null, default);

        var before = GC.GetAllocatedBytesForCurrentThread();
        replicator.Run(1, 0, again, null, default);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1000);
        Assert.Equal(first, again);
    }

    [Fact]
    public void OnlyWhatChanceCannotTouchIsCertain()
    {
        var model = Of(Racing("a", ("a", new Exponential(1)), ("b", new Exponential(1e12))) with { Up = true }, Staying("b", 1, "a"), new("c"));

        var certain = Simulate(model, new() { Horizon = 10 }).Metrics.Where(metric => metric.IsCertain);

        Assert.Equal(["cost_rate", "states.c.share"], certain.Select(metric => metric.Name));
    }

    [Fact]
    public void TheWorkloadIsNearTheEventsCounted()
    {
        var (simulation, events) = (Simulate(Wear(), new() { Horizon = 2e6 }), 0);
        Run(simulation, trace: _ => events++);

        Assert.InRange(simulation.EventsPerReplication / events, 0.95, 1.05);
        Assert.InRange(Simulate(Of(Staying("a", 1e-3, "b"), new("b")), new() { Horizon = 1e5 }).EventsPerReplication, 1, 3);
    }

    [Fact]
    public void TooMuchWorkAndTooShortAStayAreRefusedAtOnce()
    {
        var busy = Of(Staying("slow", 1, "fast"), Staying("fast", 1e-6, "fast"));
        var brief = Of(Staying("slow", 1e3, "fast"), Staying("fast", 1e-9, "slow"));

        Assert.Contains("events, mostly in states.fast", Assert.Throws<InputException>(() => Simulate(busy, new() { Horizon = 1e6 })).Message);
        Assert.Contains("states.fast averages", Assert.Throws<InputException>(() => Simulate(brief, new() { Horizon = 1e6 })).Message);
    }

    [Fact]
    public void ACycleThatHardlyEverEndsStopsTheRun()
    {
        var model = Of(Staying("a", 1, "spin"), Staying("spin", Fixed.Zero, ("a", 1e-10), ("spin", 1 - 1e-10)));

        Assert.Contains("time stands still at 1 h", Assert.Throws<InputException>(() => Run(Simulate(model, new() { Horizon = 2 }))).Message);
    }

    [Fact]
    public void CancellationStopsALongReplication()
    {
        using var source = new CancellationTokenSource();
        var simulation = Simulate(Clockwork, new() { Horizon = 1e10 });

        Assert.Throws<OperationCanceledException>(
            () => simulation.CreateReplicator().Run(1, 0, new Observation[4], _ => source.Cancel(), source.Token));
    }

    private static SemiMarkovSimulation Simulate(SemiMarkovModel model, RunSettings run) => new(model, TimeUnit.Hour, run);

    private static double[] Run(SemiMarkovSimulation simulation, long replication = 0, Action<TraceEvent>? trace = null)
    {
        var observations = new Observation[simulation.Metrics.Count];
        simulation.CreateReplicator().Run(1, replication, observations, trace, default);
        return [.. observations.Select(observation => observation.Numerator / observation.Denominator)];
    }
}
