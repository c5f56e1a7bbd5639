using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// Converts between calendar time and the time that a shop has been open. It counts days from the opening hour of the Monday before time
/// 0, so that every shift, one past midnight too, starts its day.
/// </summary>
internal sealed class ShiftCalendar
{
    private readonly long day;
    private readonly long shiftLength;
    private readonly long origin;
    private readonly int[] openDays;
    private readonly int[] shiftsBeforeDay;
    private readonly long openByHorizon;

    public ShiftCalendar(Shift shift, TickClock clock, long horizon)
    {
        var minute = 60 * clock.TicksPerSecond;
        day = Shift.MinutesPerDay * minute;
        shiftLength = shift.Minutes * minute;
        origin = (shift.OpensAtMinute * minute) - (7 * day);
        openDays = [.. shift.Days];
        shiftsBeforeDay = [.. Enumerable.Range(0, 8).Select(weekday => openDays.Count(open => open < weekday))];
        openByHorizon = OpenUntil(horizon);
    }

    public long OpenBetween(long from, long to) => OpenUntil(to) - OpenUntil(from);

    /// <summary>The first time by which <paramref name="work"/> is done, or some time past the horizon.</summary>
    public long Finish(long start, long work)
    {
        var done = OpenUntil(start) + work;
        if (work == 0 || done > openByHorizon)
            return work == 0 ? start : TickClock.Forever;

        // Less one tick, so that work which fills a shift ends at its close and not at the next opening.
        var (shifts, intoShift) = Math.DivRem(done - 1, shiftLength);
        var (weeks, shiftOfWeek) = Math.DivRem(shifts, openDays.Length);
        return origin + (((7 * weeks) + openDays[shiftOfWeek]) * day) + intoShift + 1;
    }

    private long OpenUntil(long time)
    {
        var (days, intoDay) = Math.DivRem(time - origin, day);
        var (weeks, weekday) = Math.DivRem(days, 7);
        var shiftsToday = shiftsBeforeDay[weekday + 1] - shiftsBeforeDay[weekday];

        // No more than the shift, without a branch: whether the shop is open is a coin toss.
        var pastClosing = intoDay - shiftLength;
        var openToday = shiftLength + (pastClosing & (pastClosing >> 63));
        return (((weeks * openDays.Length) + shiftsBeforeDay[weekday]) * shiftLength) + (shiftsToday * openToday);
    }
}
