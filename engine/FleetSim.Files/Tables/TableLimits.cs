namespace FleetSim.Files.Tables;

/// <summary>The sizes past which a table is refused.</summary>
internal static class TableLimits
{
    public const int Bytes = 200_000_000;

    public const long UnpackedBytes = 1_000_000_000;

    public const int Rows = 5_000_000;

    public const int Columns = 16_384;

    public const int Cells = 30_000_000;

    /// <summary>The rows from which a separator, a header or a column's kind is told.</summary>
    public const int SampledRows = 1000;
}
