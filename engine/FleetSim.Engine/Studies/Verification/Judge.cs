using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>A value that a formula, or the user, claims for a metric.</summary>
internal sealed record Claim(string Name, double Value, double Tolerance = 0)
{
    public static IEnumerable<Claim> On(MetricResult metric, ILookup<string, Expectation> expectations)
    {
        if (metric.Exact is { } exact)
            yield return new(Judgement.Exact, exact.Value);
        foreach (var expected in expectations[metric.Metric.Name])
            yield return new(Judgement.Expect, expected.Value, expected.Tolerance);
        foreach (var approximation in metric.Approximations)
            yield return new(approximation.Name, approximation.Value);
    }
}

/// <summary>Judges claims by one run of one case.</summary>
/// <param name="risk">The chance that one interval misses.</param>
internal sealed class Judge(StudyCase studyCase, long replications, double risk)
{
    /// <summary>An interval is narrow enough to agree once its half-width is within this share of the value.</summary>
    private const double Closeness = 0.05;

    private const double MostReplicationsNamed = 1e15;

    private readonly double rounding = TimeScales.Rounding(studyCase);

    /// <summary>About how many rare events bring an interval within <see cref="Closeness"/>.</summary>
    private double EventsToAgree => 2 * Math.Log(2 / risk) / (Closeness * Closeness);

    public JointInterval? IntervalOf(MetricResult metric) => JointInterval.Of(metric, replications, risk);

    /// <summary>By how much an interval misses a claim, beyond its tolerance and beyond rounding; 0 or less if it does not.</summary>
    public double Miss(Metric metric, JointInterval interval, Claim claim) => interval.DistanceTo(claim.Value) - claim.Tolerance - Rounding(metric, claim.Value);

    public double Rounding(Metric metric, double value) =>
        (rounding * JointInterval.ScaleOf(metric, value)) + (JointInterval.IsProbability(metric) ? 1e-12 : 0);

    public Judgement Weigh(MetricResult metric, Claim claim)
    {
        if (IntervalOf(metric) is not { } interval)
        {
            var needed = metric.Metric.IsCertain ? null : Named(EventsToAgree * replications);
            return new(claim.Name, claim.Value, null, Verdict.Inconclusive) { Tolerance = claim.Tolerance, ReplicationsNeeded = needed };
        }

        // A formula gives 0 for what cannot happen, such as a queue at a shop with a station for every unit. No run could show more.
        if (claim is { Name: Judgement.Exact, Value: 0 } && interval.Mean == 0)
            interval = new(0, 0, 0);

        double? Gap(double end) => double.IsFinite(end) ? end - claim.Value : null;
        var gap = new Estimate(interval.Mean - claim.Value, metric.Estimate!.StandardError, Gap(interval.Low), Gap(interval.High));
        var width = Math.Max(claim.Tolerance, Closeness * JointInterval.ScaleOf(metric.Metric, claim.Value));
        var verdict = Miss(metric.Metric, interval, claim) > 0 ? Verdict.Disagrees : interval.HalfWidth <= width ? Verdict.Agrees : Verdict.Inconclusive;
        return new(claim.Name, claim.Value, gap, verdict)
        {
            Tolerance = claim.Tolerance,
            ReplicationsNeeded = verdict == Verdict.Inconclusive && width > 0 ? ReplicationsFor(metric, claim, width) : null,
        };
    }

    private static long? Named(double needed) => needed < MostReplicationsNamed ? (long)Math.Ceiling(Wording.RoundUp(needed)) : null;

    private long? ReplicationsFor(MetricResult metric, Claim claim, double width)
    {
        var count = metric.Replications ?? replications;
        var (mean, error) = (metric.Estimate!.Mean, metric.Estimate.StandardError);
        var needed = (error, metric.FewEvents) switch
        {
            ( > 0, _) => BySpread(metric.Metric, mean, error.Value * Math.Sqrt(count), count, claim, width),
            (_, false) => 2 * Estimates.EnoughEvents,
            _ => ByRarity(metric.Metric, count, claim, width),
        };

        // The spread is itself an estimate, so ask for a little more than it suggests.
        return Named(1.25 * Math.Max(needed * replications / count, replications));
    }

    private double BySpread(Metric metric, double mean, double deviation, long count, Claim claim, double width)
    {
        // A rare metric's variance goes with its mean, so where too little was seen the claim is the better guide.
        var (seen, claimed) = (JointInterval.ScaleOf(metric, mean), JointInterval.ScaleOf(metric, claim.Value));
        if (seen > 0 && claimed > seen)
            (mean, deviation) = (claim.Value, deviation * Math.Sqrt(claimed / seen));

        // No interval of so little risk is narrower than 3 standard errors.
        var needed = Math.Max(count, Math.Ceiling(Math.Pow(3 * deviation / width, 2)));
        while (needed < MostReplicationsNamed && JointInterval.FromSpread(metric, mean, deviation / Math.Sqrt(needed), (long)needed, risk).HalfWidth > width)
            needed = Math.Ceiling(needed * 1.1);
        return needed;
    }

    /// <summary>With nothing seen: enough to bound it within the tolerance, or else to see the events that 5% takes.</summary>
    private double ByRarity(Metric metric, long count, Claim claim, double width)
    {
        var isTally = metric.Quantity is Quantity.Count or Quantity.YesOrNo;
        var toSee = isTally ? EventsToAgree / JointInterval.ScaleOf(metric, claim.Value) : EventsToAgree * count;
        return claim.Tolerance > 0 && (isTally || JointInterval.IsProbability(metric)) ? Math.Min(toSee, Math.Log(2 / risk) / width) : toSee;
    }
}
