using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>The report of <c>optimize</c>: the answer, marked among the cases searched or on the curve of cost against availability.</summary>
internal sealed class OptimizationReport(ReportPage page, Study study, OptimizationResult result)
{
    private const int MostCharts = 6;

    private readonly RatedCase answer = result.Answer;

    private string Marked => result.IsMet ? "the best" : "the closest";

    /// <param name="chosen">The answer's scenario.</param>
    public void Draw(StudyCase chosen)
    {
        var detail = new CaseReport(chosen.System, answer.Case, result.Study.TimeUnit);
        var space = new CaseSpace(result.Study.Cases, [.. result.Question.Vary.Select(axis => axis.Path)], result.Study.TimeUnit);
        page.Open("Optimization", result.Study.Name, [.. Answer()], Mood(), result.Study.Warnings);
        page.Tiles(detail.Tiles(answer.Rating.Values.Select(each => each.Target)));
        if (result.Stock is { } stock)
            DrawStock(stock);
        else
            DrawSearch(space);

        new Nomogram(space, study.Optimization!.Candidates, result.Study.Cases, result.AnswerIndex).Draw(page);
        detail.Draw(page, $" with {Marked} choice");
        page.Section("The figures");
        new OptimizationView(page, result with { Study = result.Study with { Name = "" } }).Write(study, "This report's folder");
    }

    /// <summary>An approximation may choose what the exact or simulated figures show to miss.</summary>
    private Tone Mood() => !result.IsMet ? Tone.Bad : result.Question.Requirements.Any(each => Misses(each.Metric)) ? Tone.Doubtful : Tone.Good;

    private bool Misses(string metric) => MetricTables.ValueOf(answer.Metric(metric)) is { } value
        && result.Question.Requirements.Any(each => each.Metric == metric && (value < each.Min || value > each.Max));

    private IEnumerable<string> Answer()
    {
        var settings = answer.Case.Settings;
        var choice = result.Stock is null
            ? string.Join(", ", settings.Select(setting => Dimension.Describe(setting, result.Study.TimeUnit)))
            : $"a stock of {Figures.Count((long)settings.Sum(setting => setting.Number ?? 0), "spare")}";
        var by = result.Method is Optimizer.Exact or Optimizer.Simulation ? "" : $" by the approximation '{result.Method}'";
        var but = Mood() == Tone.Doubtful ? " But it misses a requirement." : "";
        yield return result.IsMet ? $"The best choice{by} is {choice}.{but}" : $"Nothing meets the requirements{by}; the closest is {choice}.";

        // There is room for few, and a miss must be among them.
        foreach (var metric in answer.Rating.Values.Select(each => each.Target).OrderByDescending(Misses).Select(answer.Metric).OfType<MetricResult>().Take(3))
        {
            var measure = MeasureOf(metric);
            string Limit(string side, double? limit) => limit is null ? "" : $", against a required {side} of {measure.Text(Measure.Point(limit), 9)}";
            var required = result.Question.Requirements.Where(each => each.Metric == metric.Metric.Name).Select(each => Limit("minimum", each.Min) + Limit("maximum", each.Max));
            yield return $"{measure.Name} is then {measure.Stated(metric)}{string.Concat(required)}.";
        }
    }

    private void DrawSearch(CaseSpace space)
    {
        var cases = result.RatedCases().ToList();
        var charts = new SweepCharts(space, result.Study.Confidence, result.AnswerIndex, Marked);
        var method = result.Method == Optimizer.Simulation ? Layer.Simulated : MetricTables.NameOfApproximation(result.Method);
        List<(Measure Measure, IReadOnlyList<Layer> Layers, double[] Bounds)> drawn = [];
        if (cases.Exists(each => each.Rating.Score is not null))
            drawn.Add((new("Weighted score", ""), [new("the goals, scaled and weighed", [.. cases.Select(each => Measure.Point(each.Rating.Score))])], []));

        var availability = answer.Case.Metrics.Select(metric => metric.Metric.Name).Where(name => name.Split('.') is ["availability"] or ["fleets", _, "availability"]);
        foreach (var target in answer.Rating.Values.Select(each => each.Target).Union(availability.Take(1)).Take(MostCharts))
        {
            var series = new MetricSeries(target, [.. cases.Select(each => each.Metric(target))]);

            // The method that judged the cases comes first, and so carries the mark.
            if (Layer.Of(series).Where(layer => layer.Values.Count(value => value is not null) > 1).OrderBy(layer => layer.Name != method).ToList() is not [_, ..] layers)
                continue;

            var bounds = result.Question.Requirements.Where(each => each.Metric == target).SelectMany(each => new[] { each.Min, each.Max }).OfType<double>();
            drawn.Add((MeasureOf(series.Values.First(metric => metric is not null)!), layers, [.. bounds]));
        }

        page.Section($"The {Figures.Count(space.Count, "case")} searched");
        page.Charts(drawn.Select(each => charts.Values(each.Measure, each.Layers, each.Bounds)));
        page.Charts(drawn.Take(2).Select(each => charts.HeatMap(each.Measure, each.Layers[0])));
    }

    private void DrawStock(StockResult stock)
    {
        var invested = MetricTables.ValueOf(answer.Metric(LeadingMetrics.Investment)) ?? 0;
        Chart? CurveOf(string name, int index)
        {
            if (answer.Metric(name) is not { } metric)
                return null;

            var measure = MeasureOf(metric);
            var chart = new Chart($"What money buys: {measure.Phrase}", Scale.Linear("Investment in spares (in the prices' currency)", fromZero: true), measure.Scale())
            {
                Note = stock.CurveMetrics.Count == 1
                    ? $"The most that each sum can give, by the approximation '{stock.Formula}'."
                    : $"By the approximation '{stock.Formula}'. Each sum serves all the goals together, so one curve may dip.",
                Height = 320,
            };
            var promise = stock.Promises.First(each => each.Metric == name);
            chart.Line(stock.Curve.Select(point => (point.Investment, point.Values[index])), Palette.Blue, MetricTables.NameOfApproximation(stock.Formula));
            chart.Dots([(invested, promise.Promised)], Palette.Ink, $"{Marked} stock", Mark.Target);
            if (promise.Simulated is { } simulated)
            {
                chart.Strokes([(invested, simulated.Low ?? simulated.Mean, invested, simulated.High ?? simulated.Mean)], Palette.Red);
                chart.Dots([(invested, simulated.Mean)], Palette.Red, "that stock, simulated", Mark.Diamond);
            }

            foreach (var requirement in result.Question.Requirements)
            {
                if ((requirement.Metric == name || requirement.Metric == LeadingMetrics.Investment) && (requirement.Min ?? requirement.Max) is { } bound)
                    chart.Rule(bound, isUpright: requirement.Metric != name, "required");
            }

            return chart;
        }

        page.Section("Cost against availability");
        page.Charts(stock.CurveMetrics.Take(MostCharts).Select(CurveOf));
    }

    private Measure MeasureOf(MetricResult metric) => Measure.Of(metric.Metric, study.Base.System, result.Study.TimeUnit);
}
