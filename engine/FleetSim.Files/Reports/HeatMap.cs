using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using OxyPlot;

namespace FleetSim.Files.Reports;

/// <summary>A metric over two dimensions, as cells in a few shades.</summary>
/// <param name="focus">The case that gives any other dimension its level.</param>
internal sealed class HeatMap(CaseSpace space, Dimension x, Dimension y, int focus)
{
    private const int MostLevels = 50;
    private const int Shades = 7;
    private const int MostCellsApart = 400;

    private readonly int[] columns = x.Some(MostLevels, x.LevelOfCase[focus]);
    private readonly int[] rows = y.Some(MostLevels, y.LevelOfCase[focus]);

    /// <param name="focusKey">What the focus is called, if it is to be marked.</param>
    public Chart? Of(Measure measure, Layer layer, string? focusKey)
    {
        var cells = (from row in rows.Index()
                     from column in columns.Index()
                     let value = layer.At(space.Moved(focus, (x, column.Item), (y, row.Item)))
                     where value is not null
                     select new Spot(column.Index, row.Index, value)).ToList();
        if (cells.Count == 0)
            return null;

        var thinned = columns.Length < x.Levels.Count || rows.Length < y.Levels.Count ? $" Thinned to {columns.Length} by {rows.Length} cases." : "";
        var chart = new Chart($"{measure.Name} by {x.Name} and {y.Name}", Side(x, columns), Side(y, rows))
        {
            Note = $"The darker, the higher ({layer.Name}).{space.Held(focus, x, y)}{thinned}",
            Height = Math.Clamp(56 + (34 * rows.Length), 170, 400),
        };
        Shade(chart, measure, cells);
        if (focusKey is not null)
        {
            var (left, bottom) = (Array.IndexOf(columns, x.LevelOfCase[focus]) - 0.5, Array.IndexOf(rows, y.LevelOfCase[focus]) - 0.5);
            chart.Line([(left, bottom), (left + 1, bottom), (left + 1, bottom + 1), (left, bottom + 1), (left, bottom)], Palette.Red, focusKey);
        }

        return chart;
    }

    private static Scale Side(Dimension side, int[] levels)
    {
        string Label(int level) => side.IsNumeric ? Measure.Grouped(Figures.Significant(side.Levels[level].Number!.Value)) : side.Levels[level].Text;
        return Scale.Named(side.IsNumeric ? side.Title : MetricWords.Capital(side.Name), [.. levels.Select(Label)], 0.25);
    }

    /// <summary>Few cells stand apart. Of many, the neighbours in a row are one box, which keeps the page small.</summary>
    private static IEnumerable<(double, double, double, double)> Boxes(IEnumerable<Spot> cells, bool apart) => apart
        ? cells.Select(cell => (cell.X - 0.485, cell.Y - 0.485, cell.X + 0.485, cell.Y + 0.485))
        : cells.Index().GroupBy(each => (each.Item.Y, each.Item.X - each.Index), each => each.Item.X)
            .Select(run => (run.Min() - 0.52, run.Key.Y - 0.52, run.Max() + 0.52, run.Key.Y + 0.52));

    private void Shade(Chart chart, Measure measure, List<Spot> cells)
    {
        var least = cells.Min(cell => cell.Value.Mean);
        var step = (cells.Max(cell => cell.Value.Mean) - least) / Shades;
        int ShadeOf(Spot cell) => step > 0 ? Math.Min(Shades - 1, (int)((cell.Value.Mean - least) / step)) : 0;

        // Given as an interval one step wide, a bound gets the digits that tell it from the next.
        string Bound(int shade) => measure.Number(new(least + (shade * step), null, least + ((shade - 1) * step), least + ((shade + 1) * step)));
        foreach (var shade in cells.GroupBy(ShadeOf).OrderBy(group => group.Key))
        {
            var key = $"{Bound(shade.Key)} to {Bound(shade.Key + 1)}{measure.Suffix}";
            chart.Boxes(Boxes(shade, cells.Count <= MostCellsApart), Palette.Shade(shade.Key / (Shades - 1.0)), key);
        }

        string Label(Spot cell) => measure.Brief(cell.Value)[..^measure.Suffix.Length];
        var hasRoom = rows.Length <= 14 && cells.Max(cell => Lettering.Width(Label(cell)) + 6) * columns.Length <= (y.IsNumeric ? 330 : 280);
        foreach (var cell in hasRoom ? cells : [])
            chart.Label((cell.X, cell.Y), Label(cell), ShadeOf(cell) > 3 ? OxyColors.White : Palette.Ink);
    }

    private sealed record Spot(int X, int Y, Estimate Value);
}
