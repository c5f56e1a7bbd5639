using System.Text.RegularExpressions;

namespace FleetSim.Files.Tables;

/// <summary>Finds the rows that sum up a table, which would pass for one more observation.</summary>
internal static partial class SummaryLabels
{
    private const int LastRows = 8;

    public static IEnumerable<TableRow> Rows(IReadOnlyList<TableRow> rows)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (IsTotal(Label(row)) || (i >= rows.Count - LastRows && Closes(rows, row)))
                yield return row;
        }
    }

    /// <summary>The rows whose label only suggests a summary, such as "Fleet average". One that recurs is the name of something.</summary>
    public static IEnumerable<TableRow> Suspects(IEnumerable<TableRow> rows) =>
        rows.Where(row => Label(row) is var label && !char.IsAsciiDigit(label[0]) && Suggestive().IsMatch(label))
            .GroupBy(Label).Where(alike => alike.Count() == 1 || alike.Key.Contains("total", StringComparison.OrdinalIgnoreCase)).Select(alike => alike.First());

    private static string Label(TableRow row) => Array.Find(row.Cells, cell => cell.Length > 0)!;

    [GeneratedRegex(@"\b((sub)?totals?|sum|mean|average|avg|median|overall|stdev|deviation|mtbf|mttf|mttr)\b|^(min|max|sd|all)[.:]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Suggestive();

    /// <summary>Near the end more words count, and in any column, unless they are a value of it: a severity of "average".</summary>
    private static bool Closes(IReadOnlyList<TableRow> rows, TableRow row)
    {
        static bool SumsUp(string label) => IsTotal(label) || IsStatistic(label);

        var first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        return Enumerable.Range(0, row.Cells.Length)
            .Where(column => SumsUp(row[column]) || (column == first && SumsUp(row[column].Split(' ')[0])))
            .Any(column => rows.Count(other => other[column] == row[column]) == 1);
    }

    public static bool IsTotal(string cell) => Word(cell) is "total" or "totals" or "subtotal" or "grand total" or "sum" or "σ" or "∑"
        or "summe" or "gesamt" or "totale" or "totaal" or "suma" or "summa" or "ukupno" or "razem" or "celkem" or "итого" or "合计" or "合計";

    private static bool IsStatistic(string cell) =>
        Word(cell) is "mean" or "average" or "avg" or "median" or "count" or "minimum" or "maximum" or "stdev" or "std" or "mtbf" or "mttr";

    private static string Word(string cell) => cell.Length is > 0 and <= 12 && !char.IsAsciiDigit(cell[^1]) ? cell.TrimEnd(':', '.').ToLowerInvariant() : "";
}
