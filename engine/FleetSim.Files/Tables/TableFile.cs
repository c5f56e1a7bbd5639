using FleetSim.Engine.Model;
using FleetSim.Files.Text;

namespace FleetSim.Files.Tables;

/// <summary>The one reader of tables: delimited text, bare lists and Excel workbooks, told apart by content.</summary>
internal static class TableFile
{
    public static byte[] Content(string path)
    {
        try
        {
            // Excel keeps the file open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Content(stream, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw TableProblems.Refuse(path, error switch
            {
                _ when Directory.Exists(path) => "this is a folder; name the table in it",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ => $"the file cannot be read: {error.Message}",
            });
        }
    }

    public static byte[] Content(Stream stream, string name)
    {
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, count);
            if (content.Length > TableLimits.Bytes)
                throw TableProblems.Refuse(name, $"the table is larger than {TableLimits.Bytes / 1_000_000} MB; keep only the columns needed");
        }

        return content.ToArray();
    }

    public static Table Parse(byte[] bytes, string name, TableOptions options)
    {
        List<Problem> notes = [];
        if (Workbook.Holds(bytes))
            return Arrange(Workbook.Read(bytes, name, options, notes), null, name, options, notes);
        if (options.Sheet is not null)
            throw TableProblems.Refuse(name, $"this is a text file and has no sheets; leave out {options.Spell("sheet", "NAME")}");

        var text = TextDecoding.Decode(bytes);
        if (text.Contains('\0'))
            throw TableProblems.Refuse(name, "the file is neither text nor an Excel workbook; save it as CSV or xlsx");

        var firstLine = text.AsSpan(0, text.IndexOf('\n') is >= 0 and var end ? end : text.Length);
        var declared = Separators.Declared(firstLine);
        text = declared is null ? text : text[firstLine.Length..];
        var separator = declared ?? Separators.Detect(text, name, options, notes);
        return Arrange(Split(text, separator, name, notes), separator, name, options, notes);
    }

    private static List<TableRow> Split(string text, char separator, string name, List<Problem> notes)
    {
        var tooLarge = $"a table has at most {TableLimits.Rows:N0} rows and {TableLimits.Cells:N0} cells";
        if (text.AsSpan().Count(separator) > TableLimits.Cells)
            throw TableProblems.Refuse(name, tooLarge);

        var splitter = new DelimitedText(text, separator);
        List<TableRow> rows = [];
        foreach (var row in splitter.Rows())
        {
            if (splitter.StrayQuoteLine > 0)
                throw TableProblems.Refuse(name, "a quote opens here and does not close; remove it or add its mate", splitter.StrayQuoteLine);
            if (rows.Count > TableLimits.Rows)
                throw TableProblems.Refuse(name, tooLarge, row.Line);
            if (!IsRule(row, separator))
                rows.Add(row);
        }

        if (splitter.SwallowingLine > 0)
            notes.Add(new("a quoted cell starts here and takes in lines that look like rows; if they are, remove its quotes", new(name, splitter.SwallowingLine)));
        return rows;
    }

    /// <summary>A Markdown fence, or the dashes under a header. Single dashes stand for missing values.</summary>
    private static bool IsRule(TableRow row, char separator) =>
        row[0].StartsWith("```", StringComparison.Ordinal)
        || (Array.TrueForAll(row.Cells, cell => !cell.AsSpan().ContainsAnyExcept("-=:+"))
            && row.Filled.Count() > 1 && (separator == '|' || row.Filled.All(cell => cell.Length > 2)));

    private static Table Arrange(List<TableRow> rows, char? separator, string name, TableOptions options, List<Problem> notes)
    {
        if (rows.Count == 0)
            throw TableProblems.Refuse(name, "the table is empty");

        var layout = TableLayout.Of(rows);
        var titleRows = layout.Header ?? layout.FirstRow;
        if (rows.Take(titleRows).Any(row => !row[0].StartsWith('#')))
        {
            var what = titleRows == 1 ? "this line is" : $"lines {rows[0].Line} to {rows[titleRows - 1].Line} are";
            notes.Add(new Problem($"{what} skipped as a title: {TableProblems.Quote(rows[0].Filled.First())}", new Place(name, rows[0].Line)));
        }

        TableRow? header = layout.Header is { } index ? rows[index] : null;
        TableRow? units = layout.HasUnits ? rows[layout.FirstRow - 1] : null;
        rows.RemoveRange(0, layout.FirstRow);
        if (rows is [var only] && (header?.Filled.Count() ?? 1) == 1 && only.Filled.Count(TimeText.IsTime) > 2)
            rows = [.. Enumerable.Range(0, only.Cells.Length).Where(i => only[i].Length > 0).Select(i => AsRow(only, i))];
        else if (header is { } names && HasUnnamedRowNumbers(names, rows))
            header = Shifted(names, name, notes);
        else if (separator is ',' or ' ')
            CheckWidths(rows, header, separator.Value, name);

        if (rows.Exists(row => row.Cells.Length > TableLimits.Columns) || header?.Cells.Length > TableLimits.Columns)
            throw TableProblems.Refuse(name, $"a table has at most {TableLimits.Columns:N0} columns; give each record a row of its own");
        return new Table(name, options, header, units, rows, separator, notes);
    }

    /// <summary>R's write.table numbers the rows and gives that column no cell in the header, so each name stands one place too far left.</summary>
    private static bool HasUnnamedRowNumbers(TableRow header, List<TableRow> rows) =>
        header[0].Length > 0 && !ColumnNames.IsLabel(header[0])
        && rows.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1 && row.Cells[^1].Length > 0)
        && rows.Count > 2 && ColumnChoice.CountsUp([.. rows.Take(TableLimits.SampledRows).Select(row => row[0])]);

    private static TableRow Shifted(TableRow header, string name, List<Problem> notes)
    {
        notes.Add(new("the header is one cell short, so the first column is taken as row numbers with no name", new(name, header.Line)));
        return header with { Cells = ["", .. header.Cells] };
    }

    private static TableRow AsRow(TableRow list, int column) => new(list.Line, [list[column]], [list.IsStoredNumber(column)]);

    /// <summary>A separator inside a number that has no quotes would cut it short, and shift the cells after it.</summary>
    private static void CheckWidths(List<TableRow> rows, TableRow? header, char separator, string name)
    {
        if (rows.Count == 0)
            return;

        int Width(TableRow row) => separator == ' ' ? row.Filled.Count() : row.Cells.Length;
        var narrowest = Math.Max(rows.Min(Width), header is { } names ? Width(names) : 0);
        var width = header is null ? narrowest : Width(header.Value);
        var problems = new TableProblems(name);
        foreach (var row in rows.Where(row => Width(row) > width))
        {
            var splitsDigits = row.Cells.Zip(row.Cells.Skip(1)).Any(pair => pair is ([.., >= '0' and <= '9'], [>= '0' and <= '9', ..]));
            if (splitsDigits && (Width(row) > narrowest || row.Cells.Skip(width).Any(cell => cell.Length > 0)))
            {
                var mark = separator == ',' ? "a comma" : "a space";
                problems.Add(row.Line, $"the row has {Width(row)} cells where {width} are expected; put a cell that holds {mark} in quotes");
            }
        }

        problems.ThrowIfAny();
    }
}
