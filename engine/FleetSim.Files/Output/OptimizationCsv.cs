using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>The answer of <c>optimize</c> as CSV.</summary>
internal static class OptimizationCsv
{
    /// <summary>A row for each case and each goal or requirement; or, for an allocated stock, the columns of a parts table.</summary>
    public static void WriteOptimization(this CsvWriter csv, OptimizationResult result)
    {
        if (result.Stock is null)
            WriteCases(csv, result);
        else
            WriteStock(csv, StockSheet.Of(result.Answer.Case.Settings));
    }

    /// <summary>A row for each point, with the stock levels that differ from the row before.</summary>
    public static void WriteCurve(this CsvWriter csv, StockResult stock)
    {
        csv.Row(["investment", .. stock.CurveMetrics, "set"]);
        foreach (var point in stock.Curve)
        {
            csv.Number(point.Investment);
            foreach (var value in point.Values)
                csv.Number(value);
            csv.Text(string.Join(' ', point.Changes.Select(change => $"{change.Path}={change.Text}"))).EndRow();
        }
    }

    private static void WriteCases(CsvWriter csv, OptimizationResult result)
    {
        string[] paths = [.. result.Question.Vary.Select(axis => axis.Path)];
        csv.Row(["case", .. paths, "standing", "score", "replications", "metric", "value", "se", "low", "high", "exact"]);
        foreach (var (index, rated) in result.RatedCases().Index())
        {
            foreach (var (target, value) in rated.Rating.Values)
            {
                csv.Number(index + 1);
                foreach (var setting in paths.Select(path => rated.Case.Settings.Last(each => each.Path == path)))
                    _ = setting.Number is { } number ? csv.Number(number) : csv.Text(setting.Text);

                var (estimate, exact) = (rated.Metric(target)?.Estimate, rated.Metric(target)?.Exact);
                csv.Text(rated.Rating.Standing.Key()).Number(rated.Rating.Score).Number(rated.Case.Replications).Text(target).Number(value);
                csv.Number(estimate?.StandardError).Number(estimate?.Low).Number(estimate?.High).Number(exact?.Value).EndRow();
            }
        }
    }

    private static void WriteStock(CsvWriter csv, StockSheet sheet)
    {
        csv.Row(["part", .. sheet.Columns]);
        foreach (var (part, levels) in sheet.Rows)
        {
            csv.Text(part);
            Array.ForEach(levels, level => csv.Number(level));
            csv.EndRow();
        }
    }
}
