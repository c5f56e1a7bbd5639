using FleetSim.Engine.Fleets;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>What every process of one replication shares: the clock, the trace, and the span that the metrics cover.</summary>
internal sealed class World(FleetSimulation simulation, FleetTrace? trace, CancellationToken cancellation)
{
    public FleetModel Model => simulation.Model;

    public RunSettings Run => simulation.Run;

    public TickClock Clock => simulation.Clock;

    public FleetTrace? Trace => trace;

    public Scheduler Scheduler { get; } = new(simulation, cancellation);

    public long Now => Scheduler.Ticks;

    public long Warmup { get; } = simulation.Clock.ToTicks(simulation.Run.Warmup);

    public long Horizon { get; } = simulation.Clock.ToTicks(simulation.Run.Horizon);

    public bool IsPastWarmup => Now >= Warmup;

    /// <summary>A level that counts from the end of the warm-up.</summary>
    public Level NewLevel() => new(this, Warmup);

    /// <summary>The end of work or of a journey, so many ticks from now.</summary>
    public Alarm After(long ticks, IOrigin origin) => Scheduler.At(Now + ticks, Turn.EndOfWork, origin.Rank);
}

/// <summary>The position or the unit that a job or a journey is for.</summary>
internal interface IOrigin
{
    /// <summary>Its place in the order of fleets, units, parts and positions. A unit comes after its own positions.</summary>
    int Rank { get; }

    void Record(FleetEvent what, string place = "", string detail = "");
}
