namespace FleetSim.Files.Tables;

/// <summary>Finds the rows that sum up a table, which would pass for one more observation.</summary>
internal static class SummaryLabels
{
    private const int LastRows = 8;

    public static IEnumerable<TableRow> Rows(IReadOnlyList<TableRow> rows)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (IsTotal(Array.Find(row.Cells, cell => cell.Length > 0)!) || (i >= rows.Count - LastRows && Closes(rows, row)))
                yield return row;
        }
    }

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
