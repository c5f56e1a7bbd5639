using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace FleetSim.Files.Tables;

/// <summary>Splits text into rows of trimmed cells, each row with the line that it starts on.</summary>
/// <param name="text">Its lines end in \n, and it holds no \0.</param>
/// <param name="separator">A space stands for any run of spaces and tabs.</param>
internal sealed partial class DelimitedText(string text, char separator)
{
    /// <summary>The separator of a file with one cell a line.</summary>
    public const char None = '\0';

    private const string Padding = " \t\v\f\u00A0\u2007\u2009\u202F\u3000\uFEFF\u200B\u200E\u200F\u001A";

    private static readonly char[] Trimmed = [.. Padding, '\n'];

    private string? misquoted;

    /// <summary>The line of the first row with a quote that does not close where a cell ends.</summary>
    public int StrayQuoteLine { get; private set; }

    /// <summary>The line of the first row with a quoted cell whose later lines look like rows, as between two ditto marks.</summary>
    public int SwallowingLine { get; private set; }

    /// <summary>The rows that hold anything.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [.. Padding.Where(c => c != separator)],
            BadDataFound = bad => misquoted = bad.Field,
        };
        using var parser = new CsvParser(new StringReader(separator == ' ' ? Gaps().Replace(text.Replace('\t', ' '), "") : text), configuration);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var row = new TableRow(line, new string[parser.Count]);
            for (var column = 0; column < row.Cells.Length; column++)
                row.Cells[column] = Cell(parser, column, line).Trim(Trimmed);
            if (!row.IsEmpty)
                yield return row;
        }
    }

    /// <summary>Every space but one between two cells.</summary>
    [GeneratedRegex("(?<=^| ) +| (?= *$)", RegexOptions.Multiline)]
    private static partial Regex Gaps();

    private string Cell(CsvParser parser, int column, int line)
    {
        misquoted = null;
        var cell = parser[column];
        if (misquoted?.Trim(Trimmed) is { } asTyped)
        {
            if (StrayQuoteLine == 0 && asTyped.StartsWith('"') && (asTyped.Contains('\n') || asTyped.AsSpan().Count('"') == 1))
                StrayQuoteLine = line;

            // The parser's repair would read "12"3 as 123.
            return asTyped;
        }

        if (!cell.Contains('\n') || !cell.Split('\n').Skip(1).Any(later => LooksLikeRow(later, column)))
            return cell;

        // With its quotes, what the cell took in cannot pass for a number.
        SwallowingLine = SwallowingLine == 0 ? line : SwallowingLine;
        return $"\"{cell}\"";
    }

    private bool LooksLikeRow(string line, int column) =>
        line.Split(separator) is var cells && cells.Length > column && cells.Any(cell => TimeText.IsTime(cell.Trim()));
}
