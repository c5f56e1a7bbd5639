namespace FleetSim.Engine.Studies;

/// <summary>How far a case has come, and the sum of its replications so far. Only the thread that runs the study changes it.</summary>
internal sealed class CaseTally
{
    private readonly Shard? slicedFor;
    private readonly long planned;
    private long end;
    private double needed = double.PositiveInfinity;

    /// <param name="slicedFor">The shard whose segments alone are to be run and kept apart; null for the whole case.</param>
    public CaseTally(CasePlan plan, Shard? slicedFor = null)
    {
        (Plan, this.slicedFor, end) = (plan, slicedFor, plan.Layout.Replications);
        Next = FirstToRun(0);
        planned = slicedFor is null ? end : 0;
        for (var start = Next; slicedFor is not null && start < end; start = FirstToRun(plan.Layout.SegmentEnd(start)))
            planned += plan.Layout.SegmentEnd(start) - start;
    }

    public CasePlan Plan { get; }

    /// <summary>The replication at which the next block to add starts.</summary>
    public long Next { get; private set; }

    /// <summary>The cap, until the precision is reached; then the replications that the case has. Workers read it too.</summary>
    public long End => Volatile.Read(ref end);

    public bool IsFinished => Next >= end;

    /// <summary>The sum of the finished segments.</summary>
    public Summary? Total { get; private set; }

    /// <summary>The sum of the blocks of the segment in hand.</summary>
    public Summary? Open { get; private set; }

    /// <summary>Of a shard's slice of the case, each finished segment by its first replication.</summary>
    public Dictionary<long, Summary> Segments { get; private set; } = [];

    public long Done => (Total?.Replications ?? 0) + (Open?.Replications ?? 0);

    /// <summary>About how many replications are still to run.</summary>
    public double Remaining => IsFinished ? 0 : Math.Max(1, Math.Min(planned, needed / (slicedFor?.Count ?? 1)) - Done);

    /// <summary>The start of the first block, at or after a block's start, that is this run's to do.</summary>
    public long FirstToRun(long replication)
    {
        while (slicedFor is { } shard && replication < end && shard.OwnerOf(Plan, replication) != shard.Number)
            replication = Plan.Layout.SegmentEnd(replication);
        return replication;
    }

    /// <summary>Adds the block, or the whole segment, that starts at <see cref="Next"/>.</summary>
    /// <param name="baselineEnd">The <see cref="End"/> of the first case, which must have come at least this far.</param>
    public void Add(Summary stretch, long baselineEnd)
    {
        var segmentEnd = Plan.Layout.SegmentEnd(Next);
        Open = Summary.Join(Open, Next < baselineEnd ? stretch : stretch with { Pairs = [] });
        Next += stretch.Replications;
        if (Next < segmentEnd)
            return;

        if (slicedFor is not null)
            Segments[Next - Open.Replications] = Open.Copy();
        (Total, Open) = (Summary.Join(Total, Open), null);
        needed = Plan.Precision.ReplicationsNeeded(Total);
        if (slicedFor is not null)
            Next = Next >= needed * Margin(Total) ? end : FirstToRun(Next);
        else if (Next >= needed)
            Volatile.Write(ref end, Next);
    }

    public void Restore(StoredTally stored) => (Next, end, Total, Open, Segments) = (stored.Next, stored.End, stored.Total, stored.Open, stored.Segments);

    /// <summary>
    /// A shard sees only its own replications, so it runs past its guess of where the whole will stop by about three standard errors
    /// of that guess. Should that still fall short, the merge runs the rest.
    /// </summary>
    private static double Margin(Summary seen) => 1.05 + (3 * Math.Sqrt(2.0 / seen.Replications));
}
