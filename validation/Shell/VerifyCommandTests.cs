using FleetSim.Validation.Batch;
using static FleetSim.Validation.Shell.Samples;
using static FleetSim.Validation.Support.Cli;

namespace FleetSim.Validation.Shell;

public sealed class VerifyCommandTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("0.9", "60", 0, "agrees", "Verified")]
    [InlineData("0.92", "60", 1, "disagrees", "Failed")]
    [InlineData("0.9", "2", 0, "inconclusive", "No disagreement, but not all is settled")]
    public void OnlyADisagreementIsStatus1(string expected, string replications, int status, string verdict, string conclusion)
    {
        string[] arguments = ["verify", Save("line.yaml", expected), "--replications", replications];
        var (table, json) = (Run(arguments), Run([.. arguments, "--format", "json"]));

        Assert.Equal((status, status), (table.Status, json.Status));
        Assert.Contains($"\n{conclusion}: ", table.Output, StringComparison.Ordinal);
        Assert.Equal(verdict, json.At($"{Availability}/verdicts/expect").GetString());
        Assert.Equal(verdict == "inconclusive", json.Error.Contains("warning: inconclusive", StringComparison.Ordinal));
        Assert.Equal(status == 1, json.Error.Contains("Failed", StringComparison.Ordinal));
    }

    [Fact]
    public void SeveralFilesShareTheRiskAndOneFailsThemAll()
    {
        var (right, wrong) = (Save("right.yaml", "0.9"), Save("wrong.yaml", "0.92"));
        var (alone, both) = (Run("verify", right, "--format", "json"), Run("verify", right, wrong, "--format", "json"));

        Assert.Equal((1, wrong), (both.Status, both.At("files/1/file").GetString()));
        Assert.Equal("agrees", both.At($"files/0/{Availability}/verdicts/expect").GetString());
        Assert.True(both.At($"files/0/{Availability}/gaps/exact/high").GetDouble() > alone.At($"{Availability}/gaps/exact/high").GetDouble());
    }

    [Fact]
    public void TheFaultsOfAllFilesComeAtOnce()
    {
        var outcome = Run("verify", Save("a.yaml", "high"), Save("b.yaml", "0.9"), space.In("c.yaml"));
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Matches(@"(?s)a\.yaml:9:.*c\.yaml", outcome.Error);
    }

    [Fact]
    public void OneFileIsStoredAsItIsPrintedAndCanBeRunAgain()
    {
        string[] arguments = ["verify", Save("line.yaml", "0.92"), "--out", space.Out, "--format"];
        var json = Run([.. arguments, "json"]);

        Assert.Equal((1, File.ReadAllText(space.Stored("result.json"))), (json.Status, json.Output));
        Assert.Equal(File.ReadAllText(space.Stored("result.csv")), Run([.. arguments, "csv"]).Output);
        Assert.Equal(json.Output, Run("verify", space.Stored("scenario.yaml"), "--format", "json").Output);
    }

    [Fact]
    public void SeveralFilesGetAFolderEach()
    {
        Assert.Equal(1, Run("verify", Save("line.yaml", "0.9"), Save("line.yml", "0.92"), "--out", space.Out).Status);
        Assert.Contains("\"expect\": \"agrees\"", File.ReadAllText(space.Stored("line", "result.json")), StringComparison.Ordinal);
        Assert.Contains("\"expect\": \"disagrees\"", File.ReadAllText(space.Stored("line-2", "result.json")), StringComparison.Ordinal);
    }

    [Fact]
    public void SeveralFilesLeaveAnotherStudysFolderAlone()
    {
        Run("solve", space.Scenario, "--out", space.Out);
        var before = space.Listing();
        Assert.Equal(2, Run("verify", Save("a.yaml", "0.9"), Save("b.yaml", "0.9"), "--out", space.Out).Status);
        Assert.Equal(before, space.Listing());
    }

    private string Save(string name, string expected)
    {
        File.WriteAllText(space.In(name), $"{Line}expect: {{fleets.line.availability: {expected}}}");
        return space.In(name);
    }
}
