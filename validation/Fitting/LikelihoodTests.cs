using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;
using static FleetSim.Validation.Fitting.Samples;

namespace FleetSim.Validation.Fitting;

public class LikelihoodTests
{
    private static readonly double[] Engines = Times("v46-engine-lives");

    private static readonly LifeSample CensoredEngines = Censor(Engines.Select((life, i) => (life, i % 3 == 2 ? 300.0 : 600)));

    [Fact]
    public void TheEngineLivesGiveThePapersFigures()
    {
        var result = Fitter.Rank(LifeSample.Complete(Engines), new());
        var weibull = result.Fits.Single(fit => fit.Family == Family.Weibull).Parameters;
        Assert.Equal(2.2461, weibull[0].Value, 1e-4);
        Assert.Equal(459.8652, weibull[1].Value, 0.005);
        Assert.Equal(406.8152, result.Summary.Mean, 1e-4);
        Assert.Equal(193.3807, result.Summary.Sd!.Value, 1e-4);
        Assert.Equal(382.5, result.Summary.Median);
        Assert.Equal(["rayleigh", "weibull", "gamma"], result.Rivals.Prepend(result.Best).Select(fit => fit.Family.Name));
    }

    /// <summary>From R: survreg of the survival package, and for the gamma optim on dgamma and pgamma. Each parameter is followed by its upper bound.</summary>
    [Theory]
    [InlineData("exponential", -443.122507118, 55.3643601458, 43.0769647943, 525.475409836, 675.363502904)]
    [InlineData("rayleigh", -422.284378525, 150.100274186, 132.400276073, 326.984784325, 370.697911194)]
    [InlineData("weibull", -421.637503649, 169.622055637, 135.477186871, 2.25668832019, 2.7620250825, 459.790870148, 513.959405251)]
    [InlineData("lognormal", -423.263982367, 171.222051846, 144.120749227, 373.115398124, 427.81579187, 0.607799567462, 0.730211938803)]
    [InlineData("normal", -424.674410355, 170.557345501, 119.723446195, 399.369672237, 439.617488262, 178.543207225, 214.335623679)]
    [InlineData("gamma", -421.41530642, 173.993875384, null, 3.67268968928, 5.11954633224, 113.832066085, 167.700659159)]
    public void ACensoredSampleAgreesWithR(string family, double logLikelihood, double b10, double? b10Low, params double[] parameters)
    {
        var fit = CensoredEngines.Fit(family);
        var k = fit.Parameters.Count;
        AssertClose(logLikelihood, fit.LogLikelihood, 1e-10);
        AssertClose((2.0 * k * 92 / (92 - k - 1)) - (2 * logLikelihood), fit.Aicc, 1e-10);
        AssertClose(b10, fit.B10.Value, 1e-6);
        if (b10Low is { } low)
            AssertClose(low, fit.B10.Low, 1e-6);
        foreach (var (index, estimate) in fit.Parameters.Index())
        {
            AssertClose(parameters[2 * index], estimate.Value, 1e-6);
            AssertClose(parameters[(2 * index) + 1], estimate.High, 1e-5);
        }
    }

    [Theory]
    [InlineData("weibull", 0.2, 100, 0.7)]
    [InlineData("weibull", 100, 1000, 0.7)]
    [InlineData("weibull", 2, 1e-6, 0.7)]
    [InlineData("weibull", 2, 1e9, 0.7)]
    [InlineData("weibull", 1.5, 1000, 0.01)]
    [InlineData("lognormal", 1e-6, 4, 0.7)]
    [InlineData("lognormal", 1e9, 0.01, 0.01)]
    [InlineData("normal", 1e9, 100, 0.7)]
    [InlineData("normal", 1e-6, 1e-7, 0.01)]
    [InlineData("gamma", 0.2, 1e9, 0.7)]
    [InlineData("gamma", 100, 1e-6, 0.7)]
    [InlineData("gamma", 3, 50, 0.01)]
    public void KnownParametersAreRecoveredAtTheEdges(string family, double first, double second, double failing)
    {
        // The sample is the distribution's own quantiles, which leaves little error but the method's.
        var (law, units) = (Family.Called(family)!.With([first, second]), 2000 / failing);
        var sample = new LifeSample(
            Enumerable.Range(0, 2000).Select(i => new TimeCount(law.Quantile((i + 0.5) / units), 1)), [new(law.Quantile(failing), Math.Round(units - 2000))]);
        var result = Fitter.Rank(sample, new());
        var fit = result.Fits.Single(each => each.Family.Name == family);
        AssertClose(first, fit.Parameters[0].Value, 0.002);
        AssertClose(second, fit.Parameters[1].Value, 0.002);

        // Not by AICc: a Weibull of shape 2 is a Rayleigh, which has a parameter less.
        Assert.InRange(result.Fits.Max(each => each.LogLikelihood) - fit.LogLikelihood, 0, 0.005);
    }

