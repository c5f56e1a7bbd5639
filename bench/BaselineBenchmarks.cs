using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fleets.Fast;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Bench;

/// <summary>One replication of the same pool, on SimSharp as its users would write it and on the fast engine.</summary>
[MemoryDiagnoser]
[SimpleJob(iterationCount: 15)]
public class BaselineBenchmarks
{
    private readonly IReplicator replicator;
    private readonly Observation[] observations;
    private readonly int availability;
    private int replication;

    public BaselineBenchmarks()
    {
        var life = new Weibull(SimSharpPool.LifeShape, SimSharpPool.LifeScale);
        var repair = new RepairRoute(Lognormal.WithMean(SimSharpPool.RepairMean, SimSharpPool.RepairSigma)) { Shop = "bay" };
        var pump = new Part("pump", [new FailureMode(FailureMode.Sole, life)], [repair])
        {
            Spares = new Dictionary<string, int> { [Site.Unnamed] = SimSharpPool.Spares },
        };
        var fleet = new Fleet("line", SimSharpPool.Units, [new PartGroup("pump", Count: 1, Need: 1)]);
        var model = new FleetModel([fleet], [pump]) { Shops = [new Shop("bay", SimSharpPool.Stations)] };

        var simulation = new FastFleetSimulation(model, TimeUnit.Hour, new RunSettings { Horizon = SimSharpPool.Horizon });
        replicator = simulation.CreateReplicator();
        observations = new Observation[simulation.Metrics.Count];
        availability = simulation.Metrics.Index().First(metric => metric.Item.Name == "fleets.line.availability").Index;
    }

    /// <summary>A ratio of speeds means nothing unless both simulate the same system.</summary>
    [GlobalSetup]
    public void CheckThatBothAgree()
    {
        // The standard error of the difference is about 0.0002.
        static double Mean(Func<double> replicate) => Enumerable.Range(0, 100).Average(_ => replicate());
        var (baseline, fast) = (Mean(OnSimSharp), Mean(FastEngine));
        Console.WriteLine($"// Availability: {baseline:F4} on SimSharp, {fast:F4} on the fast engine");
        if (Math.Abs(baseline - fast) > 0.001)
            throw new InvalidOperationException("The two models differ.");
    }

    [Benchmark(Baseline = true)]
    public double OnSimSharp() => SimSharpPool.Availability(seed: replication++);

    [Benchmark]
    public double FastEngine()
    {
        replicator.Run(seed: 1, replication++, observations, trace: null, CancellationToken.None);
        return observations[availability].Numerator / observations[availability].Denominator;
    }
}
