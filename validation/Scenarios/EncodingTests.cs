using System.Text;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

public sealed class EncodingTests
{
    private static readonly string Scenario = "name: Größe – 5 €   # café…\n" + Samples.Pool.Replace("pump", "kühler");

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    [InlineData("utf-8", false, " \t\n\n")]
    public void AScenarioReadsTheSameHoweverItWasSaved(string name, bool hasMark, string lineEnd)
    {
        using var desk = new Desk();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var saved = desk.Write("saved.yaml", [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Scenario.Replace("\n", lineEnd))]);
        var outcome = Support.Cli.Run("run", saved, "--format", "json");

        Assert.Equal("Größe – 5 €", outcome.At("name").GetString());
        Assert.Equal(desk.Result(Scenario), outcome.Output);
    }

    [Fact]
    public void APlaceCountsCharactersAndNotBytes()
    {
        using var desk = new Desk();
        var text = "\uFEFF" + Scenario.Replace("kühler: 1", "kühler: x").Replace("\n", "\r\n");
        Assert.Contains("saved.yaml:3:37: ", Support.Cli.Run("check", desk.Write("saved.yaml", Encoding.Unicode.GetBytes(text))).Error);
    }

    [Fact]
    public void PathsStartAtTheScenarioAndMayHaveBackslashes()
    {
        using var desk = new Desk();
        desk.Write("my data/times.csv", "10\n30\n");
        var scenario = desk.Write("studies/a.yaml", Samples.Pool.Replace("time: 40", @"time: {dist: empirical, data: ..\my data\times.csv}"));
        Assert.Equal(0, Support.Cli.Run("check", scenario).Status);
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("# nothing yet\n", "the file is empty")]
    [InlineData("part,life\npump,100\n", "this is not a scenario")]
    [InlineData("PK\u0003\u0004", "not a text file")]
    public void SaysWhenAFileIsNoScenario(string text, string cause)
    {
        var outcome = Support.Cli.RunOn(text, "run");
        Assert.True(outcome.Status == 2 && outcome.Error.Contains(cause), outcome.Error);
    }
}
