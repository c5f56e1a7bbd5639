using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>The fleet model on the tuned kernel.</summary>
internal sealed class FastFleetSimulation : FleetSimulation
{
    public FastFleetSimulation(FleetModel model, TimeUnit timeUnit, RunSettings run)
        : base(model, timeUnit, run)
    {
        foreach (var fleet in model.Fleets)
        {
            if (fleet.Units * UnitTable.WordsPerUnit(fleet.Parts.Sum(group => group.Count), ClocksOf(fleet)) > Array.MaxLength)
                throw new InputException(new Problem($"fleets.{fleet.Name} has too many units times parts times modes to hold", Key: $"fleets.{fleet.Name}"));
        }
    }

    /// <summary>A unit has its record, its pending event and its clocks; a position its record and perhaps a job; a stream its block.</summary>
    public override long BytesPerReplicator =>
        (1 << 17)
        + Model.Fleets.Sum(fleet => (fleet.Units * (128 + (8 * DueTimes.NodesFor(ClocksOf(fleet))))) + (300 * ClocksOf(fleet)))
        + (32 * Workload.Positions)
        + Model.Parts.Sum(part => 2500L * (part.Modes.Count + part.Routes.Count + (part.IsSwapped ? Model.Sites.Count : 0)));

    public override IReplicator CreateReplicator() => new FleetReplicator(this);

    private long ClocksOf(Fleet fleet) =>
        (fleet.Inspection is null ? 0 : 1)
        + fleet.Parts.Zip(Model.PartsOf(fleet), (group, part) => (long)group.Count * (part.Modes.Count + (part.Preventive is null ? 0 : 1))).Sum();
}
