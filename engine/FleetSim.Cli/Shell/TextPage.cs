using FleetSim.Files.Output;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Shell;

/// <summary>
/// Text for a terminal or a pipe, kept within a width. Spectre's tables would double the start-up time, take seconds over a long
/// sweep, and break numbers across lines.
/// </summary>
internal sealed class TextPage(TextWriter writer, int width, bool inColour) : Page
{
    private const string Indent = "  ";
    private const string Gap = Files.Views.Table.Gap;

    private bool isBlank = true;

    public override int Width => width;

    /// <summary>A heading, after an empty line unless it opens the page.</summary>
    public override void Heading(string text)
    {
        Break();
        Line(text, Tone.Strong);
    }

    public override void Break()
    {
        if (!isBlank)
            writer.WriteLine();
        isBlank = true;
    }

    public override void Line(string text, Tone tone = Tone.Plain) => Wrap(text, tone, "", "");

    public override void Item(string text, Tone tone = Tone.Plain) => Wrap(text, tone, Indent, Indent + Indent);

    public override void Table(Table table)
    {
        List<Cell[]> rows = [.. table.Rows.Select(row => Clean(row, table.Columns.Count))];
        int[] shown = [.. Enumerable.Range(0, table.Columns.Count).Where(column => rows.Exists(row => row[column].Text.Length > 0))];
        if (table.Columns.Any(column => column.Header.Length > 0))
            rows.Insert(0, Clean([.. table.Columns.Select(column => new Cell(column.Header, Tone.Faint))], table.Columns.Count));

        int[] widths = [.. table.Columns.Select((_, column) => rows.Select(row => WidthOf(row[column].Text)).DefaultIfEmpty().Max())];
        var spare = new Queue<int>(shown.Where(column => table.Columns[column].IsOptional).Reverse().OrderBy(column => table.Columns[column].Worth));
        var fewestPieces = Split(table, [.. shown.Except(spare)], widths).Count();
        bool Fits(List<List<int>> pieces) => pieces.Count <= fewestPieces && pieces.TrueForAll(piece => WidthOf(piece, widths) <= width);
        while (!Fits([.. Split(table, shown, widths)]) && spare.TryDequeue(out var leftOut))
            shown = [.. shown.Except([leftOut])];

        foreach (var (number, piece) in Split(table, shown, widths).Index())
        {
            if (number > 0)
                Break();
            foreach (var (index, row) in rows.Index())
            {
                if (table.SubheadingOver(index - (rows.Count - table.Rows.Count)) is { } subheading)
                    Line(subheading, Tone.Strong);
                Write(Indent + string.Join(Gap, piece.Select(column => Pad(row[column], widths[column], table.Columns[column].AlignsRight))));
            }
        }
    }

    private static Cell[] Clean(IReadOnlyList<Cell> row, int columns) =>
        [.. Enumerable.Range(0, columns).Select(column => column < row.Count ? row[column] with { Text = PlainText.Of(row[column].Text) } : new Cell(""))];

    /// <summary>Up to the combining marks, and among our own signs and bars, a character takes one cell.</summary>
    private static int WidthOf(string text) =>
        text.All(character => character is < '\u0300' or '≈' or (>= '\u2580' and <= '\u259f')) ? text.Length : WidthInAnyScript(text);

    private static int WidthOf(IEnumerable<int> columns, int[] widths) => Indent.Length + columns.Sum(each => widths[each] + Gap.Length) - Gap.Length;

    private static int WidthInAnyScript(string text) => new Spectre.Console.Rendering.Segment(text).CellCount();

    private IEnumerable<List<int>> Split(Table table, int[] columns, int[] widths) => table.Split(columns, widths, width - Indent.Length);

    private string Pad(Cell cell, int cells, bool alignsRight)
    {
        var padding = new string(' ', cells - WidthOf(cell.Text));
        return alignsRight ? padding + Paint(cell.Text, cell.Tone) : Paint(cell.Text, cell.Tone) + padding;
    }

    private void Wrap(string text, Tone tone, string firstIndent, string laterIndent)
    {
        var (indent, line) = (firstIndent, "");
        foreach (var word in PlainText.Of(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && indent.Length + WidthOf(line) + 1 + WidthOf(word) > width)
            {
                Write(indent + Paint(line, tone));
                (indent, line) = (laterIndent, "");
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        Write(indent + Paint(line, tone));
    }

    private string Paint(string text, Tone tone)
    {
        var code = tone switch { Tone.Strong => 1, Tone.Faint => 2, Tone.Bad => 31, Tone.Good => 32, Tone.Doubtful => 33, _ => 0 };
        return inColour && code != 0 && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;
    }

    private void Write(string line)
    {
        writer.WriteLine(line.TrimEnd());
        isBlank = false;
    }
}
