using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>A metric over the cases of a study.</summary>
/// <param name="focus">The case that a chart passes through, where it cannot show every dimension.</param>
/// <param name="focusKey">What the focus is called, if it is to be marked.</param>
internal sealed class SweepCharts(CaseSpace space, double confidence, int focus, string? focusKey = null)
{
    private const int MostRows = 16;
    private const int MostMarkers = 25;

    private readonly Dimension? along = space.Dimensions.Where(each => each.IsNumeric).Reverse().MaxBy(each => each.Levels.Count);

    private Dimension? Across => space.Dimensions.Where(each => each != along).MaxBy(each => each.Levels.Count);

    private string Level => Figures.Percent(confidence, 6);

    /// <summary>Curves along the path with the most numbers, or a row for each case where no path has numbers.</summary>
    /// <param name="bounds">Of a requirement.</param>
    public Chart? Values(Measure measure, IReadOnlyList<Layer> layers, params double[] bounds)
    {
        var chart = along is null
            ? Rows(measure.Name, Source(layers[0], "Whiskers"), measure.Scale(), layers[0], measure.Brief)
            : Curves(measure.Name, Source(layers[0], "Bands"), measure.Scale(), layers);
        foreach (var bound in bounds)
            chart?.Rule(bound, isUpright: along is null, "required");
        return chart;
    }

    /// <summary>Each case less the first.</summary>
    public Chart? Differences(Measure measure, MetricSeries series)
    {
        var layer = new Layer(Layer.Simulated, [.. series.Values.Select((metric, index) => index == 0 ? Measure.Point(0) : metric?.Difference)]);
        if (layer.Values.Skip(1).All(value => value is null))
            return null;

        var title = $"Change in {measure.Phrase}";
        var note = $"From {space.NameOf(0)}, on the same random numbers. A change is real where its {Level} interval leaves out zero.";
        var asRows = along is null || (space.Count <= MostRows && space.Dimensions.Count == 1);
        var chart = asRows
            ? Rows(title, note, measure.ChangeScale(), layer, value => (value?.Mean > 0 ? "+" : "") + measure.Number(value))
            : Curves(title, note, measure.ChangeScale(), [layer]);
        chart?.Rule(0, isUpright: asRows);
        return chart;
    }

    /// <summary>Over the two dimensions that the curves show; null where there is only one.</summary>
    public Chart? HeatMap(Measure measure, Layer layer)
    {
        var x = along ?? space.Dimensions.MinBy(each => each.Levels.Count);
        return x is not null && space.Dimensions.Where(each => each != x).MaxBy(each => each.Levels.Count) is { } y
            ? new HeatMap(space, x, y, focus).Of(measure, layer, focusKey)
            : null;
    }

    /// <summary>The layers drawn beside the first. An approximation that repeats another, as VARI-METRIC does at one site, would hide it.</summary>
    private static IEnumerable<Layer> Beside(IReadOnlyList<Layer> layers)
    {
        static bool IsApproximate(Layer layer) => layer.Name is not (Layer.Simulated or Judgement.Exact);
        static string Shown(Layer layer) => string.Join(' ', layer.Values.Select(value => value is null ? "" : Figures.Significant(value.Mean)));
        return layers.DistinctBy(layer => IsApproximate(layer) ? Shown(layer) : layer.Name).Skip(1);
    }

    private string Source(Layer layer, string marks) => layer.Name switch
    {
        Layer.Simulated when layer.Values.Any(value => value is { Low: null }) => $"Simulated. {marks} are {Level} intervals; a case with too few events has none.",
        Layer.Simulated => $"Simulated. {marks} are {Level} intervals.",
        Judgement.Exact => "Exact values.",
        _ => $"{MetricWords.Capital(layer.Name)}.",
    };

    private Chart? Rows(string title, string note, Scale scale, Layer layer, Func<Estimate?, string> text)
    {
        int[] cases = space.Count <= MostRows ? [.. Enumerable.Range(0, space.Count)] : Extremes(layer);
        var some = cases.Length < space.Count ? $" These are the highest and the lowest of {space.Count:N0} cases." : "";
        Row RowOf(int index) => index == focus && focusKey is not null
            ? new(space.NameOf(index), layer.Values[index], text(layer.Values[index])) { Colour = Palette.Ink, Mark = Mark.Target }
            : new(space.NameOf(index), layer.Values[index], text(layer.Values[index]));

        var chart = RowChart.Dots(title, note + some, scale, [.. cases.Select(RowOf)]);
        chart?.Key(Mark.Target, Palette.Ink, focusKey);
        return chart;
    }

    private int[] Extremes(Layer layer)
    {
        int[] ranked = [.. Enumerable.Range(0, space.Count).Where(index => layer.Values[index] is not null).OrderByDescending(index => layer.Values[index]!.Mean)];
        return [.. ranked.Where((index, rank) => index == focus || rank < MostRows / 2 || rank >= ranked.Length - (MostRows / 2))];
    }

    private Chart Curves(string title, string note, Scale scale, IReadOnlyList<Layer> layers)
    {
        var (x, across) = (along!, Across);
        double[] numbers = [.. x.Levels.Select(level => level.Number!.Value)];
        int[] curves = across?.Some(Palette.Series.Count, across.LevelOfCase[focus]) ?? [0];
        var some = curves.Length < across?.Levels.Count ? $" Shows {curves.Length} of {across.Levels.Count:N0} curves." : "";

        // Values that grow by factors would crowd at the left of an even axis.
        var isGeometric = numbers.Length > 2 && numbers[0] > 0 && numbers[^1] >= 30 * numbers[0] && numbers[numbers.Length / 2] < numbers[^1] / 4;
        var axis = isGeometric ? Scale.Logarithmic(x.Title) : Scale.Linear(x.Title, isWhole: Array.TrueForAll(numbers, double.IsInteger));
        var chart = new Chart(title, axis, scale) { Note = note + space.Held(focus, x, across) + some };
        foreach (var (curve, colour) in curves.Zip(Palette.Series))
        {
            int?[] cases = [.. numbers.Select((_, level) => space.Moved(focus, (x, level), (across, curve)))];
            IEnumerable<(double, double)> Points(Layer layer) => numbers.Zip(cases, (at, index) => (at, layer.At(index)?.Mean ?? double.NaN));

            var main = layers[0];
            chart.Band(numbers.Zip(cases, (at, index) => (at, main.At(index)?.Low ?? double.NaN, main.At(index)?.High ?? double.NaN)), colour);
            chart.Line(Points(main), colour, across?.Describe(curve) ?? (layers.Count > 1 ? main.Name : null));
            if (numbers.Length <= MostMarkers)
                chart.Dots(Points(main), colour);

            // Approximations beside several curves would be a thicket.
            foreach (var (other, tint) in Beside(layers).Where(layer => across is null || layer.Name == Judgement.Exact).Zip(Palette.Series.Skip(1)))
            {
                if (other.Name == Judgement.Exact && numbers.Length <= MostMarkers)
                    chart.Dots(Points(other), Palette.Ink, curve == curves[^1] ? other.Name : null, Mark.Ring);
                else
                    chart.Line(Points(other), other.Name == Judgement.Exact ? Palette.Ink : tint, curve == curves[^1] ? other.Name : null, Mark.Dashes);
            }
        }

        if (focusKey is not null && layers[0].Values[focus] is { } best)
            chart.Dots([(numbers[x.LevelOfCase[focus]], best.Mean)], Palette.Ink, focusKey, Mark.Target);
        return chart;
    }
}
