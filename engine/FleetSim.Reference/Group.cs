using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>The positions of one part in one unit, of which <c>need</c> must work.</summary>
internal sealed class Group
{
    private readonly PartGroup plan;

    // Counted as positions change, so that a unit with many parts need not look at them all for each event.
    private int inPlace;
    private int sound;
    private int soundAndRunning;

    public Group(Unit unit, PartGroup plan, Logistics logistics, int firstRank)
    {
        (Unit, this.plan, Logistics) = (unit, plan, logistics);
        Positions = [.. Enumerable.Range(0, plan.Count).Select(number => new Position(this, number, firstRank + number))];
    }

    public Unit Unit { get; }

    public Logistics Logistics { get; }

    public Position[] Positions { get; }

    public IEnumerable<Position> EmptyPositions => Positions.Where(position => position.IsEmpty);

    /// <summary>Too few parts are in place for the unit to run.</summary>
    public bool IsShort => inPlace < plan.Need;

    /// <summary>Too few parts are sound for the unit to do its job, whether or not anyone knows.</summary>
    public bool HasHiddenFailure => sound < plan.Need;

    /// <summary>Whether one more sound part would stand by instead of running.</summary>
    public bool HasEnoughRunning => plan.ColdStandby && soundAndRunning >= plan.Need;

    /// <summary>Takes a position out of the counts (-1) before it changes, or puts it back (+1) afterwards.</summary>
    public void Count(Position position, int sign)
    {
        inPlace += position.IsEmpty ? 0 : sign;
        sound += position.IsSound ? sign : 0;
        soundAndRunning += position.IsSound && position.IsRunning ? sign : 0;
    }

    /// <summary>After a failure, the lowest position that stands by takes over.</summary>
    public void CallOnStandby()
    {
        if (plan.ColdStandby && !HasEnoughRunning)
            Array.Find(Positions, position => position.IsSound && !position.IsRunning)?.TakeOver();
    }
}
