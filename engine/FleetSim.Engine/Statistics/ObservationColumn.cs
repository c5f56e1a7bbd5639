using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Statistics;

/// <summary>One metric's observations, in a table that has a row for each replication.</summary>
internal readonly ref struct ObservationColumn(ReadOnlySpan<Observation> table, int width, int column)
{
    private readonly ReadOnlySpan<Observation> table = table;

    public int Count { get; } = table.Length / width;

    public Observation this[int row] => table[(row * width) + column];
}
