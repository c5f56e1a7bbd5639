using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets;

/// <summary>What the two fleet engines have in common: the clock, the metrics and the limits, but none of the rules.</summary>
internal abstract class FleetSimulation : ISimulation
{
    /// <exception cref="InputException">The case has no horizon, or is past a limit.</exception>
    protected FleetSimulation(FleetModel model, TimeUnit timeUnit, RunSettings run)
    {
        (Model, TimeUnit, Run) = (model, timeUnit, run);
        Clock = run.CreateClock(timeUnit);
        Workload = new FleetWorkload(model, run.Horizon);
        Workload.Check(Clock, timeUnit);
        FleetMetrics = new FleetMetrics(model, run);
    }

    public FleetModel Model { get; }

    public TimeUnit TimeUnit { get; }

    public RunSettings Run { get; }

    public TickClock Clock { get; }

    public FleetWorkload Workload { get; }

    public FleetMetrics FleetMetrics { get; }

    public IReadOnlyList<Metric> Metrics => FleetMetrics.Metrics;

    public double EventsPerReplication => Workload.Events;

    public abstract long BytesPerReplicator { get; }

    public abstract IReplicator CreateReplicator();
}
