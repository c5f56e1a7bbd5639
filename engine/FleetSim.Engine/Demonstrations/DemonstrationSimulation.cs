using System.Globalization;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Demonstrations;

/// <summary>A replication is one whole demonstration: all its tests read the same tasks, until each has its verdict.</summary>
internal sealed class DemonstrationSimulation : ISimulation
{
    private const int LargestBlock = 256;

    private static readonly ulong Purpose = RandomStream.Purpose("task time");

    private readonly TestRule[] rules;
    private readonly Distribution truth;

    /// <exception cref="InputException">There is no truth, or a plan is past the limit.</exception>
    public DemonstrationSimulation(DemonstrationModel model)
        : this([.. model.Tests.Select(Planner.Plan)], TruthOf(model))
    {
    }

    public DemonstrationSimulation(TestRule[] rules, Distribution truth)
    {
        (this.rules, this.truth) = (rules, truth);
        Metrics = DemonstrationMetrics.Of(rules, truth);
        EventsPerReplication = rules.Sum(rule => rule is SequentialRule open ? Math.Min(open.SlowestLength, open.MostTasks) : rule.MostTasks);
    }

    public IReadOnlyList<Metric> Metrics { get; }

    public double EventsPerReplication { get; }

    public long BytesPerReplicator => (LargestBlock * sizeof(double)) + (64L * rules.Length);

    /// <exception cref="InputException">There is none.</exception>
    public static Distribution TruthOf(DemonstrationModel model) => model.Truth ?? throw new InputException(new Problem(
        "simulating or solving a demonstration needs 'truth', the distribution that task times really follow, such as "
        + "'truth: {dist: lognormal, mean: 130, sigma: 0.6}'; to plan the test or judge its data, use 'fleetsim demo'",
        Key: "model"));

    public IReplicator CreateReplicator() => new Replicator(rules, truth);

    private sealed class Replicator(TestRule[] rules, Distribution truth) : IReplicator
    {
        private readonly Tally[] tallies = new Tally[rules.Length];
        private readonly double[] block = new double[LargestBlock];

        // Tests of a fixed size say how many tasks are needed for sure. Past those, blocks double.
        private readonly int certainTasks = rules.Max(rule => rule is SequentialRule ? 0 : rule.MostTasks);

        public void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
        {
            var stream = new RandomStream(seed, replication, Purpose);
            Array.Clear(tallies);
            for (var (drawn, undecided) = (0, true); undecided;)
            {
                cancellation.ThrowIfCancellationRequested();
                var times = Draw(stream, drawn);
                (drawn, undecided) = (drawn + times.Length, false);
                for (var i = 0; i < rules.Length; i++)
                {
                    rules[i].Take(ref tallies[i], times);
                    undecided |= tallies[i].Decision == Decision.Continue;
                }
            }

            DemonstrationMetrics.Observe(tallies, observations);
            if (trace is not null)
                Retell(stream, trace);
        }

        private Span<double> Draw(RandomStream stream, int drawn)
        {
            var wanted = Math.Clamp(drawn < certainTasks ? certainTasks - drawn : drawn, 1, LargestBlock);
            var times = block.AsSpan(0, (wanted + Distribution.BlockStep - 1) / Distribution.BlockStep * Distribution.BlockStep);
            truth.Sample(stream, drawn, times);
            return times;
        }

        /// <summary>Draws the same tasks again, done one after another. The unit is the task's number, and the position the test's.</summary>
        private void Retell(RandomStream stream, Action<TraceEvent> trace)
        {
            var (tasks, last, clock) = (0, tallies.Max(tally => tally.Tasks), 0.0);
            while (tasks < last)
            {
                var times = Draw(stream, tasks);
                foreach (var time in times[..Math.Min(times.Length, last - tasks)])
                {
                    trace(new TraceEvent(clock += time, "task", Unit: ++tasks, Detail: time.ToString("R", CultureInfo.InvariantCulture)));
                    for (var i = 0; i < tallies.Length; i++)
                    {
                        if (tallies[i].Tasks == tasks)
                            trace(new TraceEvent(clock, tallies[i].Decision == Decision.Accept ? "accept" : "reject", Unit: tasks, Position: i + 1));
                    }
                }
            }
        }
    }
}
