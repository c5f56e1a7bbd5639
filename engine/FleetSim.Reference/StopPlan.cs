using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>One unit's scheduled stops: preventive work, checks and inspections.</summary>
internal sealed class StopPlan
{
    private readonly World world;
    private readonly Unit unit;
    private readonly Workshops shops;
    private readonly InspectionDraws? draws;
    private readonly Slots? inspectionSlots;

    /// <summary>The parts with preventive work. Those done by age have no slots.</summary>
    private readonly (Group Group, Slots? Slots)[] preventives;

    public StopPlan(World world, Unit unit, Workshops shops, InspectionDraws? draws)
    {
        (this.world, this.unit, this.shops, this.draws) = (world, unit, shops, draws);
        if (Inspection is { } plan)
            inspectionSlots = NewSlots(plan.Every, plan.DeferMissed, plan.OnServiceClock);

        preventives =
        [
            .. from parts in unit.Groups
               let work = parts.Logistics.Part.Preventive
               where work is not null
               select (parts, work.ByAge ? null : NewSlots(work.Interval, work.DeferMissed, onServiceClock: false)),
        ];
    }

    private Inspection? Inspection => unit.Fleet.Inspection;

    private bool IsDueAfterRepair => Inspection is { AfterRepair: true } && unit.IsBackFromOutage;

    /// <summary>How long the unit can stay in service before a stop is due.</summary>
    public long TicksUntilNext()
    {
        var ticks = IsDueAfterRepair ? 0 : inspectionSlots?.TicksUntilNext ?? TickClock.Forever;
        foreach (var (group, slots) in preventives)
            ticks = Math.Min(ticks, slots?.TicksUntilNext ?? (group.Positions.Min(position => position.WornAt) - unit.ServiceTime));
        return ticks;
    }

    /// <summary>What is due now is done one after another, preventive work first. Slots that come meanwhile are missed.</summary>
    public IEnumerable<Event> DoAllThatAreDue()
    {
        var positions = preventives.SelectMany(work => TakeDuePositions(work.Group, work.Slots)).ToList();
        var isAfterRepair = IsDueAfterRepair;
        var examination = isAfterRepair ? UnitState.Inspection : TakeDueExamination();
        unit.IsBackFromOutage = false;

        foreach (var position in positions)
            yield return world.Scheduler.Process(Renew(position));

        List<Position> faulty = [];
        if (examination is { } kind)
            yield return world.Scheduler.Process(Examine(kind, faulty));
        if (isAfterRepair)
            inspectionSlots!.StartAgain();

        unit.HoldFor(null);
        unit.TakeOut(faulty);
    }

    private Slots NewSlots(double every, bool deferMissed, bool onServiceClock) =>
        new(world.Clock.ToTicks(every), deferMissed, onServiceClock ? () => unit.ServiceTime : () => world.Now);

    private IEnumerable<Position> TakeDuePositions(Group group, Slots? slots)
    {
        if (slots is null)
            return group.Positions.Where(position => position.WornAt <= unit.ServiceTime);
        return slots.TakeDue() is null ? [] : group.Positions.Where(position => !position.IsEmpty);
    }

    private UnitState? TakeDueExamination()
    {
        if (inspectionSlots?.TakeDue() is not var (first, last))
            return null;

        var cycle = Inspection!.CheckCount + 1L;
        var includesFullInspection = last / cycle > (first - 1) / cycle;
        return includesFullInspection ? UnitState.Inspection : UnitState.Check;
    }

    private IEnumerable<Event> Renew(Position position)
    {
        var work = position.Part.Preventive!;
        unit.Ledger.Charge(work.Cost);
        var job = new Job(UnitState.Preventive, position.Logistics.Draws.Preventive!, position, unit, state => unit.HoldFor(state));
        yield return world.Scheduler.Process(shops[work.Shop].Do(job));
        position.Install(new Item(position.Part));
    }

    private IEnumerable<Event> Examine(UnitState kind, List<Position> faulty)
    {
        var (work, time) = kind == UnitState.Inspection ? (Inspection!.Full, draws!.Full) : (Inspection!.Check, draws!.Check);
        unit.Ledger.Charge(work.Cost);
        yield return world.Scheduler.Process(shops[work.Shop].Do(new Job(kind, time, unit, unit, state => unit.HoldFor(state))));
        faulty.AddRange(unit.Positions.Where(position => position.Examine(work.Coverage)));
    }
}
