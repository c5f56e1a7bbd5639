using FleetSim.Engine.Model;

namespace FleetSim.Reference;

internal enum Fault
{
    None,
    Hidden,

    /// <summary>Evident, or found by a check or an inspection.</summary>
    Known,
}

/// <summary>One physical part. Its ages and faults travel with it, through the shop and the shelf.</summary>
internal sealed class Item(Part part)
{
    /// <summary>The part's own age, which <c>preventive.age</c> looks at. Like the modes' ages, it is in operating time.</summary>
    public double Age { get; private set; }

    public double[] ModeAges { get; } = new double[part.Modes.Count];

    /// <summary>By mode.</summary>
    public Fault[] Faults { get; } = new Fault[part.Modes.Count];

    public bool IsSound => Array.TrueForAll(Faults, fault => fault == Fault.None);

    public void AgeBy(double operatingTime)
    {
        Age += operatingTime;
        for (var mode = 0; mode < ModeAges.Length; mode++)
            ModeAges[mode] += operatingTime;
    }

    public void Repair(RepairRoute route)
    {
        if (!route.RenewsModeOnly)
            Age *= 1 - route.Restores;

        for (var mode = 0; mode < ModeAges.Length; mode++)
        {
            if (route.RenewsModeOnly && Faults[mode] != Fault.Known)
                continue;

            Faults[mode] = Fault.None;
            ModeAges[mode] *= 1 - route.Restores;
        }
    }
}
