namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys that go with the name of any table.</summary>
internal static class TableKeys
{
    public static Key Sheet { get; } = new("sheet", Shape.Word, "The workbook's sheet: a name, or a number from 1.");

    public static Key Decimal { get; } = new("decimal", Shape.Choice("point", "comma"), "The table's decimal mark, where it is in doubt.");
}
