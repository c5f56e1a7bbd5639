using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>Availability over time: a line of bars for each series, with its first, highest, lowest and last step in figures.</summary>
internal static class TimelineView
{
    private const int MostSeries = 3;
    private const int MostBars = 72;
    private const string Bars = "▁▂▃▄▅▆▇█";

    public static void Write(Page page, IReadOnlyList<TimelinePoint> timeline, TimeUnit unit)
    {
        List<TimelinePoint[]> all = [.. timeline.GroupBy(point => point.Metric, (_, points) => points.ToArray())
            .OrderBy(series => series.Min(point => point.Estimate.Mean))];
        foreach (var series in all.Take(MostSeries))
        {
            page.Heading($"{series[0].Metric} over time, in {Figures.Count(series.Length, "step")}");
            page.Item(Sparkline(series, Math.Min(MostBars, page.Width - 2)));
            var table = new Table("", "", "");
            void Add(string label, TimelinePoint point) => table.Add(
                label, $"{Figures.Significant(point.Step.From)} to {Figures.Significant(point.Step.To)} {unit.Symbol}", Figures.WithInterval(point.Estimate));
            Add("first", series[0]);
            if (series.MaxBy(point => point.Estimate.Mean) is { } highest && highest != series[0] && highest != series[^1])
                Add("highest", highest);
            Add("lowest", series.MinBy(point => point.Estimate.Mean)!);
            Add("last", series[^1]);
            page.Table(table);
        }

        if (all.Count > MostSeries)
            page.Item($"and {all.Count - MostSeries:N0} more series, none of which dips lower; --format csv has them all", Tone.Faint);
    }

    /// <summary>A bar shows the lowest of its steps. The scale spans some intervals at least, so that noise does not look like a wave.</summary>
    private static string Sparkline(TimelinePoint[] series, int room)
    {
        var highest = series.Max(point => point.Estimate.Mean);
        var range = Math.Max(highest - series.Min(point => point.Estimate.Mean), 8 * series.Average(point => Figures.HalfWidth(point.Estimate)));
        char Bar(TimelinePoint[] steps) =>
            Bars[^(1 + (range > 0 ? (int)Math.Round((highest - steps.Min(point => point.Estimate.Mean)) / range * (Bars.Length - 1)) : 0))];
        var cellsPerBar = Math.Clamp(room / series.Length, 1, 3);
        return string.Concat(series.Chunk(((series.Length - 1) / room) + 1).Select(steps => new string(Bar(steps), cellsPerBar)));
    }
}
