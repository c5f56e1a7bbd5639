using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>A headline figure.</summary>
internal sealed record Tile(string Label, string Figure, string Unit, params string[] Notes);

/// <summary>A report as it is written: its opening, and then sections of charts and of what the views write.</summary>
internal sealed class ReportPage : Page
{
    private const int MostWarnings = 12;
    private const int LongCell = 30;

    private readonly List<Html> body = [];
    private string title = "";
    private string? section;

    public override int Width => 110;

    /// <param name="answer">A sentence, and any that add to it.</param>
    public void Open(string kind, string name, IReadOnlyList<string> answer, Tone tone, IReadOnlyList<string> warnings)
    {
        title = name;
        var more = answer.Count > 1 ? Html.Of($"<p>{string.Join(' ', answer.Skip(1))}</p>") : Html.None;
        Add(Html.Of($"""<p class="kind">{kind}</p><h1>{name}</h1><div class="answer {Class(tone)}"><p>{answer[0]}</p>{more}</div>"""));
        if (warnings.Count == 0)
            return;

        string[] rest = warnings.Count > MostWarnings ? [$"and {warnings.Count - MostWarnings:N0} more, which are in result.json"] : [];
        var items = warnings.Take(MostWarnings).Concat(rest).Select(warning => Html.Of($"<li>{warning}</li>"));
        Add(Html.Of($"""<div class="warnings"><h2>{Figures.Count(warnings.Count, "warning")}</h2><ul>{items}</ul></div>"""));
    }

    public void Tiles(IEnumerable<Tile> tiles)
    {
        static IEnumerable<Html> Notes(Tile tile) => tile.Notes.Where(note => note.Length > 0).Select(note => Html.Of($"<small>{note}</small>"));
        Html[] all = [.. tiles.Select(tile => Html.Of($"<div><dt>{tile.Label}</dt><dd><b>{tile.Figure}</b>{tile.Unit}{Notes(tile)}</dd></div>"))];
        if (all.Length > 0)
            Add(Html.Of($"""<dl class="tiles">{all}</dl>"""));
    }

    /// <summary>Starts a section, which is left out if nothing is written in it.</summary>
    public void Section(string heading) => section = heading;

    /// <summary>Two to a row; of an odd number, the first takes a row alone. A chart with nothing in it is left out.</summary>
    public void Charts(params IEnumerable<Chart?> charts)
    {
        Chart[] drawn = [.. charts.OfType<Chart>().Where(chart => !chart.IsEmpty)];
        if (drawn.Length > 0)
            Add(Html.Of($"""<div class="charts">{drawn.Select((chart, index) => chart.Figure(across: index == 0 && drawn.Length % 2 == 1))}</div>"""));
    }

    public void Code(string line) => Add(Html.Of($"<pre>{line}</pre>"));

    public void Listing(string name, IEnumerable<string> lines, bool isOpen) =>
        Add(Html.Of($"<details{(isOpen ? " open" : "")}><summary>{name}</summary><pre>{Html.Lines(lines)}</pre></details>"));

    public override void Heading(string text) => Add(Html.Of($"<h3>{text}</h3>"));

    public override void Break()
    {
        // The style sheet's margins set things apart.
    }

    public override void Line(string text, Tone tone = Tone.Plain) => Add(Html.Of($"<p{Classes(Class(tone))}>{text}</p>"));

    public override void Item(string text, Tone tone = Tone.Plain) => Line(text, tone);

    /// <summary>Columns of bars are left out, since the charts show the same.</summary>
    public override void Table(Table table)
    {
        int[] shown = [.. Enumerable.Range(0, table.Columns.Count)
            .Where(column => table.Rows.Any(row => column < row.Count && row[column].Text.AsSpan().ContainsAnyExcept(Bar(1, 1))))];
        int[] widths = [.. table.Columns.Select((each, column) =>
            table.Rows.Select(row => column < row.Count ? Math.Min(LongCell, row[column].Text.Length) : 0).Append(each.Header.Length).Max())];
        foreach (var piece in table.Split(shown, widths, Width))
            Piece(table, piece);
    }

    /// <summary>The policy forbids scripts and requests, whatever the page should hold.</summary>
    public Html Document() => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>
        {Style.Sheet}
        </style>
        </head>
        <body>
        {body}</body>
        </html>

        """);

    private static string Class(Tone tone) => tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant();

    private static Html Classes(params string[] names) =>
        string.Join(' ', names.Where(name => name.Length > 0)) is [_, ..] all ? Html.Of($" class=\"{all}\"") : Html.None;

    private void Piece(Table table, List<int> shown)
    {
        string Side(int column) => table.Columns[column].AlignsRight ? "right" : "";
        Html Cell(Cell cell, int column) =>
            Html.Of($"<td{Classes(Side(column), Class(cell.Tone), cell.Text.Length > LongCell ? "long" : "")}>{cell.Text}</td>");
        Html Over(int row) => table.SubheadingOver(row) is { } text ? Html.Of($"""<tr><th colspan="{shown.Count}">{text}</th></tr>""") : Html.None;

        var head = table.Columns.Any(column => column.Header.Length > 0)
            ? Html.Of($"<thead><tr>{shown.Select(column => Html.Of($"<th{Classes(Side(column))}>{table.Columns[column].Header}</th>"))}</tr></thead>")
            : Html.None;
        var rows = table.Rows.Select((row, index) =>
            Html.Of($"{Over(index)}<tr>{shown.Select(column => Cell(column < row.Count ? row[column] : "", column))}</tr>\n"));
        Add(Html.Of($"<div{Classes("table", table.Rows.Count <= 15 ? "short" : "")}><table>{head}<tbody>{rows}</tbody></table></div>"));
    }

    private void Add(Html html)
    {
        body.Add(section is null ? Html.Of($"{html}\n") : Html.Of($"<h2>{section}</h2>\n{html}\n"));
        section = null;
    }
}
