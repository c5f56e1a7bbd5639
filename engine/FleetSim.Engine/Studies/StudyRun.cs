using System.Diagnostics;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies;

/// <summary>Brings tallies to their end: hands out blocks, adds their summaries in the order given out, reports and keeps checkpoints.</summary>
internal sealed class StudyRun(StudyPlan study, IReadOnlyList<CaseTally> tallies, CheckpointPages? checkpoints, IProgress<double>? progress)
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(1);

    private long lastReport = Stopwatch.GetTimestamp();
    private long lastCheckpoint = Stopwatch.GetTimestamp();
    private double workDone;
    private double reported;

    public void Complete(CancellationToken cancellation)
    {
        try
        {
            RunBlocks(cancellation);
        }
        catch (OperationCanceledException)
        {
            checkpoints?.Save();
            throw;
        }
        finally
        {
            checkpoints?.Settle();
        }

        checkpoints?.Save();
        progress?.Report(1);
    }

    private void RunBlocks(CancellationToken cancellation)
    {
        using var workers = new WorkerPool(study, study.Budget.Threads);
        using var schedule = BlockSchedule.Of(tallies).GetEnumerator();
        Queue<BlockJob> underWay = [];
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            while (underWay.Count < study.Budget.BlocksUnderWay && schedule.MoveNext())
            {
                underWay.Enqueue(schedule.Current);
                workers.Post(schedule.Current);
            }

            if (!underWay.TryPeek(out var job))
                return;
            if (job.From >= job.Tally.End)
                underWay.Dequeue();
            else if (job.Finished.Wait(ReportInterval, cancellation))
                Add(underWay.Dequeue());
            KeepUp();
        }
    }

    private void Add(BlockJob job)
    {
        if (job.Failure?.SourceException is InputException fault)
            throw study.Attribute(fault, job.Tally.Plan);
        job.Failure?.Throw();

        // The others were run only for pairing, or past the point where a shard stopped.
        if (job.From == job.Tally.Next)
        {
            job.Tally.Add(job.Summary!, tallies[0].End);
            checkpoints?.MarkChanged(job.Tally);
            workDone += job.Tally.Plan.Work * (job.To - job.From);
        }

        job.Summary = null;
    }

    private void KeepUp()
    {
        if (checkpoints is not null && Stopwatch.GetElapsedTime(lastCheckpoint) >= CheckpointInterval)
        {
            lastCheckpoint = Stopwatch.GetTimestamp();
            checkpoints.StartSaving();
        }

        if (progress is not null && Stopwatch.GetElapsedTime(lastReport) >= ReportInterval)
        {
            lastReport = Stopwatch.GetTimestamp();
            var remaining = tallies.Sum(tally => tally.Remaining * tally.Plan.Work);
            reported = Math.Max(reported, remaining == 0 ? 1 : workDone / (workDone + remaining));
            progress.Report(reported);
        }
    }
}
