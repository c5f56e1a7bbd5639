using FleetSim.Engine.Distributions;

namespace FleetSim.Validation.Distributions;

/// <summary>Expected values are from mpmath at 40 digits; limited means by its quadrature of the survival.</summary>
public class DistributionTests
{
    [Theory]
    [InlineData("exponential", 1e-07, 1.999999998e-9, 0.999999998, 9.99999999e-8)]
    [InlineData("exponential", 30, 0.451188363906, 0.548811636094, 22.5594181953)]
    [InlineData("exponential", 20000, 1.0, 1.915169596714e-174, 50.0)]
    [InlineData("weibull 0.3", 1e-20, 2.511886116031e-7, 0.9999997488114, 9.99999806778e-21)]
    [InlineData("weibull 0.3", 40, 0.5321735068472, 0.4678264931528, 22.52325384589)]
    [InlineData("weibull 0.3", 10000000000.0, 1.0, 8.131269637873e-110, 926.0528268126)]
    [InlineData("weibull 2.5", 0.1, 9.9999999995e-11, 0.9999999999, 0.09999999999714)]
    [InlineData("weibull 2.5", 700, 0.3363254684489, 0.6636745315511, 626.9358487906)]
    [InlineData("weibull 2.5", 9000, 1.0, 2.927122496515e-106, 887.2638175031)]
    [InlineData("rayleigh", 250, 0.2933517221423, 0.7066482778577, 223.8456290495)]
    [InlineData("lognormal", 0.5, 1.249319938886e-12, 0.9999999999988, 0.5)]
    [InlineData("lognormal", 45, 0.6901604013872, 0.3098395986128, 32.29101077455)]
    [InlineData("lognormal", 100000.0, 1.0, 6.766013295171e-41, 40.0)]
    [InlineData("normal", 0.01, 0.0002554812999055, 0.9997445187001, 0.009998722925992)]
    [InlineData("normal", 12, 0.5513014225284, 0.4486985774716, 9.072438427083)]
    [InlineData("normal", 200, 1.0, 6.142662779026e-125, 11.63380367119)]
    [InlineData("gamma 0.4", 1e-20, 5.920511470411e-9, 0.9999999940795, 9.999999957711e-21)]
    [InlineData("gamma 0.4", 1, 0.5601037604298, 0.4398962395702, 0.5906427974745)]
    [InlineData("gamma 0.4", 2000, 1.0, 2.367713366502e-176, 2.0)]
    [InlineData("gamma 2", 0.001, 5.555432100309e-10, 0.9999999994445, 0.0009999999998148)]
    [InlineData("gamma 2", 50, 0.4963317257665, 0.5036682742335, 39.22368368787)]
    [InlineData("gamma 2", 9000, 1.0, 1.549608266946e-128, 60.0)]
    [InlineData("gamma 900", 75, 5.88292339937e-8, 0.9999999411708, 74.99999997244)]
    [InlineData("gamma 900", 91, 0.6342789550212, 0.3657210449788, 89.23321407733)]
    [InlineData("gamma 900", 140, 1.0, 8.44015108932e-47, 90.0)]
    [InlineData("uniform", 3, 0.125, 0.875, 2.9375)]
    [InlineData("uniform", 9.5, 0.9375, 0.0625, 5.984375)]
    [InlineData("triangular", 11, 0.002, 0.998, 10.99933333333)]
    [InlineData("triangular", 25, 0.3875, 0.6125, 22.85416666667)]
    [InlineData("triangular", 59, 0.9995, 0.0005, 29.99983333333)]
    public void MatchesReferenceValuesInBothTails(string name, double time, double cdf, double survival, double limitedMean)
    {
        var distribution = Examples.ByName[name];

        AssertDigits(cdf, distribution.Cdf(time));
        AssertDigits(survival, distribution.Survival(time));
        AssertDigits(limitedMean, distribution.LimitedMean(time));
        AssertDigits(time, cdf < 0.5 ? distribution.Quantile(cdf) : distribution.TimeAtLogSurvival(Math.Log(survival)));
    }

    [Theory]
    [InlineData(29, -424.78741990973)]
    [InlineData(31, -484.853963627179)]
    [InlineData(200, -20006.2172808982)]
    public void TheNormalTailGoesOnPastUnderflow(double z, double logSurvival)
    {
        AssertDigits(logSurvival, StandardNormal.LogSurvival(z));
        AssertDigits(z, StandardNormal.AtLogSurvival(logSurvival));
    }

    [Fact]
    public void TheGammaTailGoesOnPastUnderflow()
    {
        // Q(2, x) = (1 + x) e^-x.
        AssertDigits(Math.Log(5001) - 5000, IncompleteGamma.LogUpper(2, 5000));
        AssertDigits(5000, IncompleteGamma.AtLogUpper(2, Math.Log(5001) - 5000));
    }

    /// <summary>Far out, the life left is exponential at the hazard of that age.</summary>
    [Theory]
    [InlineData("exponential", 1e9, 1.0 / 50)]
    [InlineData("weibull 2.5", 1e9, 2.5e6)]
    [InlineData("gamma 2", 3e8, 1.0 / 30)]
    [InlineData("normal", 80_010, 1e4 / 8)]
    public void RemainingLifeFollowsTheHazardFarInTheTail(string name, double age, double hazard) =>
        Assert.Equal(1, Examples.ByName[name].RemainingLife(age, Math.Exp(-1)) * hazard, 1e-5);

    [Fact]
    public void ALifeWithAnEndHasNothingLeftThere()
    {
        Assert.Equal(0, new Uniform(2, 10).RemainingLife(10, 0.5));
        Assert.Equal(0, new Fixed(7).RemainingLife(8, 0.5));
        Assert.Equal(0, new Empirical([1, 5]).RemainingLife(5 - 1e-13, 0.5));
    }

    [Fact]
    public void AnEmpiricalLifeGoesOnAmongTheLongerValues()
    {
        var life = new Empirical([9, 1, 5, 5, 20]);

        Assert.Equal(4, life.RemainingLife(5, 0.49));
        Assert.Equal(15, life.RemainingLife(5, 0.51));
    }

    [Fact]
    public void ADistributionOfOnesOwnGetsItsLimitedMeanAndRemainingLife()
    {
        // Survival is 1 - t² on the unit interval.
        var own = new Ramp();

        AssertDigits(0.5 - (0.125 / 3), own.LimitedMean(0.5));
        AssertDigits(Math.Sqrt(1 - (0.75 * 0.2)) - 0.5, own.RemainingLife(0.5, 0.2));
    }

    private static void AssertDigits(double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(expected) * 1e-10);

    private sealed class Ramp : Distribution
    {
        public override double Mean => 2.0 / 3;

        public override double Cdf(double time) => Math.Pow(Math.Clamp(time, 0, 1), 2);

        public override double Quantile(double probability) => Math.Sqrt(probability);
    }
}
