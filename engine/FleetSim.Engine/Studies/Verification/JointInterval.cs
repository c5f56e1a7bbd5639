using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>One of many intervals that hold all together. An end is infinite where the replications set no bound.</summary>
internal readonly record struct JointInterval(double Mean, double Low, double High)
{
    /// <summary>The chance that any of the intervals misses.</summary>
    public const double Risk = 0.001;

    public double HalfWidth => (High - Low) / 2;

    /// <summary>Bonferroni's share of the risk, which holds however the metrics depend on each other.</summary>
    public static double RiskOfEach(long intervals) => Risk / Math.Max(1, intervals);

    public static bool IsProbability(Metric metric) => metric.Quantity is Quantity.Share or Quantity.YesOrNo;

    /// <summary>What a gap is measured against: the value, or a probability's distance from the nearer of 0 and 1.</summary>
    public static double ScaleOf(Metric metric, double value) => IsProbability(metric) ? Math.Max(0, Math.Min(value, 1 - value)) : Math.Abs(value);

    /// <summary>Null if the metric has no estimate.</summary>
    /// <param name="risk">The chance that this interval misses.</param>
    public static JointInterval? Of(MetricResult result, long replications, double risk)
    {
        if (result.Estimate is not { } estimate)
            return null;

        var (metric, mean, count) = (result.Metric, estimate.Mean, result.Replications ?? replications);
        if (metric.IsCertain && estimate.StandardError is null or 0)
            return new(mean, mean, mean);

        // A few equal replications do not show that all would be equal.
        var bound = WithoutSpread(metric, estimate, count, risk);
        if (result.FewEvents || estimate.StandardError is not { } error || (error == 0 && count < Estimates.EnoughEvents))
            return bound;

        var bySpread = FromSpread(metric, mean, error, count, risk);
        return IsProbability(metric) ? new(mean, Math.Max(bySpread.Low, bound.Low), Math.Min(bySpread.High, bound.High)) : bySpread;
    }

    /// <summary>
    /// Student's interval, stretched on the side away from the metric's bound. A run that sees too few of the rare, large events has both
    /// a low mean and a low spread, so on that side the spread is taken to grow in step with the true value.
    /// </summary>
    public static JointInterval FromSpread(Metric metric, double mean, double error, long count, double risk)
    {
        var near = error == 0 ? 0 : error * StudentT.Critical(1 - risk, count - 1);
        var scale = ScaleOf(metric, mean);
        var far = near == 0 ? 0 : near < scale ? near / (1 - (near / scale)) : double.PositiveInfinity;
        var growsDown = IsProbability(metric) ? mean > 0.5 : mean < 0;
        return growsDown ? Within(metric, mean, mean - far, mean + near) : Within(metric, mean, mean - near, mean + far);
    }

    /// <summary>How far outside the interval a value lies; 0 inside.</summary>
    public double DistanceTo(double value) => Math.Max(0, Math.Max(Low - value, value - High));

    public JointInterval Times(double factor) => new(Mean * factor, Low * factor, High * factor);

    public JointInterval AtLeast(double halfWidth) => new(Mean, Math.Min(Low, Mean - halfWidth), Math.Max(High, Mean + halfWidth));

    /// <summary>
    /// Chernoff's bounds, which need no estimate of the spread: the root of a share, or of a Poisson count, is within √(ln(2/risk)/n) of the
    /// root of its mean. Other quantities have no such bound, since one unseen event may be of any size.
    /// </summary>
    private static JointInterval WithoutSpread(Metric metric, Estimate estimate, long count, double risk)
    {
        var (mean, reach) = (estimate.Mean, Math.Log(2 / risk) / count);
        static double Below(double value, double reach) => Math.Pow(Math.Max(0, Math.Sqrt(value) - Math.Sqrt(reach)), 2);
        static double Above(double value, double reach) => Math.Pow(Math.Sqrt(value) + Math.Sqrt(reach), 2);
        if (IsProbability(metric))
            return Within(metric, mean, Math.Max(Below(mean, reach), 1 - Above(1 - mean, reach)), Math.Min(Above(mean, reach), 1 - Below(1 - mean, reach)));
        if (metric.Quantity != Quantity.Count || estimate.StandardError is not { } error)
            return Within(metric, mean, double.NegativeInfinity, double.PositiveInfinity);

        // Events that come in bunches are worth fewer.
        var bunch = mean > 0 ? Math.Max(1, error * error * count / mean) : 1;
        return new(mean, Below(mean, reach * bunch), Above(mean, reach * bunch));
    }

    private static JointInterval Within(Metric metric, double mean, double low, double high) =>
        new(mean, mean >= 0 ? Math.Max(0, low) : low, IsProbability(metric) ? Math.Min(1, high) : high);
}
