using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Reads failure rates: a row for each module, a column for each kind of component, and an empty cell where there is none.</summary>
internal static class RateMatrix
{
    public static FailureClass[] Read(Table table)
    {
        int[] columns = [.. Enumerable.Range(0, table.Header.Count).Where(column => table.Rows.Any(row => row[column].Length > 0))];
        if (table.HeaderLine is not { } headerLine || columns is not [var names, _, ..])
            throw TableProblems.Refuse(table.File, "failure rates need a header that names the components, then a row for each module with its name first");

        var problems = new TableProblems(table.File);
        var components = Components(table, WithoutRemarks(table, columns, headerLine)[1..], headerLine, problems);
        var summaries = table.SummaryRows().Select(row => row.Line).ToHashSet();
        HashSet<string> modules = [];
        List<FailureClass> classes = [];
        List<TableRow> rows = [];
        foreach (var row in table.Rows)
        {
            var module = row[names];
            if (summaries.Contains(row.Line) || IsSummary(module))
            {
                table.Note(row.Line, $"the row {TableProblems.Quote(row.Filled.First())} sums up the others, and is left out");
                continue;
            }

            rows.Add(row);
            if (module.Length == 0 || !modules.Add(module))
                problems.Add(row.Line, module.Length == 0 ? "this row needs a module's name" : $"module {TableProblems.Quote(module)} has a row already; join the two");
            else
                classes.AddRange(components.Select(column => new FailureClass(module, table.Header[column], Rate(table, row, column, problems))));
        }

        problems.ThrowIfAny();
        double At(int row, int column) => classes[(row * components.Count) + column].Rate;
        const string Doubt = "equals the sum of the others, and gets tasks like them; if it is a total, call it 'total'";
        foreach (var row in Sums(rows.Count, components.Count, At))
            table.Note(rows[row].Line, $"the row {TableProblems.Quote(rows[row][names])} {Doubt}");
        foreach (var column in Sums(components.Count, rows.Count, (column, row) => At(row, column)))
            table.Note(headerLine, $"the column {table.Describe(components[column])} {Doubt}");

        return classes.FindAll(each => each.Rate > 0) is { Count: > 0 } failing
            ? [.. failing]
            : throw TableProblems.Refuse(table.File, "no rate is above 0, so there is nothing to allocate tasks to");
    }

    /// <summary>Columns of words after the last rates are remarks. Numbers in the first column may be rates that stand where names should.</summary>
    private static int[] WithoutRemarks(Table table, int[] columns, int headerLine)
    {
        bool IsWords(int column) => table.Rows.Any(row => row[column].Any(char.IsLetter)) && !table.Rows.Any(row => row[column] is [>= '0' and <= '9', ..]);
        var first = columns[0];
        if (table.Rows.All(row => row[first].Length == 0 || NumberText.IsNumber(row[first])))
        {
            var words = Array.FindAll(columns, column => IsWords(column) && table.Rows.All(row => row[column].Length > 0));
            if (words is [var names, ..] && (names != columns[^1] || table.Rows.Any(row => row[first].Length == 0)))
                throw TableProblems.Refuse(table.File, $"the modules' names must come first; if {table.Describe(names)} holds them, move it there", headerLine);
            if (table.Header[first].Length > 0 && !table.Header[first].StartsWith("module", StringComparison.OrdinalIgnoreCase))
                table.Note(headerLine, $"the numbers in {table.Describe(first)} are taken as the modules' names, not as rates");
        }

        var end = Math.Max(2, Array.FindLastIndex(columns, column => !IsWords(column)) + 1);
        foreach (var column in columns[end..])
            table.Note(headerLine, $"the column {table.Describe(column)} holds no numbers, and is left out");
        return columns[..end];
    }

    private static List<int> Components(Table table, int[] columns, int headerLine, TableProblems problems)
    {
        HashSet<string> seen = [];
        List<int> components = [];
        foreach (var column in columns)
        {
            var name = table.Header[column];
            if (IsSummary(name))
                table.Note(headerLine, $"the column {table.Describe(column)} sums up the others, and is left out");
            else if (name.Length == 0 || !seen.Add(name))
                problems.Add(headerLine, name.Length == 0 ? $"column {column + 1} needs a component's name" : $"two columns are called {table.Describe(column)}; join them");
            else
                components.Add(column);
        }

        return components;
    }

    /// <summary>The rows, or the columns, that add up two or more others in every cell, within the 2% that rounding may cost.</summary>
    private static IEnumerable<int> Sums(int lines, int cells, Func<int, int, double> rate)
    {
        double[] halves = [.. Enumerable.Range(0, cells).Select(cell => Enumerable.Range(0, lines).Sum(line => rate(line, cell)) / 2)];
        return lines < 3 || halves.All(half => half == 0)
            ? []
            : Enumerable.Range(0, lines).Where(line => halves.Index().All(half => Math.Abs(rate(line, half.Index) - half.Item) <= 0.01 * half.Item));
    }

    /// <summary>Published matrices have margins of totals and percentages, which would take most of the tasks.</summary>
    private static bool IsSummary(string label) =>
        label.Split(' ', '_').Any(SummaryLabels.IsTotal) || label is "%" or [.., '(', '%', ')']
        || label.StartsWith("percent", StringComparison.OrdinalIgnoreCase);

    private static double Rate(Table table, TableRow row, int column, TableProblems problems)
    {
        var rate = row[column] is "" or "-" or "–" or "—" ? 0 : table.Number(row, column);
        if (rate is not >= 0)
        {
            var cause = rate is null ? "is not a number; give a failure rate, or leave the cell empty" : "is negative; a failure rate is 0 or more";
            problems.Add(row.Line, $"{TableProblems.Quote(row[column])} in {table.Describe(column)} {cause}");
        }

        return rate ?? 0;
    }
}
