using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>What a simulated case shows to be amiss with its own figures.</summary>
internal sealed class RunWarnings(StudyCase studyCase, CaseResult result)
{
    // The start of a run is worth a warning once it moves the figures by about this share.
    private const double NoticeableBias = 0.05;

    // A leading figure that is off by less is of no consequence, however narrow its interval.
    private const double SlightBias = 0.002;

    private const double Saturated = 0.95;
    private const int ShortQueue = 3;

    // With more stocked parts than this, some are bound never to run out.
    private const int FewParts = 3;

    private readonly Dictionary<string, MetricResult> metrics = result.Metrics.ToDictionary(metric => metric.Metric.Name);
    private readonly Window window = new(studyCase.Run.Warmup, studyCase.Run.Horizon);

    /// <param name="cases">The cases in the study, which share the risk of a false alarm.</param>
    /// <param name="ofGaps">Whether to warn of an exact value outside its interval.</param>
    public IEnumerable<string> All(Solution solution, int cases, bool ofGaps)
    {
        List<MetricResult> leading = [.. LeadingNames().Distinct().Select(name => metrics.GetValueOrDefault(name)).OfType<MetricResult>()];
        var tooShort = ofGaps ? MissedExactValues(leading, cases) : null;
        if (leading.Exists(metric => metric.Exact is null && metric.Metric.Name.EndsWith("availability", StringComparison.Ordinal)))
            tooShort ??= SlowStart();
        return new[] { tooShort, TooLittleSeen(leading) }.OfType<string>().Concat(SaturatedShops(solution));
    }

    private IEnumerable<string> LeadingNames()
    {
        var askedFor = studyCase.Run.Precision.Select(goal => goal.Metric).Concat(studyCase.Expectations.Select(each => each.Metric));
        if (studyCase.System is not FleetModel model)
            return ["availability", "cost_rate", "accept_probability", .. askedFor];

        List<Part> stocked = [.. model.Parts.Where(part => part.IsSwapped)];
        return
        [
            .. model.Fleets.Select(fleet => $"fleets.{fleet.Name}.availability"),
            .. model.Fleets.Where(fleet => fleet.Need is not null).Select(fleet => $"fleets.{fleet.Name}.ready_probability"),
            .. stocked.Count <= FewParts ? stocked.Select(part => $"parts.{part.Name}.stock_probability") : [],
            .. model.Fleets.SelectMany(fleet => new[] { $"fleets.{fleet.Name}.mtbf", $"fleets.{fleet.Name}.cost_rate" }),
            .. askedFor,
        ];
    }

    private string? TooLittleSeen(List<MetricResult> leading)
    {
        if (result.Replications == 1)
        {
            return result.Metrics.All(metric => metric.Metric.IsCertain)
                ? null
                : $"one replication gives no interval, and another seed may give quite other figures. Run {Estimates.EnoughEvents} replications or more";
        }

        string[] names = [.. leading.Where(metric => metric.FewEvents).Select(metric => metric.Metric.Name)];
        var seen = result.Replications > Estimates.EnoughEvents ? $"fewer than {Estimates.EnoughEvents} replications saw any" : "some replications saw none";
        return names.Length == 0 ? null
            : $"too few events to trust {Wording.Some(names)}: {seen}. Raise run.replications{(window.Horizon > 0 ? " or run.horizon" : "")}";
    }

    /// <summary>A minor metric counts only if it is noticeably off: the time in scheduled stops, say, shows even the odd end of a window.</summary>
    private string? MissedExactValues(List<MetricResult> leading, int cases)
    {
        List<MetricResult> claimed = [.. result.Metrics.Where(metric => metric.Exact is not null)];
        if (claimed.Count == 0 || studyCase.System is not (FleetModel or SemiMarkovModel))
            return null;

        var judge = new Judge(studyCase, result.Replications, JointInterval.RiskOfEach((long)claimed.Count * cases));
        bool Misses(MetricResult metric, double share) => metric.Exact is { Value: var exact } && judge.IntervalOf(metric) is { } interval
            && judge.Miss(metric.Metric, interval, new Claim(Judgement.Exact, exact, share * JointInterval.ScaleOf(metric.Metric, exact))) > 0;
        if ((leading.Find(metric => Misses(metric, SlightBias)) ?? claimed.Find(metric => Misses(metric, NoticeableBias))) is not { } missed)
            return null;

        var scales = new TimeScales(studyCase);
        var settling = Math.Max(scales.Settling, QueueTransients().Select(each => each.Time).DefaultIfEmpty().Max());
        var warmup = Math.Max(Math.Max(5 * settling, 2 * window.Warmup), window.Span / 100);
        var longer = scales.Round(warmup, Math.Max(window.Span, (missed.Metric.IsCertain ? 200 : 2) * warmup));
        var digits = Wording.DigitsToTell(missed.Estimate!.Mean, missed.Exact!.Value);
        return $"the run is too short for the long run: {missed.Metric.Name} is {Wording.Number(missed.Estimate!.Mean, digits)} here and "
            + $"{Wording.Number(missed.Exact!.Value, digits)} in the long run, a gap beyond chance. Try {longer.Advice(studyCase.TimeUnit)}; 'fleetsim verify' finds the warm-up needed";
    }

    /// <summary>Whoever asks for a timeline means to see the start.</summary>
    private string? SlowStart()
    {
        if (studyCase.System is not FleetModel || studyCase.Run.Timeline is not null)
            return null;

        var scales = new TimeScales(studyCase);
        List<Transient> transients = [.. scales.Transients, .. QueueTransients()];
        if (transients.Sum(each => each.Bias(window)) < NoticeableBias)
            return null;

        var worst = transients.MaxBy(each => each.Bias(window))!;
        var slowest = Math.Max(worst.Time, scales.Settling);
        var longer = scales.Round(Math.Max(3 * slowest, window.Warmup), Math.Max(window.Span, 10 * slowest));
        return $"the run is too short for the long run: {worst.Cause} {Wording.Time(Wording.RoundUp(worst.Time), studyCase.TimeUnit)}. "
            + $"These figures are those of a new fleet; for long-run ones use {longer.Advice(studyCase.TimeUnit)}";
    }

    /// <summary>An empty queue takes some of its own waits to build up, and more of them the busier its shop is.</summary>
    private IEnumerable<Transient> QueueTransients()
    {
        foreach (var shop in (studyCase.System as FleetModel)?.Shops ?? [])
        {
            if (Mean($"shops.{shop.Name}.wait") is > 0 and var wait && Mean($"shops.{shop.Name}.utilization") is { } load)
            {
                var time = wait / Math.Max(0.1, 1 - load);
                yield return new($"the queue at shop '{shop.Name}' starts empty and takes about", time, time, load);
            }
        }
    }

    private IEnumerable<string> SaturatedShops(Solution solution) =>
        from shop in (studyCase.System as FleetModel)?.Shops ?? []
        let load = Mean($"shops.{shop.Name}.utilization")
        let queue = Mean($"shops.{shop.Name}.queue")
        where load >= Saturated && queue > ShortQueue && !solution.Warnings.Any(warning => warning.Contains($"shop '{shop.Name}'", StringComparison.Ordinal))
        select $"shop '{shop.Name}' is at its limit: it is busy {Wording.Number(100 * load.Value, 3)}% of its open time, with "
            + $"{Wording.Number(queue.Value, 3)} jobs waiting on average. Raise shops.{shop.Name}.stations";

    private double? Mean(string metric) => metrics.GetValueOrDefault(metric)?.Estimate?.Mean;
}
