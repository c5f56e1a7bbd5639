using FleetSim.Engine.Fleets;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>A place for one part in a unit. Its times are on the unit's service clock.</summary>
internal sealed class Position(Group group, int number, int rank) : IOrigin
{
    /// <summary>For each mode, the ticks from the start of running to its failure.</summary>
    private readonly long[] lives = new long[group.Logistics.Part.Modes.Count];

    private Item? item;
    private long? runningSince;

    public int Rank => rank;

    public Unit Unit => group.Unit;

    public Logistics Logistics => group.Logistics;

    public Part Part => Logistics.Part;

    public bool IsEmpty => item is null;

    public bool IsSound => item is { IsSound: true };

    /// <summary>Whether there is a part that ages with the unit, and does not stand by cold.</summary>
    public bool IsRunning => runningSince is not null;

    /// <summary>What an empty position is waiting for.</summary>
    public UnitState State { get; private set; } = UnitState.Repair;

    /// <summary>Of two empty positions in a unit, the one emptied first has the lower number.</summary>
    public long EmptiedOrder { get; private set; }

    public long FailsAt => runningSince + lives.Min() ?? TickClock.Forever;

    /// <summary>When the running part reaches its <c>preventive.age</c>.</summary>
    public long WornAt => Part.Preventive is { ByAge: true } preventive && runningSince is { } start
        ? start + ToServiceTicks(Math.Max(0, preventive.Interval - item!.Age))
        : TickClock.Forever;

    /// <summary>Puts a part in place, instead of any that is there, and draws its lives.</summary>
    public void Install(Item part)
    {
        group.Count(this, -1);
        item = part;
        runningSince = part.IsSound && group.HasEnoughRunning ? null : Unit.ServiceTime;
        group.Count(this, +1);

        for (var mode = 0; mode < lives.Length; mode++)
        {
            var canFail = part.Faults[mode] == Fault.None;
            lives[mode] = canFail ? ToServiceTicks(Logistics.Draws.LifeLeft(mode, part.ModeAges[mode])) : TickClock.Forever;
        }
    }

    /// <summary>Gives an empty position a part again.</summary>
    public void Fit(Item part)
    {
        Record(FleetEvent.Fitted);
        Install(part);
        Unit.OnPartFitted();
    }

    public void TakeOver()
    {
        group.Count(this, -1);
        runningSince = Unit.ServiceTime;
        group.Count(this, +1);
    }

    /// <summary>The mode with the shortest life fails; of several, the first by name.</summary>
    public FailureMode FailNextMode()
    {
        var mode = Array.IndexOf(lives, lives.Min());
        lives[mode] = TickClock.Forever;

        group.Count(this, -1);
        item!.Faults[mode] = Part.Modes[mode].Hidden ? Fault.Hidden : Fault.Known;
        group.Count(this, +1);

        group.CallOnStandby();
        return Part.Modes[mode];
    }

    /// <summary>Finds each hidden fault with probability <paramref name="coverage"/>, and tells whether it found any.</summary>
    public bool Examine(double coverage)
    {
        if (item is null)
            return false;

        for (var mode = 0; mode < lives.Length; mode++)
        {
            if (item.Faults[mode] == Fault.Hidden && Logistics.Draws.Detection.Next() < coverage)
            {
                item.Faults[mode] = Fault.Known;
                Record(FleetEvent.FaultFound, detail: Part.Modes[mode].Name);
            }
        }

        return item.Faults.Contains(Fault.Known);
    }

    /// <summary>Takes out the part, which has a fault and so has been running.</summary>
    public Item Remove(long order)
    {
        var removed = item!;
        removed.AgeBy((Unit.ServiceTime - runningSince!.Value) / Unit.TicksPerOperatingTime);

        group.Count(this, -1);
        (item, runningSince, EmptiedOrder) = (null, null, order);
        return removed;
    }

    public void WaitIn(UnitState state)
    {
        State = state;
        Unit.UpdateState();
    }

    public void Record(FleetEvent what, string place = "", string detail = "") => Unit.Record(what, Part.Name, number, place, detail);

    private long ToServiceTicks(double operatingTime) => TickClock.Round(operatingTime * Unit.TicksPerOperatingTime);
}
