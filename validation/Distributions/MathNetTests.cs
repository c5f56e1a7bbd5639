using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace FleetSim.Validation.Distributions;

/// <summary>What the engine assumes of Math.NET, out to the arguments that it passes. Expected values are mpmath's, at 40 digits.</summary>
public class MathNetTests
{
    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["Log1p"] = SpecialFunctions.Log1p,
        ["Gamma"] = SpecialFunctions.Gamma,
        ["GammaLn"] = SpecialFunctions.GammaLn,
        ["DiGamma"] = SpecialFunctions.DiGamma,
        ["Erfc"] = SpecialFunctions.Erfc,
        ["ErfcInv"] = SpecialFunctions.ErfcInv,
    };

    [Theory]
    [InlineData("Log1p", 1e-300, 1e-300)]
    [InlineData("Log1p", -1e-9, -1.0000000005000001e-9)]
    [InlineData("Log1p", 0.41, 0.34358970439007689)]
    [InlineData("Log1p", -0.999999, -13.815510557935518)]
    [InlineData("Gamma", 1.000001, 0.9999994227853242)]
    [InlineData("Gamma", 101, 9.3326215443944153e+157)]
    [InlineData("GammaLn", 1e-9, 20.723265836369195)]
    [InlineData("GammaLn", 30, 71.257038967168009)]
    [InlineData("GammaLn", 1e6, 12815504.569147612)]
    [InlineData("DiGamma", 1e-7, -10000000.577215501)]
    [InlineData("DiGamma", 0.2, -5.289039896592188)]
    [InlineData("DiGamma", 11.9, 2.4339335368825375)]
    [InlineData("Erfc", -3, 1.9999779095030014)]
    [InlineData("Erfc", 0.5, 0.47950012218695346)]
    [InlineData("Erfc", 5, 1.5374597944280349e-12)]
    [InlineData("Erfc", 26, 5.6631924088561428e-296)]
    [InlineData("ErfcInv", 1e-300, 26.209469960516124)]
    [InlineData("ErfcInv", 1e-17, 6.0626939981635685)]
    [InlineData("ErfcInv", 0.05, 1.3859038243496779)]
    [InlineData("ErfcInv", 0.999999, 8.8622692547847407e-7)]
    [InlineData("ErfcInv", 1.9, -1.1630871536766738)]
    public void SpecialFunctionsHaveTwelveDigits(string name, double x, double expected) => Assert.Equal(1, Functions[name](x) / expected, 1e-12);

    /// <summary>Its factor is the exponential of a difference of log gammas, so it loses a digit for each tenfold of a + b.</summary>
    [Theory]
    [InlineData(2, 3, 1e-12, 5.9999999999919998e-24, 1e-12)]
    [InlineData(0.5, 0.5, 1e-12, 6.3661977236768744e-7, 1e-12)]
    [InlineData(499.5, 0.5, 0.99, 0.0015357138421363959, 1e-11)]
    [InlineData(3, 99_998, 1e-5, 0.080300477364360647, 1e-9)]
    [InlineData(50_000, 50_001, 0.5, 0.50126156310709837, 1e-9)]
    [InlineData(50_000, 50_001, 0.49, 1.2906514286887578e-10, 1e-9)]
    [InlineData(500_000, 500_001, 0.4995, 0.15889722453496036, 1e-8)]
    public void TheIncompleteBetaHoldsToTheLargestPlansAndGroups(double a, double b, double x, double expected, double error) =>
        Assert.Equal(1, SpecialFunctions.BetaRegularized(a, b, x) / expected, error);

    [Fact]
    public void TheEndsOfARangeGiveLimitsAndNoException()
    {
        Assert.Equal(double.NegativeInfinity, SpecialFunctions.Log1p(-1));
        Assert.Equal([double.PositiveInfinity, double.NegativeInfinity], [SpecialFunctions.ErfcInv(0), SpecialFunctions.ErfcInv(2)]);
        Assert.Equal([0, 2], [SpecialFunctions.Erfc(double.PositiveInfinity), SpecialFunctions.Erfc(double.NegativeInfinity)]);
        Assert.Equal([0, 1], [SpecialFunctions.BetaRegularized(3, 4, 0), SpecialFunctions.BetaRegularized(3, 4, 1)]);
        Assert.Equal(double.PositiveInfinity, SpecialFunctions.Gamma(1000));
    }

    /// <summary>The nodes of these orders are tabulated; those of most others are searched for to ten digits only.</summary>
    [Theory]
    [InlineData(10)]
    [InlineData(64)]
    public void GaussLegendreIsExactUpToItsDegree(int order) =>
        Assert.Equal(1, 2 * order * GaussLegendreRule.Integrate(x => Math.Pow(x, (2 * order) - 1), 0, 1, order), 1e-13);

    [Fact]
    public void TheAdaptiveRulesManageASingularEnd()
    {
        Assert.Equal(1 / 1.3, GaussKronrodRule.Integrate(x => Math.Pow(x, 0.3), 0, 1, out _, out _, 1e-10, 12, 21), 1e-10);
        Assert.Equal(1 / 1.3, DoubleExponentialTransformation.Integrate(x => Math.Pow(x, 0.3), 0, 1, 1e-11), 1e-11);
    }
}
