using FleetSim.Engine.Model;
using FleetSim.Files.Tables;

namespace FleetSim.Validation.Tables;

public class RateMatrixTests
{
    [Theory]
    [InlineData("module,coils,lamps\nA1,0.5,\nB2,2,1.25\n", 0)]
    [InlineData(";coils;lamps\nA1;0,5;-\nB2;2;1,25\n", 0)]
    [InlineData("Rates\n\nmodule\tcoils\tlamps\nA1\t0.5\t0\nB2\t2\t1.25\n", 1)]
    [InlineData("module,coils,lamps,Total,%\nA1,0.5,,0.5,13\nB2,2,1.25,3.25,87\nTotal,2.5,1.25,3.75,100\n", 3)]
    [InlineData("module,coils,lamps,Remarks\nA1,0.5,,checked\nB2,2,1.25,\n", 1)]
    public void ReadsTheCellsAndReportsWhatItLeavesOut(string text, int notes)
    {
        var table = TextTableTests.Parse(text);
        Assert.Equal([new("A1", "coils", 0.5), new("B2", "coils", 2), new FailureClass("B2", "lamps", 1.25)], RateMatrix.Read(table));
        Assert.Equal(notes, table.Notes.Count);
    }

    [Theory]
    [InlineData("module,coils\nA1,0.5\nB2,-2\n", "t.csv:3: '-2' in 'coils' is negative")]
    [InlineData("module,coils\nA1,n/a\nB2,2\n", "t.csv:2: 'n/a' in 'coils' is not a number")]
    [InlineData("module,coils\nA1,1\nA1,2\n", "t.csv:3: module 'A1' has a row already")]
    [InlineData("module,coils\nA1,1\n,2\n", "t.csv:3: this row needs a module's name")]
    [InlineData("module,coils,coils\nA1,1,2\n", "t.csv:1: two columns are called 'coils'")]
    [InlineData("no,module,coils\n1,A1,4\n2,B2,5\n", "t.csv:1: the modules' names must come first; if 'module' holds them")]
    [InlineData("lamps,coils,module\n,4,A1\n2,5,B2\n", "t.csv:1: the modules' names must come first; if 'module' holds them")]
    [InlineData("module,coils\nA1,0\n", "no rate is above 0")]
    [InlineData("1.5\n2.5\n", "need a header")]
    public void NamesTheLineAndTheCause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => RateMatrix.Read(TextTableTests.Parse(text))).Message, StringComparison.Ordinal);
}
