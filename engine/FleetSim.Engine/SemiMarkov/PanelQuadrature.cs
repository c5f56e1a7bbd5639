using MathNet.Numerics.Integration;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>
/// Integrates a function that is never negative and is smooth between known cuts. Math.NET's adaptive rules take one interval at a
/// time, and so would polish pieces that add nothing to the whole.
/// </summary>
internal static class PanelQuadrature
{
    private const int Order = 10;
    private const int MostSplits = 2000;
    private const double Tolerance = 1e-13;

    /// <param name="cuts">Ascending, from the lower limit to the upper.</param>
    public static double Integrate(Func<double, double> integrand, IReadOnlyList<double> cuts)
    {
        PriorityQueue<Panel, double> worstFirst = new();
        var total = 0.0;
        double Gauss(double from, double to) => GaussLegendreRule.Integrate(integrand, from, to, Order);
        void Add(double from, double to, double roughly)
        {
            var middle = (from + to) / 2;
            var panel = new Panel(from, to, Gauss(from, middle), Gauss(middle, to));
            worstFirst.Enqueue(panel, -Math.Abs(panel.Value - roughly));
            total += panel.Value;
        }

        for (var i = 1; i < cuts.Count; i++)
            Add(cuts[i - 1], cuts[i], Gauss(cuts[i - 1], cuts[i]));

        for (var split = 0; split < MostSplits && worstFirst.TryPeek(out _, out var error) && -error > Tolerance * total; split++)
        {
            var panel = worstFirst.Dequeue();
            var middle = (panel.From + panel.To) / 2;
            total -= panel.Value;
            Add(panel.From, middle, panel.Left);
            Add(middle, panel.To, panel.Right);
        }

        return worstFirst.UnorderedItems.Sum(item => item.Element.Value);
    }

    private sealed record Panel(double From, double To, double Left, double Right)
    {
        public double Value => Left + Right;
    }
}
