using FleetSim.Engine.Fleets.Fast;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Fleets;

public sealed class AllocationTests
{
    /// <summary>Queues grow to their longest in the first replications; after that, not one object may be made, whatever the features.</summary>
    [Fact]
    public void AReplicationThatWasRunBeforeAllocatesNothing()
    {
        foreach (var seed in Enumerable.Range(1, 60))
        {
            var scenario = Yaml.Case(RandomScenario.Make(seed, randomTimes: true, units: 20, horizon: 2000));
            var simulation = new FastFleetSimulation((FleetModel)scenario.System, scenario.TimeUnit, scenario.Run);
            var (replicator, observations) = (simulation.CreateReplicator(), new Observation[simulation.Metrics.Count]);
            long Allocated()
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                replicator.Run(seed, 0, observations, trace: null, CancellationToken.None);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }

            // The second run sets the queue's slots by the events that the first one counted.
            Allocated();
            Allocated();
            Assert.Equal((seed, 0), (seed, Allocated()));
        }
    }
}
