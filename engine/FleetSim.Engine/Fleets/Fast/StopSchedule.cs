using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// When each unit of a fleet is due for preventive work, a check or an inspection. What goes by the calendar has its clocks here; what
/// goes by age or by time in service has them among the <see cref="PartClocks"/>. Either way an inspection's clock is the last.
/// </summary>
internal sealed class StopSchedule
{
    private readonly Agenda agenda;
    private readonly FleetState fleet;
    private readonly ClockUse[] serviceClocks;
    private readonly (Slot Slot, long Every, bool Defer)[] calendarWork;
    private readonly DueTimes calendar;
    private readonly long[] calendars;
    private readonly Inspection? inspection;
    private readonly long inspectEvery;
    private readonly Progress[] progress;

    // By unit and slot: the slot whose preventive work follows this one's in the same stop.
    private readonly int[] nextDue;

    public StopSchedule(FleetState fleet, ClockUse[] serviceClocks, Agenda agenda)
    {
        (this.fleet, this.serviceClocks, this.agenda, inspection) = (fleet, serviceClocks, agenda, fleet.Model.Inspection);
        long Period(double time) => Math.Max(1, agenda.Clock.ToTicks(time));
        calendarWork = [.. from slot in fleet.Slots
                           let work = slot.Part.Model.Preventive
                           where work is { ByAge: false }
                           select (slot, Period(work.Interval), work.DeferMissed)];
        inspectEvery = Period(inspection?.Every ?? 0);
        calendar = new DueTimes(calendarWork.Length + (inspection is { OnServiceClock: false } ? 1 : 0));
        calendars = new long[fleet.Model.Units * calendar.Nodes];
        progress = new Progress[fleet.Model.Units];
        nextDue = fleet.Slots.Any(slot => slot.Part.Preventive is not null) ? new int[fleet.Model.Units * fleet.Slots.Length] : [];
    }

    public void Restart(int unit)
    {
        progress[unit] = new Progress { NextSlot = 1, FirstDue = UnitRecord.NoSlot };
        calendar.Clear(CalendarOf(unit));
        for (var clock = 0; clock < calendarWork.Length; clock++)
            calendar.Set(CalendarOf(unit), clock, calendarWork[clock].Every);
        if (inspection is not null)
            SetInspection(unit, inspectEvery);
    }

    public void Prefetch(int unit) => Cache.Prefetch(ref CalendarOf(unit)[0]);

    /// <summary>The next calendar slot of a unit in service. Those that it missed while stopped are skipped, or become due now.</summary>
    public long NextOnCalendar(int unit)
    {
        var now = agenda.Now;
        while (calendar.Earliest(CalendarOf(unit)) < now)
        {
            var clock = calendar.EarliestClock(CalendarOf(unit));
            if (clock < calendarWork.Length)
            {
                var (_, every, defer) = calendarWork[clock];
                calendar.Set(CalendarOf(unit), clock, defer ? now : SlotAfter(now - 1, every) * every);
            }
            else if (inspection!.DeferMissed)
            {
                SetInspection(unit, now);
            }
            else
            {
                MoveInspectionPast(unit, now - 1);
            }
        }

        return calendar.Earliest(CalendarOf(unit));
    }

    public void OnOutageEnded(int unit)
    {
        if (inspection is not { AfterRepair: true })
            return;
        progress[unit].FollowsRepair = true;
        SetInspection(unit, InspectionTime(unit));
    }

    public void OnExamined(int unit)
    {
        ref var state = ref progress[unit];
        if (!state.FollowsRepair)
            return;
        (state.FollowsRepair, state.Origin) = (false, InspectionTime(unit));
        MoveInspectionPast(unit, state.Origin);
    }

