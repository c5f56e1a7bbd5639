using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>Why a claim missed its interval.</summary>
internal enum Cause
{
    /// <summary>The claim is wrong.</summary>
    Claim,

    /// <summary>The gap did not come again, or it may lie in events too rare to have been seen.</summary>
    Chance,

    /// <summary>The gap closes in a longer run.</summary>
    Window,
}

/// <summary>Finds out whether a claim that missed is to blame, by simulating its case again: first as it is, then for much longer.</summary>
internal sealed class Retrial(Trials trials)
{
    // A mean that moves by less than this share of what is left of the gap is not on its way to closing it.
    private const double NoticeableMove = 0.1;

    // Where a longer run leaves less than this share of a gap, the user's run says nothing of the rest.
    private const double Remnant = 0.05;

    /// <summary>The longest window that a gap has been seen to close in.</summary>
    public Window LongestWindow { get; private set; }

    public Cause Examine(MetricResult result, Claim claim, bool isBinding)
    {
        var metric = result.Metric;

        // The further runs are sharper than the user's, and must not fault a claim for digits that it was never given.
        var first = trials.First.Read(metric)!.Value;
        var slack = Slack(metric, first, claim);
        var isFarFromExact = result.Exact is { } exact
            && Math.Abs(exact.Value - claim.Value) > claim.Tolerance + slack + trials.First.Judge.Rounding(metric, exact.Value);
        bool SidesWithExact(Trial trial, JointInterval interval) =>
            isFarFromExact && trial.Judge.Miss(metric, interval.AtLeast(slack), new Claim(Judgement.Exact, result.Exact!.Value)) <= 0;

        // A wide miss needs no further run where the exact value bears the simulation out.
        if (SidesWithExact(trials.First, first) && trials.First.Judge.Miss(metric, first, claim) > 2 * first.HalfWidth)
            return Cause.Claim;

        var start = isBinding ? trials.Repeat : trials.First;
        if (start.Read(metric) is not { } again || start.Judge.Miss(metric, again.AtLeast(slack), claim) <= 0)
            return Cause.Chance;
        if (SidesWithExact(start, again))
            return Cause.Claim;

        var cause = ExamineLongRun(result, claim, start, slack, isBinding);
        var isOfExact = result.Exact is not null && !isFarFromExact;
        return cause == Cause.Claim && isOfExact && MayLieInUnseenEvents(metric, claim, again, start) ? Cause.Chance : cause;
    }

    private static double Slack(Metric metric, JointInterval first, Claim claim) =>
        Math.Min(Math.Abs((claim.Value > first.Mean ? first.High : first.Low) - first.Mean) / 2, JointInterval.ScaleOf(metric, claim.Value) / 20);

    /// <summary>Whether two means are further apart than chance or rounding would put them.</summary>
    private static bool Differ(Metric metric, Trial one, Trial other)
    {
        if (one.Read(metric) is not { } a || other.Read(metric) is not { } b)
            return false;

        var (lower, upper) = a.Mean < b.Mean ? (a, b) : (b, a);
        var rounding = one.Judge.Rounding(metric, a.Mean) + other.Judge.Rounding(metric, b.Mean);
        return upper.Mean - lower.Mean > double.Hypot(lower.High - lower.Mean, upper.Mean - upper.Low) + rounding;
    }

    /// <summary>A queue that is still growing shows that the long run is yet to come, though a full shelf may hide it from the rest.</summary>
    private static bool IsBuildingUp(Trial before, Trial now) => now.Result.Metrics.Any(level =>
        level.Metric.Quantity == Quantity.Level && now.Read(level.Metric)?.Low > 1.5 * before.Read(level.Metric)?.High);

    private Cause ExamineLongRun(MetricResult result, Claim claim, Trial start, double slack, bool isBinding)
    {
        var (metric, cause, before) = (result.Metric, Cause.Claim, start);
        var firstGap = Math.Abs(start.Read(metric)!.Value.Mean - claim.Value);
        for (var round = 0; round < Trials.Rounds && trials.Longer(round) is { } trial && trial.Read(metric) is { } now; round++)
        {
            var miss = trial.Judge.Miss(metric, now.AtLeast(slack), claim);
            var hasMoved = Differ(metric, start, trial);
            var (gap, lastGap) = (now.Mean - claim.Value, before.Read(metric)!.Value.Mean - claim.Value);
            if (hasMoved && (miss <= 0 || Math.Abs(gap) < Remnant * firstGap))
                return Closed(trial);

            var isMoving = Differ(metric, before, trial) && Math.Abs(gap - lastGap) > NoticeableMove * Math.Abs(gap);
            var isUnsettled = result.Exact is not null && IsBuildingUp(before, trial);

            // A window holds whole cycles and up to two odd ends, which no warm-up takes away.
            var mayBeOddEnds = miss <= 2 * trials.Scales.Cycle / trial.Window.Span * JointInterval.ScaleOf(metric, claim.Value);
            if (!isMoving && !isUnsettled && !mayBeOddEnds)
                return Cause.Claim;

            var isClosing = isUnsettled || (isMoving && Math.Abs(gap) < Math.Abs(lastGap));
            var hasClosed = mayBeOddEnds && hasMoved && (metric.IsCertain || Math.Abs(gap) < firstGap / 4);
            cause = miss <= 0 ? Cause.Chance : isClosing || hasClosed ? Closed(trial) : Cause.Claim;
            before = trial;

            // Among hundreds of approximations some are always borderline, and none is worth ten times the work.
            if (!isBinding && !isMoving && !isUnsettled)
                break;
        }

        return cause;
    }

    private Cause Closed(Trial trial)
    {
        if (trial.Window.Horizon > LongestWindow.Horizon)
            LongestWindow = trial.Window;
        return Cause.Window;
    }

    /// <summary>Whether the states and parts that were hardly ever seen hold enough of the exact downtime to account for the gap.</summary>
    private bool MayLieInUnseenEvents(Metric metric, Claim claim, JointInterval interval, Trial trial)
    {
        double Unseen(MetricResult each)
        {
            var name = each.Metric.Name;
            if (each.Exact is not { } exact || trial.Find(name) is not { FewEvents: true } seen)
                return 0;

            var gap = exact.Value - (seen.Estimate?.Mean ?? 0);
            var whole = name.Split('.') switch
            {
                ["parts", _, "downtime_share"] => 1,
                ["fleets", var fleet, "share", not "up"] => 1 - trials.First.Find($"fleets.{fleet}.availability")?.Exact?.Value,
                ["states", _, "share"] => 1 - trials.First.Find("availability")?.Exact?.Value,
                _ => null,
            };
            return gap > 0 && whole > 0 ? gap / whole.Value : 0;
        }

        // Without the failures that the formula counts on, a cost or a time may be the same in every replication.
        bool IsMissed(MetricResult count) =>
            count is { Metric.Quantity: Quantity.Count, Exact.Value: > 0 } && trial.Find(count.Metric.Name) is { FewEvents: true, Estimate.Mean: 0 };
        if (interval.HalfWidth == 0 && !metric.IsCertain && trials.First.Result.Metrics.Any(IsMissed))
            return true;

        var isSeen = trial.Find(metric.Name) is { FewEvents: false };
        var scale = Math.Max(JointInterval.ScaleOf(metric, claim.Value), JointInterval.ScaleOf(metric, interval.Mean));
        return isSeen && 2 * trials.First.Result.Metrics.Sum(Unseen) * scale >= interval.DistanceTo(claim.Value);
    }
}
