using System.Globalization;
using FleetSim.Files.Output;
using OxyPlot;
using OxyPlot.Axes;

namespace FleetSim.Files.Reports.Charts;

/// <summary>An axis that spans all the values placed on it, and shows as many labels as have room.</summary>
internal sealed class Scale : LinearAxis
{
    /// <summary>In percent, the most wanted first.</summary>
    private static readonly double[] Chances =
        [50, 90, 10, 99, 1, 99.9, 0.1, 99.99, 0.01, 99.999, 0.001, 99.9999, 0.0001, 70, 30, 95, 5, 80, 20, 98, 2, 99.5, 0.5, 60, 40];

    private readonly Func<double, double> place;
    private readonly Func<Scale, IEnumerable<(double At, string Label)>> ticks;
    private readonly Dictionary<double, string> labels = [];
    private double least = double.PositiveInfinity;
    private double most = double.NegativeInfinity;

    private Scale(string title, Func<double, double> place, Func<Scale, IEnumerable<(double, string)>> ticks)
    {
        (this.place, this.ticks) = (place, ticks);
        (Title, TitleColor, TextColor, AxisTitleDistance, TitleClippingLength) = (Lettering.Guard(title), Palette.Ink, Palette.Grey, 8, 1.15);
        (TickStyle, MajorGridlineStyle, MajorGridlineColor) = (TickStyle.None, LineStyle.Solid, Palette.Grid);
        (IsPanEnabled, IsZoomEnabled, AxisTickToLabelDistance) = (false, false, 7);
        LabelFormatter = at => labels.GetValueOrDefault(at, "");
    }

    public bool IsEmpty => least > most;

    /// <summary>The room left at each end, as a share of the span.</summary>
    public double Slack { get; set; } = 0.04;

    /// <summary>Whether the axis starts at zero, as one that bars stand on must.</summary>
    private bool IsFromZero { get; init; }

    /// <summary>Labels beyond this position are left out, as a share has none above 100%.</summary>
    private double Ceiling { get; init; } = double.PositiveInfinity;

    public static Scale Linear(string title, bool fromZero = false, bool isWhole = false) =>
        new(title, value => value, scale => scale.EvenTicks()) { IsFromZero = fromZero, MinimumMajorStep = isWhole ? 1 : 0 };

    public static Scale Percent(string title, bool fromZero = false) =>
        new(title, share => 100 * share, scale => scale.EvenTicks()) { IsFromZero = fromZero, Ceiling = 100 };

    public static Scale Logarithmic(string title) => new(title, Math.Log10, scale => scale.LogarithmicTicks());

    /// <param name="height">Where a probability lies.</param>
    public static Scale Probability(string title, Func<double, double> height) => new(
        title,
        chance => chance is > 0 and < 1 ? height(chance) : double.NaN,
        _ => Chances.Select(percent => (height(percent / 100), percent.ToString("0.####", CultureInfo.InvariantCulture))));

    /// <summary>A name at each of 0, 1, 2 and so on.</summary>
    /// <param name="room">The share of the chart's width that a name may take.</param>
    public static Scale Named(string title, IReadOnlyList<string> names, double room)
    {
        IEnumerable<(double, string)> Ticks(Scale scale) =>
            names.Select((name, index) => ((double)index, Lettering.Fit(PlainText.Of(name), room * scale.PlotModel.Width)));

        var named = new Scale(title, index => index, Ticks) { Slack = 0, MajorGridlineStyle = LineStyle.None, TextColor = Palette.Ink };
        named.Place(-0.5);
        named.Place(names.Count - 0.5);
        return named;
    }

    /// <summary>The value's position, which the axis then spans. It is not finite for a value that has none.</summary>
    public double Place(double value)
    {
        var at = place(value);
        if (double.IsFinite(at))
            (least, most) = (Math.Min(least, at), Math.Max(most, at));
        return at;
    }

    public bool CanPlace(double value) => double.IsFinite(place(value));

    /// <summary>Fixes the ends, once all is placed.</summary>
    public void Close(AxisPosition side)
    {
        var (low, high) = IsFromZero ? (Math.Min(0, least), Math.Max(0, most)) : (least, most);
        var room = high - low > 1e-11 * Math.Abs(high) ? Slack * (high - low) : high == 0 ? 1 : 0.01 * Math.Abs(high);
        (Position, Minimum, Maximum) = (side, IsFromZero && low == 0 ? 0 : low - room, high + room);
        IntervalLength = IsHorizontal() ? 60 : 36;
    }

    public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        double Reach(string label) => IsHorizontal() ? (Lettering.Width(label) / 2) + 5 : (Lettering.Size / 2) + 1.5;

        labels.Clear();
        foreach (var (at, label) in ticks(this).Where(tick => tick.At >= Minimum && tick.At <= Math.Min(Maximum, Ceiling + 1e-12)))
        {
            if (labels.All(other => Math.Abs(Transform(other.Key) - Transform(at)) >= Reach(other.Value) + Reach(label)))
                labels[at] = Lettering.Guard(label);
        }

        majorLabelValues = majorTickValues = [.. labels.Keys];
        minorTickValues = [];
    }

    private static IEnumerable<double> Multiples(double step, double from, double to)
    {
        var first = Math.Ceiling(from / step);
        return Enumerable.Range(0, (int)Math.Clamp(Math.Floor(to / step) - first + 1, 0, 100)).Select(index => ((first + index) * step) + 0.0);
    }

    private IEnumerable<(double, string)> EvenTicks()
    {
        var decimals = Math.Max(0, (int)Math.Ceiling(-Math.Log10(ActualMajorStep) - 1e-9));
        var isPlain = ActualMajorStep < 1e9 && (decimals <= 6 || Math.Abs(Maximum) > 1e-3);
        var format = isPlain ? $"N{decimals}" : "0.######e0";
        return Multiples(ActualMajorStep, Minimum, Maximum).Select(at => (at, at == 0 ? "0" : at.ToString(format, CultureInfo.InvariantCulture)));
    }

    private IEnumerable<(double, string)> LogarithmicTicks()
    {
        var (decades, from, to) = (Maximum - Minimum, Math.Pow(10, Minimum), Math.Pow(10, Maximum));
        double[] leading = decades > 4 ? [1] : decades > 1.6 ? [1, 5, 2] : [1, 5, 2, 3, 7, 1.5, 4];
        var values = decades < 0.6
            ? Multiples(Math.Pow(10, Math.Floor(Math.Log10((to - from) / 3))), from, to)
            : leading.SelectMany(_ => Multiples(1, Minimum - 1, Maximum), (digits, power) => digits * Math.Pow(10, power));
        return values.Select(value => (Math.Log10(value), Reports.Measure.Grouped(Figures.Significant(value, 10))));
    }
}