    /// <summary>Of 500 samples, 95% bounds miss 25 ± 5. A standard error that is a fifth too small would miss 58, and half too large 2.</summary>
    [Theory]
    [InlineData("exponential", 800.0)]
    [InlineData("rayleigh", 300.0)]
    [InlineData("weibull", 0.7, 5000.0)]
    [InlineData("lognormal", 120.0, 0.8)]
    [InlineData("normal", 900.0, 100.0)]
    [InlineData("gamma", 3.0, 50.0)]
    public void BoundsCoverTheTruthOfCensoredSamples(string family, params double[] truth)
    {
        var (law, random) = (Family.Called(family)!.With(truth), new Random(1));
        double[] wanted = [.. truth, law.Mean, law.Quantile(0.1)];
        double[] limits = [law.Quantile(0.5), law.Quantile(0.7), law.Quantile(0.9)];
        var misses = new int[wanted.Length];
        for (var trial = 0; trial < 500; trial++)
        {
            var fit = Censor(Enumerable.Range(0, 120).Select(i => (law.Quantile(random.NextDouble()), limits[i % 3]))).Fit(family);
            foreach (var (index, estimate) in fit.Parameters.Append(fit.Mean).Append(fit.B10).Index())
                misses[index] += estimate.Low <= wanted[index] && wanted[index] <= estimate.High ? 0 : 1;
        }

        Assert.All(misses, count => Assert.InRange(count, 10, 44));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void AChangeOfUnitScalesTheTimesAndNothingElse(double factor)
    {
        TimeCount[] Scaled(TimeCount[] records) => Array.ConvertAll(records, record => record with { Time = record.Time * factor });
        var scaled = Fitter.Rank(new(Scaled(CensoredEngines.Failures), Scaled(CensoredEngines.Suspensions)), new());
        Assert.Equal(6, scaled.Fits.Count);
        foreach (var (plain, other) in Fitter.Rank(CensoredEngines, new()).Fits.Zip(scaled.Fits))
        {
            foreach (var (index, parameter) in plain.Family.Parameters.Index())
                AssertClose(plain.Parameters[index].High!.Value * (parameter.IsTime ? factor : 1), other.Parameters[index].High, 1e-6);
        }
    }

    [Fact]
    public void ManySuspensionsAreCondensedWithoutMovingTheGamma()
    {
        var law = new Gamma(2, 100);
        var all = Draw(new Weibull(0.8, 200), 20_000, new Random(1)).Failures;
        double Sum(TimeCount[] records) => records.Sum(record => record.Count * law.LogSurvival(record.Time));
        Assert.InRange(GammaLikelihood.Condense(all).Length, 1, 4000);
        AssertClose(Sum(all), Sum(GammaLikelihood.Condense(all)), 1e-9);
    }

    [Theory]
    [InlineData("exponential rayleigh", "one failure", 100.0)]
    [InlineData("exponential rayleigh", "equal failure times", 5.0, 5.0, 5.0)]
    [InlineData("exponential normal", "no failure at time 0", 0.0, 10.0, 25.0, 40.0)]
    public void OneFamilysFailureDoesNotSinkTheOthers(string fitted, string reason, params double[] times)
    {
        var result = Fitter.Analyze(LifeSample.Complete(times), new(), 1, default);
        Assert.Equal(fitted.Split(' '), result.Fits.Select(fit => fit.Family.Name).Order());
        Assert.Equal(times.Average(), result.Fits.Single(fit => fit.Family == Family.Exponential).Mean.Value);
        Assert.Equal(4, result.NotFitted.Count(none => none.Reason.Contains(reason, StringComparison.Ordinal)));
    }

    /// <summary>With r failures at t and the rest running to c, the shape solves 1/β = ln(c/t)·s·q/(r + s·q), where q = (c/t)^β.</summary>
    [Fact]
    public void OneFailureAmongLongerRunnersHasAWeibull()
    {
        var shape = new LifeSample([new(100, 1)], [new(0, 3), new(400, 9)]).Fit("weibull").Parameters[0].Value;
        var weight = 9 * Math.Pow(4, shape);
        AssertClose(1 / shape, Math.Log(4) * weight / (1 + weight), 1e-10);
    }

    [Fact]
    public void ASampleThatShowsNothingIsRefusedWithTheReason()
    {
        Assert.StartsWith("no unit has failed", Assert.Throws<InputException>(() => Fitter.Rank(new([], [new(5, 2)]), new())).Message, StringComparison.Ordinal);
        Assert.StartsWith("every time is 0", Assert.Throws<InputException>(() => Fitter.Rank(new([new(0, 2)], []), new())).Message, StringComparison.Ordinal);
    }
}
