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
        var components = Components(table, columns[1..], headerLine, problems);
        var summaries = table.SummaryRows().Select(row => row.Line).ToHashSet();
        HashSet<string> modules = [];
        List<FailureClass> classes = [];
        foreach (var row in table.Rows)
        {
            var module = row[names];
            if (summaries.Contains(row.Line) || IsSummary(module))
                table.Note(row.Line, $"the row {TableProblems.Quote(row.Filled.First())} sums up the others, and is left out");
            else if (module.Length == 0 || !modules.Add(module))
                problems.Add(row.Line, module.Length == 0 ? "this row needs a module's name" : $"module {TableProblems.Quote(module)} has a row already; join the two");
            else
                classes.AddRange(components.Select(column => new FailureClass(module, table.Header[column], Rate(table, row, column, problems))));
        }

        problems.ThrowIfAny();
        return classes.FindAll(each => each.Rate > 0) is { Count: > 0 } failing
            ? [.. failing]
            : throw TableProblems.Refuse(table.File, "no rate is above 0, so there is nothing to allocate tasks to");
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

    /// <summary>Published matrices have margins of totals and percentages, which would take most of the tasks.</summary>
    private static bool IsSummary(string label) =>
        SummaryLabels.IsTotal(label.Split(' ')[0]) || SummaryLabels.IsTotal(label) || label is "%" or [.., '(', '%', ')']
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
