using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Tables;

namespace FleetSim.Validation.Tables;

public class TextTableTests
{
    internal static Table Parse(string text, TableOptions? options = null) =>
        TableFile.Parse(Encoding.UTF8.GetBytes(text), "t.csv", (options ?? new()) with { FromCommandLine = true });

    private static TimeColumn Times(string text, TableOptions? options = null) => TimeColumn.Read(Parse(text, options));

    [Theory]
    [InlineData("1200.5\n340\n95.25")]
    [InlineData("1200.5, 340, 95.25")]
    [InlineData("1200.5 340 95.25\n")]
    [InlineData("hours\r1200,5\r340\r95,25\r")]
    [InlineData("1200,5\n340\n95,25\n")]
    [InlineData("Time, h\n1200,5\n340,0\n95,25\n")]
    [InlineData("hours\n1,200.5\n340\n95.25\n")]
    [InlineData("hours\n1 200,5\n340\n95,25\n")]
    [InlineData("hours\n1'200.5\n３４０\n9.525E+01\n")]
    [InlineData("unit,hours\na,\"1,200.5\"\nb, \"340\" \n\n,\nc,95.25\n")]
    [InlineData("unit,hours\na,\"1200,5\"\nb,340\nc,\"95,25\"\n")]
    [InlineData("Br.;Časovi;Napomena\n1;1.200,5;a, b\n2;340;\n3;95,25;\n;;\n")]
    [InlineData("Lives, by engine\nNo;Life, h\n1;1200,5\n2;340,0\n3;95,25\n")]
    [InlineData("sep=;\nunit;hours\na;1200.5\nb;340\nc;95.25\n")]
    [InlineData("\t\t\n\tunit\t HOURS \t\n\ta\t1200.5\t\n\tb\t340\t\n\tc\t95.25\t\n")]
    [InlineData("unit   hours\n  a   1200.5\n  b      340\n  c    95.25\n")]
    [InlineData("```\n| unit | hours |\n|---|---|\n| a | 1200.5 |\n| b | 340 |\n| c | 95.25 |\n```\n")]
    [InlineData("Report 2024,\n,\nunit,hours\na,1200.5\nb,340\nc,95.25\n")]
    [InlineData("Exported:,2024-05-01\nRows:,3\nunit,hours\na,1200.5\nb,340\nc,95.25\n")]
    [InlineData("Rows,3\n\nunit,note,hours\na,x,1200.5\nb,y,340\nc,z,95.25\n")]
    [InlineData("# pump lives, from the log\n1200.5\n340\n95.25\n")]
    [InlineData("unit,life\n-,(h)\na,1200.5\nb,340\nc,95.25\n")]
    [InlineData(",hours\n0,1200.5\n1,340\n2,95.25\n")]
    [InlineData("serial no,life\n8812,1200.5\n4410,340\n9001,95.25\n")]
    [InlineData("note,hours\n\"two\nlines, \"\"quoted\"\"\",1200.5\n5\" pipe,340\nc,95.25\n")]
    [InlineData("time\n1200:30\n340:00\n95:15:00\n")]
    [InlineData("time\n1200.5 h\n20400 min\n95.25\n")]
    [InlineData("unit;hours\na;\u00A0\"1200,5\"\u00A0\nb;\u200B340\nc;95,25\n\u001A")]
    [InlineData("unit \t hours \n\"a b\"  1200.5 \n b\t 340\n\nc  95.25  ")]
    public void ReadsTheSameTimesHoweverTheyAreSaved(string text) => Assert.Equal([1200.5, 340, 95.25], Times(text).Values);

