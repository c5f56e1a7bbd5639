using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Times in cells: a bare number, a number with a unit, or h:mm and h:mm:ss.</summary>
internal static class TimeText
{
    public static bool IsTime(string cell) => Parse(cell, '.') is not null || Parse(cell, ',') is not null;

    /// <summary>The cell's number, and its unit unless it is bare. Null if it is no time.</summary>
    public static (double Number, TimeUnit? Unit)? Parse(string cell, char decimalMark)
    {
        if (NumberText.Parse(cell, decimalMark) is { } bare)
            return (bare, null);
        if (cell.Contains(':'))
            return ClockSeconds(cell, decimalMark) is { } seconds ? (seconds, TimeUnit.Second) : null;

        var end = cell.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return NumberText.Parse(cell.AsSpan(0, end), decimalMark) is { } number && UnitCalled(cell[end..].Trim()) is { } unit
            ? (number, unit)
            : null;
    }

    public static TimeUnit? UnitCalled(string word) => word.ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" => TimeUnit.Second,
        "min" or "mins" or "minute" or "minutes" => TimeUnit.Minute,
        "h" or "hr" or "hrs" or "hour" or "hours" => TimeUnit.Hour,
        "d" or "day" or "days" => TimeUnit.Day,
        "wk" or "wks" or "week" or "weeks" => TimeUnit.Week,
        "y" or "yr" or "yrs" or "year" or "years" => TimeUnit.Year,
        _ => null,
    };

    /// <summary>The one unit that a header names, as in "minutes", "Hours run" or "life [d]".</summary>
    public static TimeUnit? UnitInHeader(string header)
    {
        // A letter or a short form may mean something else ("y", "pump D", "min life"), unless it is set off as a unit.
        var words = header.Split([' ', '_', '(', ')', '[', ']', ',', '/'], StringSplitOptions.RemoveEmptyEntries);
        var setOff = header.AsSpan().ContainsAny("_([,/") ? words.TakeLast(1) : words.TakeLast(1).Where(word => word.Length > 1 || header == "h");
        var plurals = words.Where(word => word.Length > 2 && word[^1] is 's' or 'S');
        var named = plurals.Concat(setOff).Select(UnitCalled).OfType<TimeUnit>().Distinct().ToList();
        var isScaled = words.Any(word => word.ToLowerInvariant() is "thousand" or "thousands" or "k" or "per" || word.Contains("00"));
        return named.Count == 1 && !isScaled ? named[0] : null;
    }

    public static bool NamesMinutesAndSeconds(string header) =>
        header.ToLowerInvariant().Split([' ', '_', '(', ')', '[', ']', ',']).Any(word => word is "mm:ss" or "m:ss" or "m:s" or "min:sec" or "min:s");

    private static double? ClockSeconds(string cell, char decimalMark)
    {
        var fields = cell.Split(':', 4);
        if (fields.Length > 3 || !IsDigits(fields[0]) || fields[1].Length != 2 || !IsDigits(fields[1]))
            return null;
        if (fields.Length == 3 && (fields[2].Length < 2 || !IsDigits(fields[2][..2])))
            return null;

        var (hours, minutes) = (NumberText.Parse(fields[0], decimalMark), NumberText.Parse(fields[1], decimalMark));
        var seconds = fields.Length == 3 ? NumberText.Parse(fields[2], decimalMark) : 0;
        return minutes < 60 && seconds < 60 ? (hours * 3600) + (minutes * 60) + seconds : null;
    }

    private static bool IsDigits(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
}
