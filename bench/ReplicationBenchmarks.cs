using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Fleets.Fast;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Files.Scenarios;

namespace FleetSim.Bench;

/// <summary>The cost of one event in whole two-year replications of the files in workloads/, beside that in the small pool.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class ReplicationBenchmarks
{
    // The last replication overshoots this by 2% at most.
    private const int Events = 20_000_000;

    private readonly Workload small = new("pool-small");
    private readonly Workload large = new("pool-large");
    private readonly Workload wide = new("wide");
    private readonly Workload inspections = new("inspections");
    private readonly Workload sites = new("sites");

    [Benchmark(Baseline = true, OperationsPerInvoke = Events)]
    public void SmallPool() => small.Run();

    [Benchmark(OperationsPerInvoke = Events)]
    public void LargePool() => large.Run();

    [Benchmark(OperationsPerInvoke = Events)]
    public void Wide() => wide.Run();

    [Benchmark(OperationsPerInvoke = Events)]
    public void Inspections() => inspections.Run();

    [Benchmark(OperationsPerInvoke = Events)]
    public void Sites() => sites.Run();

    private sealed class Workload
    {
        private readonly FleetReplicator replicator;
        private readonly Observation[] observations;
        private long replication;

        public Workload(string name)
        {
            var scenario = ScenarioFile.Load(Path.Combine(AppContext.BaseDirectory, "workloads", $"{name}.yaml"), ["run.horizon=2 y"]).Study.Base;
            var simulation = new FastFleetSimulation((FleetModel)scenario.System, scenario.TimeUnit, scenario.Run);
            (replicator, observations) = (new FleetReplicator(simulation), new Observation[simulation.Metrics.Count]);
        }

        public void Run()
        {
            for (var events = 0.0; events < Events; events += replicator.ExpectedEvents)
                replicator.Run(seed: 1, replication++, observations, trace: null, CancellationToken.None);
        }
    }
}
