using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

internal enum Fault : byte
{
    None,
    Hidden,

    /// <summary>Evident, or found: what the repair is for.</summary>
    Known,
}

/// <summary>The ages and faults that parts of one kind carry through imperfect repairs. A part as good as new needs no entry.</summary>
internal sealed class WearStore(int modes)
{
    public const int New = -1;

    private readonly Stack<int> free = new();

    // For each entry, the age of each mode and then that of the part as a whole.
    private double[] ages = [];
    private Fault[] faults = [];
    private int used;

    public void Clear()
    {
        free.Clear();
        used = 0;
    }

    public double AgeOfMode(int wear, int mode) => Ages(wear)[mode];

    public double AgeOfPart(int wear) => Ages(wear)[modes];

    public Span<Fault> Faults(int wear) => faults.AsSpan(wear * modes, modes);

    /// <summary>Adds operating time to a part, and gives its handle, which a new part gets here.</summary>
    public int Age(int wear, double operatingTime)
    {
        if (wear == New)
            wear = Allocate();
        foreach (ref var age in Ages(wear))
            age += operatingTime;
        return wear;
    }

    public int Repair(int wear, RepairRoute route)
    {
        if (route.IsPerfect)
            return Discard(wear);

        var ages = Ages(wear);
        var faults = Faults(wear);
        for (var mode = 0; mode < modes; mode++)
        {
            if (!route.RenewsModeOnly || faults[mode] == Fault.Known)
                (ages[mode], faults[mode]) = (ages[mode] * (1 - route.Restores), Fault.None);
        }

        if (!route.RenewsModeOnly)
            ages[modes] *= 1 - route.Restores;
        return wear;
    }

    /// <returns><see cref="New"/>.</returns>
    public int Discard(int wear)
    {
        if (wear != New)
            free.Push(wear);
        return New;
    }

    private Span<double> Ages(int wear) => ages.AsSpan(wear * (modes + 1), modes + 1);

    private int Allocate()
    {
        if (!free.TryPop(out var wear))
            wear = used++;
        if (used * modes > faults.Length)
        {
            Array.Resize(ref faults, 2 * used * modes);
            Array.Resize(ref ages, 2 * used * (modes + 1));
        }

        Ages(wear).Clear();
        return wear;
    }
}
