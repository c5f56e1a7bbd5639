using System.Numerics;

namespace FleetSim.Engine.Studies;

/// <summary>
/// How the replications of a case are cut up, which depends on the scenario alone. A block is what a worker takes at a time. A segment is
/// a run of blocks: shards deal in segments, and precision is judged at the end of each. Blocks are summed in order into their segment,
/// and segments in order into the total, so the result has the same bits whoever ran which.
/// </summary>
/// <param name="BlockSize">A power of two.</param>
/// <param name="SegmentSize">0 where segments grow with the run, as they do when its length is not known in advance.</param>
internal readonly record struct BlockLayout(long Replications, int BlockSize, long SegmentSize)
{
    /// <summary>The most observations that a worker holds at once, unless one replication has more.</summary>
    public const int ObservationsPerBlock = 1 << 18;

    // About 10 ms of work: handing a block over then costs nothing, and even a short run has a block for each core.
    private const double EventsPerBlock = 1 << 17;

    // A shard stores each of its segments, so models with many metrics get fewer.
    private const int FewestSegments = 64;
    private const int MostSegments = 1024;
    private const int MetricsInAllSegments = 1 << 16;

    // Growing segments overshoot the precision asked for by about 3% of the replications at most.
    private const int SmallestGrowingSegment = 8;
    private const int SegmentsPerDoubling = 32;

    public bool Grows => SegmentSize == 0;

    public long Segments => SegmentNumber(Replications - 1) + 1;

    /// <param name="metrics">Of the case or of its baseline, whichever has more.</param>
    public static BlockLayout For(long replications, double eventsPerReplication, int metrics, bool grows)
    {
        var fitting = Math.Min(EventsPerBlock / Work(eventsPerReplication, metrics), (double)ObservationsPerBlock / metrics);
        var blockSize = (int)PowerOfTwoWithin((long)fitting);
        var segments = Math.Clamp(MetricsInAllSegments / metrics, FewestSegments, MostSegments);
        var blocksPerSegment = ((replications - 1) / blockSize / segments) + 1;
        return new BlockLayout(replications, blockSize, grows ? 0 : blocksPerSegment * blockSize);
    }

    /// <summary>The rough cost of a replication, in events.</summary>
    public static double Work(double events, int metrics) => events + metrics;

    /// <summary>The largest power of two up to the number; at least 1.</summary>
    public static long PowerOfTwoWithin(long number) => 1L << BitOperations.Log2((ulong)Math.Max(1, number));

    public long BlockStart(long replication) => replication - (replication % BlockSizeAt(replication));

    public long BlockEnd(long replication) => End(replication, BlockSizeAt(replication));

    public long SegmentEnd(long replication) => End(replication, SegmentSizeAt(replication));

    public long SegmentNumber(long replication)
    {
        var size = SegmentSizeAt(replication);
        var doublings = Grows ? BitOperations.Log2((ulong)(size / SmallestGrowingSegment)) : 0;
        return (doublings * SegmentsPerDoubling) + (replication / size);
    }

    private long SegmentSizeAt(long replication) =>
        Grows ? Math.Max(SmallestGrowingSegment, PowerOfTwoWithin(replication) / SegmentsPerDoubling) : SegmentSize;

    private long BlockSizeAt(long replication) => Math.Min(BlockSize, SegmentSizeAt(replication));

    private long End(long replication, long size) => replication + Math.Min(size - (replication % size), Replications - replication);
}
