using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>
/// Judges every exact value, approximation and expectation against the simulation. A claim that misses is tried again before it is
/// blamed, so neither chance nor the start of the run fails a right one.
/// </summary>
internal sealed class Verifier(RunOptions options, CancellationToken cancellation = default)
{
    /// <summary>The least work that goes into checking a study's gaps: about a second's, on either engine.</summary>
    public double LeastEvents { get; init; } = options.Engine == new RunOptions().Engine ? 1e7 : 5e5;

    /// <summary>The intervals that judging a result takes: one for each uncertain metric with a claim.</summary>
    public static long CountIntervals(Study study, StudyResult result) => result.Cases.Index().Sum(each =>
    {
        var expectations = ExpectationsOf(study.Cases[each.Index]);
        return (long)each.Item.Metrics.Count(metric => !metric.Metric.IsCertain && Claim.On(metric, expectations).Any());
    });

    /// <summary>Simulates and judges a study by itself.</summary>
    public StudyResult Verify(Study study, IProgress<double>? progress = null)
    {
        var result = Simulate(study, progress);
        return Judge(study, result, CountIntervals(study, result));
    }

    public StudyResult Simulate(Study study, IProgress<double>? progress) =>
        StudyRunner.Run(study, options with { WarnsOfGaps = false }, progress, cancellation);

    /// <param name="intervals">Those of all the results that are to hold together.</param>
    public StudyResult Judge(Study study, StudyResult result, long intervals, IProgress<double>? progress = null)
    {
        var risk = JointInterval.RiskOfEach(intervals);
        var cases = ParallelCases.Map(study, options.Threads, (index, studyCase) => Weigh(studyCase, result.Cases[index], risk), cancellation);
        int[] suspects = [.. Enumerable.Range(0, cases.Length).Where(index => cases[index].Metrics.Any(HasMiss))];
        foreach (var (number, index) in suspects.Index())
        {
            progress?.Report((double)number / suspects.Length);
            var isAtStake = cases[index].Metrics.Any(metric => metric.Judgements.Any(judgement => judgement.Fails));
            var leastEvents = isAtStake ? LeastEvents / suspects.Length : 0;
            cases[index] = Reconsider(new Trials(study.Cases[index], cases[index], risk, leastEvents, options, cancellation));
        }

        return result with { Cases = cases, Warnings = [.. result.Warnings, .. VerdictWarnings.Of(cases, result.TimeUnit)] };
    }

    private static ILookup<string, Expectation> ExpectationsOf(StudyCase studyCase) => studyCase.Expectations.ToLookup(each => each.Metric);

    private static bool HasMiss(MetricResult metric) => metric.Judgements.Any(judgement => judgement.Verdict == Verdict.Disagrees);

    private static Claim ClaimOf(Judgement judgement) => new(judgement.Claim, judgement.Value, judgement.Tolerance);

    private static CaseResult Weigh(StudyCase studyCase, CaseResult result, double risk)
    {
        var (judge, expectations) = (new Judge(studyCase, result.Replications, risk), ExpectationsOf(studyCase));
        return result with
        {
            Metrics = [.. result.Metrics.Select(metric => metric with
            {
                Judgements = [.. Claim.On(metric, expectations).Select(claim => judge.Weigh(metric, claim))],
            })],
        };
    }

    private static CaseResult Reconsider(Trials trials)
    {
        var (result, retrial) = (trials.First.Result, new Retrial(trials));
        var causes = result.Metrics
            .SelectMany(metric => metric.Judgements.Where(each => each.Verdict == Verdict.Disagrees), (metric, each) => (metric, each))
            .ToDictionary(miss => (miss.metric.Metric, miss.each), miss => retrial.Examine(miss.metric, ClaimOf(miss.each), miss.each.IsBinding));
        var biased = causes.Where(pair => pair.Value == Cause.Window).Select(pair => pair.Key).ToList();
        var window = biased.Count == 0 ? default : trials.LaterWindows().FirstOrDefault(trial => Cures(trial, biased))?.Window ?? retrial.LongestWindow;
        var biasedMetrics = biased.Select(miss => miss.Metric).ToHashSet();

        // A long-run value that meets a biased mean has not been confirmed by it. An expectation may be meant for this very window.
        Cause? CauseOf(MetricResult metric, Judgement judgement) => causes.TryGetValue((metric.Metric, judgement), out var cause) ? cause
            : judgement.Claim != Judgement.Expect && biasedMetrics.Contains(metric.Metric) ? Cause.Window
            : null;
        Judgement Amend(MetricResult metric, Judgement judgement) => CauseOf(metric, judgement) switch
        {
            Cause.Chance => judgement with { Verdict = Verdict.Inconclusive, ReplicationsNeeded = 10 * result.Replications },
            Cause.Window => judgement with
            {
                Verdict = Verdict.Inconclusive,
                ReplicationsNeeded = null,
                WarmupNeeded = window.Warmup,
                HorizonNeeded = window.Horizon,
            },
            _ => judgement,
        };
        return result with { Metrics = [.. result.Metrics.Select(metric => metric with { Judgements = [.. metric.Judgements.Select(each => Amend(metric, each))] })] };
    }

    /// <summary>Whether the claims that were biased lie inside this trial's intervals.</summary>
    private static bool Cures(Trial trial, List<(Replications.Metric Metric, Judgement Judgement)> biased) =>
        biased.TrueForAll(miss => trial.Read(miss.Metric) is { } interval && trial.Judge.Miss(miss.Metric, interval, ClaimOf(miss.Judgement)) <= 0);
}
