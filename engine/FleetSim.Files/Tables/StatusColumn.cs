namespace FleetSim.Files.Tables;

/// <summary>The column that tells failures from units still running.</summary>
internal static class StatusColumn
{
    /// <summary>True for a failure, false for a suspension, null for any other cell.</summary>
    public static bool? IsFailure(string cell) => cell.ToLowerInvariant() switch
    {
        "1" or "1.0" or "1,0" or "f" or "failed" or "failure" or "fail" or "true" => true,
        "0" or "0.0" or "0,0" or "s" or "suspended" or "suspension" or "censored" or "running" or "false" => false,
        _ => null,
    };

    /// <summary>The column that the user names, or else one that can mean nothing else: to pass over it would shorten every life.</summary>
    public static int? Choose(Table table, params IReadOnlyList<int?> taken)
    {
        var options = table.Options;
        if (options.Status is { } named)
            return Checked(table, table.Find(named));

        var columns = Enumerable.Range(0, table.Header.Count).Where(column => !taken.Contains(column)).ToList();
        var likely = columns.FindAll(column => LooksLikeStatus(table, column));
        var certain = likely.FindAll(column => IsCalledStatus(table.Header[column]) || !ColumnChoice.Sample(table, column).Exists(IsYesOrNo));
        if (certain is [var only])
        {
            table.Note(table.HeaderLine ?? 0, $"{table.Describe(only)} is taken as the status, as with {options.Spell("status", $"{only + 1}")}");
            return only;
        }

        foreach (var column in columns.Where(column => likely.Contains(column) || IsCalledStatus(table.Header[column]) || IsCalledCensored(table, column)))
        {
            table.Note(table.HeaderLine ?? 0, $"every row counts as a failure; if {table.Describe(column)} marks units still running, "
                + $"give {options.Spell("status", $"{column + 1}")}");
        }

        return null;
    }

    /// <summary>Whether a column is mostly status words, and either is called so or holds nothing else and a suspension.</summary>
    public static bool LooksLikeStatus(Table table, int column)
    {
        var cells = ColumnChoice.Sample(table, column).ConvertAll(IsFailure);
        return IsCalledStatus(table.Header[column])
            ? 2 * cells.Count(cell => cell is not null) > cells.Count && !cells.TrueForAll(cell => cell is not false) || AllAreStatus(cells)
            : AllAreStatus(cells) && table.Rows.Any(row => IsFailure(row[column]) is false);
    }

    private static bool AllAreStatus(List<bool?> cells) => cells.Count > 0 && !cells.Contains(null);

    private static int Checked(Table table, int column)
    {
        if (IsCalledCensored(table, column) && ColumnChoice.Sample(table, column).Exists(IsYesOrNo))
            table.Note(table.HeaderLine ?? 0, $"in {table.Describe(column)}, 1 and true are read as failures; if they mark units still running, swap them");
        return column;
    }

    private static bool IsYesOrNo(string cell) => char.IsAsciiDigit(cell[0]) || bool.TryParse(cell, out _);

    private static bool IsCalledStatus(string header) => header.ToLowerInvariant() is "status" or "event" or "failed" or "failure";

    private static bool IsCalledCensored(Table table, int column) =>
        table.Header[column].ToLowerInvariant() is var header && (header.Contains("censor") || header.Contains("suspen") || header.Contains("running"));
}