    /// <summary>Lists all that is due now for a halted unit, in the order of its slots, and moves each schedule on.</summary>
    public void GatherDue(int unit)
    {
        ref var link = ref progress[unit].FirstDue;
        var (byAge, byCalendar) = (TakeDueByAge(unit), TakeDueByCalendar(unit));
        while (byAge is not null || byCalendar is not null)
        {
            Slot slot;
            if (byCalendar is null || byAge?.Index < byCalendar.Index)
                (slot, byAge) = (byAge!, TakeDueByAge(unit));
            else
                (slot, byCalendar) = (byCalendar, TakeDueByCalendar(unit));

            link = slot.Index;
            link = ref nextDue[(unit * fleet.Slots.Length) + slot.Index];
        }

        link = UnitRecord.NoSlot;
    }

    /// <summary>The next of the stops that were gathered. An examination is of the whole unit, so its slot means nothing.</summary>
    public bool TryTakeNext(int unit, out Slot slot, out Step step)
    {
        ref var state = ref progress[unit];
        if (state.FirstDue != UnitRecord.NoSlot)
        {
            (slot, step) = (fleet.Slots[state.FirstDue], Step.Preventive);
            state.FirstDue = nextDue[(unit * fleet.Slots.Length) + slot.Index];
            return true;
        }

        var examination = state.Examination;
        (slot, step, state.Examination) = (fleet.Slots[0], examination.GetValueOrDefault(), null);
        return examination.HasValue;
    }

    private static long SlotAfter(long time, long every) => (time / every) + 1;

    private Span<long> CalendarOf(int unit) => calendars.AsSpan(unit * calendar.Nodes, calendar.Nodes);

    private Slot? TakeDueByAge(int unit)
    {
        var service = fleet[unit].Clock;
        if (fleet.Clocks.Earliest(ref fleet[unit]) != 2 * service)
            return null;

        var clock = fleet.Clocks.EarliestClock(ref fleet[unit]);
        if (clock == serviceClocks.Length)
        {
            TakeExamination(unit, service);
            return null;
        }

        fleet.Clocks.Cancel(ref fleet[unit], clock);
        return serviceClocks[clock].Slot;
    }

    private Slot? TakeDueByCalendar(int unit)
    {
        while (calendar.Earliest(CalendarOf(unit)) == agenda.Now)
        {
            var clock = calendar.EarliestClock(CalendarOf(unit));
            if (clock == calendarWork.Length)
            {
                TakeExamination(unit, agenda.Now);
                break;
            }

            var (slot, every, _) = calendarWork[clock];
            calendar.Set(CalendarOf(unit), clock, SlotAfter(agenda.Now, every) * every);
            if (fleet[slot, unit].WaitingFor == UnitState.Up)
                return slot;
        }

        return null;
    }

    /// <summary>It is a full inspection if any of the slots that it stands for is one.</summary>
    private void TakeExamination(int unit, long time)
    {
        ref var state = ref progress[unit];
        var cycle = inspection!.CheckCount + 1L;
        var fullBefore = (state.NextSlot - 1) / cycle;
        MoveInspectionPast(unit, time);
        state.Examination = state.FollowsRepair || (state.NextSlot - 1) / cycle > fullBefore ? Step.Inspection : Step.Check;
    }

    private void MoveInspectionPast(int unit, long time)
    {
        ref var state = ref progress[unit];
        state.NextSlot = SlotAfter(time - state.Origin, inspectEvery);
        SetInspection(unit, state.Origin + (state.NextSlot * inspectEvery));
    }

    /// <summary>Now, on the clock that inspections go by, for a halted unit.</summary>
    private long InspectionTime(int unit) => inspection!.OnServiceClock ? fleet[unit].Clock : agenda.Now;

    private void SetInspection(int unit, long time)
    {
        if (inspection!.OnServiceClock)
            fleet.Clocks.SetStop(ref fleet[unit], serviceClocks.Length, time);
        else
            calendar.Set(CalendarOf(unit), calendarWork.Length, time);
    }

    private struct Progress
    {
        /// <summary>Slot k of the inspection schedule lies k periods after this.</summary>
        public long Origin;
        public long NextSlot;

        /// <summary>The first slot whose preventive work is yet to be done in the present stop.</summary>
        public int FirstDue;

        /// <summary>The check or inspection that ends the present stop.</summary>
        public Step? Examination;
        public bool FollowsRepair;
    }
}
