using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Optimizing.Questions;

namespace FleetSim.Validation.Optimizing;

public sealed class StockFormulaTests
{
    private const string TwoBases = """
        sites: {depot: {}, east: {supplier: depot, transit: 60}, west: {supplier: depot, transit: 150}}
        fleets:
          east: {units: 8, site: east, parts: {a: 1, b: 2}}
          west: {units: 5, site: west, parts: {a: 1, b: 2}}
        parts:
          a: {life: {dist: exponential, mean: 5000}, repair: {shop: works, time: 400}, spares: 0, price: 7}
          b: {life: {dist: exponential, mean: 12000}, repair: {shop: works, time: 300}, spares: 0, price: 3}
        shops: {works: {site: depot}}
        optimize: {stock: all, minimize: investment, require: {fleets.east.availability: {min: 0.9}}}
        """;

    /// <summary>Sherbrooke's example of five bases, in Optimal Inventory Modeling of Systems, chapter 3. Its best depot stock rises and falls.</summary>
    [Theory]
    [InlineData(0, 0, 3.5087)]
    [InlineData(1, 1, 2.6043)]
    [InlineData(2, 2, 1.9240)]
    [InlineData(3, 3, 1.5072)]
    [InlineData(6, 1, 0.5743)]
    [InlineData(7, 2, 0.3269)]
    [InlineData(8, 3, 0.2060)]
    public void MetricPlacesSparesAsSherbrookeDoes(int spares, int atDepot, double backorders)
    {
        string Each(Func<int, string> entry) => string.Join(", ", Enumerable.Range(1, 5).Select(entry));
        var result = Ask($$$"""
            time_unit: y
            sites: {depot: {}, {{{Each(i => $"b{i}: {{supplier: depot, transit: 0.01}}")}}} }
            fleets: { {{{Each(i => $"f{i}: {{units: 232, site: b{i}, parts: {{item: 1}}}}")}}} }
            parts:
              item: {life: {dist: exponential, rate: 0.1}, repair: [{share: 0.2, time: 0.01}, {share: 0.8, shop: works, time: 0.02531}], spares: 0, price: 1}
            shops: {works: {site: depot}}
            optimize: {stock: all, using: metric, minimize: parts.item.backorders, require: {investment: {max: {{{spares}}} } } }
            """);

        Assert.Equal(backorders, result.Value("parts.item.backorders"), 1e-4);
        Assert.Equal(atDepot, result.Chosen()[^1]);
    }

    [Fact]
    public void AtOneSiteNoStockBeatsTheAnswerOrAPointOfTheCurve()
    {
        var random = new Random(5);
        for (var problem = 0; problem < 25; problem++)
        {
            (double Pipeline, int Price)[] parts = [.. Enumerable.Range(0, 3).Select(_ => (0.2 + (3 * random.NextDouble()), random.Next(1, 30)))];
            var scenario = "fleets: {line: {units: 10, parts: {p0: 1, p1: 1, p2: 1}}}\nparts:\n" + string.Concat(parts.Select((part, i) =>
                $"  p{i}: {{life: {{dist: exponential, mean: 1000}}, repair: {{time: {100 * part.Pipeline}}}, spares: 0, price: {part.Price}}}\n"));
            var all = parts.Aggregate(new[] { (Cost: 0.0, Availability: 1.0) }, (stocks, part) =>
            [
                .. from spares in Enumerable.Range(0, 25)
                   let factor = 1 - (PoissonBackorders(part.Pipeline, spares) / 10)
                   from stock in stocks
                   select (stock.Cost + (spares * part.Price), stock.Availability * factor),
            ]);
            double MostFor(double budget) => all.Where(stock => stock.Cost <= budget).Max(stock => stock.Availability);

            var (budget, target) = (random.Next(0, 150), 1 - Math.Pow(10, -0.5 - (2.5 * random.NextDouble())));
            var most = Ask(scenario, $"optimize={{stock: all, maximize: {Availability}, require: {{investment: {{max: {budget}}}}}}}");
            var cheapest = Ask(scenario, $"optimize={{stock: all, minimize: investment, require: {{{Availability}: {{min: {target}}}}}}}");

            Assert.Equal(MostFor(budget), most.Value(Availability), 1e-7);
            Assert.Equal(all.Where(stock => stock.Availability >= target).Min(stock => stock.Cost), cheapest.Value("investment"));
            Assert.All(cheapest.Stock!.Curve, point => Assert.Equal(MostFor(point.Investment), point.Values[0], 1e-9));
            Assert.Equal(0, cheapest.Stock.Curve[0].Investment);
            Assert.True(cheapest.Stock.Curve[^1].Values[0] > 0.9998);
        }
    }

