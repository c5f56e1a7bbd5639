using System.Runtime.ExceptionServices;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Studies;

/// <summary>A block of replications on its way to a worker and back. Its outcome can be read once <see cref="Finished"/> completes.</summary>
internal sealed class BlockJob(CaseTally tally, long from)
{
    private readonly TaskCompletionSource finished = new();

    public CaseTally Tally => tally;

    public long From => from;

    public long To { get; } = tally.Plan.Layout.BlockEnd(from);

    /// <summary>The first case's blocks that cover these replications. They were queued earlier, so waiting for them cannot deadlock.</summary>
    public IReadOnlyList<BlockJob> Baseline { get; init; } = [];

    /// <summary>Whether other cases will pair with this block.</summary>
    public bool KeepsObservations { get; init; }

    public Observation[]? Observations { get; set; }

    /// <summary>Null if the block failed, or lies past the point where its case stopped.</summary>
    public Summary? Summary { get; set; }

    public ExceptionDispatchInfo? Failure { get; set; }

    public Task Finished => finished.Task;

    public void Finish() => finished.SetResult();
}
