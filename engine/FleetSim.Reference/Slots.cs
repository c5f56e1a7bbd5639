namespace FleetSim.Reference;

/// <summary>The slots of one schedule, numbered from 1: the multiples of a period on the calendar, or on a unit's service clock.</summary>
/// <param name="now">Reads that clock.</param>
internal sealed class Slots(long period, bool deferMissed, Func<long> now)
{
    private readonly long period = Math.Max(1, period);
    private long origin;
    private long firstUntaken = 1;

    /// <summary>The slots that went by while the unit was stopped are either all still due, or all lost.</summary>
    private long Next => deferMissed ? firstUntaken : Math.Max(firstUntaken, (now() - origin + period - 1) / period);

    /// <summary>0 if a slot is due.</summary>
    public long TicksUntilNext => Math.Max(0, origin + (Next * period) - now());

    /// <summary>Uses up the slots that are due, which make a single stop. Null if there is none.</summary>
    public (long First, long Last)? TakeDue()
    {
        var (first, last) = (Next, (now() - origin) / period);
        if (first > last)
            return null;

        firstUntaken = last + 1;
        return (first, last);
    }

    public void StartAgain() => (origin, firstUntaken) = (now(), 1);
}
