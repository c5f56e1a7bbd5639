using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Reads one sheet of an xlsx or xls workbook.</summary>
internal static class Workbook
{
    public static bool Holds(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<TableRow> Read(byte[] bytes, string file, TableOptions options, List<Problem> notes)
    {
        try
        {
            if (IsZip(bytes))
                WorkbookPackage.Check(bytes, file, notes);

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheet = options.Sheet is { } wanted ? Find(reader, wanted, file) : OnlySheetWithNumbers(reader, file, options);
            reader.Reset();
            for (var i = 0; i < sheet; i++)
                reader.NextResult();
            return ReadSheet(reader, file, notes);
        }
        catch (InvalidPasswordException)
        {
            throw TableProblems.Refuse(file, "the workbook has a password; save a copy without one");
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library lets through whatever its zip, XML and number parsers throw.
            throw TableProblems.Refuse(file, "the file is damaged, or is no Excel workbook; save it again as xlsx or CSV");
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static List<TableRow> ReadSheet(IExcelDataReader reader, string file, List<Problem> notes)
    {
        List<TableRow> rows = [];
        var firstHidden = 0;
        foreach (var row in Rows(reader, file))
        {
            rows.Add(row);
            if (firstHidden == 0 && reader.RowHeight == 0)
                firstHidden = row.Line;
        }

        if (firstHidden > 0)
            notes.Add(new("this row is hidden or filtered out, and is read like any other; delete the rows that should not count", new(file, firstHidden)));
        return rows;
    }

    private static int Find(IExcelDataReader reader, string wanted, string file)
    {
        List<string> names = [];
        do
            names.Add(reader.Name ?? "");
        while (reader.NextResult());

        if (names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var index)
            return index;
        return int.TryParse(wanted, out var number) && number >= 1 && number <= names.Count
            ? number - 1
            : throw TableProblems.Refuse(
                file, $"there is no sheet {TableProblems.Quote(wanted)}; the sheets are {TableProblems.Some(names.Select(TableProblems.Quote))}");
    }

    private static int OnlySheetWithNumbers(IExcelDataReader reader, string file, TableOptions options)
    {
        if (reader.ResultsCount == 1)
            return 0;

        List<(int Index, string Name, int Numbers)> sheets = [];
        var index = 0;
        do
        {
            var rows = reader.VisibleState is "hidden" or "veryhidden" ? [] : Rows(reader, file).Take(TableLimits.SampledRows).ToList();
            if (rows.Count > 0)
                sheets.Add((index, reader.Name ?? "", rows.Sum(row => row.Cells.Count(TimeText.IsTime))));
            index++;
        }
        while (reader.NextResult());

        if (sheets.Exists(sheet => sheet.Numbers > 0))
            sheets.RemoveAll(sheet => sheet.Numbers == 0);
        if (sheets.Count <= 1)
            return sheets.FirstOrDefault().Index;

        var names = TableProblems.Some(sheets.Select(sheet => TableProblems.Quote(sheet.Name)));
        throw TableProblems.Refuse(file, $"several sheets hold data: {names}; choose one with {options.Spell("sheet", "NAME")}");
    }

    private static IEnumerable<TableRow> Rows(IExcelDataReader reader, string file)
    {
        if (reader.RowCount > TableLimits.Rows || (long)reader.RowCount * reader.FieldCount > TableLimits.Cells)
            throw TableProblems.Refuse(file, $"the sheet spans more than {TableLimits.Cells:N0} cells; copy the data to a new one");

        for (var line = 1; line <= TableLimits.Rows && reader.Read(); line++)
        {
            var row = new TableRow(line, new string[reader.FieldCount], new bool[reader.FieldCount]);
            for (var column = 0; column < row.Cells.Length; column++)
            {
                row.Cells[column] = WorkbookCells.Text(reader, column);
                row.Stored![column] = reader.GetValue(column) is double or int or TimeSpan or DateTime;
            }

            if (!row.IsEmpty)
                yield return row;
        }
    }
}
