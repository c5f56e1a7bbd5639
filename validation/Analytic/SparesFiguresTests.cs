using FleetSim.Engine.Analytic;

namespace FleetSim.Validation.Analytic;

/// <summary>Figures for spares, redundancy and proof tests that were worked out apart from the code.</summary>
public class SparesFiguresTests
{
    private const string Published = ApproximationNames.GeorgievNikolov;

    [Theory]
    [InlineData("converter", 4, Published, 0.984481, 6)]
    [InlineData("converter", 5, Published, 0.993831, 6)]
    [InlineData("converter", 5, "exact", 0.989761, 6)]
    [InlineData("converter", 6, "exact", 0.995904, 6)]
    [InlineData("modulator", 13, Published, 0.99579, 5)]
    [InlineData("modulator", 14, Published, 0.99706, 5)]
    [InlineData("modulator", 16, "exact", 0.99527, 5)]
    public void StockProbabilityOfThePapersExamples(string part, int spares, string method, double expected, int digits) => Assert.Equal(
        expected, Textbook.SolveExample($"{part}s", $"parts.{part}.spares={spares}").By(method, $"parts.{part}.stock_probability"), digits);

    [Fact]
    public void ThePublishedModelIsExactWhenShortagesAreExpedited() =>
        Assert.Equal(0.9938307307, Textbook.SolveExample("converters", "parts.converter.shortage=expedite").Exact("parts.converter.stock_probability"), 9);

    [Fact]
    public void DemandSlackensWhileTheShelfIsEmpty()
    {
        var solution = Textbook.SolveExample("converters");
        Assert.Equal(0.9897628135, solution.Exact("parts.converter.fill_rate"), 1e-10);
        Assert.Equal(0.00682212824, solution.Exact("parts.converter.backorders"), 10);
    }

    [Fact]
    public void ThePublishedModelTakesItsShareFromTheCalendar()
    {
        var solution = Textbook.SolveExample("converters", "shops.bench={stations: 1, hours: '08:00-16:00'}");
        Assert.Equal(0.9938307307, solution.By(Published, "parts.converter.stock_probability"), 9);
        Assert.Null(solution.ExactOf("parts.converter.stock_probability"));
    }

    [Fact]
    public void NoStockHelpsOneStationAtALoadOfTwo() => Assert.Equal(
        1 / 2.1,
        Textbook.SolveExample("modulators", "shops.bench.stations=1", "parts.modulator.spares=100000").By(Published, "parts.modulator.stock_probability"),
        9);

    [Theory]
    [InlineData(1, 0.4543618031, 11.0044444)]
    [InlineData(3, 0.8879054405, 0.51268834)]
    public void MachineRepairman(int stations, double availability, double queue)
    {
        var solution = Textbook.Solve(
            Textbook.Repairman, $"fleets.f.units=22; parts.p.life.mean=2; parts.p.repair.time.mean=0.2; shops.s.stations={stations}");
        Assert.Equal(availability, solution.Exact("fleets.f.availability"), 1e-9);
        Assert.Equal(queue, solution.Exact("shops.s.queue"), 1e-7);
    }

    /// <summary>With λ/μ = 0.2 the weights of 0, 1 and 2 failed pumps are 1, 0.6, 0.12 hot, and 1, 0.4, 0.08 cold.</summary>
    [Theory]
    [InlineData("hot", 1.6 / 1.72)]
    [InlineData("cold", 1.4 / 1.48)]
    public void TwoOfThree(string standby, double expected) => Assert.Equal(
        expected, Textbook.Solve(Textbook.Standby, $"parts.p.repair.time=40; fleets.f.parts.p.standby={standby}").Exact("fleets.f.availability"), 12);

