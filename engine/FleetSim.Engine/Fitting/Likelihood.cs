using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Fitting;

/// <summary>The likelihood of a right-censored sample: the density at each failure, times the survival at each suspension.</summary>
internal static class Likelihood
{
    public static double Log(Distribution law, LifeSample sample)
    {
        var logDensity = LogDensity(law);
        var suspensions = law is Gamma ? GammaLikelihood.Condense(sample.Suspensions) : sample.Suspensions;
        return sample.Failures.Sum(failure => failure.Count * logDensity(failure.Time))
            + suspensions.Sum(suspension => suspension.Count * law.LogSurvival(suspension.Time));
    }

    public static Func<double, double> LogDensity(Distribution law) => law switch
    {
        Exponential e => time => -Math.Log(e.Mean) - (time / e.Mean),
        Weibull w => time => Math.Log(w.Shape / time) + (w.Shape * Math.Log(time / w.Scale)) + w.LogSurvival(time),
        Lognormal l => time => StandardNormal.LogDensity(Math.Log(time / l.Median) / l.Sigma) - Math.Log(l.Sigma * time),
        PlainNormal n => time => StandardNormal.LogDensity((time - n.Mean) / n.Sd) - Math.Log(n.Sd),
        Gamma g when SpecialFunctions.GammaLn(g.Shape) + (g.Shape * Math.Log(g.Scale)) is var norm =>
            time => ((g.Shape - 1) * Math.Log(time)) - (time / g.Scale) - norm,
        _ => throw new ArgumentException("This is no fitted distribution.", nameof(law)),
    };

    public static Estimation Maximize(Family family, LifeSample sample)
    {
        if (family == Family.Exponential)
            return new([SumOver(sample, time => time) / sample.Failed]) { Covariance = new(1 / sample.Failed) };
        if (family == Family.Rayleigh)
            return new([Math.Sqrt(SumOver(sample, time => time * time) / (2 * sample.Failed))]) { Covariance = new(0.25 / sample.Failed) };

        // The likelihood then grows without bound as the spread shrinks.
        if (sample.Failures[0].Time == sample.Longest)
        {
            return Estimation.None(sample.Failed == 1
                ? "one failure, with no unit running longer, shows no spread"
                : "equal failure times, with no unit running longer, show no spread");
        }

        return family == Family.Gamma ? GammaLikelihood.Maximize(sample) : LocationScaleLikelihood.Maximize(family, sample);
    }

    private static double SumOver(LifeSample sample, Func<double, double> term) =>
        sample.Failures.Concat(sample.Suspensions).Sum(record => record.Count * term(record.Time));
}
