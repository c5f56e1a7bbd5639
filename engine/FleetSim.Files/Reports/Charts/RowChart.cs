using FleetSim.Engine.Results;
using OxyPlot;

namespace FleetSim.Files.Reports.Charts;

/// <param name="Text">Written to the right of the row.</param>
internal sealed record Row(string Name, Estimate? Value, string Text)
{
    public OxyColor Colour { get; init; } = Palette.Blue;

    public Mark Mark { get; init; } = Mark.Dot;
}

/// <summary>Charts with a named row for each value, the first on top, and a whisker for each interval.</summary>
internal static class RowChart
{
    public const int MostRows = 12;

    public static Chart? Bars(string title, string note, Scale scale, IReadOnlyList<Row> rows)
    {
        var chart = Frame(title, note, scale, rows);
        chart?.Boxes(Drawn(rows).Select(each => (0.0, each.Y - 0.33, each.Value.Mean, each.Y + 0.33)), Palette.Blue);
        chart?.Strokes(Whiskers(rows), Palette.Ink);
        return chart;
    }

    public static Chart? Dots(string title, string note, Scale scale, IReadOnlyList<Row> rows)
    {
        var chart = Frame(title, note, scale, rows);
        chart?.Strokes(Whiskers(rows), Palette.Ink);
        foreach (var (row, value, y) in Drawn(rows))
            chart?.Dots([(value.Mean, y)], row.Colour, mark: row.Mark);
        return chart;
    }

    private static Chart? Frame(string title, string note, Scale scale, IReadOnlyList<Row> rows) => !Drawn(rows).Any() ? null
        : new(title, scale, Scale.Named("", [.. rows.Reverse().Select(row => row.Name)], 0.36))
        {
            Note = note,
            Height = 56 + (25 * rows.Count),
            Beside = Scale.Named("", [.. rows.Reverse().Select(row => row.Text)], 0.3),
        };

    private static IEnumerable<(Row Row, Estimate Value, double Y)> Drawn(IReadOnlyList<Row> rows) =>
        rows.Index().Where(each => each.Item.Value is not null).Select(each => (each.Item, each.Item.Value!, rows.Count - 1.0 - each.Index));

    private static IEnumerable<(double, double, double, double)> Whiskers(IReadOnlyList<Row> rows) => Drawn(rows).SelectMany(each =>
        each is { Value: { Low: { } low, High: { } high }, Y: var y } && low < high
            ? [(low, y, high, y), (low, y - 0.15, low, y + 0.15), (high, y - 0.15, high, y + 0.15)]
            : Array.Empty<(double, double, double, double)>());
}
