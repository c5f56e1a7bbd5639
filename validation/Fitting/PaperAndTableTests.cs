using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using static FleetSim.Validation.Fitting.Samples;

namespace FleetSim.Validation.Fitting;

public class PaperAndTableTests
{
    private static readonly LifeSample Mixed = new([new(10, 1), new(20, 2), new(40, 1), new(50, 1)], [new(20, 1), new(30, 1), new(60, 1)]);

    private static EmpiricalTables TablesOf(LifeSample sample, PlottingPositions positions = default) =>
        Fitter.Rank(sample, new() { Families = [Family.Exponential], Positions = positions }).Tables;

    /// <summary>From R's lm.</summary>
    [Theory]
    [InlineData("avionics-kondor", "weibull", false, 4.81662234167, 854.827870363)]
    [InlineData("avionics-kondor", "weibull", true, 4.30508908211, 859.987905135)]
    [InlineData("avionics-uk100", "normal", false, 639.857142857, 123.943142840)]
    [InlineData("avionics-uk100", "lognormal", false, 627.722882, 0.208208763305)]
    [InlineData("avionics-uk100", "exponential", false, 433.241172373)]
    public void TheLineIsLeastSquaresOfTimeOnProbability(string data, string family, bool bernard, params double[] parameters)
    {
        var settings = new FitSettings { Method = FitMethod.Plot, Positions = bernard ? PlottingPositions.Bernard : PlottingPositions.Hazen };
        var fit = LifeSample.Complete(Times(data)).Fit(family, settings);
        Assert.All(parameters.Index(), each => AssertClose(each.Item, fit.Parameters[each.Index].Value, 1e-7));
    }

    /// <summary>Jović prints the positions to two decimals, and reads a mean of 680 h and an sd of 124 h off his line by eye.</summary>
    [Fact]
    public void TheControlBoxAgreesRoughlyWithThePaper()
    {
        var result = Fitter.Rank(LifeSample.Complete(Times("avionics-uk100")), new() { Method = FitMethod.Plot, Families = [Family.Normal] });
        Assert.Equal([0.07, 0.21, 0.36, 0.5, 0.64, 0.78, 0.92], result.Tables.Paper.Select(point => point.Probability), (a, b) => Math.Abs(a - b) < 0.01);
        AssertClose(680, result.Best.Parameters[0].Value, 0.1);
        AssertClose(124, result.Best.Parameters[1].Value, 0.1);
        AssertClose(0.917457576545, result.Best.RSquared, 1e-9);
    }

    /// <summary>An adjusted rank is the mean place of a failure over all the orders in which the suspended units could have failed.</summary>
    [Fact]
    public void AdjustedRanksAreMeanRanks()
    {
        // F S F S F has 8 such orders. In 6 the second failure is 2nd and in 2 it is 3rd; the last is 3rd in 2, 4th in 3 and 5th in 3.
        var points = TablesOf(new([new(1, 1), new(3, 1), new(5, 1)], [new(2, 1), new(4, 1)]), PlottingPositions.Bernard).Paper;
        Assert.Equal([1, 18.0 / 8, 33.0 / 8], points.Select(point => point.Rank));
        Assert.Equal((2.25 - 0.3) / 5.4, points[1].Probability, 1e-15);
        Assert.Equal([1, 2, 3, 4.5, 6], TablesOf(Mixed).Paper.Select(point => point.Rank));
    }

    [Fact]
    public void ALineThroughCensoredPointsRecoversTheWeibull()
    {
        var fit = Draw(new Weibull(2, 500), 20_000, new Random(1), 0.1, 0.99).Fit("weibull", new() { Method = FitMethod.Plot });
        AssertClose(2, fit.Parameters[0].Value, 0.04);
        AssertClose(500, fit.Parameters[1].Value, 0.03);
    }

    /// <summary>From R's survfit with conf.type "log-log".</summary>
    [Theory]
    [InlineData(0, 8, 0.875, 0.3870000140320, 0.981392965879)]
    [InlineData(1, 7, 0.625, 0.2293333224291, 0.860698276914)]
    [InlineData(2, 3, 0.416666666667, 0.0719674975008, 0.747326185499)]
    [InlineData(3, 2, 0.208333333333, 0.0100427866274, 0.585787170361)]
    public void KaplanMeierAgreesWithR(int row, long atRisk, double reliability, double low, double high)
    {
        var step = TablesOf(Mixed).Reliability[row];
        Assert.Equal(atRisk, step.AtRisk);
        AssertClose(reliability, step.Reliability.Value, 1e-10);
        AssertClose(low, step.Reliability.Low, 1e-10);
        AssertClose(high, step.Reliability.High, 1e-10);
    }

    [Fact]
    public void TheHazardIsFailuresOverTimeSpentInTheClass()
    {
        // From 10 to 23⅓ three units spend 10 and four 13⅓; from 36⅔ to 50 one spends 3⅓ and two 13⅓.
        var classes = TablesOf(Mixed).Histogram;
        Assert.Equal([3, 0, 2], classes.Select(each => each.Failures));
        Assert.Equal([3 / (250.0 / 3), 0, 2.0 / 30], classes.Select(each => each.Hazard), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(1 - classes[^1].Reliability, classes.Sum(each => each.Density * (each.To - each.From)), 1e-12);
    }

    [Fact]
    public void ALargeSampleIsThinnedButKeepsItsEnds()
    {
        var tables = TablesOf(LifeSample.Complete(Enumerable.Range(1, 10_000).Select(i => (double)i)));
        Assert.True(tables.IsThinned);
        Assert.InRange(tables.Reliability.Count, 300, Nonparametric.MostRows);
        Assert.Equal((1, 10_000), (tables.Paper[0].Time, tables.Reliability[^1].Time));
        Assert.All(tables.Reliability, step => Assert.Equal(1 - (step.Time / 10_000), step.Reliability.Value, 1e-12));
    }
}