    /// <summary>One target is met at the least cost. Several are weighed against each other, which may cost a cheap spare more.</summary>
    [Fact]
    public void OverSitesTheAnswerIsThatOfTryingEveryStock()
    {
        var grid = string.Join(", ", "ab".SelectMany(_ => (string[])["depot", "east", "west"], (part, site) => $"parts.{part}.spares.{site}: [0, 1, 2, 3]"));
        var all = Ask(TwoBases, $"optimize.vary={{{grid}}}", "optimize.require.fleets.west.availability.min=0", "optimize.using=vari-metric")
            .Ratings.Select(rating => rating.Values.Select(each => each.Value!.Value).ToArray()).ToList();

        foreach (var (east, west) in new[] { (0.85, 0), (0.93, 0), (0.98, 0), (0.85, 0.85), (0.9, 0.9), (0.95, 0.95), (0.97, 0.88), (0.88, 0.97) })
        {
            var result = Ask(TwoBases, [
                $"optimize.require.fleets.east.availability.min={east}", .. west > 0 ? [$"optimize.require.fleets.west.availability.min={west}"] : (string[])[]]);
            var least = all.Where(values => values[1] >= east && values[2] >= west).Min(values => values[0]);

            Assert.True(result.IsMet);
            Assert.InRange(result.Value("investment"), least, least + (west > 0 ? 3 : 0));
        }
    }

    [Fact]
    public void TheCurvesChangesAddUpToStocksThatGiveItsValues()
    {
        var stock = Ask(TwoBases, "optimize.require.fleets.west.availability.min=0.9").Stock!;
        List<string> settings = [];
        foreach (var point in stock.Curve)
        {
            settings.AddRange(point.Changes.Select(change => $"{change.Path}={change.Text}"));
            var stocked = Yaml.Case(TwoBases, [.. settings]);
            var formulas = Engine.Analytic.Solver.Solve(stocked);

            Assert.Equal(((FleetModel)stocked.System).Investment, point.Investment);
            foreach (var (metric, value) in stock.CurveMetrics.Zip(point.Values))
                Assert.Equal(formulas.ApproximationsOf(metric).Single(each => each.Name == "vari-metric").Value, value, 1e-10);
        }
    }

    [Fact]
    public void PartsLeftOutKeepTheirSparesAndUseUpBudget()
    {
        var result = Ask(
            TwoBases, "parts.a.spares={east: 2}", "optimize={stock: [b], maximize: fleets.east.availability, require: {investment: {max: 21}}}");

        Assert.Equal(20, result.Value("investment"));
        Assert.All(result.Answer.Case.Settings, setting => Assert.StartsWith("parts.b.", setting.Path, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("only tends to 0.8", "parts.a.swap=1250")]
    [InlineData("meeting the targets takes an investment of", "optimize.require.investment.max=3")]
    public void ATargetOutOfReachIsExplained(string words, string setting)
    {
        var result = Ask(TwoBases, setting);

        Assert.Equal(Standing.Misses, result.Answer.Rating.Standing);
        Assert.Contains(result.Reasons, reason => reason.Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("needs parts.a.price", "parts.a.price=null")]
    [InlineData("cannot use exact", "optimize.using=exact")]
    [InlineData("needs a budget", "optimize.maximize=fleets.east.availability")]
    [InlineData("add a target", "optimize.require=null")]
    [InlineData("cannot bound fleets.east.mdt", "optimize.require.fleets.east.mdt.max=5")]
    [InlineData("needs run.horizon", "optimize.using=simulation")]
    public void AQuestionThatMarginalAnalysisCannotAnswerIsRefused(string words, string setting) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Ask(TwoBases, setting)).Message, StringComparison.Ordinal);

    /// <summary>E max(0, X − s) = mean − s + E max(0, s − X).</summary>
    private static double PoissonBackorders(double mean, int spares) =>
        mean - spares + Enumerable.Range(0, spares).Sum(due => (spares - due) * MathNet.Numerics.Distributions.Poisson.PMF(mean, due));
}
