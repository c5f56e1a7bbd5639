using System.Runtime.ExceptionServices;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Studies;

/// <summary>One thread's means of running blocks. It reuses its replicator while it stays on one case.</summary>
internal sealed class Worker(StudyPlan study, CancellationToken cancellation)
{
    // Together these keep the cost of building anew far below what it saves.
    private const int BlocksBetweenRebuilds = 32;
    private const long MostBytesToRebuild = 4 << 20;

    private CasePlan? current;
    private IReplicator? replicator;
    private int collectionsWhenBuilt;
    private long blocksSinceBuilt;
    private Observation[] table = [];
    private Observation[] baselineTable = [];

    public void Run(BlockJob job)
    {
        try
        {
            if (job.From < job.Tally.End)
                job.Summary = Simulate(job);
        }
        catch (Exception failure)
        {
            // The thread that runs the study throws it, in block order, so the same one comes out for any number of threads.
            job.Failure = ExceptionDispatchInfo.Capture(failure);
            current = null;
        }

        job.Finish();
    }

    private static Span<Observation> Reserve(ref Observation[] buffer, long length)
    {
        if (buffer.Length < length)
            buffer = new Observation[length];
        return buffer.AsSpan(0, (int)length);
    }

    private Summary Simulate(BlockJob job)
    {
        var plan = job.Tally.Plan;
        var (width, seed, count) = (plan.Metrics.Count, plan.Run.Seed, (int)(job.To - job.From));
        var observations = Reserve(ref table, (long)count * width);
        var caseReplicator = ReplicatorOf(plan);
        for (var row = 0; row < count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            caseReplicator.Run(seed, job.From + row, observations.Slice(row * width, width), null, cancellation);
        }

        if (job.KeepsObservations)
            job.Observations = observations.ToArray();
        return plan.Summarize(observations, BaselineOf(job));
    }

    private IReplicator ReplicatorOf(CasePlan plan)
    {
        if (current != plan || replicator is null || MayShareCacheLines(plan))
        {
            // Letting go first means that two large replicators need not fit in memory together.
            replicator = null;
            replicator = study.SimulationOf(plan).CreateReplicator();
            (current, collectionsWhenBuilt, blocksSinceBuilt) = (plan, GC.CollectionCount(0), 0);
        }

        blocksSinceBuilt++;
        return replicator;
    }

    /// <summary>A collection packs the objects of all workers together, and cores that write to one cache line slow each other down.</summary>
    private bool MayShareCacheLines(CasePlan plan) =>
        blocksSinceBuilt >= BlocksBetweenRebuilds && plan.BytesPerReplicator <= MostBytesToRebuild && GC.CollectionCount(0) != collectionsWhenBuilt;

    /// <summary>The first case's observations of the job's replications, as far as it has them.</summary>
    private Span<Observation> BaselineOf(BlockJob job)
    {
        var width = study.Cases[0].Metrics.Count;
        var rows = Reserve(ref baselineTable, job.Baseline.Count == 0 ? 0 : (job.To - job.From) * width);
        var filled = 0;
        foreach (var partner in job.Baseline)
        {
            partner.Finished.Wait(cancellation);
            if (partner.Observations is null)
                break;

            var (from, to) = (Math.Max(job.From, partner.From), Math.Min(job.To, partner.To));
            var part = partner.Observations.AsSpan((int)(from - partner.From) * width, (int)(to - from) * width);
            part.CopyTo(rows[filled..]);
            filled += part.Length;
        }

        return rows[..filled];
    }
}
