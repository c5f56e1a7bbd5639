using System.Text.RegularExpressions;

namespace FleetSim.Validation.Reports;

public sealed class ReportCommandTests
{
    private const string Pumps = """
        fleets: {line: {units: 5, parts: {pump: 1}}}
        parts: {pump: {life: {dist: weibull, shape: 2, scale: 500}, repair: {time: {dist: exponential, mean: 40}}, spares: 1}}
        run: {horizon: 5000, replications: 20}

        """;

    private const string Fewest = "optimize: {vary: {parts.pump.spares: [0, 1, 2]}, maximize: fleets.line.availability}";
    private const string MeanTest = "model: demonstration\ntest: {method: mean, specified: 2, maximum: 3, alpha: 0.1, beta: 0.1, log_variance: 0.4}\n";

    public static TheoryData<string, string, string[]> Commands => new()
    {
        { "run", Pumps, ["--seed", "7", "--set", "parts.pump.spares=2", "--engine", "simsharp"] },
        { "solve", StoredReport.Converters, [] },
        { "verify", StoredReport.Converters, ["--seed", "7"] },
        { "optimize", Pumps + Fewest, ["--seed", "7"] },
        { "fit", "a,b\n1,12\n2,30\n3,41\n4,55\n5,90\n", ["--column", "b", "--dist", "weibull", "--method", "plot"] },
        { "demo", MeanTest, ["--replications", "500", "--seed", "7"] },
    };

    [Theory]
    [MemberData(nameof(Commands))]
    public void AMovedFolderRedrawsTheSameBytesAndItsCommandGivesTheSameResult(string command, string input, string[] options)
    {
        using var report = new StoredReport(command, input, options);
        var (first, moved) = (report.Markup, report.Folder + " moved");
        File.Delete(report.Page);
        Directory.Move(report.Folder, moved);

        var redrawn = Support.Cli.Run("report", moved, "--threads", "1", "--format", "json");
        Assert.Equal(first, File.ReadAllText(redrawn.At("report").GetString()!));

        var words = StoredReport.TextOf(Regex.Match(first, "<pre>fleetsim .*?</pre>").Value).Split(' ');
        var again = Support.Cli.Run([words[1], Path.Combine(moved, words[2]), .. words[3..], "--format", "json"]);
        static string Unnamed(string json) => Regex.Replace(json, "\"file\": .*", "");
        Assert.Equal(Unnamed(report.Outcome.Output), Unnamed(again.Output));
    }

    [Fact]
    public void MergeDrawsTheReportOfASingleRun()
    {
        using var report = new StoredReport("run", Pumps);
        var shared = report.Folder + "-shards";
        foreach (var shard in (string[])["1/2", "2/2"])
            Support.Cli.Run("run", report.Arguments[1], "--out", shared, "--shard", shard);

        var early = Support.Cli.Run("report", shared);
        Assert.Equal(2, early.Status);
        Assert.Contains("no result yet", early.Error, StringComparison.Ordinal);

        Support.Cli.Run("merge", shared);
        Assert.Equal(report.Markup, File.ReadAllText(Path.Combine(shared, "report.html")));
    }

    [Fact]
    public void AReportThatCannotBeWrittenLosesNoResult()
    {
        using var report = new StoredReport("run", Pumps);
        File.Delete(report.Page);
        File.Delete(Path.Combine(report.Folder, "result.json"));
        Directory.CreateDirectory(report.Page);

        var outcome = Support.Cli.Run(report.Arguments);
        Assert.Equal((0, report.Outcome.Output), (outcome.Status, outcome.Output));
        Assert.Equal(outcome.Output, File.ReadAllText(Path.Combine(report.Folder, "result.json")));
        Assert.Contains("its report was not drawn", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("result.json", "{\"format\": 1", "damaged")]
    [InlineData("result.json", "{\"format\": 2}", "later version")]
    [InlineData("scenario.yaml", "name: another", "have been changed")]
    [InlineData("study.json", "", "damaged")]
    public void ADamagedFolderIsRefusedAndKeepsItsReport(string file, string content, string cause)
    {
        using var report = new StoredReport("solve", Pumps);
        var before = report.Markup;
        File.WriteAllText(Path.Combine(report.Folder, file), content);

        var outcome = Support.Cli.Run("report", report.Folder);
        Assert.Equal((2, before), (outcome.Status, report.Markup));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void WarningsComeBeforeTheCharts()
    {
        using var report = new StoredReport("run", Pumps, "--set", "run.horizon=50");
        var opening = StoredReport.TextOf(report.Markup.Split("<figure")[0]);
        Assert.NotEmpty(report.Outcome.At("warnings").EnumerateArray());
        Assert.All(report.Outcome.At("warnings").EnumerateArray(), warning => Assert.Contains(warning.GetString()!, opening, StringComparison.Ordinal));
    }

    [Fact]
    public void EachFileThatIsVerifiedGetsAReportEvenIfItFails()
    {
        using var report = new StoredReport("verify", StoredReport.Converters, "--set", "expect={shops.lab.utilization: 0.9}");
        var both = report.Folder + "-both";
        Support.Cli.Run("verify", report.Arguments[1], report.Arguments[1], "--out", both);

        Assert.Equal(1, report.Outcome.Status);
        Assert.Equal(2, Directory.GetFiles(both, "report.html", SearchOption.AllDirectories).Length);
    }

    /// <summary>At a load of 0.4, 20 spares run out once in 10⁸ demands, and each further spare makes that rarer still.</summary>
    [Fact]
    public void CasesThatSawNoOutageTieAndTheExactValueNamesTheHighest()
    {
        using var report = new StoredReport("run", StoredReport.Converters + "sweep: {parts.converter.spares: [1, 20, 22]}");
        Assert.Contains("highest with converter spares = 22 (tied with 1 other case), and lowest with converter spares = 1.", report.Answer, StringComparison.Ordinal);
    }

    /// <summary>With 5 spares a unit is up all but 2 millionths of the time, and the bound on 20 replications with no outage is 83%.</summary>
    [Fact]
    public void StepsWithNoOutageDoNotFlattenTheTimeline()
    {
        using var report = new StoredReport("run", StoredReport.Converters);
        Assert.All(report.Chart("Availability over time").Up, tick => Assert.InRange(tick.Label, 99.9, 100.1));
    }

    [Fact]
    public void TenThousandCasesMakeASmallPage()
    {
        using var report = new StoredReport("solve", """
            model: semi-markov
            start: up
            states:
              up: {up: true, stay: 100, then: {down: 1}}
              down: {stay: 1, then: {up: 1}}
            sweep: {states.up.stay: {from: 1, to: 100, step: 1}, states.down.stay: {from: 1, to: 100, step: 1}}
            """);
        Assert.StartsWith("Over the 10,000 cases, availability runs from 0.9901% to 99.01%.", report.Answer, StringComparison.Ordinal);
        Assert.InRange(report.Markup.Length, 0, 300_000);
    }
}
