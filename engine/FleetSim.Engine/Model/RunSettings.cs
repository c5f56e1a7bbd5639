using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Model;

/// <summary>The scenario's <c>run</c> section.</summary>
internal sealed record RunSettings
{
    /// <summary>The end of a replication; 0 where none is given, as for a demonstration or a file that is only solved.</summary>
    public double Horizon { get; init; }

    public double Warmup { get; init; }

    /// <summary>The number to run, or with <see cref="Precision"/> the most.</summary>
    public long Replications { get; init; } = 100;

    public long Seed { get; init; } = 1;

    public double Confidence { get; init; } = 0.95;

    public IReadOnlyList<PrecisionGoal> Precision { get; init; } = [];

    /// <summary>The step of availability over time, which runs from time 0 whatever the warm-up.</summary>
    public double? Timeline { get; init; }

    /// <exception cref="InputException">There is no horizon, or none that a clock can hold.</exception>
    public TickClock CreateClock(TimeUnit unit)
    {
        if (Horizon == 0)
            throw new InputException(new Problem("a simulation needs run.horizon, the end of a replication, such as 'horizon: 10 y'", Key: "run"));
        if (Horizon * unit.Seconds is < Limits.ShortestHorizonSeconds or > Limits.LongestHorizonSeconds)
            throw new InputException(new Problem("run.horizon must be between a millisecond and 30 million years", Key: "run.horizon"));
        return new TickClock(unit.Seconds, Horizon);
    }

    /// <summary>The end of each step of the timeline. The last is the horizon.</summary>
    public IReadOnlyList<double> TimelineEnds()
    {
        if (Timeline is not { } step)
            return [];

        // A horizon that is a multiple of the step but for rounding must not get a sliver of a last step.
        var steps = Math.Max(1, (int)Math.Ceiling((Horizon / step) - 1e-9));
        return [.. Enumerable.Range(1, steps).Select(i => i == steps ? Horizon : i * step)];
    }
}

internal sealed record PrecisionGoal(string Metric, double HalfWidth);
