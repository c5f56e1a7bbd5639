using FleetSim.Engine.Fleets;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>One unit of a fleet. It serves until a part fails or a stop falls due, and is stopped until that is dealt with.</summary>
internal sealed class Unit : IOrigin
{
    private readonly World world;
    private readonly int number;

    private Alarm? alarm;
    private long servedBefore;
    private long? inServiceSince = 0;
    private UnitState state = UnitState.Up;
    private UnitState? scheduledStop;
    private Position? holder;
    private bool inOutage;
    private long removals;

    public Unit(World world, FleetLedger ledger, int number, IEnumerable<(PartGroup Plan, Logistics Logistics)> design, int firstRank)
    {
        (this.world, Ledger, this.number) = (world, ledger, number);
        Rank = firstRank;
        foreach (var (plan, logistics) in design)
        {
            Groups.Add(new Group(this, plan, logistics, firstRank: Rank));
            Rank += plan.Count;
        }

        Positions = [.. Groups.SelectMany(group => group.Positions)];
    }

    public int Rank { get; }

    public FleetLedger Ledger { get; }

    public Fleet Fleet => Ledger.Fleet;

    /// <summary>By part name.</summary>
    public List<Group> Groups { get; } = [];

    /// <summary>By part name and number.</summary>
    public Position[] Positions { get; }

    /// <summary>The ticks spent in service so far. Parts age by this clock, so a stop postpones all their failures.</summary>
    public long ServiceTime => servedBefore + (world.Now - inServiceSince ?? 0);

    /// <summary>The ticks in service that make one unit of operating time.</summary>
    public double TicksPerOperatingTime => world.Clock.TicksPerUnit / Fleet.Utilization;

    /// <summary>Set at the end of each outage, for a schedule with <c>after_repair</c> to see and clear.</summary>
    public bool IsBackFromOutage { get; set; }

    public IEnumerable<Event> Live(StopPlan stops)
    {
        foreach (var position in Positions)
            position.Install(new Item(position.Part));

        while (true)
        {
            var failing = Positions.MinBy(position => position.FailsAt)!;
            var untilFailure = inOutage ? TickClock.Forever : failing.FailsAt - ServiceTime;
            var untilStop = inOutage ? TickClock.Forever : stops.TicksUntilNext();
            var turn = untilStop <= untilFailure ? Turn.ScheduledStop : Turn.Failure;
            yield return alarm = world.Scheduler.At(world.Now + Math.Min(untilStop, untilFailure), turn, Rank);

            // A part was fitted meanwhile: it may end the outage, or be the next to fail.
            if (alarm.WasCutShort)
                continue;

            if (turn == Turn.ScheduledStop)
                yield return world.Scheduler.Process(stops.DoAllThatAreDue());
            else
                Fail(failing);
        }
    }

    /// <summary>Takes out parts with an evident or a discovered fault, all together, and then sends each on its way.</summary>
    public void TakeOut(IReadOnlyList<Position> positions)
    {
        var items = positions.Select(position => position.Remove(order: removals++)).ToList();
        if (Groups.Exists(group => group.IsShort))
        {
            inOutage = true;
            Ledger.CountOutage();
        }

        UpdateState();
        foreach (var (position, item) in positions.Zip(items))
            position.Logistics.Handle(item, position);
    }

    public void OnPartFitted()
    {
        if (inOutage && !Groups.Exists(group => group.IsShort))
            (inOutage, IsBackFromOutage) = (false, true);

        UpdateState();
        world.Scheduler.CutShort(alarm!);
    }

    /// <param name="stop">The state in which a scheduled stop holds the unit; null when the stops are over.</param>
    public void HoldFor(UnitState? stop)
    {
        scheduledStop = stop;
        UpdateState();
    }

    /// <summary>Works out the unit's state afresh, and books it.</summary>
    public void UpdateState()
    {
        servedBefore = ServiceTime;
        inServiceSince = inOutage || scheduledStop is not null ? null : world.Now;

        BookOutage(-1);
        holder = inOutage ? FindHolder() : null;
        BookOutage(+1);

        var next = holder?.State ?? scheduledStop ?? (Groups.Exists(group => group.HasHiddenFailure) ? UnitState.Hidden : UnitState.Up);
        if (next == state)
            return;

        Ledger.MoveUnit(state, next);
        world.Trace?.RecordState(world.Now, Fleet.Name, number, next);
        state = next;
    }

    public void Record(FleetEvent what, string place = "", string detail = "") => Record(what, "", -1, place, detail);

    public void Record(FleetEvent what, string part, int position, string place, string detail) =>
        world.Trace?.Record(world.Now, what, Fleet.Name, number, part, position, place, detail);

    private void Fail(Position position)
    {
        var mode = position.FailNextMode();
        position.Record(mode.Hidden ? FleetEvent.HiddenFailure : FleetEvent.Failure, detail: mode.Name);
        position.Logistics.CountFailure();
        Ledger.CountFailure();

        if (mode.Hidden)
            UpdateState();
        else
            TakeOut([position]);
    }

    /// <summary>An outage counts against the position emptied first, among the parts that are below their need.</summary>
    private Position? FindHolder() =>
        Groups.Where(group => group.IsShort).SelectMany(group => group.EmptyPositions).MinBy(position => position.EmptiedOrder);

    private void BookOutage(int units)
    {
        if (holder is null)
            return;

        Ledger.UnitsInOutage.Value += units;
        holder.Logistics.UnitsHeld.Value += units;
    }
}