    [Theory]
    [InlineData(ApproximationNames.Metric, 0.3269, 0.06538786641)]
    [InlineData(ApproximationNames.VariMetric, 0.3610, 0.0722096214)]
    public void FiveBasesAndADepot(string method, double total, double atOneBase)
    {
        string[] bases = ["a", "b", "c", "d", "e"];
        var solution = Textbook.Solve(Textbook.Palm, string.Join("; ", [
            "sites.depot={}",
            "fleets={}",
            "shops.s={site: depot}",
            "parts.p.life.mean=43.1034483 y",
            "parts.p.repair=[{share: 0.2, time: 0.01 y}, {share: 0.8, shop: s, time: 0.02531 y}]",
            "parts.p.spares={depot: 2, a: 1, b: 1, c: 1, d: 1, e: 1}",
            .. bases.Select(site => $"sites.{site}={{supplier: depot, transit: 0.01 y}}"),
            .. bases.Select(site => $"fleets.{site}={{units: 1000, site: {site}, parts: {{p: 1}}}}")]));

        Assert.Equal(total, solution.By(method, "parts.p.backorders"), 4);
        Assert.Equal(atOneBase, solution.By(method, "parts.p.sites.c.backorders"), 1e-9);
        Assert.Equal(1 - (atOneBase / 1000), solution.By(method, "fleets.c.availability"), 1e-12);
        Assert.Null(solution.ExactOf("parts.p.backorders"));
    }

    /// <summary>With no stock above it, a base's pipeline is Poisson with the whole round trip: 5/200 × (15 + 30 + 20 + 10).</summary>
    [Theory]
    [InlineData(ApproximationNames.Metric)]
    [InlineData(ApproximationNames.VariMetric)]
    public void EmptySuppliersOnlyAddTheirTransit(string method)
    {
        var solution = Textbook.Solve(
            Textbook.Palm,
            $"{Textbook.Depot}; sites.depot={{supplier: top, transit: 20}}; sites.top={{}}; shops.s.site=top; parts.p.repair.shop=s; "
            + "parts.p.spares={base: 1}");

        const double Pipeline = 1.875;
        Assert.Equal(Math.Exp(-Pipeline), solution.By(method, "parts.p.fill_rate"), 12);
        Assert.Equal(Pipeline - 1 + Math.Exp(-Pipeline), solution.By(method, "parts.p.backorders"), 12);
        Assert.Equal(5.0 / 200 * 65, solution.By(method, "parts.p.sites.depot.backorders"), 12);
    }

    /// <summary>Here λT = 0.25, and λr = 0.01 for a repair of 4 h.</summary>
    [Theory]
    [InlineData(1, 1, 0, 0.25 / 2)]
    [InlineData(2, 1, 0, 0.25 * 0.25 / 3)]
    [InlineData(3, 2, 0, 0.25 * 0.25)]
    [InlineData(2, 2, 0, 0.25)]
    [InlineData(1, 1, 4, (0.25 / 2) + 0.01)]
    [InlineData(3, 2, 4, 6 * ((0.25 / 2) + 0.01) * ((0.25 / 3) + 0.01))]
    public void SimplifiedProbabilityOfFailureOnDemand(int count, int need, int repair, double expected) => Assert.Equal(
        expected,
        Textbook.Solve(Textbook.Voting, $"fleets.f.parts.p={{count: {count}, need: {need}}}; parts.p.repair.time={repair}")
            .By(ApproximationNames.Iec61508, "fleets.f.share.hidden"),
        12);

    /// <summary>With m(k) the mean of e^(−kλt) over an interval, one channel works m(1), one of two 2m(1) − m(2), two of three 3m(2) − 2m(3).</summary>
    [Theory]
    [InlineData(1, 1, 1, 0, 0)]
    [InlineData(2, 1, 2, -1, 0)]
    [InlineData(3, 2, 0, 3, -2)]
    public void ExactProbabilityOfFailureOnDemand(int count, int need, int first, int second, int third)
    {
        static double Mean(int k) => (1 - Math.Exp(-0.25 * k)) / (0.25 * k);
        var solution = Textbook.Solve(Textbook.Voting, $"fleets.f.parts.p={{count: {count}, need: {need}}}");
        Assert.Equal(1 - ((first * Mean(1)) + (second * Mean(2)) + (third * Mean(3))), solution.Exact("fleets.f.share.hidden"), 1e-13);
    }
}
