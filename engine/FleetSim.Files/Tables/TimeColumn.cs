using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>A column of times that are not negative, in the order of the file.</summary>
/// <param name="Values">One for each of the table's first rows; any rows after those have no time.</param>
/// <param name="Unit">The unit of the values, unless neither the user nor the table names one.</param>
internal sealed record TimeColumn(Table Table, int Column, double[] Values, TimeUnit? Unit)
{
    /// <summary>Reads the column that the options name, or else the only one that can be meant. Show the table's notes afterwards.</summary>
    public static TimeColumn Read(Table table)
    {
        var problems = new TableProblems(table.File);
        var times = Read(table, ColumnChoice.Times(table), problems);
        problems.ThrowIfAny();
        foreach (var column in Enumerable.Range(0, table.Header.Count).Where(column => column != times.Column))
        {
            if (StatusColumn.LooksLikeStatus(table, column) && StatusColumn.HasSuspension(table, column))
                table.Note(table.HeaderLine ?? 0, $"{table.Describe(column)} seems to mark units still running, but every time is taken as complete");
            if (ColumnNames.IsCount(table.Header[column]))
                table.Note(table.HeaderLine ?? 0, $"{table.Describe(column)} seems to hold counts, but every row is taken once; give each time a row of its own");
        }

        return times;
    }

    public static TimeColumn Read(Table table, int column, TableProblems problems)
    {
        var count = table.Rows.Count;
        while (count > 0 && table.Rows[count - 1][column].Length == 0)
            count--;
        if (count == 0)
            throw TableProblems.Refuse(table.File, $"{table.Describe(column)} holds no times", table.HeaderLine ?? 0);
        if (count < table.Rows.Count)
            table.Note(table.Rows[count].Line, $"{table.Describe(column)} is empty from here on; rows left out: {table.Rows.Count - count}");

        var unit = ChooseUnit(table, column);
        var summaries = table.SummaryRows().Select(row => row.Line).ToHashSet();
        var values = new double[count];
        for (var i = 0; i < count; i++)
        {
            var row = table.Rows[i];
            if (summaries.Contains(row.Line))
                problems.Add(row.Line, $"this is a totals row ({TableProblems.Quote(string.Join(' ', row.Filled))}), not a record; delete it");
            else if (table.Time(row, column, unit ?? TimeUnit.Hour) is >= 0 and var time)
                values[i] = Math.Abs(time);
            else
                problems.Add(row.Line, Fault(table, row, column));
        }

        NoteDoubts(table, column, values);
        return new TimeColumn(table, column, values, unit);
    }

    private static TimeUnit? ChooseUnit(Table table, int column)
    {
        var (given, named) = (table.Options.Unit, table.UnitOf(column));
        var hasBareNumbers = table.Rows.Any(row => NumberText.IsNumber(row[column]));
        if (given is not null && named is not null && given != named && hasBareNumbers)
        {
            table.Note(table.HeaderLine ?? 0, $"{table.Describe(column)} seems to be in {named.Symbol}, but bare numbers are read in the "
                + $"scenario's time_unit, {given.Symbol}; change time_unit, or write the unit in each cell");
        }

        if (named is null && hasBareNumbers && ColumnNames.NamesOtherMeasure($"{table.Header[column]} {table.UnitText(column)}"))
        {
            var reading = given is null ? "a scenario will read the fitted times in its time_unit" : $"they are read in the scenario's time_unit, {given.Symbol}";
            table.Note(table.HeaderLine ?? 0, $"{table.Describe(column)} is in no unit of time that is known, and its numbers are not converted; {reading}");
        }

        var first = table.Rows.FirstOrDefault(row => row[column] is [.., not (>= '0' and <= '9')] or [_, _, _, _, ..] && HasUnit(row[column]));
        if (first.Cells is null)
            return given ?? named;

        var unit = given ?? named ?? TimeUnit.Hour;
        if (hasBareNumbers || first[column].Contains(':'))
        {
            var reading = !first[column].Contains(':') ? "has a unit of its own"
                : table.IsMinutesAndSeconds(first, column) ? "is read as minutes and seconds"
                : "is read as hours and minutes";
            table.Note(first.Line, $"{TableProblems.Quote(first[column])} {reading}; bare numbers and results are in {unit.Symbol}");
        }

        return unit;
    }

    private static bool HasUnit(string cell) =>
        (cell.Contains(':') || char.IsLetter(cell[^1])) && (TimeText.Parse(cell, '.') ?? TimeText.Parse(cell, ','))?.Unit is not null;

    private static string Fault(Table table, TableRow row, int column)
    {
        var (cell, name) = (row[column], table.Describe(column));
        var quoted = $"{TableProblems.Quote(cell)} in {name}";
        return cell switch
        {
            "" => $"there is no time in {name}; fill it in or delete the row",
            _ when table.Time(row, column, TimeUnit.Hour) < 0 => $"{quoted} is negative; a time is 0 or more",
            _ when NumberText.IsNumber(cell) => $"{quoted} has another decimal mark than the table is read with; write all numbers alike, "
                + $"or give {table.Options.Spell("decimal", NumberText.Parse(cell, '.') is null ? "comma" : "point")}",
            ['>' or '≥', ..] or [.., '+'] => $"{quoted} is a bound, not a time; for a unit still running, write the number and mark it S "
                + "in a status column",
            _ => $"{quoted} is not a number; correct it or delete the row",
        };
    }

    private static void NoteDoubts(Table table, int column, double[] values)
    {
        if (table.HeaderLine is { } line && table.Header.Count == 1 && table.Header[column].Any(char.IsDigit))
            table.Note(line, $"{table.Describe(column)} is taken as the header, not as a time");

        var suspects = SummaryLabels.Suspects(table.Rows.Take(values.Length)).ToList();
        if (suspects is [var first, ..])
        {
            var more = suspects.Count > 1 ? $", as do lines {TableProblems.Some(suspects.Skip(1).Select(row => $"{row.Line}"))}" : "";
            table.Note(first.Line, $"{TableProblems.Quote(first.Filled.First())} counts as a record{more}; if it sums up other rows, delete it");
        }
        else if (values.Length > 3)
        {
            NoteUnlabelledSummary(table, values);
        }
    }

    private static void NoteUnlabelledSummary(Table table, double[] values)
    {
        // A row with fewer cells than the one above is suspect already, so its figure may be a rounded one.
        var (row, above) = (table.Rows[values.Length - 1], table.Rows[values.Length - 2]);
        var tolerance = row.Filled.Count() < above.Filled.Count() ? 0.005 : 1e-6;
        bool LastIs(double figure) => figure > 0 && Math.Abs(values[^1] - figure) <= tolerance * figure;

        var sum = values.Take(values.Length - 1).Sum();
        if (LastIs(sum))
            table.Note(row.Line, "this time is the sum of those above it; if it is a total, delete the row");
        else if (LastIs(sum / (values.Length - 1)) && values[^1] != values[^2])
            table.Note(row.Line, "this time is the mean of those above it; if it is their average, delete the row");
    }
}
