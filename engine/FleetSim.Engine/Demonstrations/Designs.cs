using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using MathNet.Numerics;

namespace FleetSim.Engine.Demonstrations;

/// <summary>What measures how good a design is.</summary>
internal enum LevelKind
{
    Mean,
    Percentile,

    /// <summary>The share of tasks that exceed the test's time.</summary>
    Share,
}

/// <summary>The designs that a test tells apart, each with the task times that its method assumes.</summary>
/// <param name="Good">The level at which the producer runs a risk.</param>
/// <param name="Bad">The level at which the consumer does, if the method names one.</param>
/// <param name="Levels">Where to draw the operating characteristic. They include the good level and the bad.</param>
internal sealed record Designs(LevelKind Kind, double Good, double? Bad, IReadOnlyList<double> Levels, Func<double, Distribution> TimesAt)
{
    private const int StepsFromGoodToBad = 8;
    private const int Points = 21;

    public static Designs Of(DemonstrationTest test, TestRule rule) => test switch
    {
        LognormalMeanTest mean => OfTimes(LevelKind.Mean, mean.Specified, mean.Maximum, level => Lognormal.WithMean(level, Math.Sqrt(mean.LogVariance))),

        // The method assumes no shape but a risk needs one, and repair times are most often lognormal.
        AnyMeanTest any => OfTimes(
            LevelKind.Mean, any.Specified, any.Maximum, level => Lognormal.WithMean(level, Math.Sqrt(SpecialFunctions.Log1p(any.Variance / level / level)))),
        PercentileTest percentile => OfTimes(
            LevelKind.Percentile,
            percentile.Specified,
            percentile.Maximum,
            level => Exceeding(level, 1 - percentile.Percentile, Math.Sqrt(percentile.LogVariance))),
        ShareTest share => new(
            LevelKind.Share,
            share.P0,
            share.P1,
            Between(share.P0, share.P1, SpecialFunctions.Logit, x => Possible(SpecialFunctions.Logistic(x))),
            level => new Exponential(-share.Time / Math.Log(level))),
        MedianTest median => AroundShare(0.5, median.Specified, -4, (Planner.Z(median.Alpha) + 2.5) / 14 / Math.Sqrt(rule.MostTasks)),
        MaximumTest maximum => AroundShare(
            1 - maximum.Percentile, maximum.Maximum, -10, 0.3 * Planner.PercentileError(StandardNormal.Quantile(maximum.Percentile), rule.MostTasks)),
        _ => throw new ArgumentOutOfRangeException(nameof(test)),
    };

    private static Designs OfTimes(LevelKind kind, double good, double bad, Func<double, Distribution> timesAt) =>
        new(kind, good, bad, Between(good, bad, Math.Log, log => Math.Clamp(Math.Exp(log), 1e-100, 1e100)), timesAt);

    /// <summary>
    /// For lognormal times the odds of the median and maximum tests depend on the share that exceeds alone, so any sigma will do.
    /// </summary>
    private static Designs AroundShare(double good, double time, int firstStep, double stepInZ)
    {
        var levels = Enumerable.Range(firstStep, Points)
            .Select(step => step == 0 ? good : Possible(StandardNormal.Cdf(StandardNormal.Quantile(good) + (step * stepInZ))));
        return new(LevelKind.Share, good, null, [.. levels.Distinct()], level => Exceeding(time, level, 1));
    }

    /// <summary>Even steps on a scale that has no ends, from well before the good level to as far past the bad.</summary>
    private static double[] Between(double good, double bad, Func<double, double> toScale, Func<double, double> fromScale)
    {
        var size = (toScale(bad) - toScale(good)) / StepsFromGoodToBad;
        var levels = Enumerable.Range((StepsFromGoodToBad + 1 - Points) / 2, Points)
            .Select(step => step == 0 ? good : step == StepsFromGoodToBad ? bad : fromScale(toScale(good) + (step * size)));
        return [.. levels.Distinct()];
    }

    private static Lognormal Exceeding(double time, double share, double sigma) => new(time * Math.Exp(sigma * StandardNormal.Quantile(share)), sigma);

    private static double Possible(double share) => Math.Clamp(share, 1e-300, 1 - 1e-15);
}
