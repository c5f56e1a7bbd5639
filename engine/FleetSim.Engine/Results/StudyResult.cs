using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Results;

/// <summary>The answer of <c>run</c>, <c>solve</c>, <c>verify</c> or <c>merge</c>. It holds all that a table or a report shows.</summary>
/// <param name="Engine">Null where nothing was simulated.</param>
internal sealed record StudyResult(
    string Name, string? Engine, long Seed, TimeUnit TimeUnit, double Confidence, IReadOnlyList<CaseResult> Cases)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<FittedInput> Fitted { get; init; } = [];
}

/// <param name="Name">The variant's name, if the case is one.</param>
/// <param name="Replications">0 where nothing was simulated.</param>
internal sealed record CaseResult(string? Name, IReadOnlyList<Setting> Settings, long Replications, IReadOnlyList<MetricResult> Metrics)
{
    public IReadOnlyList<TimelinePoint> Timeline { get; init; } = [];

    /// <summary>The closed forms that do not hold for this case, and why.</summary>
    public IReadOnlyList<UnmetAssumption> Unmet { get; init; } = [];
}

internal sealed record MetricResult(Metric Metric)
{
    /// <summary>Null where nothing was simulated, or for a ratio with nothing under it.</summary>
    public Estimate? Estimate { get; init; }

    /// <summary>This case less the first, paired on common random numbers.</summary>
    public Estimate? Difference { get; init; }

    /// <summary>Too few replications saw the events behind this metric for its interval to be trusted.</summary>
    public bool FewEvents { get; init; }

    /// <summary>For a ratio, the replications that had something under it, where those are fewer than all.</summary>
    public long? Replications { get; init; }

    public ExactValue? Exact { get; init; }

    public IReadOnlyList<Approximation> Approximations { get; init; } = [];

    public IReadOnlyList<Judgement> Judgements { get; init; } = [];
}

/// <summary>A simulated figure. One replication gives no spread, and so no standard error or interval.</summary>
internal sealed record Estimate(double Mean, double? StandardError, double? Low, double? High);

/// <summary>The long-run value, by a formula whose every assumption holds.</summary>
internal sealed record ExactValue(double Value, string Method);

internal sealed record Approximation(string Name, double Value);

internal sealed record UnmetAssumption(string Method, string Reason);

internal sealed record TimelinePoint(string Metric, TimelineStep Step, Estimate Estimate);
