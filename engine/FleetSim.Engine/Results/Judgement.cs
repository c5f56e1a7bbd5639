namespace FleetSim.Engine.Results;

internal enum Verdict
{
    Agrees,
    Disagrees,
    Inconclusive,
}

/// <summary>How one claimed value of a metric stands against the simulation.</summary>
/// <param name="Claim"><c>exact</c>, <c>expect</c> or an approximation's name.</param>
/// <param name="Gap">Simulated less claimed, with the interval that the verdict rests on; null if the metric has no estimate.</param>
internal sealed record Judgement(string Claim, double Value, Estimate? Gap, Verdict Verdict)
{
    /// <summary>For an inconclusive verdict, about how many replications would settle it.</summary>
    public long? ReplicationsNeeded { get; init; }

    /// <summary>Where the start of the run biases the mean, a warm-up that would remove the bias.</summary>
    public double? WarmupNeeded { get; init; }
}
