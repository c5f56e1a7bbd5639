namespace FleetSim.Engine.Replications;

/// <summary>One case made ready to simulate. Immutable and cheap to build: the state of a run belongs to its replicators.</summary>
internal interface ISimulation
{
    IReadOnlyList<Metric> Metrics { get; }

    /// <summary>A rough count, from the scenario alone and the same for every engine. It sizes blocks of replications.</summary>
    double EventsPerReplication { get; }

    /// <summary>A rough size of one replicator.</summary>
    long BytesPerReplicator { get; }

    IReplicator CreateReplicator();
}

/// <summary>One thread's state for running replications of one case, reused from one to the next.</summary>
internal interface IReplicator
{
    /// <summary>Runs a replication, whose outcome depends on the seed and its number (from 0) alone.</summary>
    /// <param name="observations">Receives one for each of <see cref="ISimulation.Metrics"/>.</param>
    /// <param name="trace">Receives the events, if given.</param>
    /// <exception cref="Model.InputException">Time stands still.</exception>
    void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation);
}

/// <summary>One line of a trace. Units and positions count from 1; 0 and "" stand for none.</summary>
/// <param name="Place">A shop or a site.</param>
internal readonly record struct TraceEvent(
    double Time, string Event, string Fleet = "", int Unit = 0, string Part = "", int Position = 0, string Place = "", string Detail = "");
