using System.Buffers;

namespace FleetSim.Files.Tables;

/// <summary>The column that tells failures from units still running.</summary>
internal static class StatusColumn
{
    public const string Advice = "write F, 1, failed or true for a failure, and S, 0, suspended, censored or false for a unit still running";

    private static readonly SearchValues<string> Telling =
        SearchValues.Create(["failed", "running", "censor", "suspended", "in service", "surviv", "no failure"], StringComparison.OrdinalIgnoreCase);

    /// <summary>True for a failure, false for a suspension, null for any other cell. Yes and no need a header that asks one or the other.</summary>
    public static bool? IsFailure(string cell, string header) => cell.ToLowerInvariant() switch
    {
        "1" or "1.0" or "1,0" or "1.00" or "1,00" or "f" or "failed" or "failure" or "fail" or "true" => true,
        "0" or "0.0" or "0,0" or "0.00" or "0,00" or "s" or "c" or "suspended" or "suspension" or "censored" or "running" or "false"
            or "still running" or "in service" or "survived" => false,
        "yes" or "y" => ColumnNames.AsksIfFailed(header) ? true : IsPlainlyRunning(header) ? false : null,
        "no" or "n" => !IsFailure("yes", header),
        _ => null,
    };

    /// <summary>The column that the user names, or else one that can mean nothing else: to pass over it would shorten every life.</summary>
    public static int? Choose(Table table, params IReadOnlyList<int?> taken)
    {
        var options = table.Options;
        if (options.Status is { } named)
            return Checked(table, table.Find(named));

        var columns = Enumerable.Range(0, table.Header.Count).Where(column => !taken.Contains(column)).ToList();
        var likely = columns.Where(column => LooksLikeStatus(table, column)).ToHashSet();
        if (likely.Where(column => IsCertain(table, column)).ToList() is [var only])
        {
            table.Note(table.HeaderLine ?? 0, $"{table.Describe(only)} is taken as the status, as with {options.Spell("status", $"{only + 1}")}");
            return only;
        }

        bool IsCalledSo(int column) => ColumnNames.IsStatus(table.Header[column]) || ColumnNames.AsksIfRunning(table.Header[column]);
        foreach (var column in columns.Where(column => likely.Contains(column) || IsCalledSo(column) || HintsAtStatus(table, column)))
        {
            table.Note(table.HeaderLine ?? 0, $"every row counts as a failure; if {table.Describe(column)} marks units still running, "
                + $"give {options.Spell("status", $"{column + 1}")}");
        }

        return null;
    }

    /// <summary>Whether a column is called a status and mostly holds one, or holds a suspension and hardly any other word.</summary>
    public static bool LooksLikeStatus(Table table, int column)
    {
        var header = table.Header[column];
        var cells = ColumnChoice.Sample(table, column).ConvertAll(cell => IsFailure(cell, header));
        var known = cells.Count(cell => cell is not null);
        return ColumnNames.IsStatus(header)
            ? known > 0 && (known == cells.Count || (2 * known > cells.Count && cells.Contains(false)))
            : known > 0 && 4 * known >= 3 * cells.Count && (known == cells.Count || !HasBits(table, column)) && HasSuspension(table, column);
    }

    public static bool HasSuspension(Table table, int column) => table.Rows.Any(row => IsFailure(row[column], table.Header[column]) is false);

    /// <summary>Whether a column seems to tell failures from other rows in words of its own: "Failed" and "OK", or a remark.</summary>
    private static bool HintsAtStatus(Table table, int column)
    {
        var header = table.Header[column];
        var cells = table.Rows.Select(row => row[column]);
        return (ColumnNames.MayBeStatus(header) || cells.Any(cell => cell.AsSpan().ContainsAny(Telling)))
            && !ColumnNames.MentionsTime(header)
            && cells.Any(cell => cell != table.Rows[0][column])
            && cells.Any(cell => IsFailure(cell, header) is not true);
    }

    private static bool IsPlainlyRunning(string header) => header.ToLowerInvariant().TrimEnd('?') is "censored" or "suspended" or "running" or "still running";

    /// <summary>Under another name, 1 may as well mark a unit still running, and a column of S or C alone may be a size or a site.</summary>
    private static bool IsCertain(Table table, int column) =>
        ColumnNames.IsStatus(table.Header[column])
        || (!HasBits(table, column) && table.Rows.Any(row => IsFailure(row[column], table.Header[column]) is true));

    private static int Checked(Table table, int column)
    {
        if (ColumnNames.AsksIfRunning(table.Header[column]) && HasBits(table, column))
            table.Note(table.HeaderLine ?? 0, $"in {table.Describe(column)}, 1 and true are read as failures; if they mark units still running, swap them");
        return column;
    }

    private static bool HasBits(Table table, int column) =>
        ColumnChoice.Sample(table, column).Exists(cell => char.IsAsciiDigit(cell[0]) || bool.TryParse(cell, out _));
}
