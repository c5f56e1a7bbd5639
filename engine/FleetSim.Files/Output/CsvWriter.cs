using System.Globalization;

namespace FleetSim.Files.Output;

/// <summary>Writes CSV a cell at a time, and knows text from numbers, so that a spreadsheet never takes a name for a formula.</summary>
internal sealed class CsvWriter(TextWriter writer)
{
    private bool rowIsOpen;

    /// <summary>A whole row of text, such as the header.</summary>
    public void Row(params IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
            Text(cell);
        EndRow();
    }

    public CsvWriter Text(string? text)
    {
        var cell = PlainText.Of(text ?? "");
        if (cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            cell = "'" + cell;

        // Much of Europe's spreadsheets split at semicolons.
        return Cell(cell.AsSpan().ContainsAny(',', '"', ';') ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell);
    }

    /// <summary>A number with all its digits; an empty cell where there is none, or it is not finite.</summary>
    public CsvWriter Number(double? value) =>
        Cell(value is { } number && double.IsFinite(number) ? (number == 0 ? 0 : number).ToString(CultureInfo.InvariantCulture) : "");

    public void EndRow()
    {
        writer.Write('\n');
        rowIsOpen = false;
    }

    private CsvWriter Cell(string cell)
    {
        if (rowIsOpen)
            writer.Write(',');
        writer.Write(cell);
        rowIsOpen = true;
        return this;
    }
}
