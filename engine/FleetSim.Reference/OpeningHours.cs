using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>When a shop is open, in ticks from a Monday, 00:00. With no shift it never closes.</summary>
internal sealed class OpeningHours
{
    private readonly long week;

    /// <summary>The open spells of one week, in order; none for a shop that never closes.</summary>
    private readonly (long Opens, long Length)[] spells = [];

    private readonly long openPerWeek;

    public OpeningHours(Shift? shift, TickClock clock)
    {
        var minute = 60 * clock.TicksPerSecond;
        week = 7 * Shift.MinutesPerDay * minute;
        if (shift is null)
            return;

        var length = shift.Minutes * minute;
        var openings = shift.Days.Select(day => ((day * Shift.MinutesPerDay) + shift.OpensAtMinute) * minute).ToList();

        // What a Sunday night shift has left at the end of the week opens the next one.
        var overhang = Math.Max(0, openings[^1] + length - week);
        spells = [(0, overhang), .. openings.Select(opens => (opens, Math.Min(length, week - opens)))];
        openPerWeek = spells.Sum(spell => spell.Length);
    }

    public long OpenTicksBefore(long time) =>
        spells is [] ? time : (time / week * openPerWeek) + spells.Sum(spell => Math.Clamp((time % week) - spell.Opens, 0, spell.Length));

    /// <summary>The first moment by which the shop has been open for <paramref name="work"/> ticks since the start.</summary>
    public long EndOf(long work, long start)
    {
        if (spells is [] || work == 0)
            return start + work;

        // Work that is done at closing time ends then, so a week's last tick belongs to that week.
        var open = OpenTicksBefore(start) + work;
        var wholeWeeks = (open - 1) / openPerWeek;
        if (wholeWeeks > TickClock.Forever / week)
            return TickClock.Forever;

        var left = open - (wholeWeeks * openPerWeek);
        var spell = 0;
        for (; left > spells[spell].Length; spell++)
            left -= spells[spell].Length;
        return (wholeWeeks * week) + spells[spell].Opens + left;
    }
}
