using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Analytic;

/// <summary>What becomes of an interval in which events come at constant rates. No result is a difference of nearly equal numbers.</summary>
internal static class Decay
{
    /// <summary>1 − e^(−λT): the chance of an event in the interval.</summary>
    public static double Within(double rate, double length) => -Elementary.Expm1(-rate * length);

    /// <summary>(1 − e^(−λT))/λ: the mean time before the first event.</summary>
    public static double TimeBefore(double rate, double length) => rate > 0 ? Within(rate, length) / rate : length;

    /// <summary>T − (1 − e^(−λT))/λ: the mean time after the first event.</summary>
    public static double TimeAfter(double rate, double length) => (length * Within(rate, length)) - PartialMean(rate, length);

    /// <summary>The mean time after the first event of one kind and before the first of another.</summary>
    public static double TimeBetween(double startRate, double endRate, double length) =>
        startRate / (startRate + endRate) * (PartialMean(endRate, length) + (Math.Exp(-endRate * length) * TimeAfter(startRate, length)));

    /// <summary>The integral of t·λ·e^(−λt) over the interval.</summary>
    private static double PartialMean(double rate, double length) => rate > 0 ? IncompleteGamma.Lower(2, rate * length) / rate : 0;
}
