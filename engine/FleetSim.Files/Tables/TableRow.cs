namespace FleetSim.Files.Tables;

/// <summary>The trimmed cells of one line of a file, or of one row of a sheet.</summary>
/// <param name="Stored">Marks the cells that a workbook holds as numbers: their text has a decimal point, whatever was shown.</param>
internal readonly record struct TableRow(int Line, string[] Cells, bool[]? Stored = null)
{
    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Length == 0);

    /// <summary>A cell's text; empty past the row's end. Columns count from 0.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public bool IsStoredNumber(int column) => Stored is not null && column < Stored.Length && Stored[column];
}
