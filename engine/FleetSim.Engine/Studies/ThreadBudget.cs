using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies;

/// <summary>How much a run may have going at once.</summary>
internal sealed record ThreadBudget(int Threads, int BlocksUnderWay)
{
    // Enough that a slow block at the head of the queue, or a checkpoint, leaves no worker idle.
    private const int BlocksPerThread = 8;

    // A metric's moments with its pair's; those, its name and its result together; and its observation with the first case's.
    private const long BytesPerSummedMetric = 272;
    private const long BytesPerReportedMetric = 640;
    private const long BytesPerObservation = 32;

    // Estimates are rough, and the collector needs room. One thread is tried even without this margin.
    private const double ShareForThreads = 0.75;

    /// <exception cref="InputException">Not even one thread fits in memory.</exception>
    public static ThreadBudget For(IReadOnlyList<CasePlan> cases, RunOptions options)
    {
        var metrics = cases.Sum(plan => (long)plan.Metrics.Count);
        CheckResultsFit(metrics, options);
        var results = metrics * BytesPerReportedMetric;
        var perThread = cases.Max(BytesPerThread);
        if (results + perThread > Memory(options))
            throw TooLarge("simulating this model", results + perThread, options, "Use fewer units or parts");

        var fitting = Math.Max(1, ((long)(ShareForThreads * Memory(options)) - results) / perThread);
        var threads = (int)Math.Min(options.Threads ?? Environment.ProcessorCount, fitting);
        return new ThreadBudget(threads, (int)Math.Min(int.MaxValue, (long)threads * BlocksPerThread));
    }

    /// <param name="metrics">Over all cases.</param>
    public static void CheckResultsFit(long metrics, RunOptions options)
    {
        if (metrics * BytesPerReportedMetric > Memory(options))
            throw TooLarge("holding the results of every case", metrics * BytesPerReportedMetric, options, "Sweep fewer values at a time");
    }

    private static long BytesPerThread(CasePlan plan)
    {
        var rows = Math.Min(plan.Layout.BlockSize, plan.Layout.Replications);
        return plan.BytesPerReplicator + (plan.Metrics.Count * ((BytesPerSummedMetric * BlocksPerThread) + (BytesPerObservation * rows)));
    }

    /// <summary>The runtime's figure allows for a container's limit, as its count of processors does.</summary>
    private static long Memory(RunOptions options) => options.MemoryBytes ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    private static InputException TooLarge(string what, long bytes, RunOptions options, string advice) => new(new Problem(
        $"{what} takes about {bytes / 1e6:0} MB of memory, and {Memory(options) / 1e6:0} MB are available. {advice}, or a larger machine"));
}
