namespace FleetSim.Engine.Results;

internal enum Verdict
{
    Agrees,
    Disagrees,
    Inconclusive,
}

/// <summary>How one claimed value of a metric stands against the simulation.</summary>
/// <param name="Claim"><c>exact</c>, <c>expect</c> or an approximation's name.</param>
/// <param name="Gap">
/// Simulated less claimed, with the interval that the verdict rests on, whose ends are null where it has none. Null if the metric has no
/// estimate.
/// </param>
internal sealed record Judgement(string Claim, double Value, Estimate? Gap, Verdict Verdict)
{
    public const string Exact = "exact";
    public const string Expect = "expect";

    public double Tolerance { get; init; }

    /// <summary>For an inconclusive verdict, about how many replications would settle it.</summary>
    public long? ReplicationsNeeded { get; init; }

    /// <summary>Where the start or the end of the run biases the mean, a warm-up that removes the bias.</summary>
    public double? WarmupNeeded { get; init; }

    /// <summary>The horizon that goes with <see cref="WarmupNeeded"/>.</summary>
    public double? HorizonNeeded { get; init; }

    /// <summary>An approximation is expected to miss, so only the other claims can fail a verification.</summary>
    public bool IsBinding => Claim is Exact or Expect;

    public bool Fails => IsBinding && Verdict == Verdict.Disagrees;
}
