using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FleetSim.Files.Reports.Charts;

internal enum Mark
{
    Line,
    Dashes,
    Dot,
    Ring,
    Diamond,
    Target,
    Box,
}

/// <summary>One chart with its caption and legend. Points are in the data's own terms; one that a scale cannot place breaks a line.</summary>
internal sealed class Chart(string title, Scale x, Scale y)
{
    private const int NarrowWidth = 420;
    private const int WideWidth = 876;
    private const int MostPoints = 600;

    private readonly List<(Mark Mark, OxyColor Colour, string Name)> keys = [];
    private readonly PlotModel plot = new()
    {
        Axes = { x, y },
        DefaultFontSize = Lettering.Size,
        Padding = new(0, 6, 4, 0),
        PlotAreaBorderThickness = new(1, 0, 0, 1),
        PlotAreaBorderColor = OxyColor.FromUInt32(0xff9aa6b1),
    };

    /// <summary>How to read it, under the title.</summary>
    public string Note { get; set; } = "";

    public int Height { get; init; } = 290;

    /// <summary>A second scale for the rows, on the right.</summary>
    public Scale? Beside { get; init; }

    public bool IsEmpty => x.IsEmpty || y.IsEmpty;

    public void Key(Mark mark, OxyColor colour, string? name)
    {
        if (name is not null && !keys.Contains((mark, colour, name)))
            keys.Add((mark, colour, name));
    }

    public void Line(IEnumerable<(double X, double Y)> points, OxyColor colour, string? key = null, Mark mark = Mark.Line)
    {
        var line = new LineSeries { Color = colour, StrokeThickness = mark == Mark.Line ? 2 : 1.5, Dashes = mark == Mark.Line ? null : [4, 3] };
        line.Points.AddRange(Thin([.. points]).Select(Place));
        Add(line, mark, colour, key);
    }

    public void Strokes(IEnumerable<(double X0, double Y0, double X1, double Y1)> strokes, OxyColor colour)
    {
        var line = new LineSeries { Color = colour, StrokeThickness = 1.5, MinimumSegmentLength = 0 };
        line.Points.AddRange(strokes.SelectMany(each => new[] { Place((each.X0, each.Y0)), Place((each.X1, each.Y1)), DataPoint.Undefined }));
        plot.Series.Add(line);
    }

    public void Band(IEnumerable<(double X, double Low, double High)> points, OxyColor colour, string? key = null)
    {
        var known = points.Where(point => x.CanPlace(point.X) && y.CanPlace(point.Low) && y.CanPlace(point.High)).ToList();
        var band = new AreaSeries { Fill = colour.Faint(), StrokeThickness = 0, MinimumSegmentLength = 0 };
        foreach (var run in known.Chunk(1 + (known.Count / (2 * MostPoints))))
        {
            band.Points.Add(Place((run[0].X, run.Min(point => point.Low))));
            band.Points2.Add(Place((run[0].X, run.Max(point => point.High))));
        }

        if (known.Count > 1)
            Add(band, Mark.Box, colour.Faint(), key);
    }

    public void Dots(IEnumerable<(double X, double Y)> points, OxyColor colour, string? key = null, Mark mark = Mark.Dot)
    {
        var isHollow = mark is Mark.Ring or Mark.Target;
        var dots = new ScatterSeries
        {
            MarkerType = mark == Mark.Diamond ? MarkerType.Diamond : MarkerType.Circle,
            MarkerSize = mark switch { Mark.Dot => 3, Mark.Target => 8, Mark.Ring => 5, _ => 4 },
            MarkerFill = isHollow ? OxyColors.Transparent : colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = mark switch { Mark.Target => 2.5, Mark.Ring => 1.3, _ => 0 },
        };
        dots.Points.AddRange(points.Select(Place).Where(point => point.IsDefined()).Select(point => new ScatterPoint(point.X, point.Y)));
        if (dots.Points.Count > 0)
            Add(dots, mark, colour, key);
    }

    public void Boxes(IEnumerable<(double X0, double Y0, double X1, double Y1)> boxes, OxyColor colour, string? key = null)
    {
        var series = new RectangleBarSeries { FillColor = colour, StrokeThickness = 0 };
        foreach (var (from, to) in boxes.Select(box => (Place((box.X0, box.Y0)), Place((box.X1, box.Y1)))))
        {
            if (from.IsDefined() && to.IsDefined())
                series.Items.Add(new(from.X, from.Y, to.X, to.Y));
        }

        if (series.Items.Count > 0)
            Add(series, Mark.Box, colour, key);
    }

