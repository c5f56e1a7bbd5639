using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;

namespace FleetSim.Bench;

/// <summary>One pop and one push with a steady number of events pending, beside the framework's heap. Both include drawing the delay.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class QueueBenchmarks
{
    private const int Holds = 1_000_000;
    private const double MeanDelay = 1e9;

    private readonly PriorityQueue<int, long> heap = new();
    private readonly VariateStream delays = new(new Exponential(MeanDelay), 0);
    private EventQueue wheel = new(0);

    [Params(50, 10_000, 1_000_000)]
    public int Pending { get; set; }

    [GlobalSetup]
    public void Fill()
    {
        wheel = new EventQueue(Pending);
        wheel.Restart(MeanDelay / Pending);
        for (var id = 0; id < Pending; id++)
        {
            var time = (long)delays.Next();
            heap.Enqueue(id, time);
            wheel.Push(new TimedEvent(time, id, id));
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Holds)]
    public void Heap()
    {
        for (var i = 0; i < Holds && heap.TryPeek(out var id, out var time); i++)
            heap.DequeueEnqueue(id, time + (long)delays.Next());
    }

    [Benchmark(OperationsPerInvoke = Holds)]
    public void Wheel()
    {
        for (var i = 0; i < Holds; i++)
        {
            var next = wheel.Pop();
            wheel.Push(next with { Time = next.Time + (long)delays.Next() });
        }
    }
}
