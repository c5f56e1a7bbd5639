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

    /// <summary>The longest window that a gap has been seen to close in.</summary>
    public Window LongestWindow { get; private set; }

    public Cause Examine(MetricResult result, Claim claim, bool isBinding)
    {
        var metric = result.Metric;

        // The further runs are sharper than the user's, and must not fault a claim for digits that it was never given.
        var slack = Slack(metric, trials.First.Read(metric)!.Value, claim);
        var start = isBinding ? trials.Repeat : trials.First;
        if (start.Read(metric) is not { } again || start.Judge.Miss(metric, again.AtLeast(slack), claim) <= 0)
            return Cause.Chance;

        var isFarFromExact = result.Exact is { } exact && Math.Abs(exact.Value - claim.Value) > claim.Tolerance + slack + start.Judge.Rounding(metric, exact.Value);
        if (isFarFromExact && start.Judge.Miss(metric, again.AtLeast(slack), new Claim(Judgement.Exact, result.Exact!.Value)) <= 0)
            return Cause.Claim;

        var cause = ExamineLongRun(result, claim, start, slack);
        return cause == Cause.Claim && result.Exact is not null && !isFarFromExact && MayLieInUnseenEvents(metric, claim, again, start) ? Cause.Chance : cause;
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

    private Cause ExamineLongRun(MetricResult result, Claim claim, Trial start, double slack)
    {
        var (metric, cause, before) = (result.Metric, Cause.Claim, start);
        for (var round = 0; round < Trials.Rounds && trials.Longer(round) is { } trial && trial.Read(metric) is { } now; round++)
        {
            var miss = trial.Judge.Miss(metric, now.AtLeast(slack), claim);
            var hasMoved = Differ(metric, start, trial);
            if (miss <= 0 && hasMoved)
                return Closed(trial);

            var (gap, lastGap) = (now.Mean - claim.Value, before.Read(metric)!.Value.Mean - claim.Value);
            var isMoving = Differ(metric, before, trial) && Math.Abs(gap - lastGap) > NoticeableMove * Math.Abs(gap);
            var isUnsettled = result.Exact is not null && IsBuildingUp(before, trial);

            // A window holds whole cycles and up to two odd ends, which no warm-up takes away.
            var mayBeOddEnds = miss <= 2 * trials.Scales.Cycle / trial.Window.Span * JointInterval.ScaleOf(metric, claim.Value);
            if (!isMoving && !isUnsettled && !mayBeOddEnds)
                return Cause.Claim;

            var isClosing = isUnsettled || (isMoving && Math.Abs(gap) < Math.Abs(lastGap));
            var hasClosed = mayBeOddEnds && hasMoved && Math.Abs(gap) < Math.Abs(start.Read(metric)!.Value.Mean - claim.Value) / 4;
            cause = miss <= 0 ? Cause.Chance : isClosing || hasClosed ? Closed(trial) : Cause.Claim;
            before = trial;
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

        var isSeen = trial.Find(metric.Name) is { FewEvents: false };
        var scale = Math.Max(JointInterval.ScaleOf(metric, claim.Value), JointInterval.ScaleOf(metric, interval.Mean));
        return isSeen && 2 * trials.First.Result.Metrics.Sum(Unseen) * scale >= interval.DistanceTo(claim.Value);
    }
}