    [Theory]
    [InlineData("", "t.csv: the table is empty")]
    [InlineData("hours\n", "no rows of data")]
    [InlineData("hours\n120\n2O5\n410\n", "t.csv:3: '2O5' in 'hours' is not a number")]
    [InlineData("2O5\n120\n410\n", "t.csv:1: '2O5'")]
    [InlineData("hours\nn/a\n120\n410\n", "t.csv:2: 'n/a'")]
    [InlineData("hours\nbroken\n120\n410\n", "t.csv:2: 'broken'")]
    [InlineData("unit,life\na,lost\nb,120\nc,410\n", "t.csv:2: 'lost'")]
    [InlineData("unit,life\na,120\n\nb,lost\nc,410\n", "t.csv:4: 'lost'")]
    [InlineData("hours\n120\nNaN\n1e999\n", "t.csv:4: '1e999'")]
    [InlineData("hours\n120\n>500\n410\n", "t.csv:3: '>500' in 'hours' is a bound")]
    [InlineData("hours\n120\n-340\n", "t.csv:3: '-340' in 'hours' is negative")]
    [InlineData("note,hours\n\"a\nb\",120\nc,\nd,5\n", "t.csv:4: there is no time")]
    [InlineData("unit,hours\na,120\nb,340\nTotal,460\n", "t.csv:4: this is a totals row")]
    [InlineData("hours,unit\n120,a\n340,b\n230,Average:\n", "t.csv:4: this is a totals row")]
    [InlineData("life,repair\n120,4.5\n340,7\n", "'life', 'repair'; name the column of times with --column")]
    [InlineData("hours\n1,200\n2,340\n5,950\n", "t.csv:2: the ',' in '1,200' may mark decimals or thousands; give --decimal")]
    [InlineData("unit;hours\na;1.200\nb;2.980\n", "t.csv:2: the '.' in '1.200'")]
    [InlineData("hours\n980\n1.200\n", "--decimal")]
    [InlineData("51,1\n77,0\n98,1\n", "'51,1' may be one number or two")]
    [InlineData("hours\n1.5\n2.25\n3,5\n", "t.csv:4: '3,5' in 'hours' has another decimal mark")]
    [InlineData("unit,hours\na,980\nb,1,200\n", "t.csv:3: the row has 3 cells where 2 are expected")]
    [InlineData("unit,hours,note\na,980,\nb,1,200,\n", "t.csv:3: the row has 4 cells")]
    [InlineData("hours,note\n120,\"open\n340,b\n410,\"c\"\n", "t.csv:2: a quote opens here")]
    [InlineData("time\n1:30\n1:75\n", "t.csv:3: '1:75'")]
    [InlineData("note,hours\na,120\nb,\"340", "t.csv:3: a quote opens here")]
    [InlineData("note,hours\na,120\nb,\"34\"0\n", "t.csv:3: '\"34\"0' in 'hours' is not a number")]
    [InlineData("unit,hours\n-,-\na,120\n", "t.csv:2: '-'")]
    [InlineData("life,cost\n>500,30\nn/a,45\n120,12\n", "several columns hold numbers: 'life', 'cost'")]
    public void NamesTheLineAndTheCause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Times(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Pumps\n\nhours\n120\n340\n", "t.csv:1: this line is skipped as a title: 'Pumps'")]
    [InlineData("about 120\n340\n410\n", "t.csv:1: 'about 120' is taken as the header")]
    [InlineData("hours\n120\n340\n40\n500\n", "t.csv:5: this time is the sum")]
    [InlineData("hours,note\n120,a\n340,b\n,c\n", "t.csv:4: 'hours' is empty from here on")]
    [InlineData("unit,hours\na,980\nb,\"1,200\"\n", "t.csv:3: '1,200' is read as 1200")]
    [InlineData("time\n1:30\n2:15\n", "t.csv:2: '1:30' is read as hours and minutes")]
    [InlineData("time (mm:ss)\n1:30\n2:15\n", "t.csv:2: '1:30' is read as minutes and seconds")]
    [InlineData("hours\n1,5\n2,25\n3.125\n", "t.csv:4: '3.125' is read as 3125")]
    [InlineData("hours,note\n120,\"\n340,\"\n410,x\n", "t.csv:2: a quoted cell starts here and takes in lines that look like rows")]
    public void SaysWhatItSkippedOrAssumed(string text, string note) =>
        Assert.StartsWith(note, Assert.Single(Times(text).Table.Notes).ToString(), StringComparison.Ordinal);

    [Theory]
    [InlineData('.', 1200)]
    [InlineData(',', 1.2)]
    public void TheDecimalOptionSettlesDoubt(char mark, double first) =>
        Assert.Equal(first, Times("1,200\n2,340\n", new() { Decimal = mark }).Values[0]);

    [Fact]
    public void AnotherColumnSettlesTheDecimalMark() =>
        Assert.Equal([980, 1200], Times("life;cost\n980;4,5\n1.200;7\n", new() { Column = "LIFE" }).Values);

    [Fact]
    public void ClockTimesTakeTheUnitOfTheScenarioOrElseOfTheHeader()
    {
        Assert.Equal([90, 45], Times("minutes\n1:30\n45\n").Values);
        Assert.Equal([1.5], Times("time (mm:ss)\n1:30\n", new() { Unit = TimeUnit.Minute }).Values);
        Assert.Equal([0.0625], Times("time\n1:30\n", new() { Unit = TimeUnit.Day }).Values);
    }

    [Fact]
    public void BareNumbersKeepTheScenariosUnitAndWarnOfAnother()
    {
        var times = Times("minutes\n90\n", new() { Unit = TimeUnit.Hour });
        Assert.Equal([90], times.Values);
        Assert.Contains("seems to be in min", Assert.Single(times.Table.Notes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void FindsAColumnWhoseNameIsInALegacyCodePage()
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes("Cena;Časovi\n3;5,1\n");
        Assert.Equal([5.1], TimeColumn.Read(TableFile.Parse(bytes, "t.csv", new() { Column = "časovi" })).Values);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void ReadsAnyCommonEncoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("durée\tcoût\r\n5,1\t3\r\n")];
        Assert.Equal([5.1], TimeColumn.Read(TableFile.Parse(bytes, "t.csv", new() { Column = "DURÉE" })).Values);
    }

    /// <summary>The parser fills its buffer a few thousand characters at a time, so over these rows it stops at every kind of place.</summary>
    [Fact]
    public void ALongFileKeepsEveryValueAndLine()
    {
        var random = new Random(1);
        string Gap() => new(' ', random.Next(4));
        var rows = Enumerable.Range(0, 30_000).Select(i => $"{Gap()}\"a,\nb\"{Gap()},{Gap()}\"{i}.5\"{Gap()}\n{Gap()}\n");
        var times = Times("note,hours\n" + string.Concat(rows));
        Assert.Equal(Enumerable.Range(0, 30_000).Select(i => i + 0.5), times.Values);
        Assert.Equal(Enumerable.Range(0, 30_000).Select(i => 2 + (3 * i)), times.Table.Rows.Select(row => row.Line));
    }

    [Fact]
    public void ATableOfTooManyColumnsIsRefusedButALongListIsNot()
    {
        var line = string.Join(';', Enumerable.Repeat(7, 20_000));
        Assert.Equal(20_000, Times(line).Values.Length);
        Assert.Contains("at most 16,384 columns", Assert.Throws<InputException>(() => Times($"{line}\n{line}")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AMatrixKeepsItsLabelsAndEmptyCells()
    {
        var table = Parse("Rates\n;coils;lamps;fuses\nA1;0,5;;\nB2;;1,25;3\nC3;2;;\n");
        Assert.Equal(["", "coils", "lamps", "fuses"], table.Header);
        Assert.Equal([3, 4, 5], table.Rows.Select(row => row.Line));
        Assert.Equal([null, 1.25, null], table.Rows.Select(row => table.Number(row, 2)));
    }

    [Fact]
    public void CellsCanBeHandedToAScenario()
    {
        var table = Parse("part;life;shop\npump;1.234,5 h;base\nvalve;3 y;depot\n");
        Assert.Equal(["pump", "1234.5 h", "base"], Enumerable.Range(0, 3).Select(column => table.Canonical(table.Rows[0], column)));
    }

    [Fact]
    public void ATableOfWordsHasItsHeaderOnTop()
    {
        var table = Parse("part,shop\npump,base\nvalve,depot\n");
        Assert.Equal(["part", "shop"], table.Header);
        Assert.Equal(2, table.Rows.Count);
    }
}
