using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>Results as tidy CSV: a column for each path that the cases set, and one observation in a row.</summary>
internal static class ResultCsv
{
    /// <summary>A row for each case and metric, and for each step of a timeline.</summary>
    public static void WriteResult(this CsvWriter csv, StudyResult result)
    {
        var paths = PathsOf(result.Cases);
        string[] approximations =
            [.. result.Cases.SelectMany(each => each.Metrics).SelectMany(metric => metric.Approximations, (_, each) => each.Name).Distinct()];
        csv.Row([
            "case", "variant", .. paths, "replications", "metric", "from", "to", "mean", "se", "low", "high", "few_events", "exact", "exact_method",
            "difference", "difference_se", "difference_low", "difference_high", .. approximations]);

        foreach (var (index, each) in result.Cases.Index())
        {
            foreach (var metric in each.Metrics.Concat(each.Timeline.Select(AsMetric)))
            {
                WriteCase(csv, index, each, paths).Text(metric.Metric.Name).Number(metric.Metric.Step?.From).Number(metric.Metric.Step?.To);
                WriteEstimate(csv, metric.Estimate).Text(metric.FewEvents ? "true" : "false").Number(metric.Exact?.Value).Text(metric.Exact?.Method);
                WriteEstimate(csv, metric.Difference);
                foreach (var name in approximations)
                    csv.Number(metric.Approximations.FirstOrDefault(approximation => approximation.Name == name)?.Value);
                csv.EndRow();
            }
        }
    }

    /// <summary>A row for each claim that was judged.</summary>
    public static void WriteVerdicts(this CsvWriter csv, IReadOnlyList<(string File, StudyResult Result)> results)
    {
        var paths = PathsOf(results.SelectMany(each => each.Result.Cases));
        csv.Row([
            "file", "case", "variant", .. paths, "replications", "metric", "claim", "value", "tolerance", "mean", "gap", "gap_se", "gap_low",
            "gap_high", "verdict", "replications_needed", "warmup_needed", "horizon_needed"]);

        foreach (var (file, result) in results)
        {
            foreach (var (index, each) in result.Cases.Index())
            {
                foreach (var (metric, judgement) in each.Metrics.SelectMany(metric => metric.Judgements, (metric, judgement) => (metric, judgement)))
                {
                    WriteCase(csv.Text(file), index, each, paths).Text(metric.Metric.Name).Text(judgement.Claim);
                    WriteEstimate(csv.Number(judgement.Value).Number(judgement.Tolerance).Number(metric.Estimate?.Mean), judgement.Gap);
                    csv.Text(judgement.Verdict.Key()).Number(judgement.ReplicationsNeeded).Number(judgement.WarmupNeeded).Number(judgement.HorizonNeeded);
                    csv.EndRow();
                }
            }
        }
    }

    private static string[] PathsOf(IEnumerable<CaseResult> cases) => [.. cases.SelectMany(each => each.Settings, (_, setting) => setting.Path).Distinct()];

    private static MetricResult AsMetric(TimelinePoint point) =>
        new(new(point.Metric, Engine.Replications.Quantity.Share) { Step = point.Step }) { Estimate = point.Estimate };

    private static CsvWriter WriteCase(CsvWriter csv, int index, CaseResult result, string[] paths)
    {
        csv.Number(index + 1).Text(result.Name);
        foreach (var setting in paths.Select(path => result.Settings.FirstOrDefault(each => each.Path == path)))
        {
            if (setting?.Number is { } number)
                csv.Number(number);
            else
                csv.Text(setting?.Text);
        }

        return csv.Number(result.Replications);
    }

    private static CsvWriter WriteEstimate(CsvWriter csv, Estimate? estimate) =>
        csv.Number(estimate?.Mean).Number(estimate?.StandardError).Number(estimate?.Low).Number(estimate?.High);
}
