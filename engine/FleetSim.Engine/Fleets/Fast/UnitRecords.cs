using System.Runtime.InteropServices;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>What changes about a unit as a whole. Its size is part of the <see cref="UnitTable"/>'s layout, as is a position's.</summary>
[StructLayout(LayoutKind.Sequential, Size = Bytes)]
internal struct UnitRecord
{
    public const int Bytes = 40;

    public const int NoSlot = -1;

    /// <summary>A value of <see cref="Pending"/>: the service clock stands, because the unit is stopped or its event is being handled.</summary>
    public const long Halted = -1;

    /// <summary>
    /// The key of the unit's one pending event, in calendar time. An event in the queue with another key or clock was overtaken, by a
    /// part that was fitted while the unit ran on.
    /// </summary>
    public long Pending;

    /// <summary>While halted, the time in service so far. Otherwise the calendar's lead over that.</summary>
    public long Clock;

    /// <summary>How many parts the unit lacks to run. Above 0 is an outage.</summary>
    public int Missing;

    /// <summary>How many sound parts it lacks to be up, provided none is <see cref="Missing"/>.</summary>
    public int Unsound;

    /// <summary>The slot emptied first, which leads to the others by <see cref="PositionRecord.NextEmpty"/>.</summary>
    public int FirstEmpty;

    /// <summary>The service clock that was due first when the pending event was scheduled.</summary>
    public int NextClock;

    /// <summary>Where its time is booked in the <see cref="FleetLedger"/>.</summary>
    public int Account;

    /// <summary>The state of the scheduled stop that holds the unit; <see cref="UnitState.Up"/> for none.</summary>
    public UnitState Stop;

    public readonly long ServiceAt(long now) => Pending == Halted ? Clock : now - Clock;
}

[StructLayout(LayoutKind.Sequential, Size = sizeof(long))]
internal struct PositionRecord
{
    public int NextEmpty;

    /// <summary>What an empty position waits for; <see cref="UnitState.Up"/> while it holds a part.</summary>
    public UnitState WaitingFor;

    public bool HasHiddenFault;

    public bool StandsBy;
}
