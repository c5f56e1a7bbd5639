using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>What a run keeps of a case, whose model may be too large to keep among thousands.</summary>
internal sealed class CasePlan
{
    /// <param name="baseline">The plan of the first case; null for the first case itself.</param>
    /// <exception cref="InputException">A precision goal names no metric.</exception>
    public CasePlan(int index, RunSettings run, ISimulation simulation, CasePlan? baseline)
    {
        (Index, Run, Baseline) = (index, run, baseline);
        (Metrics, Partners) = baseline is not null && baseline.Metrics.SequenceEqual(simulation.Metrics)
            ? (baseline.Metrics, baseline.Partners)
            : (simulation.Metrics, MatchByName(simulation.Metrics, baseline?.Metrics ?? simulation.Metrics));
        Precision = new PrecisionRule(run, Metrics);
        Work = BlockLayout.Work(simulation.EventsPerReplication, Metrics.Count);
        BytesPerReplicator = simulation.BytesPerReplicator;

        // Pairing ends where the baseline stops, so that point must be the end of a segment in every case.
        var grows = run.Precision.Count > 0 || baseline is { Layout.Grows: true };
        Layout = BlockLayout.For(run.Replications, simulation.EventsPerReplication, Math.Max(Metrics.Count, baseline?.Metrics.Count ?? 0), grows);
    }

    public int Index { get; }

    public RunSettings Run { get; }

    public CasePlan? Baseline { get; }

    public IReadOnlyList<Metric> Metrics { get; }

    /// <summary>For each metric before the timeline, its place among the baseline's, or −1.</summary>
    public int[] Partners { get; }

    public PrecisionRule Precision { get; }

    public BlockLayout Layout { get; }

    /// <summary>The rough cost of one replication.</summary>
    public double Work { get; }

    public long BytesPerReplicator { get; }

    /// <summary>The moments of a table of observations, paired with those of as many replications as the baseline's table has.</summary>
    public Summary Summarize(ReadOnlySpan<Observation> table, ReadOnlySpan<Observation> baselineTable)
    {
        var moments = new Moments[Metrics.Count];
        for (var metric = 0; metric < moments.Length; metric++)
            moments[metric] = Moments.Of(new ObservationColumn(table, moments.Length, metric));
        if (Baseline is null || baselineTable.IsEmpty)
            return new Summary(moments, []);

        var baselineWidth = Baseline.Metrics.Count;
        var common = table[..(baselineTable.Length / baselineWidth * moments.Length)];
        var pairs = new PairedMoments[Partners.Length];
        for (var metric = 0; metric < pairs.Length; metric++)
        {
            if (Partners[metric] < 0)
                continue;
            Moments? known = common.Length == table.Length ? moments[metric] : null;
            pairs[metric] = PairedMoments.Of(new(common, moments.Length, metric), new(baselineTable, baselineWidth, Partners[metric]), known);
        }

        return new Summary(moments, pairs);
    }

    private static int[] MatchByName(IReadOnlyList<Metric> metrics, IReadOnlyList<Metric> baseline)
    {
        var places = new Dictionary<string, int>(baseline.Count);
        for (var place = 0; place < baseline.Count; place++)
        {
            if (baseline[place].Step is null)
                places[baseline[place].Name] = place;
        }

        var count = metrics.Count;
        while (count > 0 && metrics[count - 1].Step is not null)
            count--;
        var partners = new int[count];
        for (var metric = 0; metric < count; metric++)
            partners[metric] = metrics[metric].Step is null ? places.GetValueOrDefault(metrics[metric].Name, -1) : -1;
        return partners;
    }
}
