using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>The report of <c>fit</c>: the best fit and the next two against the data, then the tables.</summary>
internal sealed class FitReport(ReportPage page, FitResult result)
{
    private const int CurvePoints = 80;

    private readonly Measure time = new("Time", result.Source.Unit?.Symbol ?? "");

    private string Unit => result.Source.Unit?.Symbol ?? "the table's unit";

    private string TimeTitle => $"Time ({Unit})";

    private string Level => Figures.Percent(result.Settings.Confidence, 6);

    public void Draw()
    {
        var (best, source) = (result.Best, result.Source);
        var name = source.File.Split('/', '\\')[^1] + (source.Column.Length > 0 ? $", {source.Column}" : "");
        var isRefuted = best.Ks.P < 0.05 || best.ChiSquare.P < 0.05;
        page.Open("Fit of a distribution", name, [.. Answer(isRefuted).Select(WithCapitals)], isRefuted ? Tone.Doubtful : Tone.Plain, result.Warnings);
        page.Tiles([
            TileOf("Mean", best.Mean, time),
            TileOf("A tenth have failed by", best.B10, time),
            .. best.Family.Parameters.Zip(best.Parameters).Where(each => each.First.Name != "mean")
                .Select(each => TileOf(each.First.Name, each.Second, each.First.IsTime ? time : new("", ""))),
            new("Failures", $"{result.Units - result.Censored:N0}", "", result.Censored > 0 ? $"and {result.Censored:N0} still running" : "")]);

        page.Section("The fit against the data");
        page.Charts(result.Fits.Take(3).Select(PaperOf));
        page.Charts(Reliability(), Histogram(), Hazard());
        page.Section("The figures");
        new FitView(page, result).Draw();
    }

    private static string WithCapitals(string sentence) =>
        sentence.Replace("weibull", "Weibull", StringComparison.Ordinal).Replace("rayleigh", "Rayleigh", StringComparison.Ordinal);

    private IEnumerable<string> Answer(bool isRefuted)
    {
        var best = result.Best;
        var life = $"a mean of {time.Text(Measure.Point(best.Mean.Value))}";
        yield return result.Fits.Count > 1
            ? $"The {best.Family.Name} distribution fits best, with {life}."
            : $"The fitted {best.Family.Name} distribution has {life}.";
        if (isRefuted)
            yield return "A test of fit speaks against it, though (p below 0.05).";
        if (FitView.Rivalry(result) is { } rivalry)
            yield return rivalry;
    }

    private Tile TileOf(string label, Bounded estimate, Measure measure) => new(
        MetricWords.Capital(label),
        measure.Number(Measure.Point(estimate.Value)),
        measure.Suffix,
        estimate is { Low: { } low, High: { } high } ? $"{Level}: {measure.Number(Measure.Point(low))} to {measure.Number(Measure.Point(high))}" : "");

    private Chart PaperOf(Fit fit, int rank)
    {
        var (paper, points) = (fit.Family.Paper ?? Paper.Weibull, result.Tables.Paper);
        var family = fit.Family.Paper is null ? Family.Weibull : fit.Family;
        var title = $"{MetricWords.Capital(family.Name)} probability paper{(rank == 0 ? "" : $": {(rank == 1 ? "second" : "third")} best")}";
        var chart = new Chart(title, paper.LogTime ? Scale.Logarithmic(TimeTitle) : Scale.Linear(TimeTitle), Scale.Probability("Share failed (%)", paper.Height))
        {
            Note = fit.Family.Paper is null
                ? $"The {fit.Family.Name} has no paper of its own, and is a curve on this one."
                : "Times that follow this distribution lie along a straight line.",
            Height = rank == 0 ? 340 : 290,
        };

        // A line that strays far from the points would squeeze them into a corner.
        var (lowest, highest) = (points[0].Probability / 10, 1 - ((1 - points[^1].Probability) / 10));
        var distribution = fit.Distribution;
        var line = Times(result.Summary.Min, result.Summary.Max, paper.LogTime).Select(at => (at, Failed: distribution.Cdf(at)));
        chart.Dots(points.Select(point => (point.Time, point.Probability)), Palette.Ink, result.Tables.IsThinned ? "failures, thinned" : "failures");
        chart.Line(line.Where(point => point.Failed >= lowest && point.Failed <= highest), Palette.Series[rank], fit.Family.Name);
        return chart;
    }

