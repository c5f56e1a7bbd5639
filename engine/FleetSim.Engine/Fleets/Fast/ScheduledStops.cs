using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>What one kind of scheduled stop takes.</summary>
internal sealed record StopWork(ShopState Shop, Delay Time, double Cost, double Coverage = 0);

/// <summary>Carries out a fleet's preventive work, checks and inspections, one after another, when its <see cref="StopSchedule"/> says so.</summary>
internal sealed class ScheduledStops
{
    private readonly Agenda agenda;
    private readonly FleetState fleet;
    private readonly StopSchedule schedule;
    private readonly StopWork? check;
    private readonly StopWork? inspection;
    private readonly Slot[] slotsWithHiddenModes;
    private readonly List<(Slot Slot, int Wear)> takenOut = [];

    public ScheduledStops(FleetState fleet, ClockUse[] clockUses, Wiring wiring)
    {
        (this.fleet, agenda) = (fleet, wiring.Agenda);
        schedule = new StopSchedule(fleet, clockUses, agenda);
        slotsWithHiddenModes = [.. fleet.Slots.Where(slot => slot.Part.Model.Modes.Any(mode => mode.Hidden))];
        if (fleet.Model.Inspection is not { } plan)
            return;

        StopWork WorkOf(Examination examination, Distributions.VariateStream times)
        {
            var shop = wiring.ShopNamed(examination.Shop);
            return new StopWork(shop, new Delay(examination.Time, times, shop.TicksPerUnitOfWork), examination.Cost, examination.Coverage);
        }

        check = WorkOf(plan.Check, wiring.Streams.Check(fleet.Model, plan));
        inspection = WorkOf(plan.Full, wiring.Streams.Inspection(fleet.Model, plan));
    }

    public void Restart(int unit) => schedule.Restart(unit);

    public void Prefetch(int unit) => schedule.Prefetch(unit);

    public long NextOnCalendar(int unit) => schedule.NextOnCalendar(unit);

    public void OnOutageEnded(int unit) => schedule.OnOutageEnded(unit);

    public void OnDue(int unit)
    {
        schedule.GatherDue(unit);
        BeginNext(unit);
        fleet.Settle(unit);
    }

    public void StartAfterWait(Slot slot, int unit, Step step)
    {
        Start(slot, unit, step);
        fleet.Settle(unit);
    }

    public void OnEnded(Slot slot, int unit, Step step)
    {
        var work = WorkOf(slot, step);
        Trace(step switch { Step.Preventive => FleetEvent.PreventiveEnded, Step.Check => FleetEvent.CheckEnded, _ => FleetEvent.InspectionEnded }, slot, unit, step);
        work.Shop.Release();
        fleet[unit].Stop = UnitState.Up;
        if (step == Step.Preventive)
        {
            fleet.Renew(slot, unit);
            BeginNext(unit);
        }
        else
        {
            schedule.OnExamined(unit);
            FindFaults(unit, work.Coverage);
        }

        fleet.Settle(unit);
    }

    private StopWork WorkOf(Slot slot, Step step) => (step == Step.Preventive ? slot.Part.Preventive : step == Step.Check ? check : inspection)!;

    private void BeginNext(int unit)
    {
        if (!schedule.TryTakeNext(unit, out var slot, out var step))
            return;

        var work = WorkOf(slot, step);
        fleet.Ledger.WorkCost += work.Cost;
        if (work.Shop.TryAdmit(new Job(step, slot.Id, unit)))
        {
            Start(slot, unit, step);
            return;
        }

        Trace(FleetEvent.Queued, slot, unit, step);
        fleet[unit].Stop = UnitState.WaitingShop;
    }

    private void Start(Slot slot, int unit, Step step)
    {
        var work = WorkOf(slot, step);
        (var started, fleet[unit].Stop) = step switch
        {
            Step.Preventive => (FleetEvent.PreventiveStarted, UnitState.Preventive),
            Step.Check => (FleetEvent.CheckStarted, UnitState.Check),
            _ => (FleetEvent.InspectionStarted, UnitState.Inspection),
        };
        Trace(started, slot, unit, step);

        // The end of a stop comes after every other job of its unit.
        agenda.Schedule(work.Shop.Work(work.Time.Next()), fleet.Slots[^1].RankOf(unit) + 1, new Job(step, slot.Id, unit));
    }

    private void FindFaults(int unit, double coverage)
    {
        takenOut.Clear();
        foreach (var slot in slotsWithHiddenModes)
        {
            if (fleet[slot, unit].HasHiddenFault && FindsFault(slot, unit, coverage))
                takenOut.Add((slot, fleet.TakeOut(slot, unit, ref fleet[unit])));
        }

        foreach (var (slot, wear) in takenOut)
            slot.Part.Replace(slot, unit, wear);
    }

    private bool FindsFault(Slot slot, int unit, double coverage)
    {
        var found = false;
        for (var mode = 0; mode < slot.Part.Lives.Length; mode++)
        {
            if (!fleet.Clocks.HasHiddenFault(ref fleet[unit], slot.FirstClock + mode) || slot.Part.Detection.Next() >= coverage)
                continue;
            slot.TraceMode(FleetEvent.FaultFound, unit, mode);
            fleet.Clocks.SetFault(ref fleet[unit], slot.FirstClock + mode, known: true);
            found = true;
        }

        return found;
    }

    private void Trace(FleetEvent what, Slot slot, int unit, Step step)
    {
        if (agenda.Trace is not { } trace)
            return;
        if (step == Step.Preventive)
            slot.Trace(what, unit, WorkOf(slot, step).Shop);
        else
            trace.Record(agenda.Now, what, fleet.Model.Name, unit, place: WorkOf(slot, step).Shop.Name);
    }
}
