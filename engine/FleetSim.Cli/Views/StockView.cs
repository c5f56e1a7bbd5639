using FleetSim.Cli.Commands;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;

namespace FleetSim.Cli.Views;

/// <summary>An allocated stock: its levels, what the simulation leaves of the formula's promise, and the curve of cost against availability.</summary>
internal sealed class StockView(Page page, OptimizationResult result, StockResult stock)
{
    private const int MostParts = 40;
    private const int PointsShown = 12;

    private readonly StockSheet sheet = StockSheet.Of(result.Answer.Case.Settings);

    public static string Money(double? amount) => $"{amount:#,0.##}";

    public void WriteLevels(string heading)
    {
        static long Total(int[] levels) => levels.Sum(level => (long)level);

        var hasSites = sheet.Columns.Count > 1;
        var table = new Table(["part", .. sheet.Columns.Select(column => Column.Right(column.Split('.')[^1])), Column.Right("in all")]);
        var rows = sheet.Rows.Count <= MostParts ? sheet.Rows : [.. sheet.Rows.OrderByDescending(row => Total(row.Levels)).Take(MostParts / 2)];
        foreach (var (part, levels) in rows)
            table.Add([part, .. levels.Select(level => new Cell($"{level}", level == 0 ? Tone.Faint : Tone.Plain)), hasSites ? $"{Total(levels)}" : ""]);

        page.Heading(heading);
        page.Item($"{Figures.Count(sheet.Rows.Sum(row => Total(row.Levels)), "spare")}, and an investment of {Money(InvestmentOf(result.Answer.Case))}");
        page.Break();
        page.Table(table);
        if (rows.Count < sheet.Rows.Count)
            page.Item($"and {sheet.Rows.Count - rows.Count:N0} more parts, with no more spares each; --format csv has them all", Tone.Faint);
    }

    public void WritePromises()
    {
        if (result.Answer.Case.Replications == 0)
            return;

        var hasQueues = stock.Promises.Any(promise => promise.WithoutQueues is not null);
        var table = new Table("", MetricTables.NameOfApproximation(stock.Formula), "simulated, no queues", "simulated");
        var labels = Labels([.. stock.Promises.Select(promise => promise.Metric)]);
        foreach (var (promise, label) in stock.Promises.Zip(labels))
            table.Add(label, Figures.Significant(promise.Promised), hasQueues ? Figures.WithInterval(promise.WithoutQueues) : "", Figures.WithInterval(promise.Simulated));

        page.Heading("What is left of the formula's promise");
        page.Table(table);
        page.Item(
            hasQueues
                ? "'No queues' gives every job a station at once. The first step is due to wear-out and all else that the formula leaves out; the second, to queues."
                : "No shop has a queue, so any gap is due to wear-out and all else that the formula leaves out.",
            Tone.Faint);
    }

    public void WriteCurve()
    {
        var table = new Table([Column.Right("investment"), .. Labels(stock.CurveMetrics).Select(label => new Column(label)), ""]);
        var chosen = InvestmentOf(result.Answer.Case);
        var last = stock.Curve[^1].Investment;
        var points = stock.Curve.Count <= 2 * PointsShown ? stock.Curve : Enumerable.Range(0, PointsShown + 1)
            .Select(step => stock.Curve[0].Investment + ((last - stock.Curve[0].Investment) * step / PointsShown))
            .Select(spent => stock.Curve.MinBy(point => Math.Abs(point.Investment - spent))!).Distinct();
        var answer = new CurvePoint(chosen, [.. stock.CurveMetrics.Select(metric => stock.Promises.First(each => each.Metric == metric).Promised)], []);
        foreach (var point in points.Where(point => point.Investment != chosen).Append(answer).OrderBy(point => point.Investment))
        {
            table.Add([
                Money(point.Investment), .. point.Values.Select(value => new Cell(Figures.Significant(value, 5))),
                ReferenceEquals(point, answer) ? new Cell("this stock", Tone.Strong) : ""]);
        }

        page.Heading($"What money buys, by {stock.Formula}");
        page.Table(table);
    }

    public void WriteHandover(string? folder)
    {
        var curve = $"{OptimizeCommand.CurveName}, all {stock.Curve.Count:N0} points of the curve";
        var files = result.IsMet ? $"{OptimizeCommand.BestScenarioName}, the scenario with this stock, and {curve}" : curve;
        page.Break();
        page.Line($"{(folder is null ? "--out DIR stores" : $"{folder} holds")} {files}. --format csv gives the stock as columns of a parts table.", Tone.Faint);
    }

    private static double InvestmentOf(CaseResult stocked) =>
        MetricTables.ValueOf(stocked.Metrics.FirstOrDefault(metric => metric.Metric.Name == Criteria.Investment)) ?? 0;

    private static IEnumerable<string> Labels(IReadOnlyList<string> metrics) => metrics.Select(metric => LeadingMetrics.ShortName(metric, metrics));
}
