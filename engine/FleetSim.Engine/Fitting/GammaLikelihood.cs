using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Fitting;

/// <summary>Maximum likelihood for the gamma, over a = ln shape and b = ln mean, which are nearly independent.</summary>
internal sealed class GammaLikelihood
{
    // Beyond this the times differ by less than 0.1%, and the incomplete gamma function turns slow and rough.
    private const double LargestShape = 1e6;

    // The survival has no handy derivative by the shape, so that one is a central difference.
    private const double Difference = 2e-4;

    private const int Groups = 1000;

    private readonly double failed;
    private readonly TimeCount[] suspensions;

    // Times are in units of the failures' mean. The gap, minus their mean logarithm, is then all that the failures tell.
    private readonly double unit;
    private readonly double gap;

    private GammaLikelihood(LifeSample sample)
    {
        failed = sample.Failed;
        unit = sample.Failures.Sum(failure => failure.Count * failure.Time) / failed;
        gap = sample.Failures.Sum(failure => failure.Count * ((failure.Time / unit) - 1 - Math.Log(failure.Time / unit))) / failed;
        suspensions = Array.ConvertAll(Condense(sample.Suspensions), record => record with { Time = record.Time / unit });
    }

    public static Estimation Maximize(LifeSample sample)
    {
        var likelihood = new GammaLikelihood(sample);
        var tooNarrow = Estimation.None("the times are so nearly equal that its shape passes a million; the normal serves as well");
        var (a, b) = likelihood.Start(sample);
        var widest = a;
        var found = NewtonAscent.Maximize(
            (a, b) => (widest = Math.Max(widest, a)) < Math.Log(100 * LargestShape) ? likelihood.Evaluate(a, b) : new() { Value = double.NaN }, a, b, 3);
        if ((found?.A ?? widest) > Math.Log(LargestShape))
            return tooNarrow;

        return found is var (logShape, logMean, at)
            ? new([Math.Exp(logShape), likelihood.unit * Math.Exp(logMean - logShape)]) { Covariance = at.Covariance.Transform((1, 0), (-1, 1)) }
            : Estimation.NoMaximum;
    }

    /// <summary>
    /// The positive suspensions. Where they are many, each narrow group of them gives way to two points with the same count, and the same
    /// first three moments of log time. The sum of a smooth function over them keeps about ten digits, at a bounded cost.
    /// </summary>
    public static TimeCount[] Condense(TimeCount[] suspensions)
    {
        var all = suspensions is [{ Time: 0 }, ..] ? suspensions[1..] : suspensions;
        if (all.Length <= 4 * Groups)
            return all;

        var widest = Math.Pow(all[^1].Time / all[0].Time, 1.0 / Groups);
        List<TimeCount> points = [];
        for (int first = 0, end = 0; first < all.Length; first = end)
        {
            while (end < all.Length && end - first < all.Length / Groups && all[end].Time <= all[first].Time * widest)
                end++;
            points.AddRange(end - first <= 2 ? all[first..end] : TwoPoints(all[first..end]));
        }

        return [.. points];
    }

    private static TimeCount[] TwoPoints(TimeCount[] group)
    {
        var (origin, count) = (group[0].Time, group.Sum(record => record.Count));
        var logs = Array.ConvertAll(group, record => (Y: Math.Log(record.Time / origin), Share: record.Count / count));
        var mean = logs.Sum(log => log.Share * log.Y);
        var variance = logs.Sum(log => log.Share * (log.Y - mean) * (log.Y - mean));
        var lean = logs.Sum(log => log.Share * (log.Y - mean) * (log.Y - mean) * (log.Y - mean)) / (2 * variance);
        var reach = Math.Sqrt(variance + (lean * lean));
        return
        [
            new(origin * Math.Exp(mean + lean - reach), count * (reach + lean) / (2 * reach)),
            new(origin * Math.Exp(mean + lean + reach), count * (reach - lean) / (2 * reach)),
        ];
    }

    /// <summary>Thom's approximation for a complete sample; otherwise the Weibull's shape and mean, which heed the suspensions.</summary>
    private (double A, double B) Start(LifeSample sample)
    {
        if (suspensions.Length == 0)
            return (Math.Log((1 + Math.Sqrt(1 + (4 * gap / 3))) / (4 * Math.Max(gap, 1e-300))), 0);
        if (LocationScaleLikelihood.Maximize(Family.Weibull, sample).Values is not [var shape, var scale])
            return (0, 0);

        var logShape = Math.Min(Math.Log(shape) * (shape > 1 ? 1.7 : 1), Math.Log(LargestShape));
        return (logShape, Math.Min(Math.Log(scale / unit), 600) + Math.Min(0, logShape));
    }

    private Curvature Evaluate(double a, double b)
    {
        var shape = Math.Exp(a);
        var (stirling, slope, bend) = Stirling(shape);
        var (misfit, pull) = (gap + b + Elementary.Expm1(-b), Elementary.Expm1(-b));
        var (below, at, above) = (Survivals(a - Difference, b), Survivals(a, b), Survivals(a + Difference, b));
        return new(
            (failed * (stirling - (shape * misfit))) + at.Value,
            (failed * (slope - (shape * misfit))) + ((above.Value - below.Value) / (2 * Difference)),
            (failed * shape * pull) + at.Slope,
            (failed * (bend - (shape * misfit))) + ((above.Value - (2 * at.Value) + below.Value) / (Difference * Difference)),
            (failed * shape * pull) + ((above.Slope - below.Slope) / (2 * Difference)),
            (-failed * shape * Math.Exp(-b)) + at.Bend);
    }

    /// <summary>k·ln k − k − ln Γ(k) and its derivatives by ln k; by series where the terms would cancel.</summary>
    private static (double Value, double Slope, double Bend) Stirling(double k)
    {
        if (k > 30)
        {
            var w = 1 / (k * k);
            return (
                (Math.Log(k) / 2) - Constants.LogSqrt2Pi - (Polynomial.Evaluate(w, 1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680) / k),
                0.5 + (Polynomial.Evaluate(w, 1.0 / 12, -1.0 / 120, 1.0 / 252, -1.0 / 240) / k),
                -Polynomial.Evaluate(w, 1.0 / 12, -1.0 / 40, 5.0 / 252) / k);
        }

        static double Slope(double k) => k * (Math.Log(k) - SpecialFunctions.DiGamma(k));
        var bend = (Slope(k * Math.Exp(Difference)) - Slope(k * Math.Exp(-Difference))) / (2 * Difference);
        return ((k * Math.Log(k)) - k - SpecialFunctions.GammaLn(k), Slope(k), bend);
    }

    /// <summary>The suspensions' share of the log-likelihood, and its derivatives by b.</summary>
    private (double Value, double Slope, double Bend) Survivals(double a, double b)
    {
        var (shape, rate) = (Math.Exp(a), Math.Exp(a - b));
        var (logGamma, sum) = (SpecialFunctions.GammaLn(shape), (Value: 0.0, Slope: 0.0, Bend: 0.0));
        foreach (var (time, count) in suspensions)
        {
            var x = time * rate;
            var log = IncompleteGamma.LogUpper(shape, x);
            var hazard = Math.Exp((shape * Math.Log(x)) - x - logGamma - log);
            sum = (sum.Value + (count * log), sum.Slope + (count * hazard), sum.Bend - (count * hazard * (shape - x + hazard)));
        }

        return sum;
    }
}
