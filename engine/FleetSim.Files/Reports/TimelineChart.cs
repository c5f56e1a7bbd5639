using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>Availability over time: the result's own timeline, or else that of a short simulation made for the chart.</summary>
internal static class TimelineChart
{
    private const int Steps = 60;
    private const int FewestReplications = 5;
    private const int MostReplications = 200;
    private const int MostFleets = 200;

    /// <summary>Keeps the chart's own simulation to a moment's work.</summary>
    private const double MostEvents = 4e6;

    public static void Draw(ReportPage page, StudyCase studyCase, CaseResult result, string suffix, Drawing drawing)
    {
        if (result.Replications == 0 || (result.Timeline.Count == 0 && studyCase.System is not FleetModel))
            return;

        page.Section("Over time" + suffix);
        if (result.Timeline.Count > 0)
            page.Charts(Of(result.Timeline, studyCase, ""));
        else if (Simulate(studyCase, result.Replications, drawing) is { } own)
            page.Charts(Of(own.Timeline, studyCase, $" From {Figures.Count(own.Replications, "replication")}, run for this chart."));
        else
            page.Line("To see availability over time for a model of this size, give run.timeline the length of a step.", Tone.Faint);
    }

    private static CaseResult? Simulate(StudyCase studyCase, long replications, Drawing drawing)
    {
        var affordable = MostEvents / Simulations.For(studyCase).EventsPerReplication;
        if (affordable < Math.Min(FewestReplications, replications) || studyCase.System is FleetModel { Fleets.Count: > MostFleets })
            return null;

        var count = (long)Math.Min(affordable, Math.Min(MostReplications, replications));
        var timed = studyCase with { Run = studyCase.Run with { Replications = count, Precision = [], Timeline = studyCase.Run.Horizon / Steps } };
        return StudyRunner.Run(new("", timed, [timed]), new() { Solve = false, Threads = drawing.Threads }, null, drawing.Cancellation).Cases[0];
    }

    /// <summary>The cautious bound on a step that saw no outage can span a thousand times what the curve does.</summary>
    private static bool IsOnlyBounded(Estimate estimate) => estimate.StandardError == 0 && estimate.Low < estimate.High;

    private static Chart Of(IReadOnlyList<TimelinePoint> timeline, StudyCase studyCase, string source)
    {
        var all = timeline.GroupBy(point => point.Metric).OrderBy(series => series.Min(point => point.Estimate.Mean)).ToList();
        var (run, unit) = (studyCase.Run, studyCase.TimeUnit);

        // Nobody can picture 200,000 hours.
        var shown = new[] { TimeUnit.Year, TimeUnit.Day }.FirstOrDefault(each => each.Seconds > unit.Seconds && run.Horizon * unit.Seconds >= 3 * each.Seconds, unit);
        var factor = unit.Seconds / shown.Seconds;
        var some = all.Count > Palette.Series.Count ? $" These are the {Palette.Series.Count} of {all.Count:N0} fleets that dip lowest." : "";
        var quiet = all.Take(Palette.Series.Count).Any(series => series.Any(point => IsOnlyBounded(point.Estimate)))
            ? " A step in which all replications were alike has no band."
            : "";
        var chart = new Chart("Availability over time", Scale.Linear($"Time from the start ({shown.Symbol})", fromZero: true), Scale.Percent("Availability (%)"))
        {
            Note = $"The mean in each step, with its {Figures.Percent(run.Confidence, 6)} band.{quiet}{source}{some}",
            Height = 250,
        };
        foreach (var (series, colour) in all.Zip(Palette.Series))
        {
            var points = series.Select(point => (X: factor * (point.Step.From + point.Step.To) / 2, point.Estimate)).ToList();
            chart.Band(
                points.Select(point => IsOnlyBounded(point.Estimate)
                    ? (point.X, point.Estimate.Mean, point.Estimate.Mean)
                    : (point.X, point.Estimate.Low ?? double.NaN, point.Estimate.High ?? double.NaN)),
                colour);
            chart.Line(points.Select(point => (point.X, point.Estimate.Mean)), colour, all.Count > 1 ? MetricWords.Of(series.Key, studyCase.System) : null);
            if (points.Count == 1)
                chart.Dots([(points[0].X, points[0].Estimate.Mean)], colour);
        }

        if (run.Warmup > 0)
            chart.Rule(factor * run.Warmup, isUpright: true, "end of the warm-up, which the figures leave out");
        return chart;
    }
}
