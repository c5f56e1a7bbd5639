using FleetSim.Engine.Model;
using FleetSim.Files.Tables;
using static FleetSim.Validation.Tables.Xlsx;

namespace FleetSim.Validation.Tables;

public class WorkbookTests
{
    private static readonly Sheet Pumps = new("Pumps", [["hours"], [120], [340]]);
    private static readonly Sheet Valves = new("Valves", [["hours"], [7], [9]]);

    private static Table Parse(byte[] bytes, string? sheet = null) => TableFile.Parse(bytes, "t.xlsx", new() { Sheet = sheet, FromCommandLine = true });

    private static TimeColumn Times(byte[] bytes, string? sheet = null) => TimeColumn.Read(Parse(bytes, sheet));

    private static void AssertRefused(string message, byte[] bytes, string? sheet = null) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Times(bytes, sheet)).Message, StringComparison.Ordinal);

    private static void AssertNoted(string note, TimeColumn times) =>
        Assert.StartsWith(note, Assert.Single(times.Table.Notes).ToString(), StringComparison.Ordinal);

    [Fact]
    public void ReadsBelowATitleAndBesideEmptyColumns()
    {
        var times = Times(Of([null, "Pump lives"], [], [null, "unit", null, " Hours "], [null, "a", null, 1200.5], [], [null, "b", null, 340]));
        Assert.Equal([1200.5, 340], times.Values);
        Assert.Equal([4, 6], times.Table.Rows.Select(row => row.Line));
    }

    [Fact]
    public void AStoredNumberKeepsItsDigitsWhateverIsShownOrTypedBesideIt() =>
        Assert.Equal([1.234, 1234.5678, 95.25], Times(Of(["hours"], [1.234], [Formatted(1234.5678, "#,##0.0")], ["95,25"])).Values);

    [Theory]
    [InlineData("h:mm", 1.5)]
    [InlineData("h:mm", 36)]
    [InlineData("h:mm", 2406)]
    [InlineData("[h]:mm:ss", 12_000.25)]
    [InlineData("mm:ss", 0.125)]
    public void ADurationIsReadInHours(string format, double hours) =>
        Assert.Equal(hours, Times(Of(["time"], [Formatted(hours / 24, format)])).Values[0], 1e-6);

    [Theory]
    [InlineData(120, "1900-04-29")]
    [InlineData(45_000, "2023-03-15")]
    public void ADateIsNoDuration(double serial, string date) =>
        AssertRefused($"t.xlsx:3: '{date}' in 'hours' is not a number", Of(["hours"], [80], [Formatted(serial, "yyyy-mm-dd")]));

    [Theory]
    [InlineData("#N/A")]
    [InlineData("#DIV/0!")]
    [InlineData("#REF!")]
    [InlineData("#VALUE!")]
    public void AnErrorCellIsNamed(string error) =>
        AssertRefused($"t.xlsx:3: '{error}'", Of(["hours"], [120], [new Raw("t='e'", $"<f>B3</f><v>{error}</v>")], [340]));

    [Fact]
    public void AFormulaGivesItsStoredResult()
    {
        var times = Times(Of(["hours"], [120], [new Raw("", "<f>A2*2</f><v>240</v>")]));
        Assert.Equal([120, 240], times.Values);
        Assert.Empty(times.Table.Notes);
    }

    [Theory]
    [InlineData("<f>A2*2</f>")]
    [InlineData("<f>A2*2</f><v/>")]
    [InlineData("<f>A2*2</f><v></v>")]
    public void AFormulaThatWasNeverCalculatedIsReported(string content) =>
        AssertNoted("t.xlsx: formulas with no stored result, such as in cell 'A3'", Times(Of(["hours"], [120], [new Raw("", content)], [340])));

    [Fact]
    public void AHiddenRowIsReadAndReported()
    {
        var times = Times(Of(Pumps with { HiddenRow = 3 }));
        Assert.Equal([120, 340], times.Values);
        AssertNoted("t.xlsx:3: this row is hidden", times);
    }

    [Fact]
    public void TruthValuesAreAStatus()
    {
        var sample = LifeTable.Read(Parse(Of(["hours", "failed"], [120, true], [340, false], [500, false]))).Sample;
        Assert.Equal((1, 2), (sample.Failed, sample.Suspended));
    }

    [Theory]
    [InlineData(" valves")]
    [InlineData("2")]
    public void ASheetIsChosenByNameOrNumber(string sheet) => Assert.Equal([7, 9], Times(Of(Pumps, Valves), sheet).Values);

    [Fact]
    public void CoverSheetsAndHiddenOnesAreNotMeant() =>
        Assert.Equal([120, 340], Times(Of(new("Read me", [["Lives of pumps"]]), Valves with { IsHidden = true }, Pumps, new("Empty", []))).Values);

    [Fact]
    public void DoubtAboutTheSheetNamesTheSheets()
    {
        AssertRefused("several sheets hold data: 'Pumps', 'Valves'; choose one with --sheet", Of(Pumps, Valves));
        AssertRefused("there is no sheet 'Fans'; the sheets are 'Pumps', 'Valves'", Of(Pumps, Valves), "Fans");
        AssertRefused("a text file and has no sheets", "hours\n5\n"u8.ToArray(), "Pumps");
    }

    [Fact]
    public void AChangedDigitOrACutIsDamage()
    {
        var bytes = Of(Pumps);
        AssertRefused("damaged", bytes[..^30]);
        bytes[bytes.AsSpan().IndexOf("<v>340"u8) + 3] = (byte)'9';
        AssertRefused("damaged", bytes);
    }
}
