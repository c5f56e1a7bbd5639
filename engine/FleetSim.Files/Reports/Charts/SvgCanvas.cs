using OxyPlot;

namespace FleetSim.Files.Reports.Charts;

/// <summary>
/// What OxyPlot draws, as SVG to go inside a page. Its own exporter numbers clip paths alike in every chart, measures Latin text only,
/// and takes many times the bytes; here shapes of one style share a path.
/// </summary>
internal sealed class SvgCanvas : RenderContextBase
{
    private readonly List<Html> elements = [];
    private readonly List<Html> outline = [];
    private Html paint = Html.None;
    private int clips;

    public override int ClipCount => clips;

    public static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}{(colour.A == 255 ? "" : $"{colour.A:x2}")}";

    public IReadOnlyList<Html> Finish()
    {
        EndPath();
        return elements;
    }

    // A chart's scales span all that it holds, so there is nothing to cut off but the edge of a marker.
    public override void PushClip(OxyRect clippingRectangle) => clips++;

    public override void PopClip() => clips--;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape(Through(points), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape(Html.Of($"{Through(points)}z"), fill, stroke, thickness, dashArray);

    public override void DrawRectangle(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(Html.Of($"M{rect.Left} {rect.Top}H{rect.Right}V{rect.Bottom}H{rect.Left}z"), fill, stroke, thickness, null);

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(Html.Of($"M{rect.Left} {rect.Center.Y}a1 1 0 0 0 {rect.Width} 0a1 1 0 0 0 {-rect.Width} 0"), fill, stroke, thickness, null);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize)
    {
        EndPath();
        var baseline = p.Y + (fontSize * valign switch { VerticalAlignment.Top => 0.9, VerticalAlignment.Middle => 0.35, _ => -0.25 });
        var anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        var turn = rotate == 0 ? Html.None : Html.Of($" transform=\"rotate({rotate} {p.X} {p.Y})\"");
        var shown = Lettering.Fit(Lettering.Unguard(text), maxSize?.Width ?? double.PositiveInfinity);
        elements.Add(Html.Of($"""<text x="{p.X}" y="{baseline}" fill="{Hex(fill)}" text-anchor="{anchor}"{turn}>{shown}</text>"""));
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Lettering.Width(Lettering.Unguard(text)), 1.15 * fontSize);

    private static Html Through(IList<ScreenPoint> points) =>
        Html.Of($"{points.Select((point, index) => Html.Of($"{(index == 0 ? "M" : " ")}{point.X} {point.Y}"))}");

    private void Shape(Html path, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        var isStroked = stroke.IsVisible() && thickness > 0;
        if (!isStroked && !fill.IsVisible())
            return;

        var dashing = dashes is null ? Html.None : Html.Of($" stroke-dasharray=\"{dashes.Select(dash => Html.Of($"{dash * thickness} "))}\"");
        var pen = isStroked ? Html.Of($" stroke=\"{Hex(stroke)}\" stroke-width=\"{thickness}\"{dashing}") : Html.None;
        var wanted = Html.Of($"fill=\"{(fill.IsVisible() ? Hex(fill) : "none")}\"{pen}");
        if (wanted.ToString() != paint.ToString())
            EndPath();
        paint = wanted;
        outline.Add(path);
    }

    private void EndPath()
    {
        if (outline.Count > 0)
            elements.Add(Html.Of($"""<path {paint} d="{outline}"/>"""));
        outline.Clear();
    }
}
