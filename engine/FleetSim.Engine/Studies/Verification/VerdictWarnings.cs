using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>Says what a verification left open, and what would settle it.</summary>
internal static class VerdictWarnings
{
    public static IEnumerable<string> Of(IReadOnlyList<CaseResult> cases, TimeUnit unit) =>
        cases.Any(each => each.Metrics.Any(metric => Telling(metric).Any()))
            ? CaseWarnings.Join(cases, index => Of(cases[index], unit))
            : ["nothing to verify: no closed form holds for this scenario, and it has no 'expect:' section. 'fleetsim solve' says which assumption fails"];

    /// <summary>
    /// The judgements that tell a person something. The investment is a sum from the scenario, share.up repeats the availability, and
    /// that a state which cannot occur takes no time would only pad the count.
    /// </summary>
    public static IEnumerable<Judgement> Telling(MetricResult metric) => metric.Judgements.Where(judgement =>
        judgement.Claim == Judgement.Expect || !(metric.Metric.Name.Split('.') is ["investment"] or ["fleets", _, "share", "up"] || IsIdle(metric, judgement)));

    private static bool IsIdle(MetricResult metric, Judgement judgement) =>
        (judgement.Value == 0 && metric.Estimate is null or { Mean: 0 })
        || (judgement.Value == 1 && metric is { Metric.IsCertain: true, Estimate: null or { Mean: 1 } } && metric.Metric.Name.Split('.') is [.., "downtime_share"]);

    private static IEnumerable<string> Of(CaseResult result, TimeUnit unit)
    {
        List<Open> open = [.. result.Metrics.SelectMany(Telling, (metric, judgement) => new Open(metric.Metric.Name, judgement))
            .Where(each => each.Judgement.Verdict == Verdict.Inconclusive)
            .OrderBy(each => each.Judgement.Claim != Judgement.Expect)];
        if (open.FindAll(each => each.Judgement.WarmupNeeded is not null) is [{ Judgement: var first }, ..] biased)
        {
            yield return $"inconclusive: the start or the end of the run biases {Names(biased)}, and the gap closes in a longer run. "
                + $"A long-run value needs a longer warm-up: use {new Window(first.WarmupNeeded!.Value, first.HorizonNeeded!.Value).Advice(unit)}";
        }

        if (open.FindAll(each => each.Judgement.ReplicationsNeeded is not null) is [_, ..] vague)
        {
            long[] counts = [.. vague.Select(each => each.Judgement.ReplicationsNeeded!.Value).Distinct().Order()];
            var needed = counts.Length == 1 ? Wording.Number(counts[0]) : $"{Wording.Number(counts[0])} to {Wording.Number(counts[^1])}";
            yield return $"inconclusive: too little evidence on {Names(vague)}. About {needed} replications would settle it";
        }

        if (open.FindAll(each => each.Judgement is { WarmupNeeded: null, ReplicationsNeeded: null }) is [_, ..] hopeless)
        {
            var needsTolerance = hopeless.Exists(each => each.Judgement is { Claim: Judgement.Expect, Value: 0 or 1, Tolerance: 0, Gap: not null });
            yield return $"inconclusive: no number of replications would settle {Names(hopeless)}: "
                + (needsTolerance ? "an expected 0 or 1 can agree only within a tolerance" : "the events behind it are too rare, or cannot occur");
        }
    }

    private static string Names(IEnumerable<Open> open) => Wording.Some([.. open.Select(each => each.Metric).Distinct()]);

    private sealed record Open(string Metric, Judgement Judgement);
}
