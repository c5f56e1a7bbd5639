using System.Collections.Concurrent;
using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Statistics;

/// <summary>Student's t distribution. Math.NET's quantile searches a fixed range, which high confidence with few replications leaves.</summary>
internal static class StudentT
{
    // From here on the series in 1/degrees has nine digits or more.
    private const long ManyDegrees = 1000;

    private static readonly ConcurrentDictionary<(double Confidence, long Degrees), double> Known = new();

    /// <summary>The t with a chance of <paramref name="confidence"/> between −t and t.</summary>
    public static double Critical(double confidence, long degrees) =>
        degrees >= ManyDegrees ? Series(confidence, degrees) : Known.GetOrAdd((confidence, degrees), key => Search(key.Confidence, key.Degrees));

    /// <summary>The Cornish-Fisher expansion about the normal quantile.</summary>
    private static double Series(double confidence, double degrees)
    {
        var z = -StandardNormal.Quantile((1 - confidence) / 2);
        var square = z * z;
        return z * Polynomial.Evaluate(
            1 / degrees,
            1,
            (square + 1) / 4,
            Polynomial.Evaluate(square, 3, 16, 5) / 96,
            Polynomial.Evaluate(square, -15, 17, 19, 3) / 384,
            Polynomial.Evaluate(square, -945, -1920, 1482, 776, 79) / 92160);
    }

    private static double Search(double confidence, double degrees)
    {
        double low = 1e-20, high = 1e20;
        for (var step = 0; step < 60; step++)
        {
            var t = Math.Sqrt(low * high);
            var bothTails = SpecialFunctions.BetaRegularized(degrees / 2, 0.5, degrees / (degrees + (t * t)));
            (low, high) = bothTails > 1 - confidence ? (t, high) : (low, t);
        }

        return high;
    }
}
