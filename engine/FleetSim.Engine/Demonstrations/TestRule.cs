using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Demonstrations;

internal enum Decision
{
    Continue,
    Accept,
    Reject,
}

/// <summary>How a test ends in the long run. Both chances are kept, since one less the other would lose a small risk.</summary>
/// <param name="Tasks">The expected number.</param>
internal readonly record struct Odds(double Accept, double Reject, double Tasks);

/// <summary>What a rule remembers of the tasks so far.</summary>
internal struct Tally
{
    public int Tasks;
    public int Exceeded;
    public Decision Decision;

    // Sums of distances from the first value, so that equal times have exactly no spread.
    public double First;
    public double Sum;
    public double SumOfSquares;

    public readonly double Mean => First + (Sum / Tasks);

    /// <summary>The standard deviation, dividing by n − 1.</summary>
    public readonly double Spread => Tasks < 2 ? 0 : Math.Sqrt(Math.Max(0, SumOfSquares - (Sum * Sum / Tasks)) / (Tasks - 1));
}

/// <summary>A planned test. The same rule judges measured times and simulated ones.</summary>
internal abstract record TestRule
{
    /// <summary>A time equal to a limit does not exceed it, even if one of the two has been through a change of unit.</summary>
    protected const double Rounding = 1e-12;

    /// <summary>The number of tasks by which the test has ended.</summary>
    public abstract int MostTasks { get; }

    /// <summary>Null for a sequential test that is not truncated.</summary>
    public virtual int? PlannedTasks => MostTasks;

    /// <summary>Takes times in order until the test is decided, and leaves the rest.</summary>
    public abstract void Take(ref Tally tally, ReadOnlySpan<double> times);

    /// <summary>The odds when times follow <paramref name="truth"/>; null where no formula holds.</summary>
    public abstract Odds? ExactOdds(Distribution truth, CancellationToken cancellation = default);
}
