using System.Globalization;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads one shop and its opening hours.</summary>
internal static class ShopReader
{
    private static readonly string[] Week = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    public static Shop Read(Field shop, Names sites)
    {
        if (!shop["hours"].IsGiven && !shop["share"].IsGiven)
            shop["days"].Forbid("needs 'hours'; for whole days, add hours: \"00:00-24:00\"");

        var days = ReadDays(shop["days"]);
        return new Shop(shop.Name, shop["stations"].Integer())
        {
            Site = sites.ValueOf(shop["site"]),
            Share = shop["share"].Number() ?? 1,
            Shift = shop["hours"].IfSound(hours => ReadShift(hours, days)),
        };
    }

    private static Shift? ReadShift(Field hours, int[] days)
    {
        if (hours.Text() is not { } text)
            return null;
        if (text.Split('-').Select(Minute).ToArray() is not [{ } opens and < Shift.MinutesPerDay, { } closes])
            hours.Fail($"must be one span such as \"08:00-16:00\" or \"22:00-06:00\", not {Quoted(text)}");
        else if (opens == closes)
            hours.Fail("opens and closes at the same time; for whole days, write \"00:00-24:00\"");
        else
            return new Shift(opens, closes > opens ? closes - opens : closes + Shift.MinutesPerDay - opens, days);
        return null;
    }

    private static int? Minute(string clock) =>
        clock.Trim().Split(':') is [{ Length: 1 or 2 } hours, { Length: 2 } minutes]
        && int.TryParse(hours, NumberStyles.None, CultureInfo.InvariantCulture, out var hour)
        && int.TryParse(minutes, NumberStyles.None, CultureInfo.InvariantCulture, out var minute)
        && minute < 60 && (hour * 60) + minute <= Shift.MinutesPerDay
            ? (hour * 60) + minute
            : null;

    private static int[] ReadDays(Field field)
    {
        SortedSet<int> days = field.Node is null ? [.. Enumerable.Range(0, Week.Length)] : [];
        foreach (var item in field.Items())
        {
            foreach (var span in item.Text()?.Split(',') ?? [])
            {
                int[] ends = [.. span.Split('-', StringSplitOptions.TrimEntries).Select(Day)];
                if (ends.Length > 2 || ends.Contains(-1))
                    item.Fail($"must be days such as mon-fri, sat or [mon, wed-fri], not {Quoted(span)}");
                else
                    days.UnionWith(Enumerable.Range(ends[0], ((ends[^1] - ends[0] + 7) % 7) + 1).Select(day => day % 7));
            }
        }

        return [.. days];
    }

    private static int Day(string name) => name.Length < 3 ? -1 : Array.FindIndex(Week, day => day.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    private static string Quoted(string text) => Characters.Quote(text) + (Characters.Advice(text) is { } advice ? $": {advice}" : "");
}
