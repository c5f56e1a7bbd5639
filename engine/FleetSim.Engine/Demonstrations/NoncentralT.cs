using FleetSim.Engine.Distributions;
using FleetSim.Engine.Statistics;
using MathNet.Numerics.Integration;

namespace FleetSim.Engine.Demonstrations;

/// <summary>
/// The law of (Z + δ)/S, where Z is standard normal and ν·S² is χ² with ν degrees of freedom. Its upper tail at t is the mean of
/// Φ(δ − t·S), which quadrature gives to about ten digits at any ν and far into the tails, where the usual series underflow.
/// </summary>
internal static class NoncentralT
{
    private const int Nodes = 64;

    // S is searched by its log, from the smallest double to where no ν leaves any probability.
    private const double LeastLog = -744;
    private const double MostLog = 5;

    // The integrand is followed until it has fallen this many e-folds from its peak.
    private const double Depth = 42;

    // Beyond this distance from 0, Φ is 1 or falls smoothly.
    private const double Knee = 8;

    /// <summary>The probabilities below and above <paramref name="t"/>, each to full relative accuracy.</summary>
    public static (double Below, double Above) Tails(int freedom, double noncentrality, double t)
    {
        var above = Math.Exp(LogAbove(freedom, noncentrality, t));
        if (above <= 0.5)
            return (1 - above, above);

        var below = Math.Exp(LogAbove(freedom, -noncentrality, -t));
        return (below, 1 - below);
    }

    /// <summary>The value that Student's t exceeds with a probability below a half. A confidence of 1 − 2p would lose a tiny one.</summary>
    public static double CentralUpperQuantile(int freedom, double probability) => probability >= 1e-4
        ? StudentT.Critical(1 - (2 * probability), freedom)
        : Math.Exp(Search.Boundary(logT => LogAbove(freedom, 0, Math.Exp(logT)) <= Math.Log(probability), -40, 700));

    // Dividing by the integral of the density itself avoids its constant, whose gamma function would cost digits at a large ν.
    private static double LogAbove(int freedom, double noncentrality, double t) =>
        LogIntegral(freedom, Math.Clamp(noncentrality, -1e6, 1e100), t) - LogIntegral(freedom, 1e100, 0);

    /// <summary>The integrand is log-concave, so it has one peak and falls ever faster on both sides.</summary>
    private static double LogIntegral(int freedom, double noncentrality, double t)
    {
        double LogIntegrand(double s) =>
            ((freedom - 1) * Math.Log(s)) - (freedom * (s - 1) * (s + 1) / 2) + StandardNormal.LogSurvival((t * s) - noncentrality);
        bool Falls(double s) => ((freedom - 1) / s) - (freedom * s) - (t * Hazard((t * s) - noncentrality)) <= 0;

        var logPeak = Search.Boundary(y => Falls(Math.Exp(y)), LeastLog, MostLog);
        var top = LogIntegrand(Math.Exp(logPeak));
        if (!(top > -2000))
            return double.NegativeInfinity;

        var from = Math.Exp(Search.Boundary(y => LogIntegrand(Math.Exp(y)) > top - Depth, LeastLog, logPeak));
        var to = Math.Exp(Search.Boundary(y => LogIntegrand(Math.Exp(y)) < top - Depth, logPeak, MostLog));
        double Within(double z) => t == 0 ? from : Math.Clamp((noncentrality + z) / t, from, to);
        double[] breaks = [from, Math.Exp(logPeak), to, Within(-Knee), Within(0), Within(Knee)];
        Array.Sort(breaks);

        var sum = 0.0;
        for (var i = 1; i < breaks.Length; i++)
            sum += GaussLegendreRule.Integrate(s => Math.Exp(LogIntegrand(s) - top), breaks[i - 1], breaks[i], Nodes);
        return top + Math.Log(sum);
    }

    private static double Hazard(double z) => z > 1e4 ? z : Math.Exp(StandardNormal.LogDensity(z) - StandardNormal.LogSurvival(z));
}
