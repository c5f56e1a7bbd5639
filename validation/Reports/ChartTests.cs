using static FleetSim.Validation.Reports.DrawnChart;

namespace FleetSim.Validation.Reports;

/// <summary>What a reader takes from a chart by its axes is what the sources give.</summary>
public sealed class ChartTests
{
    [Fact]
    public void WeibullPaperHasTrueAxesAndHazensPositions()
    {
        double[] times = [16, 34, 53, 75, 93, 120, 260, 410];
        using var report = new StoredReport("fit", $"hours\n{string.Join('\n', times)}\n", "--dist", "weibull");
        var paper = report.Chart("Weibull probability paper");
        static double Height(double percent) => Math.Log(-Math.Log(1 - (percent / 100)));

        Assert.True(paper.Up.Length >= 6 && paper.Across.Length >= 4);
        Assert.All(paper.Up, tick => Assert.Equal(Height(tick.Label), Read(paper.Up, tick.Pixel, Height), 0.01));
        Assert.All(paper.Across, tick => Assert.Equal(Math.Log(tick.Label), Read(paper.Across, tick.Pixel, Math.Log), 0.01));

        var points = paper.Circles("fill", Ink);
        Assert.Equal(times.Length, points.Length);
        foreach (var (index, point) in points.Index())
        {
            Assert.Equal(Math.Log(times[index]), Read(paper.Across, point.X, Math.Log), 0.01);
            Assert.Equal(Height(100 * (index + 0.5) / times.Length), Read(paper.Up, point.Y, Height), 0.01);
        }
    }

    [Fact]
    public void TheHazardOfAnExponentialFitIsFailuresOverTotalTime()
    {
        using var report = new StoredReport("fit", "hours\n10\n30\n70\n120\n270\n", "--dist", "exponential");
        var hazard = report.Chart("Hazard");
        Assert.All(Assert.Single(hazard.Lines(Blue)), point => Assert.Equal(5 / 500.0, Read(hazard.Up, point.Y), 5e-5));
    }

    /// <summary>At a load of 0.4, five spares give 0.993831 by the paper's loss queue and 0.989761 when demand waits.</summary>
    [Fact]
    public void TheNomogramPassesThroughThePapersExample()
    {
        using var report = new StoredReport("solve", StoredReport.Converters + "sweep: {parts.converter.spares: [5, 6], fleets.plant.units: [4000, 6000, 8000]}");
        var nomogram = report.Chart("Spares for a load");
        static double Logit(double percent) => Math.Log(percent / (100 - percent));

        foreach (var (curve, percent) in new[] { (nomogram.Lines(Blue).Single(), 98.9761), (nomogram.Lines(Blue + "82", dashed: true).Single(), 99.3831) })
        {
            Assert.Equal(Logit(percent), Read(nomogram.Across, curve[0].X, Logit), 0.01);
            Assert.Equal(0.4, Read(nomogram.Up, curve[0].Y), 0.002);
            Assert.Equal(0.8, Read(nomogram.Up, curve[^1].Y), 0.002);
        }
    }

    [Fact]
    public void ASweepThatLeavesTheLoadAloneHasNoNomogram()
    {
        using var report = new StoredReport("solve", StoredReport.Converters + "sweep: {parts.converter.spares: [5, 6], shops.lab.stations: [1, 2]}");
        Assert.DoesNotContain("Nomogram", report.Markup, StringComparison.Ordinal);
    }

    /// <summary>The published formula asks for five spares, and the exact one for six.</summary>
    [Theory]
    [InlineData("exact", 6, 99.5904, "good")]
    [InlineData("georgiev-nikolov", 5, 99.3831, "doubtful")]
    public void TheOptimumIsMarkedOnTheCurveThatChoseIt(string method, int spares, double percent, string tone)
    {
        using var report = new StoredReport("optimize", StoredReport.Converters + $$"""
            optimize:
              vary: {parts.converter.spares: [3, 4, 5, 6, 7]}
              minimize: parts.converter.spares
              require: {parts.converter.stock_probability: {min: 0.99} }
              using: {{method}}
            """);
        var chart = report.Chart("Time with a spare in stock");
        var mark = chart.Circles("stroke", Ink)[^1];
        Assert.Equal(spares, Read(chart.Across, mark.X), 0.01);
        Assert.Equal(percent, Read(chart.Up, mark.Y), 0.01);
        Assert.Contains($"converter spares = {spares}.", report.Answer, StringComparison.Ordinal);
        Assert.Equal(tone == "doubtful", report.Answer.Contains("But it misses a requirement.", StringComparison.Ordinal));
        Assert.Contains($"class=\"answer {tone}\"", report.Markup, StringComparison.Ordinal);
    }

    /// <summary>The part with no spare is waited for 1 h in a million, and the other, by Palm, is on the shelf 30% of the time.</summary>
    [Fact]
    public void TheStockChartLeadsWithThePartMostWaitedFor()
    {
        using var report = new StoredReport("run", """
            fleets: {line: {units: 5, parts: {bolt: 1, pump: 1}}}
            parts:
              bolt: {life: {dist: exponential, mean: 1000000}, repair: {time: 1}, spares: 0}
              pump: {life: {dist: exponential, mean: 2000}, repair: {time: 500}, spares: 1}
            run: {horizon: 50000, replications: 10}
            """);
        var stock = report.Chart("Stock");
        Assert.InRange(Read(stock.Across, stock.Bars()[0]), 20, 45);
    }

    /// <summary>A cycle is 90 h up, 3 + 4 h on the way and 3 h under repair.</summary>
    [Fact]
    public void DowntimeIsDrawnAndWordedAsTheCycleHasIt()
    {
        using var report = new StoredReport("run", """
            fleets: {line: {units: 1, parts: {pump: 1}}}
            parts: {pump: {life: 90, repair: {send: 3, time: 3, return: 4}}}
            run: {horizon: 6000, replications: 2}
            """);
        var (downtime, timeline) = (report.Chart("Where the downtime goes"), report.Chart("Availability over time"));
        Assert.Equal([7, 3], downtime.Bars().Select(end => Math.Round(Read(downtime.Across, end), 1)));
        Assert.All(Assert.Single(timeline.Lines(Blue)), point => Assert.Equal(90, Read(timeline.Up, point.Y), 0.01));
        Assert.Equal("The fleet 'line' is available 90% of the time. The largest cause of downtime is transport, with 70% of it.", report.Answer);
    }

    /// <summary>Wald's lines for p0 = 0.1 and p1 = 0.3 at both risks 0.1: slope ln(9/7)/g and intercepts ±ln 9/g, with g = ln(27/7).</summary>
    [Fact]
    public void TheSequentialChartHasWaldsLines()
    {
        using var report = new StoredReport("demo", "model: demonstration\ntest: {method: sequential, time: 2, p0: 0.1, p1: 0.3, alpha: 0.1, beta: 0.1}\n");
        var chart = report.Chart("Sequential chart");
        var (slope, intercept) = (Math.Log(9 / 7.0) / Math.Log(27 / 7.0), Math.Log(9) / Math.Log(27 / 7.0));
        foreach (var (colour, sign) in new[] { (Red, 1), (Blue, -1) })
            Assert.All(Assert.Single(chart.Lines(colour)), point => Assert.Equal((sign * intercept) + (slope * Read(chart.Across, point.X)), Read(chart.Up, point.Y), 0.02));
    }
}
