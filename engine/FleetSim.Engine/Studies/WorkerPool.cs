using System.Diagnostics;
using System.Threading.Channels;

namespace FleetSim.Engine.Studies;

/// <summary>Threads that take blocks from a channel, first come first served. Disposing it abandons the blocks that remain.</summary>
internal sealed class WorkerPool(StudyPlan study, int mostThreads) : IDisposable
{
    // A worker that is still setting up a huge model must not hold up Ctrl-C.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);

    // Waking a worker needs no thread of the shared pool, which a host may have exhausted.
    private readonly Channel<BlockJob> jobs = Channel.CreateUnbounded<BlockJob>(new() { SingleWriter = true, AllowSynchronousContinuations = true });
    private readonly CancellationTokenSource stop = new();
    private readonly List<Thread> threads = [];

    public void Post(BlockJob job)
    {
        jobs.Writer.TryWrite(job);
        if (threads.Count == mostThreads)
            return;

        var cancellation = stop.Token;
        threads.Add(new Thread(() => Work(cancellation)) { IsBackground = true, Name = "fleetsim worker" });
        threads[^1].Start();
    }

    public void Dispose()
    {
        stop.Cancel();
        jobs.Writer.Complete();
        var clock = Stopwatch.StartNew();
        foreach (var thread in threads)
            thread.Join(Math.Max(0, (int)(Patience - clock.Elapsed).TotalMilliseconds));
        stop.Dispose();
    }

    private void Work(CancellationToken cancellation)
    {
        var worker = new Worker(study, cancellation);
        while (!cancellation.IsCancellationRequested)
        {
            if (jobs.Reader.TryRead(out var job))
                worker.Run(job);
            else if (!jobs.Reader.WaitToReadAsync(CancellationToken.None).AsTask().Result)
                return;
        }
    }
}
