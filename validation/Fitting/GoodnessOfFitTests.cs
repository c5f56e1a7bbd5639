using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using static FleetSim.Validation.Fitting.Samples;

namespace FleetSim.Validation.Fitting;

public class GoodnessOfFitTests
{
    private static FitResult Analyze(LifeSample sample, Family family, long seed = 1, int threads = 1) =>
        Fitter.Analyze(sample, new() { Families = [family], Seed = seed }, threads, default);

    /// <summary>From R, with pweibull and pchisq. The last two classes are pooled.</summary>
    [Fact]
    public void PearsonAndRomanovskyCountTheEnginesInSturgesClasses()
    {
        var result = Analyze(LifeSample.Complete(Times("v46-engine-lives")), Family.Weibull);
        Assert.Equal([7, 25, 26, 15, 10, 6, 3], result.Tables.Histogram.Select(each => each.Failures));
        Assert.Equal(3, result.Best.ChiSquare.Degrees);
        AssertClose(3.88150835325, result.Best.ChiSquare.Statistic, 1e-7);
        AssertClose(0.274546630591, result.Best.ChiSquare.P, 1e-7);
        AssertClose(0.359874278244, result.Best.Romanovsky, 1e-6);
    }

    [Fact]
    public void TheDistanceIsTheLargestGapAtAnyStep()
    {
        var (random, law) = (new Random(1), new Weibull(2, 10));
        for (var n = 1; n < 200; n += 3)
        {
            double[] times = [.. Enumerable.Range(0, n).Select(_ => Math.Round(law.Quantile(random.NextDouble()), n % 2)).Order()];
            var gap = times.Select((time, i) => Math.Max(((i + 1.0) / n) - law.Cdf(time), law.Cdf(time) - ((double)i / n))).Max();
            Assert.Equal(gap, KolmogorovSmirnov.Distance(law, LifeSample.Complete(times)), 1e-15);
        }
    }

    /// <summary>
    /// The statistic does not depend on the true parameters, so the sample at the 90% point of 1000 fitted ones must get p = 0.1, within
    /// 3 standard errors of both simulations. Kolmogorov's own tables would give about 0.5. The sizes lie on both sides of the largest resample.
    /// </summary>
    [Theory]
    [InlineData("weibull", 12, 0.6, 900.0)]
    [InlineData("lognormal", 25, 40.0, 2.0)]
    [InlineData("gamma", 20, 4.0, 30.0)]
    [InlineData("exponential", 600, 70.0)]
    public void TheBootstrapRejectsATrueFamilyAsOftenAsItSays(string name, int units, params double[] truth)
    {
        var (family, random) = (Family.Called(name)!, new Random(1));
        double DistanceToOwnFit(LifeSample sample) => KolmogorovSmirnov.Distance(family.With(Likelihood.Maximize(family, sample).Values), sample);
        var borderline = Enumerable.Range(0, 1000).Select(_ => Draw(family.With(truth), units, random)).OrderBy(DistanceToOwnFit).ElementAt(900);
        Assert.InRange(Analyze(borderline, family).Best.Ks.P!.Value, 0.06, 0.14);
    }

    [Fact]
    public void AWrongFamilyIsRejectedWithAWarning()
    {
        var result = Analyze(Draw(new Weibull(3, 100), 80, new Random(1)), Family.Exponential);
        Assert.Equal(0.001, result.Best.Ks.P);
        Assert.InRange(result.Best.Romanovsky!.Value, 3, 1000);
        Assert.Contains("rejects the exponential", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void TheBootstrapFollowsTheSeedAndNotTheThreads()
    {
        var sample = LifeSample.Complete(Times("avionics-er4"));
        Assert.Equal(Analyze(sample, Family.Normal).Best.Ks, Analyze(sample, Family.Normal, threads: 3).Best.Ks);
        Assert.NotEqual(Analyze(sample, Family.Normal).Best.Ks, Analyze(sample, Family.Normal, seed: 2).Best.Ks);
    }

    [Fact]
    public void ATestThatDoesNotApplyGivesItsReasonAndNoNumber()
    {
        var four = Analyze(LifeSample.Complete([1, 2, 4, 8]), Family.Weibull).Best;
        Assert.Equal(new(Reason: "it needs 5 failures or more"), four.Ks);
        Assert.Equal(new(Reason: "too few classes expect 5 failures"), four.ChiSquare);

        var censored = Analyze(Draw(new Weibull(2, 10), 200, new Random(1), 0.8, 0.9), Family.Weibull).Best;
        Assert.All([censored.Ks, censored.ChiSquare], test => Assert.Equal(new(Reason: "some units are still running"), test));
        Assert.Null(censored.Romanovsky);
    }
}
