using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>The life of a part whose modes compete, in operating time.</summary>
internal static class Lives
{
    // The clock's ticks make one instant of two times that differ only by the rounding of their units.
    private const double JustBefore = 1 - 1e-14;

    private static readonly double[] LandmarkHazards = [1e-15, 1e-10, 1e-6, 1e-3, 0.05, 0.3, 1, 2, 4, 8, 16, 32, 64, 128, 256, 700];

    public static bool IsExponential(this Distribution time) => time is Exponential or Weibull { Shape: 1 } or Gamma { Shape: 1 };

    public static bool HasDensity(this Distribution time) => time.Atoms.Count == 0;

    public static bool AreExponential(this IEnumerable<FailureMode> modes) => modes.All(mode => mode.Life.IsExponential());

    /// <summary>The failure rate of modes that are exponential, or that are each renewed on their own.</summary>
    public static double Rate(this IEnumerable<FailureMode> modes) => modes.Sum(mode => 1 / mode.Life.Mean);

    public static FailureMode[] HiddenModes(this Part part) => [.. part.Modes.Where(mode => mode.Hidden)];

    public static FailureMode[] EvidentModes(this Part part) => [.. part.Modes.Where(mode => !mode.Hidden)];

    /// <summary>F and R at an age. Preventive work goes before a failure at the same instant, so a life of just that age counts in R.</summary>
    public static (double Fails, double Survives) Before(this IReadOnlyList<FailureMode> modes, double age)
    {
        var hazard = modes.HazardBefore(age);
        return (-Elementary.Expm1(-hazard), Math.Exp(-hazard));
    }

    public static double HazardBefore(this IReadOnlyList<FailureMode> modes, double age) =>
        double.IsFinite(age) ? modes.Hazard(age * JustBefore) : age;

    /// <summary>The integral of R up to <paramref name="limit"/>, which may be infinite.</summary>
    public static double MeanLife(this IReadOnlyList<FailureMode> modes, double limit = double.PositiveInfinity)
    {
        if (modes.Count == 0)
            return limit;
        if (modes.AreExponential())
            return -Elementary.Expm1(-modes.Rate() * limit) / modes.Rate();
        if (modes is [var sole])
            return double.IsFinite(limit) ? sole.Life.LimitedMean(limit) : sole.Life.Mean;

        var last = Math.Min(limit, modes.Min(mode => Landmarks(mode.Life).Max()));
        var ends = modes.SelectMany(mode => Landmarks(mode.Life)).Where(time => time < last).Append(last).Order();
        return Quadrature.OverPieces(time => Math.Exp(-modes.Hazard(time)), ends);
    }

    private static double Hazard(this IReadOnlyList<FailureMode> modes, double age)
    {
        var hazard = 0.0;
        for (var i = 0; i < modes.Count; i++)
            hazard -= modes[i].Life.LogSurvival(age);
        return hazard;
    }

    private static IEnumerable<double> Landmarks(Distribution life) =>
        life.HasDensity() ? LandmarkHazards.Select(hazard => life.TimeAtLogSurvival(-hazard)) : life.Atoms;
}
