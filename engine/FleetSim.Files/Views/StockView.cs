using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>An allocated stock: its levels, what the simulation leaves of the formula's promise, and the curve of cost against availability.</summary>
internal sealed class StockView(Page page, OptimizationResult result, StockResult stock)
{
    private const int MostParts = 40;
    private const int PointsShown = 12;

    private readonly StockSheet sheet = StockSheet.Of(result.Answer.Case.Settings);

    public static string Money(double? amount) => $"{amount:#,0.##}";

    /// <param name="budget">What was asked of the investment.</param>
    public void WriteLevels(string heading, string budget)
    {
        static long Total(int[] levels) => levels.Sum(level => (long)level);

        var hasSites = sheet.Columns.Count > 1;
        var table = new Table(["part", .. sheet.Columns.Select(column => Column.Right(column.Split('.')[^1])), Column.Right("in all")]);
        var rows = sheet.Rows.Count <= MostParts ? sheet.Rows : [.. sheet.Rows.OrderByDescending(row => Total(row.Levels)).Take(MostParts / 2)];
        foreach (var (part, levels) in rows)
            table.Add([part, .. levels.Select(level => new Cell($"{level}", level == 0 ? Tone.Faint : Tone.Plain)), hasSites ? $"{Total(levels)}" : ""]);

        page.Heading(heading);
        var spares = Figures.Count(sheet.Rows.Sum(row => Total(row.Levels)), "spare");
        page.Item($"{spares}, and an investment of {Money(InvestmentOf(result.Answer.Case))} (asked: {budget})", result.IsMet ? Tone.Good : Tone.Bad);
        page.Break();
        page.Table(table);
        if (rows.Count < sheet.Rows.Count)
            page.Item($"and {sheet.Rows.Count - rows.Count:N0} more parts, with no more spares each; --format csv has them all", Tone.Faint);
    }

    /// <param name="asked">What was asked of a metric.</param>
    public void WritePromises(Func<string, string> asked)
    {
        var table = new Table("", "asked", MetricTables.NameOfApproximation(stock.Formula), "simulated, no queues", "simulated", "");
        foreach (var (promise, label) in stock.Promises.Zip(Labels([.. stock.Promises.Select(promise => promise.Metric)])))
        {
            var misses = result.Question.Requirements.Any(each => each.Metric == promise.Metric && Criteria.Gap(each, promise.Simulated?.Mean ?? promise.Promised) > 0);
            table.Add(
                label,
                asked(promise.Metric),
                Figures.Significant(promise.Promised),
                promise.WithoutQueues is null ? "" : Figures.WithInterval(promise.WithoutQueues),
                MetricTables.Simulated(result.Answer.Metric(promise.Metric), result.Answer.Case),
                new(misses ? "misses" : "", Tone.Bad));
        }

        var isSimulated = result.Answer.Case.Replications > 0;
        page.Heading(isSimulated ? "What the formula promises, and what is left of it" : "What the formula promises");
        page.Table(table);
        if (stock.Promises.Any(promise => promise.WithoutQueues is not null))
            page.Item("The step to 'no queues' is due to wear-out and all else that the formula leaves out; the next, to the shops' queues.", Tone.Faint);
        else if (isSimulated)
            page.Item("No shop has a queue, so any gap is due to wear-out and all else that the formula leaves out.", Tone.Faint);
    }

    public void WriteCurve()
    {
        var table = new Table([
            Column.Right("investment"), .. Labels(stock.CurveMetrics).Select((label, place) => new Column(label) { IsOptional = place > 2 }), ""]);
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
        var curve = $"{FileNames.Curve}, all {stock.Curve.Count:N0} points of the curve";
        var files = result.IsMet ? $"{FileNames.BestScenario}, the scenario with this stock, and {curve}" : curve;
        page.Break();
        page.Line($"{(folder is null ? "--out DIR stores" : $"{folder} holds")} {files}. --format csv gives the stock as columns of a parts table.", Tone.Faint);
    }

    private static double InvestmentOf(CaseResult stocked) =>
        MetricTables.ValueOf(stocked.Metrics.FirstOrDefault(metric => metric.Metric.Name == Criteria.Investment)) ?? 0;

    private static IEnumerable<string> Labels(IReadOnlyList<string> metrics) => metrics.Select(metric => LeadingMetrics.ShortName(metric, metrics));
}
