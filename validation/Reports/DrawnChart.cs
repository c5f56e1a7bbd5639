using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FleetSim.Validation.Reports;

/// <summary>A chart read back from its SVG as a person reads it: by the labels on its axes.</summary>
internal sealed class DrawnChart(string svg)
{
    public const string Blue = "#0072b2";
    public const string Red = "#d55e00";
    public const string Ink = "#1c2733";

    private readonly XElement root = XElement.Parse(svg);

    public (double Pixel, double Label)[] Across => Ticks("middle", text => (double)text.Attribute("x")!);

    /// <summary>A label's baseline lies a third of its height below its tick.</summary>
    public (double Pixel, double Label)[] Up => Ticks("end", text => (double)text.Attribute("y")! - (0.35 * 13));

    /// <summary>The value at a pixel, on an axis that is even in <paramref name="place"/> of its labels; the value is so placed too.</summary>
    public static double Read((double Pixel, double Label)[] ticks, double pixel, Func<double, double>? place = null)
    {
        var (first, last) = (ticks.MinBy(tick => tick.Label), ticks.MaxBy(tick => tick.Label));
        place ??= label => label;
        return place(first.Label) + ((place(last.Label) - place(first.Label)) * (pixel - first.Pixel) / (last.Pixel - first.Pixel));
    }

    public IEnumerable<(double X, double Y)[]> Lines(string colour, bool dashed = false) => root.Elements("path")
        .Where(path => (string?)path.Attribute("stroke") == colour && path.Attribute("stroke-dasharray") is not null == dashed)
        .SelectMany(Shapes).Where(shape => !shape.Contains('a', StringComparison.Ordinal))
        .Select(shape => Numbers(shape).Chunk(2).Select(pair => (pair[0], pair[1])).ToArray());

    public (double X, double Y)[] Circles(string paint, string colour) => [.. root.Elements("path")
        .Where(path => (string?)path.Attribute(paint) == colour).SelectMany(Shapes).Where(shape => shape.Contains('a', StringComparison.Ordinal))
        .Select(Numbers).Select(numbers => (numbers[0] + (numbers[7] / 2), numbers[1]))];

    /// <summary>The right end of each bar, the top one first.</summary>
    public double[] Bars() => [.. root.Elements("path").Where(path => (string?)path.Attribute("fill") == Blue).SelectMany(Shapes).Select(shape => Numbers(shape)[2])];

    private static string[] Shapes(XElement path) => ((string)path.Attribute("d")!).Split('M', StringSplitOptions.RemoveEmptyEntries);

    private static double[] Numbers(string shape) => [.. Regex.Matches(shape, @"-?[\d.]+").Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];

    private (double, double)[] Ticks(string anchor, Func<XElement, double> pixel) => [.. root.Elements("text")
        .Where(text => (string?)text.Attribute("text-anchor") == anchor && (string?)text.Attribute("fill") == "#566472")
        .Select(text => (pixel(text), double.Parse(text.Value, CultureInfo.InvariantCulture)))];
}
