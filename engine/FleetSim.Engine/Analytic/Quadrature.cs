using MathNet.Numerics.Integration;

namespace FleetSim.Engine.Analytic;

internal static class Quadrature
{
    private const double Tolerance = 1e-10;
    private const int MostHalvings = 12;
    private const int Order = 21;

    /// <summary>The integral from 0 to the last of the ascending <paramref name="ends"/>, which part it into smooth pieces.</summary>
    public static double OverPieces(Func<double, double> integrand, IEnumerable<double> ends)
    {
        double from = 0, sum = 0;
        foreach (var end in ends)
        {
            // The rule's own test of its error takes the range to be about 1 long.
            var (start, width) = (from, end - from);
            if (width > 0)
                sum += width * GaussKronrodRule.Integrate(x => integrand(start + (x * width)), 0, 1, out _, out _, Tolerance, MostHalvings, Order);
            from = end;
        }

        return sum;
    }

    /// <summary>Ends of pieces that grow from <paramref name="first"/>, for an integrand that changes fastest near 0.</summary>
    public static IEnumerable<double> Widening(double first, double last)
    {
        for (var end = first; end > 0 && end < last; end *= 4)
            yield return end;
        yield return last;
    }
}
