namespace FleetSim.Files.Tables;

/// <summary>
/// Splits text into rows of cells. CSV libraries count records, not lines, and take neither a space before a quote nor runs of
/// spaces as a separator; files that people type need all three.
/// </summary>
internal sealed class DelimitedText(string text, char separator)
{
    /// <summary>The separator of a file with one cell a line.</summary>
    public const char None = '\n';

    private readonly List<string> cells = [];
    private int at;
    private int line = 1;

    /// <summary>The line of a quote that never closes or has text after it; the row is then split as if it were no quote.</summary>
    public int StrayQuoteLine { get; private set; }

    /// <summary>The rows that hold anything.</summary>
    public IEnumerable<TableRow> Rows()
    {
        while (at < text.Length)
        {
            var first = line;
            cells.Clear();
            do
                cells.Add(NextCell());
            while (SkipSeparator() && cells.Count <= TableLimits.Cells);

            var row = new TableRow(first, [.. cells]);
            if (!row.IsEmpty)
                yield return row;
        }
    }

    private static bool IsPadding(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A';

    private static string Trim(ReadOnlySpan<char> cell)
    {
        while (cell.Length > 0 && IsPadding(cell[0]))
            cell = cell[1..];
        while (cell.Length > 0 && IsPadding(cell[^1]))
            cell = cell[..^1];
        return cell.ToString();
    }

    private bool EndsCell(int index) => index == text.Length || text[index] == separator || text[index] == '\n';

    private int PastPadding(int index)
    {
        while (!EndsCell(index) && IsPadding(text[index]))
            index++;
        return index;
    }

    private string NextCell()
    {
        while (separator == ' ' && at < text.Length && text[at] is ' ' or '\t')
            at++;
        at = PastPadding(at);
        if (at < text.Length && text[at] == '"' && QuotedCell() is { } quoted)
            return quoted;

        var start = at;
        at = text.AsSpan(at).IndexOfAny(separator, '\n') is >= 0 and var length ? at + length : text.Length;
        return Trim(text.AsSpan(start, at - start));
    }

    private string? QuotedCell()
    {
        var close = text.IndexOf('"', at + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
            close = text.IndexOf('"', close + 2);

        var inside = text.AsSpan(at + 1, (close < 0 ? text.Length : close) - at - 1);
        if (close < 0 || !EndsCell(PastPadding(close + 1)))
        {
            if (StrayQuoteLine == 0 && (close < 0 || inside.Contains('\n')))
                StrayQuoteLine = line;
            return null;
        }

        at = PastPadding(close + 1);
        line += inside.Count('\n');
        return Trim(inside).Replace("\"\"", "\"", StringComparison.Ordinal);
    }

    /// <summary>Steps over what ended a cell, and says whether the row goes on.</summary>
    private bool SkipSeparator()
    {
        if (at == text.Length)
            return false;
        if (text[at++] != '\n')
            return true;

        line++;
        return false;
    }
}
