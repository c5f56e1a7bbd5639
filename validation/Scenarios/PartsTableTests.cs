using System.IO.Compression;
using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

public sealed class PartsTableTests : IDisposable
{
    private const string Rest = """
        sites: {depot: {}, base: {supplier: depot, transit: 12}}
        shops: {works: {site: depot, stations: 1}}
        run: {horizon: 3000, replications: 3}

        """;

    private const string Tabled = Rest + """
        parts_table: {file: parts.csv, ignore: note}
        fleets: {big: {units: 6, site: base}, small: {units: 3, site: base}}
        parts: {pump: {repair: {cost: 70}}}
        """;

    private const string Written = Rest + """
        fleets:
          big: {units: 6, site: base, parts: {pump: {count: 3, need: 2}, fan: 1}}
          small: {units: 3, site: base, parts: {pump: {count: 2, need: 2}, belt: 4}}
        parts:
          pump: {life: {dist: weibull, shape: 1.5, scale: 30 d}, spares: {depot: 1, base: 2}, repair: {shop: works, time: 20.5, cost: 70}}
          fan: {life: {dist: exponential, mean: 400}, repair: [{share: 0.25, time: 90 min}, {share: 0.75, time: 8}]}
          belt: {life: {dist: weibull, shape: 3, scale: 50 d}, spares: {base: 3}, supply: {lead_time: 100}}
        """;

    private const string Table = """
        part,note,count,need,fleets.big,fleets.small,life.dist,life.shape,life.scale (d),life.mean,spares.depot,spares.base,repair.shop,repair.time,repair.1.share,repair.1.time,repair.2.share,repair.2.time,supply.lead_time
        pump,main,2,2,3,,Weibull,1.5,30,,1,2,works,20.5,,,,,
        fan,,1,,,0,exponential,,,400,,,,,0.25,90 min,0.75,8,
        belt,rubber,,,,4,weibull,3,50,,,3,,,,,,,100

        """;

    private readonly Desk desk = new();

