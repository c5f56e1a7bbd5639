using System.Numerics;
using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

/// <summary>The standard normal distribution, accurate in both tails.</summary>
internal static class StandardNormal
{
    // Beyond this the survival nears underflow, and the asymptotic series is exact to rounding.
    private const double FarTail = 30;

    public static double Cdf(double z) => Survival(-z);

    public static double Survival(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    public static double Quantile(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    public static double LogDensity(double z) => (-z * z / 2) - Constants.LogSqrt2Pi;

    public static double LogSurvival(double z)
    {
        if (z < 0)
            return SpecialFunctions.Log1p(-Cdf(z));
        if (z < FarTail)
            return Math.Log(Survival(z));

        var w = 1 / (z * z);
        return LogDensity(z) - Math.Log(z) + SpecialFunctions.Log1p(Polynomial.Evaluate(w, 0, -1, 3, -15, 105, -945));
    }

    /// <summary>The inverse of <see cref="LogSurvival"/>.</summary>
    public static double AtLogSurvival(double logSurvival)
    {
        if (logSurvival > -Constants.Ln2)
            return Quantile(-Elementary.Expm1(logSurvival));
        if (logSurvival > -FarTail * FarTail / 2 || double.IsNegativeInfinity(logSurvival))
            return -Quantile(Math.Exp(logSurvival));

        // Newton's method; the hazard is z + 1/z out here.
        var z = Math.Sqrt(-2 * logSurvival);
        for (var step = 0; step < 6; step++)
            z += (LogSurvival(z) - logSurvival) / (z + (1 / z));
        return z;
    }

    /// <summary>Fills a block with variates times <paramref name="spread"/>, by the Box-Muller transform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sample(RandomStream stream, long first, Span<double> block, double spread)
    {
        // Of each step's numbers the first half are radii and the second angles, so the pairs do not depend on the vector's width.
        const int Half = Distribution.BlockStep / 2;
        stream.Fill(first, block);
        for (var start = 0; start < block.Length; start += Distribution.BlockStep)
            Blocks.Log(block.Slice(start, Half), -2);

        var vectors = Blocks.Vectors(block);
        var half = Half / Vector<double>.Count;
        for (var start = 0; start < vectors.Length; start += 2 * half)
        {
            for (var i = start; i < start + half; i++)
            {
                var radius = Vector.SquareRoot(vectors[i]) * spread;
                var (sine, cosine) = Blocks.SinCos(vectors[i + half]);
                (vectors[i], vectors[i + half]) = (radius * sine, radius * cosine);
            }
        }
    }
}
