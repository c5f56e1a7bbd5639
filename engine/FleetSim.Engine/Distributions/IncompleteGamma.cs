using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

/// <summary>
/// The regularized incomplete gamma functions P(a, x) and Q(a, x), in logarithms and with inverses. Math.NET's flush small arguments
/// and far tails to zero, and its quantile throws at a large shape.
/// </summary>
internal static class IncompleteGamma
{
    private const double Tolerance = 1e-16;
    private const int MaxTerms = 1_000_000;
    private const int MaxNewtonSteps = 200;

    public static double Lower(double shape, double x) => Math.Exp(LogLower(shape, x));

    public static double Upper(double shape, double x) => Math.Exp(LogUpper(shape, x));

    public static double LogLower(double shape, double x) =>
        x < shape + 1 ? LogLowerBySeries(shape, x) : LogOfComplement(LogUpperByFraction(shape, x));

    public static double LogUpper(double shape, double x) =>
        x < shape + 1 ? LogOfComplement(LogLowerBySeries(shape, x)) : LogUpperByFraction(shape, x);

    /// <summary>The x at which <see cref="LogUpper"/> takes the given value.</summary>
    public static double AtLogUpper(double shape, double logUpper)
    {
        if (logUpper >= 0)
            return 0;
        if (double.IsNegativeInfinity(logUpper))
            return double.PositiveInfinity;

        // Both tails are concave in y = ln x, so Newton's method closes in from a start that lies beyond the root.
        var inLowerTail = logUpper > -Constants.Ln2;
        var target = inLowerTail ? LogOfComplement(logUpper) : logUpper;
        var y = inLowerTail
            ? (target + SpecialFunctions.GammaLn(shape + 1)) / shape
            : Math.Log(shape + Math.Sqrt(-2 * shape * target) - target);
        for (var step = 0; step < MaxNewtonSteps && Math.Exp(y) > 0; step++)
        {
            var x = Math.Exp(y);
            var logTail = inLowerTail ? LogLower(shape, x) : LogUpper(shape, x);
            var move = (logTail - target) * Math.Exp(logTail - LogPrefactor(shape, x));
            y += inLowerTail ? -move : move;
            if (Math.Abs(move) < 1e-11)
                break;
        }

        return Math.Exp(y);
    }

    private static double LogOfComplement(double logProbability) =>
        logProbability > -Constants.Ln2
            ? Math.Log(-Elementary.Expm1(Math.Min(0, logProbability)))
            : SpecialFunctions.Log1p(-Math.Exp(logProbability));

    private static double LogPrefactor(double shape, double x) => (shape * Math.Log(x)) - x - SpecialFunctions.GammaLn(shape);

    private static double LogLowerBySeries(double shape, double x)
    {
        if (x <= 0)
            return double.NegativeInfinity;

        double term = 1 / shape, sum = term;
        for (var n = 1; n < MaxTerms && term > sum * Tolerance; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return LogPrefactor(shape, x) + Math.Log(sum);
    }

    /// <summary>Legendre's continued fraction, by Lentz's method.</summary>
    private static double LogUpperByFraction(double shape, double x)
    {
        if (double.IsPositiveInfinity(x))
            return double.NegativeInfinity;

        var denominator = x + 1 - shape;
        double forward = denominator, backward = 0, fraction = denominator;
        for (var n = 1; n < MaxTerms; n++)
        {
            var numerator = n * (shape - n);
            denominator += 2;
            forward = denominator + (numerator / forward);
            backward = 1 / (denominator + (numerator * backward));
            fraction *= forward * backward;
            if (Math.Abs((forward * backward) - 1) < 4 * Tolerance)
                break;
        }

        return LogPrefactor(shape, x) - Math.Log(fraction);
    }
}
