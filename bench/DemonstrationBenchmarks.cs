using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;

namespace FleetSim.Bench;

/// <summary>A million whole tests of 30 tasks on one thread, beside the cost of only drawing their task times.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class DemonstrationBenchmarks
{
    private const int Tests = 1_000_000;
    private const int Tasks = 30;

    private readonly Lognormal truth = Lognormal.WithMean(130, Math.Sqrt(0.4));

    [Benchmark(Baseline = true)]
    public double DrawTimes()
    {
        var times = new VariateStream(truth, 0);
        var sum = 0.0;
        for (var task = 0; task < Tests * Tasks; task++)
            sum += times.Next();
        return sum;
    }

    [Benchmark]
    public double Mean() => Run(new LognormalMeanTest(130, 180, 0.1, 0.1, 0.4));

    [Benchmark]
    public double Maximum() => Run(new MaximumTest(0.95, 360));

    [Benchmark]
    public double CriticalTime() => Run(new CriticalTimeTest(110, 0.5, 0.75, 0.1, 0.1));

    private double Run(DemonstrationTest test)
    {
        var model = new DemonstrationModel([test with { Tasks = Tasks }]) { Truth = truth };
        var studyCase = new StudyCase(model, TimeUnit.Minute, new RunSettings { Replications = Tests });
        return StudyRunner.Run(new Study("", studyCase, [studyCase]), new RunOptions { Threads = 1 }).Cases[0].Metrics[0].Estimate!.Mean;
    }
}
