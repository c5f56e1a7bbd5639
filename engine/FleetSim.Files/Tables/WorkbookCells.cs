using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace FleetSim.Files.Tables;

/// <summary>A workbook's cells as the text that a CSV file would hold, with every digit that is stored.</summary>
internal static partial class WorkbookCells
{
    // Excel counts days from here, and takes 1900 for a leap year.
    private static readonly DateTime DayZero = new(1899, 12, 31);
    private static readonly DateTime AfterFalseLeapDay = new(1900, 3, 1);

    public static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? Text(error) : "",
        TimeSpan span => Clock(span),
        DateTime time when time.Year <= 1900 && !ShowsADate(reader.GetNumberFormatString(column) ?? "") =>
            Clock(time.AddDays(time >= AfterFalseLeapDay ? 1 : 0) - DayZero),
        DateTime date => date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        bool truth => truth ? "true" : "false",
        var value => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    private static string Text(CellError error) => error switch
    {
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static bool ShowsADate(string format) => Literals().Replace(format, "").AsSpan().ContainsAny("dDyY");

    /// <summary>What a number format shows as it stands, or keeps for itself: quoted text, escaped letters, colours and locales.</summary>
    [GeneratedRegex("""\[[^\]]*\]|"[^"]*"|\\.""")]
    private static partial Regex Literals();

    private static string Clock(TimeSpan span) =>
        $"{(span < TimeSpan.Zero ? "-" : "")}{(long)span.Duration().TotalHours}:{span.ToString(@"mm\:ss\.FFF", CultureInfo.InvariantCulture).TrimEnd('.')}";
}
