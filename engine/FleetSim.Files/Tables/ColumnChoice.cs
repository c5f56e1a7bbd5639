namespace FleetSim.Files.Tables;

/// <summary>Picks the column of times when the user has named none.</summary>
internal static class ColumnChoice
{
    /// <param name="taken">Columns that are known to hold something else.</param>
    public static int Times(Table table, params IReadOnlyList<int?> taken)
    {
        if (table.Rows.Count == 0)
            throw TableProblems.Refuse(table.File, "the table has a header but no rows of data", table.HeaderLine ?? 0);
        if (table.Options.Column is { } named)
            return table.Find(named);

        var filled = Enumerable.Range(0, table.Header.Count)
            .Where(column => !taken.Contains(column))
            .Select(column => (Index: column, Cells: Sample(table, column)))
            .Where(column => column.Cells.Count > 0)
            .ToList();
        var numeric = filled.FindAll(column => 2 * column.Cells.Count(TimeText.IsTime) >= column.Cells.Count || NamesTime(table, column.Index));
        var likely = numeric.FindAll(column => NamesTime(table, column.Index) || !(IsLabel(table.Header[column.Index]) || CountsUp(column.Cells)));
        if (filled is [var alone])
            return alone.Index;
        if (likely is [var only])
            return only.Index;

        var advice = $"name the column of times with {table.Options.Spell("column", "NAME")}";
        var names = TableProblems.Some((likely.Count > 0 ? likely : filled).Select(column => table.Describe(column.Index)));
        var cause = likely.Count > 0 ? $"several columns hold numbers: {names}" : $"no column seems to hold times, among {names}";
        throw TableProblems.Refuse(table.File, $"{cause}; {advice}", table.HeaderLine ?? 0);
    }

    /// <summary>The first filled cells of a column.</summary>
    public static List<string> Sample(Table table, int column) =>
        [.. table.Rows.Take(TableLimits.SampledRows).Select(row => row[column]).Where(cell => cell.Length > 0)];

    /// <summary>Whether cells number their rows, from 0 or from 1. A last row may be a label.</summary>
    public static bool CountsUp(List<string> cells)
    {
        var numbers = cells.TakeWhile(cell => int.TryParse(cell, out _)).Select(int.Parse).ToList();
        return numbers is [0 or 1, _, ..] && numbers.Count >= cells.Count - 1 && numbers.SequenceEqual(Enumerable.Range(numbers[0], numbers.Count));
    }

    private static bool NamesTime(Table table, int column) => TimeText.UnitCalled(table.Header[column]) is not null && table.Header[column][^1] is 's' or 'S';

    private static bool IsLabel(string header) =>
        header.ToLowerInvariant().Split([' ', '_', '.'], StringSplitOptions.RemoveEmptyEntries) is
            [.., "id" or "#" or "no" or "nr" or "serial" or "s/n" or "sn" or "index"] or ["unit" or "item" or "task" or "row"] or ["serial", ..];
}
