using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>The report of <c>run</c>, <c>solve</c> and <c>merge</c>.</summary>
internal sealed class StudyReport(ReportPage page, Study study, StudyResult result, Drawing drawing)
{
    private const int MostMetrics = 4;

    private string Kind => result.Engine is null ? "Closed forms" : "Simulation";

    public void Draw()
    {
        var (first, suffix) = (study.Cases[0], result.Cases.Count == 1 ? "" : " in the first case");
        var detail = new CaseReport(first.System, result.Cases[0], result.TimeUnit);
        var series = LeadingMetrics.Of(study, result);
        if (result.Cases.Count == 1 || series.Count == 0)
        {
            page.Open(Kind, result.Name, detail.Answer(), Tone.Plain, result.Warnings);
            page.Tiles(detail.Tiles(first.Run.Precision.Select(goal => goal.Metric)));
            NoteIntervals();
        }
        else
        {
            DrawSweep(series);
        }

        detail.Draw(page, suffix);
        TimelineChart.Draw(page, first, result.Cases[0], suffix, drawing);
        page.Section("The figures");
        ResultView.Write(page, study, result with { Name = "", Cases = [.. result.Cases.Select(each => each with { Timeline = [] })] });
    }

    private void NoteIntervals()
    {
        if (result.Engine is not null)
            page.Line($"A ±, a whisker or a band is a {Figures.Percent(result.Confidence, 6)} confidence interval of the simulation.", Tone.Faint);
    }

    private void DrawSweep(IReadOnlyList<MetricSeries> series)
    {
        var space = new CaseSpace(result.Cases, [.. study.Sweep.Select(axis => axis.Path)], result.TimeUnit);
        page.Open($"{Kind} of {Figures.Count(space.Count, "case")}", result.Name, [.. Answer(series, space)], Tone.Plain, result.Warnings);
        NoteIntervals();

        var charts = new SweepCharts(space, result.Confidence, focus: 0);
        var drawn = series.Take(MostMetrics).Select(each => (Series: each, Measure: MeasureOf(each), Layers: Layer.Of(each))).ToList();
        page.Section("How the cases compare");
        page.Charts(drawn.Select(each => charts.Values(each.Measure, each.Layers)));
        page.Charts(drawn.Take(2).Select(each => charts.HeatMap(each.Measure, each.Layers[0])));
        page.Section("Paired differences");
        page.Charts(drawn.Where(each => each.Series.Name != LeadingMetrics.Investment).Take(2).Select(each => charts.Differences(each.Measure, each.Series)));
        new Nomogram(space, study.Cases, result.Cases, focus: 0).Draw(page);
    }

    private IEnumerable<string> Answer(IReadOnlyList<MetricSeries> all, CaseSpace space)
    {
        foreach (var (rank, series) in all.Take(3).Index())
        {
            var (measure, lowest, highest) = (MeasureOf(series), series.Values[series.Lowest]!, series.Values[series.Highest]!);
            var known = series.Values.Count(metric => MetricTables.ValueOf(metric) is not null);
            var subject = known < space.Count ? $"Over the {Figures.Count(known, "case")} with a value, {measure.Phrase}"
                : rank == 0 ? $"Over the {Figures.Count(known, "case")}, {measure.Phrase}"
                : measure.Name;
            if (series.Range == 0)
            {
                yield return $"{subject} is always {measure.Stated(lowest)}.";
                continue;
            }

            yield return $"{subject} runs from {measure.Stated(lowest)} to {measure.Stated(highest)}.";
            string Where(int index) => space.NameOf(index) + (series.TiesWith(index) is > 0 and var ties ? $" (tied with {Figures.Count(ties, "other case")})" : "");
            if (rank == 0)
                yield return $"It is highest with {Where(series.Highest)}, and lowest with {Where(series.Lowest)}.";
        }
    }

    private Measure MeasureOf(MetricSeries series) =>
        Measure.Of(series.Values.First(metric => metric is not null)!.Metric, study.Base.System, result.TimeUnit);
}
