using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>One fleet, with the rest of the model around it.</summary>
internal sealed class Subject(FleetModel model, Sharing sharing, Fleet fleet)
{
    public FleetModel Model => model;

    public Sharing Sharing => sharing;

    public Fleet Fleet => fleet;

    /// <summary>In the order of <see cref="Fleet.Parts"/>.</summary>
    public IReadOnlyList<Part> Parts { get; } = [.. model.PartsOf(fleet)];

    public bool IsOnePosition => fleet.Parts is [{ Count: 1 }];

    public bool HasRedundancy => fleet.Parts.Any(group => group.IsRedundant);

    /// <summary>The units that must be up for the fleet to be ready.</summary>
    public int Need => fleet.Need ?? fleet.Units;
}
