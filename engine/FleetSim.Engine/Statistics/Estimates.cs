using FleetSim.Engine.Distributions;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Statistics;

/// <summary>Turns moments into figures with confidence intervals.</summary>
internal static class Estimates
{
    /// <summary>The spread of a metric is trusted once this many replications have shown it, or all of them have.</summary>
    public const int EnoughEvents = 10;

    /// <summary>Null for a ratio with nothing under it.</summary>
    public static Estimate? Of(Metric metric, in Moments moments, double confidence)
    {
        if (moments.WithDenominator == 0)
            return null;

        var most = IsProbability(metric) ? 1 : double.PositiveInfinity;
        var mean = metric.Quantity == Quantity.YesOrNo ? (double)moments.AboveZero / moments.Count : Math.Min(moments.Ratio, most);
        var estimate = WithInterval(mean, moments.Variance, moments.WithDenominator, confidence, 0, most);
        if (estimate.StandardError is null || metric.IsCertain)
            return estimate;

        return metric.Quantity switch
        {
            Quantity.YesOrNo => Wilson(estimate, moments.Count, confidence),
            Quantity.Share when moments.BelowWhole == 0 => estimate with { Low = 1 - UnseenChance(moments, confidence) },
            Quantity.Share when moments.AboveZero == 0 => estimate with { High = UnseenChance(moments, confidence) },
            Quantity.Count when moments.AboveZero == 0 => estimate with { High = UnseenRate(moments, confidence) },
            _ => estimate,
        };
    }

    /// <summary>A case less its baseline; null if either has nothing under it.</summary>
    public static Estimate? Difference(Metric metric, in PairedMoments pair, double confidence)
    {
        var observations = Math.Min(pair.Case.WithDenominator, pair.Baseline.WithDenominator);
        var most = IsProbability(metric) ? 1 : double.PositiveInfinity;
        return observations == 0 ? null : WithInterval(Math.Clamp(pair.Difference, -most, most), pair.Variance, observations, confidence, -most, most);
    }

    /// <summary>Whether too few replications moved the metric off its bound, or gave it a denominator, for its spread to mean much.</summary>
    public static bool HasFewEvents(Metric metric, in Moments moments) =>
        !metric.IsCertain && Events(metric, moments) < Math.Min(EnoughEvents, moments.Count);

    /// <summary>
    /// For a metric with few events, the farthest that it can lie from its bound: the upper Poisson limit of the replications that moved it,
    /// each taken to move a share all the way. Infinite for a time, level or cost, where one event can be of any size.
    /// </summary>
    public static double ReachOfFewEvents(Metric metric, in Moments moments, double confidence)
    {
        if (!IsProbability(metric) && metric.Quantity != Quantity.Count)
            return double.PositiveInfinity;

        var events = Events(metric, moments);
        var size = IsProbability(metric) || events == 0 ? 1 : moments.Ratio * moments.WithDenominator / events;
        return size * IncompleteGamma.AtLogUpper(events + 1, Math.Log((1 - confidence) / 2)) / moments.WithDenominator;
    }

    private static long Events(Metric metric, in Moments moments) =>
        IsProbability(metric) ? Math.Min(moments.AboveZero, moments.BelowWhole) : moments.AboveZero;

    private static bool IsProbability(Metric metric) => metric.Quantity is Quantity.Share or Quantity.YesOrNo;

    private static Estimate WithInterval(double mean, double variance, long observations, double confidence, double least, double most)
    {
        if (observations < 2 || !double.IsFinite(variance))
            return new Estimate(mean, null, null, null);

        var error = Math.Sqrt(variance);
        var halfWidth = error == 0 ? 0 : error * StudentT.Critical(confidence, observations - 1);
        return new Estimate(mean, error, Math.Max(least, mean - halfWidth), Math.Min(most, mean + halfWidth));
    }

    /// <summary>Wilson's score interval: the chances from which the outcome is at most z standard errors away.</summary>
    public static Estimate Wilson(Estimate estimate, double trials, double confidence)
    {
        var (p, z) = (estimate.Mean, StandardNormal.Quantile((1 - confidence) / 2));
        var pull = z * z / trials;
        var centre = (p + (pull / 2)) / (1 + pull);
        var halfWidth = Math.Sqrt(pull * ((p * (1 - p)) + (pull / 4))) / (1 + pull);
        return estimate with { Low = p == 0 ? 0 : centre - halfWidth, High = p == 1 ? 1 : centre + halfWidth };
    }

    /// <summary>The largest Poisson mean that still leaves one tail's chance of every replication seeing nothing.</summary>
    private static double UnseenRate(in Moments moments, double confidence) => -Math.Log((1 - confidence) / 2) / moments.WithDenominator;

    /// <summary>The chance that a replication sees anything at that rate. It bounds a share, which one replication moves by 1 at most.</summary>
    private static double UnseenChance(in Moments moments, double confidence) => 1 - Math.Exp(-UnseenRate(moments, confidence));
}