    private Chart Reliability()
    {
        var chart = new Chart("Reliability", Scale.Linear(TimeTitle, fromZero: true), Scale.Percent("Share not yet failed (%)", fromZero: true))
        {
            Note = "The share of units that last so long.",
        };
        var steps = result.Tables.Reliability;
        var stairs = steps.SelectMany((step, index) => new[] { (step.Time, Value: index == 0 ? new(1) : steps[index - 1].Reliability), (step.Time, Value: step.Reliability) })
            .Prepend((Time: 0, Value: new(1))).ToList();
        chart.Band(stairs.Select(each => (each.Time, each.Value.Low ?? double.NaN, each.Value.High ?? double.NaN)), Palette.Grey, $"{Level} bounds");
        chart.Line(stairs.Select(each => (each.Time, each.Value.Value)), Palette.Ink, "data (Kaplan-Meier)");
        Curves(chart, 0, (distribution, at) => distribution.Survival(at), 1);
        return chart;
    }

    private Chart? Histogram()
    {
        if (result.Tables.Histogram is not [var first, ..] classes)
            return null;

        var width = first.To - first.From;
        var chart = new Chart("Histogram", Scale.Linear(TimeTitle), Scale.Percent("Share that fail in the class (%)", fromZero: true))
        {
            Note = result.Censored > 0 ? "When units fail, allowing for those still running." : "When units fail.",
        };
        chart.Boxes(classes.Select(each => (each.From + (width / 100), 0.0, each.To - (width / 100), each.Density * width)), Palette.Grey.Faint(), "data");
        Curves(chart, first.From, (distribution, at) => width * Density(distribution, at), 2 * width * classes.Max(each => each.Density));
        return chart;
    }

    private Chart? Hazard()
    {
        if (result.Tables.Histogram is not [var first, ..] classes)
            return null;

        var chart = new Chart("Hazard", Scale.Linear(TimeTitle), Scale.Linear($"Failures per {result.Source.Unit?.Symbol ?? "unit of time"}", fromZero: true))
        {
            Note = "The failure rate at each age. It rises where units wear out.",
        };
        var gap = (first.To - first.From) / 100;
        chart.Boxes(classes.Select(each => (each.From + gap, 0.0, each.To - gap, each.Hazard)), Palette.Grey.Faint(), "data");
        Curves(chart, first.From, (distribution, at) => Density(distribution, at) / distribution.Survival(at), 2 * classes.Max(each => each.Hazard));
        return chart;
    }

    /// <param name="most">Where a curve is cut off, since some rise without end.</param>
    private void Curves(Chart chart, double from, Func<Distribution, double, double> value, double most)
    {
        foreach (var (rank, fit) in result.Fits.Take(3).Index())
        {
            var distribution = fit.Distribution;
            var points = Times(from, result.Summary.Max, inRatio: false).Select(at => (at, value(distribution, at) is var y && y <= most ? y : double.NaN));
            chart.Line(points, Palette.Series[rank], fit.Family.Name, rank == 0 ? Mark.Line : Mark.Dashes);
        }
    }

    private static double Density(Distribution distribution, double at)
    {
        var step = 1e-6 * at;
        return (distribution.Survival(at - step) - distribution.Survival(at + step)) / (2 * step);
    }

    private static IEnumerable<double> Times(double from, double to, bool inRatio) => Enumerable.Range(0, CurvePoints + 1)
        .Select(step => (double)step / CurvePoints).Select(share => inRatio ? from * Math.Pow(to / from, share) : from + (share * (to - from)));
}
