namespace FleetSim.Engine.Replications;

/// <summary>What a metric measures, which decides its unit, its bounds and its kind of interval.</summary>
internal enum Quantity
{
    /// <summary>A share of time or of demands, from 0 to 1.</summary>
    Share,

    /// <summary>The chance of an outcome that is 0 or 1 in each replication.</summary>
    YesOrNo,

    /// <summary>A count in one replication.</summary>
    Count,

    /// <summary>A mean number over time, such as a queue's length.</summary>
    Level,

    Time,
    Money,
    MoneyPerTime,
}

/// <summary>A figure that a simulation estimates: the ratio of two totals over all its replications.</summary>
internal sealed record Metric(string Name, Quantity Quantity)
{
    /// <summary>The model leaves it nothing to chance, so no spread between replications means certainty and not too few events.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Set on one step of a series over time, which is then <see cref="Name"/>. Steps are reported apart from the metrics.</summary>
    public TimelineStep? Step { get; init; }
}

internal readonly record struct TimelineStep(double From, double To);

/// <summary>What one replication adds above and below the line of a metric. A plain mean has 1 below.</summary>
internal readonly record struct Observation(double Numerator, double Denominator = 1);
