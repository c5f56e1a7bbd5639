using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <summary>Identical units at one site.</summary>
internal sealed record Fleet(string Name, int Units, IReadOnlyList<PartGroup> Parts) : INamed
{
    /// <summary>Operating time per unit of time in service.</summary>
    public double Utilization { get; init; } = 1;

    /// <summary>The units that must be up for the fleet to be ready; null for all.</summary>
    public int? Need { get; init; }

    public string Site { get; init; } = Model.Site.Unnamed;

    public IReadOnlyDictionary<UnitState, double> CostPerTime { get; init; } = new Dictionary<UnitState, double>();

    public Inspection? Inspection { get; init; }
}

/// <summary>The <paramref name="Count"/> positions of one part in a unit, of which <paramref name="Need"/> must work.</summary>
internal sealed record PartGroup(string Part, int Count, int Need, bool ColdStandby = false)
{
    public bool IsRedundant => Need < Count;
}

/// <summary>A schedule of stops that look for hidden faults.</summary>
/// <param name="Every">The time between any two stops, checks included.</param>
internal sealed record Inspection(double Every, Examination Full)
{
    /// <summary>The partial checks between two full inspections.</summary>
    public int CheckCount { get; init; }

    public Examination Check { get; init; } = new();

    public bool OnServiceClock { get; init; }

    public bool AfterRepair { get; init; }

    public bool DeferMissed { get; init; }
}

/// <summary>One full inspection, or one partial check.</summary>
internal sealed record Examination
{
    public Distribution Time { get; init; } = Fixed.Zero;

    public double Coverage { get; init; } = 1;

    public double Cost { get; init; }

    public string? Shop { get; init; }
}
