using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>
/// The nomogram of Georgiev and Nikolov: the chance of a spare across, the load N·T/(M·A) up, a curve for each number of spares, and a
/// chart for each number of stations. It is drawn where the cases vary a part's spares and anything that moves its load.
/// </summary>
internal sealed class Nomogram(CaseSpace space, IReadOnlyList<StudyCase> cases, IReadOnlyList<CaseResult> results, int focus)
{
    private const int MostCurves = 20;
    private const int MostLoads = 40;
    private const int MostCharts = 4;

    /// <summary>The axis spreads the nines evenly, and would never end.</summary>
    private const double Rarest = 1e-5;

    public void Draw(ReportPage page)
    {
        foreach (var spares in space.Dimensions)
        {
            if (spares.Path.Split('.') is not ["parts", var part, "spares"] || !spares.IsNumeric)
                continue;

            double LoadAt(Dimension each, int level) => Load(space.Moved(focus, (each, level)) ?? focus, part);
            var load = space.Dimensions.Where(each => Math.Abs(LoadAt(each, 0) - LoadAt(each, each.Levels.Count - 1)) > 0).MaxBy(each => each.Levels.Count);
            MetricResult?[] stock = [.. results.Select(each => each.Metrics.FirstOrDefault(metric => metric.Metric.Name == $"parts.{part}.stock_probability"))];
            if (load is null || Layer.Of(new("", stock)) is not [_, ..] layers)
                continue;

            // Exact values reach further into the nines than a simulation does.
            var truth = layers.FirstOrDefault(layer => layer.Name == Judgement.Exact && layer.Values.All(value => value is not null)) ?? layers[0];
            var paper = layers.FirstOrDefault(layer => layer != truth && layer.Name == MetricTables.NameOfApproximation(ApproximationNames.GeorgievNikolov));
            var stations = space.Dimensions.FirstOrDefault(each => each.Path.Split('.') is ["shops", _, "stations"]);
            page.Section($"Nomogram of the spares of {part}");
            page.Line("Find your load and the chance that you want. The nearest curve above that point gives the spares that you need.");
            page.Charts((stations?.Some(MostCharts, stations.LevelOfCase[focus]) ?? [0]).Select(level => Panel(
                stations?.Describe(level) ?? "Spares for a load", space.Moved(focus, (stations, level)) ?? focus, (part, spares, load, stations), truth, paper)));
            return;
        }
    }

    private Chart Panel(string title, int from, (string Part, Dimension Spares, Dimension Load, Dimension? Stations) axes, Layer truth, Layer? paper)
    {
        var (part, spares, load, stations) = axes;
        var chance = Scale.Probability("Time with a spare in stock (%)", p => Math.Log(p / (1 - p)));
        var height = Scale.Linear("Load (failures in one repair time)");
        height.Slack = 0.07;
        var chart = new Chart(title, chance, height)
        {
            Note = $"The number at a curve is its spares. The load varies with {load.Name}.{space.Held(from, spares, load, stations)}",
            Height = 380,
        };
        var stocks = spares.Some(MostCurves, spares.LevelOfCase[from]);
        foreach (var (index, level) in stocks.Index())
        {
            var along = load.Some(MostLoads, 0).Select(each => space.Moved(from, (spares, level), (load, each))).OfType<int>()
                .Select(each => (Case: each, Load: Load(each, part))).OrderBy(each => each.Load).ToList();
            (double X, double Y)[] Curve(Layer? layer) =>
                [.. along.Select(each => (X: layer?.Values[each.Case]?.Mean ?? 0, Y: each.Load)).Where(point => point.X is > Rarest and < 1 - Rarest)];

            var (colour, curve) = (Palette.Series[index % 4], Curve(truth));
            chart.Line(Curve(paper), colour.Pale(), mark: Mark.Dashes);
            chart.Line(curve, colour);
            if (curve.Length == 1)
                chart.Dots(curve, colour);

            // Curves crowd at high loads, and fan out at low ones.
            if (curve.Length > 0)
                chart.Label(curve[0], spares.Levels[level].Text, colour, lift: -9);
        }

        chart.Key(Mark.Line, Palette.Ink, truth.Name);
        chart.Key(Mark.Dashes, Palette.Grey, paper is null ? null : $"{paper.Name}, the published curves");
        return chart;
    }

    private double Load(int index, string name)
    {
        var model = (FleetModel)cases[index].System;
        if (model.Parts.FirstOrDefault(each => each.Name == name) is not { } part)
            return double.NaN;

        var atWork = model.Fleets.Where(fleet => fleet.Parts.Any(group => group.Part == name)).Sum(fleet => fleet.PositionsAtWork(part));
        return atWork / part.Modes.MeanLife() * model.TurnaroundOf(part).Total;
    }
}
