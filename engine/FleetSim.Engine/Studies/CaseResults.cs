using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>Builds the result of one case.</summary>
internal static class CaseResults
{
    /// <exception cref="InputException">A figure is too large for a number.</exception>
    public static CaseResult Simulated(StudyCase studyCase, CasePlan plan, Summary total, Solution solution)
    {
        List<MetricResult> metrics = [];
        List<TimelinePoint> timeline = [];
        var confidence = plan.Run.Confidence;
        for (var place = 0; place < plan.Metrics.Count; place++)
        {
            var metric = plan.Metrics[place];
            var estimate = Estimates.Of(metric, total.Moments[place], confidence);
            if (estimate is not null && !double.IsFinite(estimate.Mean))
                throw new InputException(new Problem($"{metric.Name} is too large to compute. Check the costs and times behind it"));

            if (metric.Step is not { } step)
            {
                metrics.Add(WithClosedForms(new MetricResult(metric), solution) with
                {
                    Estimate = estimate,
                    Difference = place < total.Pairs.Length ? Estimates.Difference(metric, total.Pairs[place], confidence) : null,
                    FewEvents = Estimates.HasFewEvents(metric, total.Moments[place]),
                    Replications = total.Moments[place].WithDenominator is var count && count < total.Replications ? count : null,
                });
            }
            else if (estimate is not null)
            {
                timeline.Add(new TimelinePoint(metric.Name, step, estimate));
            }
        }

        return new CaseResult(studyCase.Name, studyCase.Settings, total.Replications, metrics) { Timeline = timeline, Unmet = solution.Unmet };
    }

    /// <summary>The metrics that have an exact value or an approximation.</summary>
    public static CaseResult Solved(StudyCase studyCase, Solution solution)
    {
        var metrics = Simulations.MetricsOf(studyCase)
            .Where(metric => metric.Step is null)
            .Select(metric => WithClosedForms(new MetricResult(metric), solution))
            .Where(result => result.Exact is not null || result.Approximations.Count > 0);
        return new CaseResult(studyCase.Name, studyCase.Settings, 0, [.. metrics]) { Unmet = solution.Unmet };
    }

    private static MetricResult WithClosedForms(MetricResult result, Solution solution) =>
        result with { Exact = solution.ExactOf(result.Metric.Name), Approximations = solution.ApproximationsOf(result.Metric.Name) };
}
