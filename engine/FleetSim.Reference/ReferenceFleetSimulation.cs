using FleetSim.Engine.Fleets;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Reference;

/// <summary>
/// The fleet model as SimSharp processes and resources: docs/rules.md in code, and a second opinion on the fast engine. To read it,
/// start at <see cref="Unit"/> for failures and scheduled stops, then follow a failed part through <see cref="Logistics"/>.
/// </summary>
internal sealed class ReferenceFleetSimulation(FleetModel model, TimeUnit timeUnit, RunSettings run) : FleetSimulation(model, timeUnit, run)
{
    private const long BytesPerUnit = 900;
    private const long BytesPerPosition = 500;
    private const long BytesPerShelf = 800;

    public override long BytesPerReplicator =>
        (BytesPerUnit * Model.Fleets.Sum(fleet => (long)fleet.Units))
        + (BytesPerPosition * Workload.Positions)
        + (BytesPerShelf * Model.Parts.Count * Model.Sites.Count);

    public override IReplicator CreateReplicator() => new Replicator(this);

    /// <summary>Only the random streams outlast a replication: everything else is built anew.</summary>
    private sealed class Replicator(FleetSimulation simulation) : IReplicator
    {
        private readonly Draws draws = new(simulation.Model);

        public void Run(
            long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
        {
            draws.Restart(seed, replication);
            var world = new World(simulation, trace is null ? null : new FleetTrace(simulation.Clock, trace), cancellation);
            simulation.FleetMetrics.Observe(new Replication(world, draws).Run(), observations);
        }
    }
}
