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
        var numeric = filled.FindAll(column => MayHoldTimes(table.Header[column.Index], column.Cells));
        var likely = numeric.FindAll(column => !LabelsRows(table.Header[column.Index], column.Cells));

        // Beside counts, 1, 2, 3 may well be the times.
        if (likely is [var counts] && ColumnNames.IsCount(table.Header[counts.Index]) && numeric.Count > 1)
            likely = numeric;
        if (filled is [var alone])
            return alone.Index;
        if (likely is [var only])
            return Assumed(table, only.Index);

        var advice = $"name the column of times with {table.Options.Spell("column", "NAME")}";
        if (table.Options.FromCommandLine && likely.Exists(column => ColumnNames.IsCount(table.Header[column.Index])))
            advice += ", and one that says how many units a row stands for with --count NAME";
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

    /// <summary>Beside two columns of dates, the only numbers may be those of the engines.</summary>
    private static int Assumed(Table table, int column)
    {
        var header = table.Header[column];
        if (table.HeaderLine is { } line && table.UnitOf(column) is null && !ColumnNames.MentionsTime(header) && !ColumnNames.NamesOtherMeasure(header))
        {
            table.Note(line, $"{table.Describe(column)} is taken as the times, though its name does not say so; "
                + $"if that is right, give {table.Options.Spell("column", $"{column + 1}")}");
        }

        return column;
    }

    /// <summary>A column that is called a time stays in the running however many of its cells are faulty, or another would be read in its place.</summary>
    private static bool MayHoldTimes(string header, List<string> cells) =>
        ColumnNames.IsUnit(header) || cells.Count(TimeText.IsTime) is var times && (2 * times >= cells.Count || (times > 0 && ColumnNames.MentionsTime(header)));

    private static bool LabelsRows(string header, List<string> cells) =>
        !ColumnNames.IsUnit(header) && (ColumnNames.IsLabel(header) || (CountsUp(cells) && !ColumnNames.MentionsTime(header)));
}
