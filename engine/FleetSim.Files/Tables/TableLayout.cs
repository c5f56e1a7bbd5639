namespace FleetSim.Files.Tables;

/// <summary>Where a table starts among the rows of a file: below any title, at its header or at its first values.</summary>
/// <param name="Header">The index of the row of column names, if there is one.</param>
/// <param name="HasUnits">Whether a row of units follows it.</param>
internal readonly record struct TableLayout(int? Header, bool HasUnits, int FirstRow)
{
    private const int LongestTitle = 50;

    public static TableLayout Of(List<TableRow> rows)
    {
        var sample = rows.Take(TableLimits.SampledRows).ToList();
        var width = UsualWidth(sample);
        var firstValues = FirstRowOfValues(sample, width);
        var candidates = Enumerable.Range(0, firstValues).Where(row => !HasValue(sample[row]) && !IsDetail(sample[row])).ToList();

        // The header is the broadest row of text. A matrix, or a table with an index, leaves its corner empty.
        var corner = sample.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        (int WithCorner, int Filled) Breadth(int row) =>
            (sample[row].Filled.Count() + (sample[row][corner].Length == 0 ? 1 : 0), sample[row].Filled.Count());
        var breadth = candidates.Select(Breadth).DefaultIfEmpty().Max();
        if (candidates.Count == 0 || (breadth.WithCorner < 2 && width > 2))
            return new TableLayout(null, false, firstValues);

        candidates.RemoveAll(row => Breadth(row) != breadth);
        var header = candidates[0];
        foreach (var next in candidates.Skip(1).TakeWhile(next => IsTitleAbove(sample, header, next, breadth.Filled)))
            header = next;

        var hasUnits = header + 1 < sample.Count && IsUnits(sample[header + 1]);
        return new TableLayout(header, hasUnits, header + (hasUnits ? 2 : 1));
    }

    /// <summary>The number of columns that at least half of the later rows fill.</summary>
    private static int UsualWidth(List<TableRow> sample)
    {
        var later = sample[(sample.Count / 2)..];
        var filled = later.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(column => row[column].Length > 0));
        return filled.CountBy(column => column).Count(count => 2 * count.Value >= later.Count);
    }

    private static int FirstRowOfValues(List<TableRow> sample, int width)
    {
        var widest = 0;
        for (var i = 0; i < sample.Count; i++)
        {
            var filled = sample[i].Filled.Count();
            var isDetail = widest < width && i < LongestTitle && (IsDetail(sample[i]) || filled < width) && sample
                .Take(LongestTitle).Skip(i + 1)
                .Any(row => row.Filled.Count() >= width && !HasValue(row));
            if (HasValue(sample[i]) && !isDetail && !(i > 0 && IsUnits(sample[i])))
                return i;
            if (!IsDetail(sample[i]) && !HasValue(sample[i]) && (i + 1 == sample.Count || sample[i + 1].Line == sample[i].Line + 1))
                widest = Math.Max(widest, filled);
        }

        return sample.Count;
    }

    /// <summary>Whether the upper of two rows of text is a title. If it is the header, the lower is data and will be judged as such.</summary>
    private static bool IsTitleAbove(List<TableRow> sample, int upper, int lower, int width)
    {
        var cells = sample[upper].Filled.ToList();
        if (cells.Exists(cell => TimeText.UnitCalled(cell) is not null) || (IsUnits(sample[lower]) && !IsBareUnit(sample[lower])))
            return false;

        var isSetApart = sample[lower].Line - sample[upper].Line > lower - upper && lower < LongestTitle && sample.Skip(lower).Any(HasValue);
        return (width == 1 && sample.Skip(lower).Any(HasValue)) || isSetApart || cells[0].StartsWith("# ", StringComparison.Ordinal) || cells.Distinct().Count() < cells.Count;
    }

    private static bool HasValue(TableRow row) => row.Cells.Any(IsValue);

    /// <summary>A number, or what stands where one should: such a row is never taken for a header.</summary>
    private static bool IsValue(string cell) =>
        TimeText.IsTime(cell)
        || cell.ToLowerInvariant() is "n/a" or "na" or "n.a." or "nan" or "inf" or "infinity" or "null" or "none" or "unknown" or "-" or "?"
        || cell is ['#', .., '!' or '?'] or "#N/A"
        || (cell.Length > 0 && !char.IsLetter(cell[0]) && cell[0] is not ('#' or '(' or '[')
            && cell.Count(char.IsDigit) is > 0 and var digits && digits >= cell.Count(char.IsLetter));

    /// <summary>A line of an export's preamble, such as "Exported:, 2024-05-01".</summary>
    private static bool IsDetail(TableRow row) => row.Filled.ToList() is [[.., ':'], [.., not ':']];

    private static bool IsBareUnit(TableRow row) => row.Filled.ToList() is [{ Length: > 3 } word] && TimeText.UnitCalled(word) is not null;

    private static bool IsUnits(TableRow row) =>
        row.Filled.Any(cell => cell != "-")
        && row.Filled.All(cell => cell is "-" or ['(', .., ')'] or ['[', .., ']'] || TimeText.UnitCalled(cell) is not null)
        && !row.Cells.Any(cell => cell.Any(char.IsDigit));
}
