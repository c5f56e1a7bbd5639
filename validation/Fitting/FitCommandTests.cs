using System.Diagnostics;
using System.Text.Json;
using FleetSim.Validation.Support;
using FleetSim.Validation.Tables;
using static FleetSim.Validation.Fitting.Samples;

namespace FleetSim.Validation.Fitting;

public sealed class FitCommandTests : IDisposable
{
    private const string Grouped = "hours,status,n\n120,F,2\n340,F,3\n410,S,4\n500,F,1\n800,S,2\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void TheOutputRanksSaysWhatIsCloseAndEndsWithTheLineToPaste()
    {
        var outcome = Support.Cli.Run("fit", PathOf("v46-engine-lives"));
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.Contains("cannot tell the rayleigh from the weibull or gamma", outcome.Output, StringComparison.Ordinal);
        Assert.EndsWith("life: {dist: rayleigh, sigma: 318.1888 h}", outcome.Output.TrimEnd(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exponential")]
    [InlineData("weibull")]
    [InlineData("rayleigh")]
    [InlineData("lognormal")]
    [InlineData("normal")]
    [InlineData("gamma")]
    [InlineData("best")]
    public void ThePastedLineAndFitInAScenarioAreTheSameDistribution(string family)
    {
        var line = Support.Cli.Run("fit", desk.Write("t.csv", Grouped), "--count", "n", "--dist", family, "--format", "json").At("scenario").GetString()!;
        var fitted = $"{{dist: {family}, fit: t.csv, status: status, count: n}}";
        var hours = MeanLife(fitted, "h");
        AssertClose(hours, MeanLife(line, "h"), 1e-6);

        // The line carries the table's unit. In fit:, cells with a unit are converted, and bare numbers are in the scenario's.
        AssertClose(hours / 24, MeanLife(line, "d"), 1e-6);
        AssertClose(hours, MeanLife(fitted, "d"), 1e-9);
        desk.Write("t.csv", Grouped.Replace("0,", "0 h,", StringComparison.Ordinal));
        AssertClose(hours / 24, MeanLife(fitted, "d"), 1e-7);
    }

    [Fact]
    public void AScenariosResultNamesTheFitAndWarnsOfAnotherUnit()
    {
        desk.Write("t.csv", Grouped);
        var outcome = Solve("{dist: exponential, fit: t.csv, status: 2, count: 3}", "min");
        AssertClose((240 + 1020 + 1640 + 500 + 1600) / 6.0, outcome.At("cases/0/metrics/fleets.f.mtbf/exact").GetDouble(), 1e-12);
        Assert.Contains("t.csv:1: 'hours' seems to be in h", outcome.Error, StringComparison.Ordinal);
        Assert.Matches("(?s)\"fitted\".*parts.p.life.*t.csv.*exponential", outcome.Output);
    }

    [Fact]
    public void BoundsThatFixTheShapeSaySo()
    {
        const string Caveat = "These bounds take the shape as known";
        Assert.Contains(Caveat, Support.Cli.Run("fit", PathOf("v46-engine-lives")).Output, StringComparison.Ordinal);
        Assert.DoesNotContain(Caveat, Support.Cli.Run("fit", PathOf("v46-engine-lives"), "--dist", "weibull").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void EmpiricalResamplesGroupedRows()
    {
        desk.Write("t.csv", "hours;n\n10,5;3\n50,5;1\n");
        AssertClose(20.5, MeanLife("{dist: empirical, data: t.csv, count: n}", "h"), 1e-12);
    }

    [Fact]
    public void CountsGiveWhatTheirRowsWould()
    {
        var rows = Grouped.Split('\n')[1..^1].SelectMany(row => Enumerable.Repeat(row[..^2], row[^1] - '0')).Reverse();
        var expanded = Support.Cli.Run("fit", desk.Write("rows.csv", string.Join('\n', rows)), "--format", "csv");
        Assert.Equal(0, expanded.Status);
        Assert.Equal(expanded.Output, Support.Cli.Run("fit", desk.Write("t.csv", Grouped), "--count", "n", "--format", "csv").Output);
    }

    [Fact]
    public void OutStoresTheTableAndTheResult()
    {
        var outcome = Support.Cli.Run("fit", desk.Write("t.csv", Grouped), "--count", "n", "--format", "json", "--out", desk.In("out"));
        Assert.Equal(outcome.Output, File.ReadAllText(desk.In("out", "result.json")));
        Assert.Equal(Grouped, File.ReadAllText(desk.In("out", "table.csv")));
    }

    [Fact]
    public async Task AWorkbookComesThroughStandardInput()
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "fleetsim.dll"), "fit", "-", "--dist", "exponential", "--format", "json"];
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true })!;
        await process.StandardInput.BaseStream.WriteAsync(Xlsx.Of(["hours"], [120], [340]));
        process.StandardInput.Close();
        var result = JsonElement.Parse(await process.StandardOutput.ReadToEndAsync());
        Assert.Equal(230, result.GetProperty("summary").GetProperty("mean").GetDouble());
    }

    [Theory]
    [InlineData("hours,status\n5,S\n", "t.csv: no unit has failed")]
    [InlineData("hours\n5\n5\n", "t.csv: the weibull cannot be fitted: equal failure times", "--dist", "weibull")]
    [InlineData("hours\n5\n7\n", "t.csv: the gamma cannot be fitted: it has no probability paper", "--dist", "gamma", "--method", "plot")]
    [InlineData("hours\n5\n7\n", "there is no column 'life'; the columns are 'hours'", "--column", "life")]
    [InlineData("hours\n5\n1e200\n", "t.csv:3: '1e200' is out of range")]
    [InlineData("hours\n5\n7\n", "--confidence takes a number between 0 and 1", "--confidence", "95")]
    public void BadInputGivesStatusTwoAndTheCause(string table, string message, params string[] options)
    {
        var outcome = Support.Cli.Run(["fit", desk.Write("t.csv", table), .. options]);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    private double MeanLife(string life, string unit) => Solve(life, unit).At("cases/0/metrics/fleets.f.mtbf/exact").GetDouble();

    private Support.Cli.Outcome Solve(string life, string unit)
    {
        var scenario = $$$"""
            time_unit: {{{unit}}}
            fleets: {f: {parts: {p: 1}, units: 1}}
            parts:
              p:
                life: {{{life}}}
                repair: {time: 1}
            run: {horizon: 1e6}
            """;
        return Support.Cli.Run("solve", desk.Write("s.yaml", scenario), "--format", "json");
    }
}
