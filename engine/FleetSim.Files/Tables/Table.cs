using FleetSim.Engine.Model;
using FleetSim.Files.Text;

namespace FleetSim.Files.Tables;

/// <summary>The header and the rows of data of one file or sheet. Columns keep their places in the file, and count from 0.</summary>
internal sealed class Table
{
    private readonly List<Problem> notes;
    private readonly DecimalMarks marks;
    private readonly TableRow? units;

    public Table(string file, TableOptions options, TableRow? header, TableRow? units, List<TableRow> rows, char? separator, List<Problem> notes)
    {
        (File, Options, Rows, this.units, this.notes) = (file, options, rows, units, notes);
        var width = Math.Max(header?.Cells.Length ?? 0, rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length));
        Header = [.. Enumerable.Range(0, width).Select(column => header?[column] ?? "")];
        HeaderLine = header?.Line;
        marks = new DecimalMarks(this, separator);
    }

    public string File { get; }

    public TableOptions Options { get; }

    /// <summary>A name for every column; empty where the file gives none.</summary>
    public IReadOnlyList<string> Header { get; }

    /// <summary>Null if the table has no header.</summary>
    public int? HeaderLine { get; }

    /// <summary>Every row below the header that holds anything. There may be none.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>What was skipped or assumed, to be shown as warnings. Reading cells may add to it, so take it last.</summary>
    public IReadOnlyList<Problem> Notes => notes;

    public void Note(int line, string message) => notes.Add(new Problem(message, new Place(File, line)));

    public Place PlaceOf(TableRow row) => new(File, row.Line);

    /// <summary>A column as messages call it.</summary>
    public string Describe(int column) => Header[column].Length > 0 ? TableProblems.Quote(Header[column]) : $"column {column + 1}";

    /// <summary>The unit of time that a column's header, or the row of units under it, names.</summary>
    public TimeUnit? UnitOf(int column) =>
        TimeText.UnitCalled(units?[column].Trim('(', ')', '[', ']') ?? "") ?? TimeText.UnitInHeader(Header[column]);

    /// <summary>What the row of units says of a column; empty if there is no such row.</summary>
    public string UnitText(int column) => units?[column] ?? "";

    /// <summary>The column with this name, in any letter case, or with this number from 1.</summary>
    public int Find(string nameOrNumber)
    {
        var wanted = Plain(nameOrNumber);
        var columns = Enumerable.Range(0, Header.Count).Where(column => Header[column].Length > 0).ToList();
        var matches = columns.FindAll(column => Plain(Header[column]) == wanted);
        if (matches.Count == 0 && int.TryParse(wanted, out var number) && number >= 1 && number <= Header.Count)
            return number - 1;
        if (matches.Count == 0)
            matches = columns.FindAll(column => Plain(Header[column].Split('(', '[')[0]) == wanted);
        if (matches.Count == 0)
            matches = columns.FindAll(column => TextDecoding.OtherReadings(Header[column]).Any(name => Plain(name) == wanted));
        if (matches is [var only])
            return only;

        var name = TableProblems.Quote(nameOrNumber);
        throw TableProblems.Refuse(File, (matches.Count, columns.Count) switch
        {
            ( > 1, _) => $"columns {TableProblems.Some(matches.Select(column => $"{column + 1}"))} are all called {name}; give the number of one",
            (_, 0) => $"there is no column {name}; the table has no header, so give a number from 1 to {Header.Count}",
            _ => $"there is no column {name}; the columns are {TableProblems.Some(columns.Select(Describe))}",
        }, HeaderLine ?? 0);
    }

    /// <summary>A cell as a number under the file's conventions; null if it is empty or is none.</summary>
    /// <exception cref="InputException">The file leaves the column's decimal mark in doubt.</exception>
    public double? Number(TableRow row, int column) => NumberText.Parse(row[column], DecimalMark(row, column));

    /// <summary>A cell as a time in <paramref name="unit"/>, which is also that of a bare number; null if it is empty or is none.</summary>
    public double? Time(TableRow row, int column, TimeUnit unit) => TimeText.Parse(row[column], DecimalMark(row, column)) switch
    {
        (var seconds, not null) when IsMinutesAndSeconds(row, column) => seconds / 60 / unit.Seconds,
        (var number, { } own) when own != unit => number * own.Seconds / unit.Seconds is var time && double.IsFinite(time) ? time : null,
        var time => time?.Number,
    };

    /// <summary>Whether a cell such as 12:30 stands under a header that says mm:ss.</summary>
    public bool IsMinutesAndSeconds(TableRow row, int column) =>
        row[column].AsSpan().Count(':') == 1 && TimeText.NamesMinutesAndSeconds($"{Header[column]} {UnitText(column)}");

    /// <summary>A cell's text, with a number or a time rewritten as a scenario would have it: "1.234,5 h" gives "1234.5 h".</summary>
    public string Canonical(TableRow row, int column) =>
        TimeText.IsTime(row[column]) && TimeText.Parse(row[column], DecimalMark(row, column)) is var (number, unit)
            ? FormattableString.Invariant($"{number} {unit?.Symbol}").TrimEnd()
            : row[column];

    /// <summary>The rows that are labelled as a total or an average of the others.</summary>
    public IEnumerable<TableRow> SummaryRows() => SummaryLabels.Rows(Rows);

    private static string Plain(string name) =>
        string.Join(' ', name.TrimStart('#').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();

    private char DecimalMark(TableRow row, int column) => row.IsStoredNumber(column) || row[column].Length == 0 ? '.' : marks.Of(column);
}
