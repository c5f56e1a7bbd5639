using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;
using FleetSim.Files.Tables;

namespace FleetSim.Validation.Tables;

public class LifeTableTests
{
    private static LifeTable Read(string text, string? column = null, string? status = null, string? count = null) =>
        LifeTable.Read(TextTableTests.Parse(text, new() { Column = column, Status = status, Count = count }));

    private static void AssertRefused(string message, Func<object> read) =>
        Assert.Contains(message, Assert.Throws<InputException>(read).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("hours,status\n120,1\n340,0\n95,1\n")]
    [InlineData("hours;state\n120; f\n340;S \n95;F\n")]
    [InlineData("state\thours\nFailed\t120\nSUSPENDED\t340\nfailure\t95\n")]
    [InlineData("hours,Failed?\n120,yes\n340,No\n95,Y\n")]
    [InlineData("hours,censored\n120,no\n340,yes\n95,no\n")]
    [InlineData("hours,event\n120,TRUE\n340,FALSE\n95,TRUE\n")]
    [InlineData("120 F\n340 S\n95 F\n")]
    [InlineData("120,F\n340,C\n95,F\n")]
    [InlineData("\"\",\"time\",\"status\"\n\"1\",120,1\n\"2\",340,0\n\"3\",95,1\n")]
    [InlineData("\"time\"\t\"status\"\n\"1\"\t120\t1\n\"2\"\t340\t0\n\"3\"\t95\t1\n")]
    [InlineData("\"time\" \"status\"\n\"1\" 120 1\n\"2\" 340 0\n\"3\" 95 1\n")]
    public void FindsAStatusThatCanMeanNothingElseAndSaysSo(string text)
    {
        var lives = Read(text);
        Assert.Equal([new(95, 1), new TimeCount(120, 1)], lives.Sample.Failures);
        Assert.Equal([new TimeCount(340, 1)], lives.Sample.Suspensions);
        Assert.Contains(lives.Times.Table.Notes, note => note.Message.Contains("is taken as the status", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("hours,cens\n120,0\n340,1\n", "if 'cens' marks units still running, give --status 2")]
    [InlineData("hours,status\n120,2\n340,1\n", "if 'status' marks units still running")]
    [InlineData("hours,size\n120,S\n340,S\n", "if 'size' marks units still running")]
    [InlineData("hours,qty\n120,4\n340,7\n", "if 'qty' says how many it stands for, give --count 2")]
    public void AColumnThatMayMatterIsNotPassedOverInSilence(string text, string note)
    {
        var lives = Read(text, column: "hours");
        Assert.Equal(2, lives.Sample.Failed);
        Assert.Contains(note, Assert.Single(lives.Times.Table.Notes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void OnesUnderCensoredAreFailuresWithAWarning() => Assert.Contains(
        "1 and true are read as failures",
        Assert.Single(Read("hours,censored\n120,0\n340,1\n", status: "censored").Times.Table.Notes).Message,
        StringComparison.Ordinal);

    [Fact]
    public void AStatusThatCannotBeReadIsNamed()
    {
        AssertRefused("t.csv:2: '2' in 'status' is no status", () => Read("time,status\n306,2\n1010,1\n", status: "status"));
        AssertRefused("t.csv:3: '' in 'status' is no status", () => Read("time,status\n306,F\n1010,\n"));
        AssertRefused("t.csv:2: 'yes' in 'in service' is no status", () => Read("time,in service\n306,yes\n", status: "2"));
        AssertRefused("t.csv:5: 'Fialed' in 'state' is no status", () => Read("time,state\n306,F\n90,S\n44,F\n17,Fialed\n"));
    }

    [Fact]
    public void CountsStandForRows()
    {
        var lives = Read("hours,status,n\n120,F,2\n95,F,0\n120,F,1\n340,S,\"1,200\"\n", count: "n");
        Assert.Equal([new TimeCount(120, 3)], lives.Sample.Failures);
        Assert.Equal(1200, lives.Sample.Suspended);
        AssertRefused("t.csv:2: '2.5' in 'n' is no count", () => Read("hours,n\n120,2.5\n", count: "n"));
        AssertRefused("each need a column of their own", () => Read("hours,n\n120,2\n", column: "n", count: "2"));
    }

    [Fact]
    public void CountsBesideOneTwoThreeAreNotTakenForTheTimes() =>
        AssertRefused("'month', 'failures'; name the column of times with --column NAME, and one", () => Read("month,failures\n1,5\n2,9\n3,4\n"));

    [Fact]
    public void ResamplingHeedsCountsAndRefusesUnitsStillRunning()
    {
        Assert.Equal([2, 2, 2, 9], Read("hours,n\n9,1\n2,3\n", count: "n").TimesToResample());
        AssertRefused("still running", () => Read("hours,status\n9,F\n2,S\n").TimesToResample());
        AssertRefused("resampling takes from 1 to", () => Read("hours,n\n9,1e9\n", count: "n").TimesToResample());
    }
}