    /// <summary>A dashed line across the chart.</summary>
    public void Rule(double value, bool isUpright, string? key = null)
    {
        var (at, type) = isUpright ? (x.Place(value), LineAnnotationType.Vertical) : (y.Place(value), LineAnnotationType.Horizontal);
        plot.Annotations.Add(new LineAnnotation { Type = type, X = at, Y = at, Color = Palette.Grey, StrokeThickness = 1.5, LineStyle = LineStyle.Dash });
        Key(Mark.Dashes, Palette.Grey, key);
    }

    /// <param name="lift">Pixels above the point.</param>
    public void Label((double X, double Y) point, string text, OxyColor colour, double lift = 0) => plot.Annotations.Add(new TextAnnotation
    {
        TextPosition = Place(point),
        Offset = new(0, -lift),
        Text = Lettering.Guard(text),
        TextColor = colour,
        TextVerticalAlignment = VerticalAlignment.Middle,
        StrokeThickness = 0,
        Padding = new(0),
    });

    /// <param name="across">Whether it takes a whole row. It is then drawn twice, since shrunk to a phone its text would be too small.</param>
    public Html Figure(bool across)
    {
        x.Close(AxisPosition.Bottom);
        y.Close(AxisPosition.Left);
        if (Beside is not null)
        {
            Beside.Close(AxisPosition.Right);
            plot.Axes.Add(Beside);
        }

        var caption = Html.Of($"<figcaption><b>{title}</b><span>{Note}</span></figcaption>");
        var legend = keys.Count == 0 ? Html.None : Html.Of($"""<ul class="keys">{keys.Select(key => Legend(key.Mark, key.Colour, key.Name))}</ul>""");
        return across
            ? Html.Of($"<figure class=\"across\">{caption}{Svg(WideWidth, "wide")}{Svg(NarrowWidth, "narrow")}{legend}</figure>\n")
            : Html.Of($"<figure>{caption}{Svg(NarrowWidth, "narrow")}{legend}</figure>\n");
    }

    /// <summary>Keeps the lowest and the highest point of each stretch of a long line, so that no peak is lost.</summary>
    private static IEnumerable<(double X, double Y)> Thin((double X, double Y)[] points) => points.Length <= 2 * MostPoints
        ? points
        : points.Index().Chunk(2 * points.Length / MostPoints)
            .SelectMany(run => new[] { run.MinBy(each => each.Item.Y).Index, run.MaxBy(each => each.Item.Y).Index })
            .Concat([0, points.Length - 1]).Distinct().Order().Select(index => points[index]);

    private static Html Legend(Mark mark, OxyColor colour, string name)
    {
        var hex = SvgCanvas.Hex(colour);
        var sample = mark switch
        {
            Mark.Line or Mark.Dashes => Html.Of($"""<path d="M0 6h18" stroke="{hex}" stroke-width="2" stroke-dasharray="7 {(mark == Mark.Line ? 0 : 4)}"/>"""),
            Mark.Dot => Html.Of($"""<circle cx="12" cy="6" r="3.5" fill="{hex}"/>"""),
            Mark.Diamond => Html.Of($"""<path d="M12 1l5 5-5 5-5-5z" fill="{hex}"/>"""),
            Mark.Box => Html.Of($"""<path d="M0 0h18v12H0z" fill="{hex}"/>"""),
            _ => Html.Of($"""<circle cx="12" cy="6" r="4.7" fill="none" stroke="{hex}" stroke-width="{(mark == Mark.Ring ? 1.3 : 2.5)}"/>"""),
        };
        return Html.Of($"""<li><svg width="18" height="12" aria-hidden="true">{sample}</svg>{name}</li>""");
    }

    private Html Svg(int width, string layout)
    {
        var canvas = new SvgCanvas();
        ((IPlotModel)plot).Update(updateData: true);
        ((IPlotModel)plot).Render(canvas, new OxyRect(0, 0, width, Height));

        // OxyPlot would draw the text of a fault in place of the chart.
        return plot.GetLastPlotException() is { } fault
            ? throw new InvalidOperationException($"the chart '{title}' failed: {fault.Message}", fault)
            : Html.Of($"""<svg class="chart {layout}" viewBox="0 0 {width} {Height}" role="img" aria-label="{title}">{canvas.Finish()}</svg>""");
    }

    private DataPoint Place((double X, double Y) point) =>
        x.CanPlace(point.X) && y.CanPlace(point.Y) ? new(x.Place(point.X), y.Place(point.Y)) : DataPoint.Undefined;

    private void Add(Series series, Mark mark, OxyColor colour, string? key)
    {
        plot.Series.Add(series);
        Key(mark, colour, key);
    }
}
