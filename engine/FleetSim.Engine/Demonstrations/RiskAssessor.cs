using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Demonstrations;

/// <param name="Replications">Tests to simulate for a risk. By default, as many as take about a tenth of a second.</param>
/// <param name="Threads">By default one for each core. No result depends on it.</param>
internal sealed record Effort(long? Replications = null, int? Threads = null);

/// <summary>Finds the true odds of a plan: by formula where one holds, and else by seeded simulation.</summary>
internal sealed class RiskAssessor(long seed, double confidence, Effort effort, CancellationToken cancellation)
{
    private const long TasksForARisk = 16_000_000;
    private const long MostReplications = 200_000;

    // Fewer would tell less of a risk than its nominal value does.
    private const long FewestReplications = 4_000;

    // A point on the curve gets this much less work than a risk.
    private const int CurveThinning = 10;

    public CancellationToken Cancellation => cancellation;

    public int MostSimulatedTasks => effort.Replications is null ? (int)(TasksForARisk / FewestReplications) : Limits.Tasks;

    public Risk Producer(DemonstrationTest test, TestRule rule, Designs designs, double? stated) =>
        RiskAt(test, rule, designs, designs.Good, stated, Decision.Reject);

    public Risk Consumer(TwoRiskTest test, TestRule rule, Designs designs, double stated) =>
        RiskAt(test, rule, designs, designs.Bad!.Value, stated, Decision.Accept);

    public CurvePoint PointAt(DemonstrationTest test, TestRule rule, Designs designs, double level)
    {
        // The good and bad levels get the work of a risk, so that the curve passes through the risks.
        var times = designs.TimesAt(level);
        var (accept, tasks) = ChanceOf(Decision.Accept, rule, times, level == designs.Good || level == designs.Bad ? 1 : CurveThinning);
        return new CurvePoint(level, accept, Nominal.OddsOf(test, rule, times)?.Accept, tasks);
    }

    public Probability? AcceptChance(TestRule rule, Distribution times) => ChanceOf(Decision.Accept, rule, times).Probability;

    private static double Of(Decision outcome, Odds odds) => outcome == Decision.Accept ? odds.Accept : odds.Reject;

    private Risk RiskAt(DemonstrationTest test, TestRule rule, Designs designs, double level, double? stated, Decision error)
    {
        var times = designs.TimesAt(level);
        var (chance, tasks) = ChanceOf(error, rule, times);
        return new Risk(level, stated, Nominal.OddsOf(test, rule, times) is { } nominal ? Of(error, nominal) : null, chance) { Tasks = tasks };
    }

    private (Probability? Probability, double? Tasks) ChanceOf(Decision outcome, TestRule rule, Distribution times, int thinning = 1)
    {
        if (rule.ExactOdds(times, cancellation) is { } odds)
            return (new Probability(new Estimate(Of(outcome, odds), null, null, null)), rule is SequentialRule ? odds.Tasks : null);
        if (rule.MostTasks > MostSimulatedTasks)
            return (null, null);

        var tests = Math.Max(1, (effort.Replications ?? Math.Min(MostReplications, TasksForARisk / rule.MostTasks)) / thinning);
        var accepted = CountAccepted(rule, times, tests);
        var share = (double)(outcome == Decision.Accept ? accepted : tests - accepted) / tests;
        return (new Probability(Estimates.Wilson(new Estimate(share, null, null, null), tests, confidence), tests), null);
    }

    private long CountAccepted(TestRule rule, Distribution times, long tests)
    {
        var simulation = new DemonstrationSimulation([rule], times);
        var workers = Math.Min(effort.Threads ?? int.MaxValue, Environment.ProcessorCount);
        var counts = new long[workers];
        Parallel.For(0, workers, new ParallelOptions { CancellationToken = cancellation }, worker =>
        {
            var replicator = simulation.CreateReplicator();
            Span<Observation> observations = stackalloc Observation[simulation.Metrics.Count];
            var accepted = 0L;
            for (long replication = worker; replication < tests; replication += workers)
            {
                replicator.Run(seed, replication, observations, null, cancellation);
                accepted += (long)observations[0].Numerator;
            }

            counts[worker] = accepted;
        });
        return counts.Sum();
    }
}
