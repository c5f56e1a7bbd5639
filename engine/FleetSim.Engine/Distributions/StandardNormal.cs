using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    /// <summary>Sixteen variates from the sixteen uniform numbers at <paramref name="first"/>, by the Box-Muller transform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<double> Lower, Vector512<double> Upper) Sample(RandomStream stream, long first)
    {
        var radius = Vector512.Sqrt(Vector512.Log(stream.Uniforms(first)) * -2);
        var (sine, cosine) = Vector512.SinCos(stream.Uniforms(first + Vector512<double>.Count) * Math.Tau);
        return (radius * sine, radius * cosine);
    }
}
