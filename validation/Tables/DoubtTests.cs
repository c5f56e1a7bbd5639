using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;
using FleetSim.Files.Tables;
using static FleetSim.Validation.Tables.TextTableTests;

namespace FleetSim.Validation.Tables;

/// <summary>Tables that can be read, but perhaps not as their author meant.</summary>
public class DoubtTests
{
    [Theory]
    [InlineData("hours,result\n120,Failed\n340,OK\n95,Failed\n", "t.csv:1: every row counts as a failure; if 'result'")]
    [InlineData("hours,remark\n120,\n340,was running at the audit\n95,\n", "t.csv:1: every row counts as a failure; if 'remark'")]
    [InlineData("hours,broken\n120,yes\n340,no\n95,yes\n", "t.csv:1: every row counts as a failure; if 'broken'")]
    [InlineData("pump,hours\nA,120\nB,340\nTotal A+B,460\nC,9\nD,8\nE,7\nF,6\nG,5\nH,4\nI,3\nJ,2\n", "t.csv:4: 'Total A+B' counts as a record")]
    [InlineData("pump,hours\nA,120\nB,340\nC,95\nFleet average,185\n", "t.csv:5: 'Fleet average' counts as a record")]
    [InlineData("pump,hours\nA,120\nB,340\nMax,340\nMin,120\nSD,156\n", "t.csv:4: 'Max' counts as a record, as do lines 5, 6")]
    [InlineData("pump,hours\nA,120\nB,340\nC,96\n,185\n", "t.csv:5: this time is the mean")]
    [InlineData("engine,fitted,removed\n1001,2020-01-01,2021-03-04\n1007,2020-02-01,2021-05-04\n", "t.csv:1: 'engine' is taken as the times")]
    [InlineData("tail,life\n101,>500\n107,n/a\n", "t.csv:1: 'tail' is taken as the times")]
    [InlineData("life (months)\n12\n34\n", "t.csv:1: 'life (months)' is in no unit of time that is known")]
    [InlineData("unit,life\n-,(km)\na,12000\nb,34000\n", "t.csv:1: 'life' is in no unit of time that is known")]
    [InlineData("120,340,500\n600,700,800\n", "t.csv:1: '120,340,500' is read as one number")]
    [InlineData("unit,hours\na,1.200\nb,980\n", "t.csv:2: '1.200' is read as 1.2;")]
    public void ADoubtIsReportedWithItsLine(string text, string note) =>
        Assert.StartsWith(note, Assert.Single(LifeTable.Read(Parse(text)).Times.Table.Notes).ToString(), StringComparison.Ordinal);

    [Theory]
    [InlineData("hours,state\n120,failed\n340,Failed\n")]
    [InlineData("serial,hours\nSD-1,120\nSD-2,340\n")]
    [InlineData("severity,hours\naverage wear,120\naverage wear,340\nbad,95\n")]
    [InlineData("unit,hours\na,1.125\nb,2\n")]
    [InlineData("hours\n5\n5\n5\n5\n")]
    public void APlainTableDrawsNoDoubt(string text) =>
        Assert.Empty(LifeTable.Read(Parse(text)).Times.Table.Notes);

    [Theory]
    [InlineData("in service")]
    [InlineData("Still running")]
    [InlineData("survived")]
    public void OtherWordsForAUnitStillRunningAreUnderstood(string word) =>
        Assert.Equal([new TimeCount(340, 1)], LifeTable.Read(Parse($"hours,state\n120,failed\n340,{word}\n")).Sample.Suspensions);

    [Theory]
    [InlineData("number of units")]
    [InlineData("No. failed")]
    [InlineData("Number in State")]
    public void CountsAreNotPassedOverInSilence(string header)
    {
        Table Grouped() => Parse($"hours,{header}\n120,4\n340,7\n", new() { Column = "hours" });
        Assert.Contains(LifeTable.Read(Grouped()).Times.Table.Notes, note => note.Message.EndsWith("give --count 2", StringComparison.Ordinal));
        Assert.Contains("every row is taken once", Assert.Single(TimeColumn.Read(Grouped()).Table.Notes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AScenarioSaysInWhichUnitItReadsMonths() => Assert.EndsWith(
        "read in the scenario's time_unit, h",
        Assert.Single(TimeColumn.Read(Parse("months\n12\n", new() { Unit = TimeUnit.Hour })).Table.Notes).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("module,coils,lamps,Module total\nA,1,2,3\nB,4,5,9\n", 12, "t.csv:1: the column 'Module total' sums up the others")]
    [InlineData("module,coils,lamps,λ\nA,1,2,3\nB,4,5,9\n", 24, "t.csv:1: the column 'λ' equals the sum of the others")]
    [InlineData("module,coils,lamps\nRadio,5,7.1\nA,1,2\nB,4,5\n", 24.1, "t.csv:2: the row 'Radio' equals the sum of the others")]
    [InlineData("coils,lamps\n0.5,2\n1.5,5\n", 7, "t.csv:1: the numbers in 'coils' are taken as the modules' names")]
    public void ADoubtAboutTheRatesIsReported(string text, double total, string note)
    {
        var table = Parse(text);
        Assert.Equal(total, RateMatrix.Read(table).Sum(each => each.Rate), 1e-12);
        Assert.StartsWith(note, Assert.Single(table.Notes).ToString(), StringComparison.Ordinal);
    }
}
