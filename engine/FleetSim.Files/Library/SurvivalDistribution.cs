using FleetSim.Engine.Distributions;

namespace FleetSim.Files.Library;

/// <summary>
/// A distribution known only by its survival function. Draws, the mean and the closed forms all come from that one function, so they
/// cannot contradict each other.
/// </summary>
internal sealed class SurvivalDistribution : Distribution
{
    // An age has been through the clock's ticks, so the jump at which a part just failed may lie a rounding error above it.
    private const double AgeRounding = 1 + 1e-9;

    // The share of the mean that may lie beyond the reach of any draw.
    private const double LostShare = 1e-7;

    private readonly SurvivalFunction function;
    private readonly SurvivalTable table;

    public SurvivalDistribution(SurvivalFunction function)
    {
        (this.function, table) = (function, new SurvivalTable(function));
        Mean = table.AreaUpTo(double.PositiveInfinity);
        Doubt = table.IsRough ? function.Describe("jumps, or is too ragged to integrate, so no closed form is given")
            : table.TimeAt(SurvivalTable.FarTail) * SurvivalTable.FarTail > LostShare * Mean
                ? function.Describe("has so heavy a tail that no closed form is given, and the intervals may be too narrow")
                : null;
    }

    public override double Mean { get; }

    /// <summary>Why closed forms, which take it to have a density and a known mean, cannot be trusted with it; null if they can.</summary>
    public string? Doubt { get; }

    public override double Cdf(double time) => 1 - Survival(time);

    public override double Survival(double time) => time <= 0 ? 1 : time < table.Points[^1].Time ? function.At(time) : 0;

    public override double Quantile(double probability) => table.TimeAt(1 - probability);

    /// <summary>Catches a function that draws random numbers, or reads a variable that has changed since the survey.</summary>
    public void CheckUnchanged()
    {
        foreach (var (time, before) in table.Points)
        {
            if (function.At(time) is var now && Math.Abs(now - before) > SurvivalFunction.Rounding)
                throw function.Fault($"gave {before} at time {time:G6} and now gives {now}; it must always give the same value for the same time");
        }
    }

    internal override double TimeAtLogSurvival(double logSurvival) => table.TimeAt(Math.Exp(logSurvival));

    internal override double LimitedMean(double limit) => table.AreaUpTo(limit);

    internal override double RemainingLife(double age, double uniform) => Survival(age * AgeRounding) is > 0 and var survival
        ? Math.Max(0, table.TimeAt(survival * uniform) - age)
        : throw function.Fault(
            $"gives 0 at {age:G6}, an age that a repaired part has reached, so the life left to it is unknown. "
            + "If it is computed as 1 less a probability, compute it directly: that keeps its far tail");
}
