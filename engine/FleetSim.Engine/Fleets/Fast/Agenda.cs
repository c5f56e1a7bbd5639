using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>What a job is waiting to end.</summary>
internal enum Step
{
    Repair,
    Swap,
    Send,
    Return,
    Transit,
    Purchase,
    Preventive,
    Check,
    Inspection,
}

/// <summary>Work or a journey under way, for the position that called for it.</summary>
/// <param name="Slot">An index into <see cref="Agenda.Slots"/>.</param>
/// <param name="Way">The repair route, or the site that a delivery goes to.</param>
/// <param name="Wear">The part's handle in its <see cref="WearStore"/>.</param>
internal readonly record struct Job(Step Step, int Slot, int Unit, int Way = 0, int Wear = WearStore.New);

/// <summary>
/// The time in one replication, and what is due. An event's rank gives it its place among those of one instant. Its id is a job's handle,
/// the number of a stop's fleet, or that of the service clock of a failure.
/// </summary>
internal sealed class Agenda(TickClock clock, long warmup, long horizon, EventQueue queue)
{
    public const int PauseRank = -1;

    // Below these lie the ranks of jobs, two for each position.
    public const int StopRanks = 1 << 29;
    public const int FailureRanks = 1 << 30;

    public TickClock Clock { get; } = clock;

    public long Warmup { get; } = warmup;

    public long Horizon { get; } = horizon;

    public Pool<Job> Jobs { get; } = new();

    /// <summary>The slots of all fleets.</summary>
    public Slot[] Slots { get; set; } = [];

    public long Now { get; private set; }

    public double TicksLeft { get; private set; }

    public FleetTrace? Trace { get; private set; }

    public void Restart(double expectedEvents, FleetTrace? trace)
    {
        queue.Restart(Horizon / Math.Max(1, expectedEvents));
        Jobs.Clear();
        (Now, TicksLeft, Trace) = (0, Horizon, trace);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedEvent Advance()
    {
        var next = queue.Pop();
        Now = next.Time;
        TicksLeft = Horizon - next.Time;
        return next;
    }

    /// <summary>Adds an event that comes before all others of its instant.</summary>
    public void PauseAt(long time) => queue.Push(new TimedEvent(time, PauseRank, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(long time, int rank, int id)
    {
        if (time < Horizon)
            queue.Push(new TimedEvent(time, rank, id));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(long time, int rank, Job job) => Schedule(time, rank, Jobs.Add(job));

    /// <summary>Starts a job that takes <paramref name="ticks"/> whatever the hour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(long ticks, Step step, Slot slot, int unit, int way, int wear) =>
        Schedule(Now + ticks, slot.RankOf(unit), new Job(step, slot.Id, unit, way, wear));
}
