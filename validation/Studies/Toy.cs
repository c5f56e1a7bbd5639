using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;

namespace FleetSim.Validation.Studies;

/// <summary>A model whose replications cost nothing and can be worked out by hand, for testing what runs them.</summary>
internal sealed record Toy : SystemModel, ISimulation, IReplicator
{
    /// <summary>Its observations are a uniform number u times <see cref="Scale"/>; that over 1 + v; and whether u is below <see cref="Chance"/>.</summary>
    public IReadOnlyList<Metric> Metrics { get; init; } = [new("mean", Quantity.Level), new("ratio", Quantity.Time), new("rare", Quantity.Count)];

    public double Scale { get; init; } = 1;

    public double Chance { get; init; } = 0.01;

    /// <summary>The default makes blocks of 8.</summary>
    public double EventsPerReplication { get; init; } = 10_000;

    public long BytesPerReplicator { get; init; } = 100;

    public Func<long, long, double> Draw { get; init; } = Uniform;

    public Action? OnCreate { get; init; }

    public Action<long, CancellationToken>? OnRun { get; init; }

    public static RunOptions Options(int threads = 2) => new() { Threads = threads, Simulate = studyCase => (Toy)studyCase.System };

    public static double Uniform(long seed, long replication) => new RandomStream(seed, replication, 0).Uniform(0);

    public static Study StudyOf(params StudyCase[] cases) =>
        new("toy", cases[0], [.. cases.Select((one, index) => index == 0 ? one : one with { Name = $"v{index}" })]);

    /// <summary>Every figure of a result with all its digits.</summary>
    public static string Digits(StudyResult result) => string.Join('\n', result.Cases.SelectMany(
        one => one.Metrics, (one, metric) => $"{one.Replications} {metric.Metric.Name} {metric.Estimate} {metric.Difference} {metric.FewEvents}"));

    public StudyCase Case(long replications, long seed = 1) => new(this, TimeUnit.Hour, new RunSettings { Replications = replications, Seed = seed });

    public StudyCase Until(string metric, double halfWidth, long cap = 1_000_000) =>
        new(this, TimeUnit.Hour, new RunSettings { Replications = cap, Precision = [new(metric, halfWidth)] });

    public IReplicator CreateReplicator()
    {
        OnCreate?.Invoke();
        return this;
    }

    public void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        OnRun?.Invoke(replication, cancellation);
        trace?.Invoke(new TraceEvent(replication, $"seed {seed}"));
        var u = Draw(seed, replication);
        for (var i = 0; i < observations.Length; i++)
        {
            observations[i] = Metrics[i].Name switch
            {
                "ratio" => new(Scale * u, 1 + Draw(seed + 1, replication)),
                "rare" => new(u < Chance ? 1 : 0),
                _ => new(Scale * u),
            };
        }
    }
}
