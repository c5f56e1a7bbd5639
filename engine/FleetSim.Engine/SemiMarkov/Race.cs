using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>Independent clocks that start together: how likely each is to ring first, and the mean time until one does.</summary>
internal sealed class Race
{
    /// <summary>A clock beats an earlier-named one only below this share of its time, so that 6 min and 0.1 h tie despite rounding.</summary>
    public const double ClearlySooner = 1 - 1e-12;

    // Cumulative hazards from e^-700 to 700 hold all the probability that a double can.
    private const double Extreme = 700;
    private const double Earliest = 1e-300;

    private readonly IReadOnlyList<Distribution> clocks;

    /// <param name="clocks">In the order in which they win ties.</param>
    public Race(IReadOnlyList<Distribution> clocks)
    {
        this.clocks = clocks;
        (Chances, MeanTime) =
            clocks is [var only] ? ([1], only.Mean)
            : clocks.All(clock => clock is Exponential or Fixed) ? ByFormula()
            : ByQuadrature();
    }

    /// <summary>Each is computed by itself, so a tiny one keeps its digits and their sum shows how accurate they are.</summary>
    public double[] Chances { get; }

    public double MeanTime { get; }

    private static bool HasDensity(Distribution clock) => clock.Atoms.Count == 0;

    private static double CumulativeHazard(Distribution clock, double time) =>
        clock.Cdf(time) is var cdf and < 0.5 ? -SpecialFunctions.Log1p(-cdf) : -clock.LogSurvival(time);

    /// <summary>Times between which the clock's survival is smooth, and changes gently enough for quadrature to see all of it.</summary>
    private static IEnumerable<double> Landmarks(Distribution clock)
    {
        if (!HasDensity(clock))
            return clock.Atoms;

        var levels = Enumerable.Range(0, 11).Select(power => Math.Min(1 << power, Extreme));
        var times = levels.SelectMany(level => new[] { Math.Exp(-level), level }).Select(hazard => clock.TimeAtLogSurvival(-hazard));
        return clock is Triangular triangular ? times.Append(triangular.Mode) : times;
    }

    private (double[] Chances, double MeanTime) ByFormula()
    {
        var rate = clocks.OfType<Exponential>().Sum(clock => clock.Rate);
        var deadline = clocks.OfType<Fixed>().Select(clock => clock.Value).DefaultIfEmpty(double.PositiveInfinity).Min();
        var meanTime = rate == 0 ? deadline : -Elementary.Expm1(-rate * deadline) / rate;
        return ([.. clocks.Select((clock, i) => clock is Exponential { Rate: var own } ? own * meanTime : ChanceAtAtoms(i))], meanTime);
    }

    private (double[] Chances, double MeanTime) ByQuadrature()
    {
        var end = Math.Min(double.MaxValue, clocks.Min(clock => Landmarks(clock).Max()));
        double[] times = [.. clocks.SelectMany(Landmarks).Where(time => time > Earliest && time < end).Append(end).Distinct().Order()];
        return ([.. clocks.Select((clock, i) => HasDensity(clock) ? ChanceByDensity(i, times) : ChanceAtAtoms(i))], MeanUpTo(times));
    }

    private double ChanceAtAtoms(int index)
    {
        var atoms = clocks[index].Atoms;
        return atoms.Sum(time =>
        {
            var chance = 1.0;
            for (var other = 0; other < clocks.Count; other++)
            {
                var loses = HasDensity(clocks[other]) ? time : other < index ? time / ClearlySooner : Math.BitDecrement(time * ClearlySooner);
                chance *= other == index ? 1 : clocks[other].Survival(loses);
            }

            return chance;
        }) / atoms.Count;
    }

    /// <summary>
    /// The integral of the others' survival over this clock's distribution. It runs over the logarithm of the cumulative hazard, on
    /// which every family looks alike and neither an infinite density nor a far tail needs care.
    /// </summary>
    private double ChanceByDensity(int index, double[] times)
    {
        var clock = clocks[index];
        double Cut(double time) => Math.Max(-Extreme, Math.Log(Math.Min(Extreme, CumulativeHazard(clock, time))));
        double Integrand(double logHazard) =>
            Math.Exp(logHazard - Math.Exp(logHazard)) * Survival(clock.TimeAtLogSurvival(-Math.Exp(logHazard)), except: index);

        return (clock.Cdf(Earliest) * Survival(Earliest, except: index))
            + PanelQuadrature.Integrate(Integrand, [.. times.Append(Earliest).Select(Cut).Distinct().Order()]);
    }

    /// <summary>The integral of survival, over the logarithm of time. Nothing happens between time 0 and the first landmark.</summary>
    private double MeanUpTo(double[] times) =>
        times[0] == 0 ? 0
        : (times[0] * Survival(times[0] / 2))
            + PanelQuadrature.Integrate(logTime => Math.Exp(logTime) * Survival(Math.Exp(logTime)), [.. times.Select(time => Math.Log(time))]);

    private double Survival(double time, int except = -1)
    {
        var survival = 1.0;
        for (var i = 0; i < clocks.Count; i++)
            survival *= i == except ? 1 : clocks[i].Survival(time);
        return survival;
    }
}
