using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>Judges a case's results so far against its <c>run.precision</c>.</summary>
internal sealed class PrecisionRule
{
    /// <summary>With fewer, a run would too often stop on a spread that is small by luck.</summary>
    public const int FewestReplications = 32;

    private readonly List<Target> targets = [];
    private readonly double confidence;

    /// <exception cref="InputException">A goal names no metric.</exception>
    public PrecisionRule(RunSettings run, IReadOnlyList<Metric> metrics)
    {
        confidence = run.Confidence;
        List<Problem> unknown = [];
        foreach (var goal in run.Precision)
        {
            var place = 0;
            while (place < metrics.Count && (metrics[place].Name != goal.Metric || metrics[place].Step is not null))
                place++;
            if (place < metrics.Count)
                targets.Add(new Target(metrics[place], place, goal.HalfWidth));
            else
                unknown.Add(new Problem($"'{goal.Metric}' is no metric of this model; one is '{metrics[0].Name}'", Key: "run.precision"));
        }

        if (unknown.Count > 0)
            throw new InputException(unknown);
    }

    /// <summary>About how many replications meet every goal, which are no more than the summary has if it meets them. Infinite if unknown.</summary>
    public double ReplicationsNeeded(Summary summary)
    {
        if (targets.Count == 0 || summary.Replications < FewestReplications)
            return double.PositiveInfinity;
        return targets.Max(target => Needed(target, summary));
    }

    /// <summary>A warning for each goal that a finished case has not met.</summary>
    public IEnumerable<string> Shortfalls(Summary total)
    {
        foreach (var target in targets)
        {
            var needed = Needed(target, total);
            if (needed <= total.Replications)
                continue;

            var reason = double.IsFinite(needed) && !Estimates.HasFewEvents(target.Metric, total.Moments[target.Place])
                ? $"it has ±{HalfWidth(target, total):G3}; about {Math.Ceiling(needed):0} would do"
                : "too few of them saw the events behind it";
            yield return $"{target.Metric.Name} did not reach the precision of ±{target.HalfWidth} within the cap of "
                + $"{total.Replications} replications: {reason}. Raise run.replications or run.horizon";
        }
    }

    private double Needed(Target target, Summary summary)
    {
        if (target.Metric.IsCertain)
            return 0;

        var excess = HalfWidth(target, summary) / target.HalfWidth;
        var moments = summary.Moments[target.Place];
        if (!Estimates.HasFewEvents(target.Metric, moments))
            return summary.Replications * excess * excess;

        // The spread of so few events is no guide, so the interval may be as wide as their number allows.
        var reach = Estimates.ReachOfFewEvents(target.Metric, moments, confidence) / target.HalfWidth;
        return summary.Replications * Math.Max(excess * excess, reach);
    }

    /// <summary>The longer arm of the interval, since a bound can cut the other short.</summary>
    private double HalfWidth(Target target, Summary summary) =>
        Estimates.Of(target.Metric, summary.Moments[target.Place], confidence) is { Low: { } low, High: { } high, Mean: var mean }
            ? Math.Max(high - mean, mean - low)
            : double.PositiveInfinity;

    private sealed record Target(Metric Metric, int Place, double HalfWidth);
}