    public static TheoryData<string> Forms => ["csv", "european", "unicode", "titled", "reordered", "xlsx"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void GivesTheResultOfTheYamlThatItMirrors(string form)
    {
        string[][] rows = [.. Table.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
        string Joined(IEnumerable<IEnumerable<string>> some, char mark) => string.Join("\r\n", some.Select(row => string.Join(mark, row)));
        desk.Write("parts.csv", form switch
        {
            "european" => Encoding.Latin1.GetBytes(Joined(rows.Skip(1).Select(row => row.Select(cell => cell.Replace('.', ','))).Prepend(rows[0]), ';')),
            "unicode" => Encoding.Unicode.GetBytes("\uFEFF" + Joined(rows, '\t')),
            "titled" => Encoding.UTF8.GetBytes("Parts list,,\n\n" + Table.Replace("part,", "Part,").Replace("lead_time", "Lead time") + ",,,\n"),
            "reordered" => Encoding.UTF8.GetBytes(Joined(rows.Skip(1).Reverse().Prepend(rows[0]).Select(Enumerable.Reverse), ',')),
            "xlsx" => Workbook(rows),
            _ => Encoding.UTF8.GetBytes(Table),
        });
        Assert.Equal(desk.Result(Written), desk.Result(Tabled, form == "xlsx" ? ["parts_table.sheet=Parts"] : []));
    }

    [Theory]
    [InlineData("parts.pump.spares.base=0")]
    [InlineData("parts.fan.repair.2.time=30")]
    [InlineData("fleets.small.parts.belt=null")]
    [InlineData("sweep.parts.belt.life.scale=[10 d, 20 d]")]
    [InlineData("time_unit=min")]
    public void ASettingReachesItsParts(string setting)
    {
        desk.Write("parts.csv", Table);
        var result = desk.Result(Tabled, setting);
        Assert.Equal(desk.Result(Written, setting), result);
        Assert.NotEqual(desk.Result(Tabled), result);
    }

    [Theory]
    [InlineData(",400,", ",four,", "parts.csv:3:10", "parts.fan.life.mean must be a duration")]
    [InlineData(",400,", ",,", "parts.csv:3:7", "needs 'mean' or 'rate'")]
    [InlineData("works", "wroks", "parts.csv:2:13", "did you mean 'works'?")]
    [InlineData("0.75", "0.7", "parts.csv:3:15", "sum to 0.95")]
    [InlineData("0.75", "75%", "parts.csv:3:17", "as a share, 0.75")]
    [InlineData("main,2,2", "main,1,2", "parts.csv:2:4", "above its count")]
    [InlineData("rubber,,,,4", "rubber,,2,,", "parts.csv:4:4", "no count for it to go with")]
    [InlineData("400,,,,,", "400,,,,5,", "parts.csv:3:14", "fills both")]
    [InlineData("belt", "fan", "parts.csv:4", "in row 3 too")]
    [InlineData("belt", "", "parts.csv:4", "has no name")]
    [InlineData("belt", "12.7", "parts.csv:4", "dots separate")]
    [InlineData("life.shape", "life.shap", "parts.csv:1:8", "did you mean 'shape'")]
    [InlineData("life.mean", "life.scale", "parts.csv:1:10", "says the same as column 9")]
    [InlineData("fleets.big", "fleets.bog", "parts.csv:1:5", "did you mean 'big'?")]
    [InlineData("(d)", "(months)", "parts.csv:1:9", "the unit '(months)' cannot be applied")]
    [InlineData("spares.depot", "price (k$)", "parts.csv:1:11", "multiplier")]
    [InlineData("spares.depot", "repair.cost", "s.yaml:6:25", "given in the parts table too, at parts.csv:2:11")]
    [InlineData("part,", "item,", "parts.csv:1", "there is no column 'part'")]
    public void AFaultNamesItsRowAndColumn(string sound, string slip, string place, string cause)
    {
        desk.Write("parts.csv", Table.Replace(sound, slip));
        var outcome = desk.Run(Tabled, "check");
        Assert.True(outcome.Status == 2 && outcome.Error.StartsWith($"{place}: ", StringComparison.Ordinal) && outcome.Error.Contains(cause), outcome.Error);
    }

    [Fact]
    public void TellsTheFaultsOfAllRowsAndOfTheScenarioAtOnce()
    {
        desk.Write("parts.csv", Table.Replace("1.5", "x").Replace("400", "y"));
        var places = desk.Run(Tabled.Replace("units: 6", "units: z"), "check").Error.TrimEnd().Split('\n').Select(line => line.Split(": ")[0]);
        Assert.Equal(["parts.csv:2:8", "parts.csv:3:10", "s.yaml:5:23"], places.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void WarnsThatAPlainLifeIsNoMean()
    {
        desk.Write("parts.csv", "part,note,count,life,repair.time\npump,,1,500,8\n");
        Assert.Contains("parts.csv:2: a plain 'life' is fixed", desk.Run(Tabled, "check").Error);
    }

    [Fact]
    public void RefusesATableThatTimesItsFleetsIsPastTheLimit()
    {
        desk.Write("parts.csv", "part,count\n" + string.Join('\n', Enumerable.Range(0, 2000).Select(i => $"p{i},1")));
        var scenario = "parts_table: parts.csv\nfleets:\n" + string.Join('\n', Enumerable.Range(0, 2000).Select(i => $"  f{i}: {{units: 1}}"));
        Assert.Contains("more than 2,000,000 values", Assert.Throws<InputException>(() => ScenarioFile.Parse(scenario, "s", desk.Folder)).Message);
    }

    public void Dispose() => desk.Dispose();

    /// <summary>The least that makes an xlsx file, with numbers stored as numbers.</summary>
    private static byte[] Workbook(string[][] rows)
    {
        const string Office = "http://schemas.openxmlformats.org";
        static string Cell(string text) =>
            text.Length == 0 ? "<c/>" : text.All(c => char.IsDigit(c) || c == '.') ? $"<c><v>{text}</v></c>" : $"<c t='inlineStr'><is><t>{text}</t></is></c>";
        var data = string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open());
                entry.Write(xml);
            }

            Add("xl/workbook.xml", $"<workbook xmlns='{Office}/spreadsheetml/2006/main' xmlns:r='{Office}/officeDocument/2006/relationships'>"
                + "<sheets><sheet name='Parts' sheetId='1' r:id='one'/></sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Office}/package/2006/relationships'>"
                + $"<Relationship Id='one' Type='{Office}/officeDocument/2006/relationships/worksheet' Target='worksheets/sheet1.xml'/></Relationships>");
            Add("xl/worksheets/sheet1.xml", $"<worksheet xmlns='{Office}/spreadsheetml/2006/main'><sheetData>{data}</sheetData></worksheet>");
        }

        return bytes.ToArray();
    }
}
