using System.Text;
using FleetSim.Files.Output;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Optimizing.Questions;

namespace FleetSim.Validation.Optimizing;

public sealed class OptimizeCommandTests : IDisposable
{
    private const string Raced = "optimize.using=simulation";
    private const string Unmet = "optimize.require.fleets.line.availability.min=0.99999";
    private const string Weighed = "optimize={vary: {parts.pump.repair.time.mean: [0.5 d, 1 d]}, weigh: [{maximize: fleets.line.availability}, {minimize: investment}]}";
    private const string Stocked = "optimize={stock: all, minimize: investment, require: {fleets.line.availability: {min: 0.99}}, using: simulation}";

    private readonly Desk desk = new();

    public OptimizeCommandTests() => File.WriteAllText(Scenario, Pool);

    private string Scenario => desk.In("pool.yaml");

    private string Out => desk.In("out");

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(Raced)]
    [InlineData(Unmet)]
    [InlineData(Weighed)]
    [InlineData(Stocked)]
    [InlineData("optimize.using=metric")]
    public void TheJsonIsTheSameOnAnyThreadsAndReadsBackWithoutLoss(string question)
    {
        var json = Optimize(question, "--format=json", "--threads=1").Output;
        using var again = new MemoryStream();
        JsonOutput.Write(again, writer => writer.WriteOptimization(OptimizationJsonReader.Read(Encoding.UTF8.GetBytes(json), "result.json")));

        Assert.Equal(json, Optimize(question, "--format=json", "--threads=3").Output);
        Assert.Equal(json, Encoding.UTF8.GetString(again.ToArray()));
    }

    [Theory]
    [InlineData(Raced)]
    [InlineData(Stocked)]
    public void ASearchThatLostItsLaterStagesResumesToTheSameBytes(string question)
    {
        var whole = Optimize(question, "--format=json", "--out", Out).Output;
        var first = new FileInfo(Path.Combine(Out, "checkpoints", "run-1.0.checkpoint"));
        var written = first.LastWriteTimeUtc;
        foreach (var file in Directory.GetFiles(first.DirectoryName!).Where(file => file != first.FullName).Append(Path.Combine(Out, "result.json")))
            File.Delete(file);

        Assert.Equal(whole, Optimize(question, "--format=json", "--out", Out).Output);
        Assert.Equal(whole, Optimize(question, "--format=json").Output);
        Assert.Equal(whole, File.ReadAllText(Path.Combine(Out, "result.json")));
        Assert.Equal(written, File.GetLastWriteTimeUtc(first.FullName));
    }

    [Theory]
    [InlineData(Raced)]
    [InlineData(Stocked)]
    [InlineData(Stocked, "--set", "sites={home: {}}", "--set", "fleets.line.site=home")]
    public void TheStoredBestScenarioRunsToTheAnswersFigures(string question, params string[] options)
    {
        var answer = Optimize(question, [.. options, "--format=json", "--out", Out]);
        var run = Support.Cli.Run("run", Path.Combine(Out, "best.yaml"), $"--seed={answer.At("confirmation_seed")}", "--format=json");

        Assert.Equal(answer.At("best/metrics").GetRawText().Replace(" ", ""), run.At("cases/0/metrics").GetRawText().Replace(" ", ""));
    }

    [Fact]
    public void AnUnmetRequirementHasStatusOneAndNoBest()
    {
        var (json, table) = (Optimize(Unmet, "--format=json"), Optimize(Unmet));

        Assert.Equal((1, 1), (json.Status, table.Status));
        Assert.Equal(("null", 9), (json.At("best").GetRawText(), json.At("closest/set/parts.pump.spares").GetInt32()));
        Assert.Contains("nothing meets 'require': the closest", json.Error, StringComparison.Ordinal);
        Assert.Contains("Nothing meets 'require'", table.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void TheReferenceEngineChoosesTheSame()
    {
        var answer = Optimize(Raced, "--set", "optimize.vary.parts.pump.spares=[1, 6]", "--set", "run.horizon=4000", "--engine=simsharp", "--format=json");

        Assert.Equal(("simsharp", 6), (answer.At("engine").GetString(), answer.At("best/set/parts.pump.spares").GetInt32()));
    }

    [Fact]
    public void CsvHasTheCasesOrThePartsTablesColumns()
    {
        var cases = Optimize("optimize.vary.parts.pump.spares=[1, 6]", "--format=csv").Output.Split('\n');
        var stock = Optimize(Stocked, "--set", "optimize.using=metric", "--set", "sites={home: {}}", "--set", "fleets.line.site=home", "--format=csv");

        Assert.Equal("case,parts.pump.spares,standing,score,replications,metric,value,se,low,high,exact", cases[0]);
        Assert.Equal(["2", "6", "best", "", "0", Availability], cases[4].Split(',')[..6]);
        Assert.Equal(PoolAvailability(6), double.Parse(cases[4].Split(',')[6], null), 12);
        Assert.Equal("part,spares.home\npump,1\n", stock.Output);
    }

    [Theory]
    [InlineData(Raced, "on fresh random numbers")]
    [InlineData(Weighed, "parts.pump.repair.time.mean = 0.5 d")]
    [InlineData(Stocked, "simulated, no queues")]
    public void TheTableShowsTheAnswer(string question, string words) => Assert.Contains(words, Optimize(question).Output, StringComparison.Ordinal);

    [Fact]
    public void SettingAVariedPathIsSaidToDoNothing() =>
        Assert.Contains("--set parts.pump.spares does nothing", Optimize("parts.pump.spares=3").Error, StringComparison.Ordinal);

    private Support.Cli.Outcome Optimize(string setting, params string[] options) =>
        Support.Cli.Run(["optimize", Scenario, "--replications=32", "--set", setting, .. options]);
}
