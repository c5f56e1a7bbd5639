using FleetSim.Engine.Fleets;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>The kinds of event, in the order in which they are taken at one instant.</summary>
internal enum Turn
{
    /// <summary>SimSharp's own hand-overs: a process starts or ends, a station is granted, a spare changes hands.</summary>
    AtOnce,

    EndOfWork,
    ScheduledStop,
    Failure,
}

/// <summary>SimSharp's event loop, with one DateTime tick for each of the model's, and a fixed order at one instant.</summary>
internal sealed class Scheduler(FleetSimulation simulation, CancellationToken cancellation) : Simulation(DateTime.MinValue)
{
    // More than the positions and units that a model may have.
    private const int RanksPerTurn = 1 << 28;

    private long eventsThisInstant;

    public long Ticks => Now.Ticks;

    /// <summary>An event at a given time. Ties go by turn, then by rank, then in the order in which they were set.</summary>
    public Alarm At(long ticks, Turn turn, int rank)
    {
        var alarm = new Alarm(this);
        alarm.Node = DoSchedule(new DateTime(ticks), alarm, ((int)turn * RanksPerTurn) + rank);
        return alarm;
    }

    /// <summary>Wakes whoever waits for the alarm now instead, unless it has rung already.</summary>
    public void CutShort(Alarm alarm)
    {
        if (alarm.IsProcessed)
            return;

        alarm.WasCutShort = true;
        ScheduleQ.UpdatePriority(alarm.Node, Now, (int)Turn.AtOnce);
        Settle();
    }

    /// <summary>Starts a process, and returns once it has to wait.</summary>
    public void Start(IEnumerable<Event> process)
    {
        Process(process);
        Settle();
    }

    /// <summary>
    /// Lets all that follows at once from the caller's last step happen before its next. Left to itself, SimSharp would interleave
    /// the two.
    /// </summary>
    public void Settle()
    {
        while (ScheduleQ.Count > 0 && ScheduleQ.First.SecondaryPriority == (int)Turn.AtOnce)
            Step();
    }

    /// <summary>Takes every event before <paramref name="end"/>, and none that falls on it.</summary>
    public void RunUntil(long end)
    {
        while (Peek().Ticks < end)
        {
            eventsThisInstant = Peek() == Now ? eventsThisInstant + 1 : 0;
            if (eventsThisInstant > simulation.Workload.MostEventsPerInstant)
                throw FleetWorkload.TimeStandsStill(simulation.Clock.ToTime(Ticks), simulation.TimeUnit);

            Step();
            Settle();
        }

        Now = new DateTime(end);
    }

    public override void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        base.Step();
    }

    protected override EventQueueNode DoSchedule(DateTime date, Event @event, int priority = 0)
    {
        if (ScheduleQ.Count == ScheduleQ.MaxSize)
            GrowQueue();
        return ScheduleQ.Enqueue(date, @event, priority);
    }

    /// <summary>SimSharp would copy a full queue in heap order, which shuffles ties.</summary>
    private void GrowQueue()
    {
        var larger = new EventQueue(2 * ScheduleQ.MaxSize);
        while (ScheduleQ.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = ScheduleQ.Dequeue();
            var node = larger.Enqueue(next.PrimaryPriority, next.Event, next.SecondaryPriority);
            if (next.Event is Alarm alarm)
                alarm.Node = node;
        }

        ScheduleQ = larger;
    }
}

/// <summary>A timeout that can be cut short. Unlike an interrupt, that leaves no stale event in the queue.</summary>
internal sealed class Alarm : Event
{
    public Alarm(Scheduler scheduler)
        : base(scheduler) => (IsOk, IsTriggered) = (true, true);

    public EventQueueNode Node { get; set; } = null!;

    public bool WasCutShort { get; set; }
}
