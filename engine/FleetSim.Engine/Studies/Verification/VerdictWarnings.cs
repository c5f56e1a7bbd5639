using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>Says what a verification left open, and what would settle it.</summary>
internal static class VerdictWarnings
{
    public static IEnumerable<string> Of(IReadOnlyList<CaseResult> cases, TimeUnit unit) =>
        cases.Any(each => each.Metrics.Any(IsClaimed))
            ? CaseWarnings.Join(cases, index => Of(cases[index], unit))
            : ["nothing to verify: no closed form holds for this scenario, and it has no 'expect:' section. 'fleetsim solve' says which assumption fails"];

    /// <summary>The investment is a sum from the scenario, and no simulation can confirm it.</summary>
    public static bool IsClaimed(MetricResult metric) =>
        metric.Judgements.Any(judgement => judgement.Claim == Judgement.Expect || metric.Metric.Name != "investment");

    private static IEnumerable<string> Of(CaseResult result, TimeUnit unit)
    {
        var open = result.Metrics.SelectMany(metric => metric.Judgements, (metric, judgement) => new Open(metric.Metric.Name, judgement))
            .Where(each => each.Judgement.Verdict == Verdict.Inconclusive)
            .OrderBy(each => each.Judgement.Claim != Judgement.Expect)
            .ToLookup(each => each.Judgement switch { { WarmupNeeded: not null } => 'w', { ReplicationsNeeded: not null } => 'r', _ => '-' });
        if (open['w'].FirstOrDefault()?.Judgement is { } biased)
        {
            yield return $"inconclusive: the start or the end of the run biases {Names(open['w'])}, and the gap closes in a longer run. "
                + $"A long-run value needs a longer warm-up: use {new Window(biased.WarmupNeeded!.Value, biased.HorizonNeeded!.Value).Advice(unit)}";
        }

        if (open['r'].Any())
        {
            var (fewest, most) = (open['r'].Min(each => each.Judgement.ReplicationsNeeded!.Value), open['r'].Max(each => each.Judgement.ReplicationsNeeded!.Value));
            var needed = fewest == most ? Wording.Number(most) : $"{Wording.Number(fewest)} to {Wording.Number(most)}";
            yield return $"inconclusive: too little evidence on {Names(open['r'])}. About {needed} replications would settle it, or fewer with a longer horizon";
        }

        if (open['-'].Any())
        {
            yield return $"inconclusive: the run saw too little of {Names(open['-'])} to say how many replications would do. "
                + "An expected 0 or 1 can agree only within a tolerance";
        }
    }

    private static string Names(IEnumerable<Open> open) => Wording.Some([.. open.Select(each => each.Metric).Distinct()]);

    private sealed record Open(string Metric, Judgement Judgement);
}
