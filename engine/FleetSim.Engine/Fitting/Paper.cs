using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Fitting;

/// <summary>Probability paper: axes on which a family's distribution functions are straight lines.</summary>
/// <param name="Height">Where a probability of failure lies on its axis.</param>
/// <param name="Parameters">The family's parameters, from the intercept and slope of (log) time over height.</param>
/// <param name="ThroughOrigin">With one parameter the line has no intercept.</param>
internal sealed record Paper(Func<double, double> Height, Func<double, double, double[]> Parameters, bool LogTime, bool ThroughOrigin = false)
{
    public static Paper Exponential { get; } = new(CumulativeHazard, (_, slope) => [slope], LogTime: false, ThroughOrigin: true);

    public static Paper Rayleigh { get; } = new(p => Math.Sqrt(2 * CumulativeHazard(p)), (_, slope) => [slope], LogTime: false, ThroughOrigin: true);

    public static Paper Weibull { get; } = new(p => Math.Log(CumulativeHazard(p)), (at, slope) => [1 / slope, Math.Exp(at)], LogTime: true);

    public static Paper Lognormal { get; } = new(StandardNormal.Quantile, (at, slope) => [Math.Exp(at), slope], LogTime: true);

    public static Paper Normal { get; } = new(StandardNormal.Quantile, (at, slope) => [at, slope], LogTime: false);

    private static double CumulativeHazard(double probability) => -SpecialFunctions.Log1p(-probability);
}
