using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Shell.Samples;
using static FleetSim.Validation.Support.Cli;

namespace FleetSim.Validation.Shell;

public class TableTests
{
    [Theory]
    [InlineData(0.98974321, 0.98851, 0.99097642, "0.9897 ± 0.0012")]
    [InlineData(59912.7, 59790.1, 60035.3, "59910 ± 120")]
    [InlineData(0.999998152, 0.999997992, 0.999998312, "0.99999815 ± 0.00000016")]
    [InlineData(1, 0.9638, 1, "1.000 (0.964 to 1.000)")]
    [InlineData(24, 24, 24, "24")]
    public void DigitsMatchTheInterval(double mean, double low, double high, string text) =>
        Assert.Equal(text, Figures.WithInterval(new Estimate(mean, 0, low, high)));

    [Theory]
    [InlineData(0.99999999893, "0.99999999893")]
    [InlineData(1.7203e-80, "1.7203e-80")]
    [InlineData(60000, "60000")]
    public void AnExactValueKeepsWhatSetsItApartFromZeroAndOne(double value, string text) => Assert.Equal(text, Figures.Significant(value));

    [Theory]
    [InlineData("run", "helicopters")]
    [InlineData("run", "modulators")]
    [InlineData("run", "converters")]
    [InlineData("run", "inspection-chain")]
    [InlineData("solve", "helicopters")]
    [InlineData("solve", "rut1-demonstration")]
    [InlineData("verify", "proof-test")]
    [InlineData("verify", "rut1-demonstration")]
    public void TablesFitEightyColumns(string command, string example)
    {
        var outcome = Run([command, Path.Combine(Yaml.Examples, $"{example}.yaml"), "--replications", "12"], 80, CancellationToken.None);
        Assert.Equal(0, outcome.Status);
        Assert.InRange(outcome.Output.Split('\n').Max(line => line.Length), 40, 80);
    }

    [Fact]
    public void FiveHundredPartsDoNotBuryTheAnswer()
    {
        var lines = RunOn(Wide(500), "run").Output.Split('\n');
        Assert.InRange(lines.Length, 30, 60);
        Assert.Contains(lines[..6], line => line.StartsWith("  availability ", StringComparison.Ordinal));
        Assert.Equal(
            ["Fleet line: 10 units", "Where the downtime goes", "Parts that cause the outages", "Stock of 500 spares, worth 125,000, the shortest first"],
            lines.Where(line => line is ['F' or 'W' or 'P' or 'S', ..]));
        Assert.StartsWith("  p500 ", lines[Array.IndexOf(lines, "Parts that cause the outages") + 2], StringComparison.Ordinal);
    }

    [Fact]
    public void UnitsFollowTheScenario()
    {
        var table = RunOn(Line, "run", "--set", "time_unit=d").Output;
        Assert.All(["of 21000 d, warm-up 1000 d", "mtbf (d)", "cost_rate (per d)", "failures (per run)"], unit => Assert.Contains(unit, table, StringComparison.Ordinal));
    }

    [Fact]
    public void ASweepMarksTheRealDifferencesOnly()
    {
        var lines = RunOn($"{Line}variants: {{same: {{run.confidence: 0.95}}, luck: {{run.seed: 2}}, better: {{parts.motor.life.mean: 91}}}}", "run").Output.Split('\n');
        string[] names = ["same", "luck", "better"];
        Assert.Equal([false, false, true], names.Select(name => lines.First(line => line.Contains($" {name} ", StringComparison.Ordinal)).Contains('*')));
    }

    [Fact]
    public void AThousandCasesFitAScreenWithTheirExtremes()
    {
        var table = RunOn($"{Line}sweep: {{parts.motor.life.mean: {{from: 1, to: 100, step: 1}}, parts.motor.repair.time.mean: {{from: 10, to: 100, step: 10}}}}", "solve").Output;
        Assert.InRange(table.Count('\n'), 25, 50);
        Assert.Matches(@"availability +0\.00990099 +10 +0\.909091 +991", table);
    }

    [Fact]
    public void APapersFormulaOutlastsTheGeneralOnesInANarrowTable()
    {
        var table = Run("run", Path.Combine(Yaml.Examples, "modulators.yaml"), "--replications", "12").Output;
        Assert.Contains("0.995787", table, StringComparison.Ordinal);
    }

    /// <summary>Up for 30 h and down for 10 h, in steps of 10 h.</summary>
    [Fact]
    public void TheTimelineShowsAWave()
    {
        var table = RunOn(Line, "run", "--set", "parts.motor={life: 30, repair: {time: 10}}", "--set", "run={horizon: 80, timeline: 10}").Output;
        Assert.Contains("█████████▁▁▁█████████▁▁▁", table, StringComparison.Ordinal);
        Assert.Matches("lowest +30 to 40 h +0\n", table);
    }

    [Theory]
    [InlineData("solve", "parts.motor.repair.restores is below 1")]
    [InlineData("run", "No exact value holds here; 'fleetsim solve' says why.")]
    public void WithNoClosedFormTheReasonIsAtHand(string command, string words) => Assert.Contains(
        words,
        RunOn(Line, command, "--set", "parts.motor.life={dist: weibull, shape: 2, scale: 90}", "--set", "parts.motor.repair.restores=0.5").Output,
        StringComparison.Ordinal);
}
