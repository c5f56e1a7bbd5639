using System.Runtime.CompilerServices;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// The units of one fleet: parts fail, come out and go in. Whatever changes a unit ends with <see cref="Settle(int)"/>, which books its state
/// and schedules its next event, so the steps between cost no bookkeeping.
/// </summary>
internal sealed class FleetState
{
    private readonly Agenda agenda;
    private readonly int number;
    private readonly int firstUnit;
    private readonly int firstClock;
    private readonly UnitTable units;
    private readonly PartClocks clocks;

    /// <param name="previous">The fleet before this one by name, whose numbering it continues.</param>
    public FleetState(Fleet fleet, FleetState? previous, PartState[] parts, Wiring wiring)
    {
        (Model, agenda) = (fleet, wiring.Agenda);
        if (previous is not null)
        {
            (number, firstUnit, firstClock) = (previous.number + 1, previous.firstUnit + previous.Model.Units, previous.firstClock + previous.ClockUses.Length);
            FirstPosition = previous.FirstPosition + (previous.Model.Units * previous.Slots.Length);
        }

        Slots = FleetLayout.SlotsOf(this, previous is null ? 0 : previous.Slots[^1].Id + 1, parts, wiring);
        ClockUses = FleetLayout.ClocksOf(Slots);
        var clockCount = ClockUses.Length + (fleet.Inspection is { OnServiceClock: true } ? 1 : 0);
        units = new UnitTable(fleet.Units, Slots.Length, clockCount);
        clocks = new PartClocks(Slots, clockCount, fleet.Units, agenda.Clock.TicksPerUnit / fleet.Utilization);
        Ledger = new FleetLedger(fleet, [.. fleet.Parts.Select(group => wiring.Model.IndexOfPart(group.Part))], agenda);
        if (fleet.Inspection is not null || Slots.Any(slot => slot.Part.Preventive is not null))
            Stops = new ScheduledStops(this, ClockUses, wiring);
    }

    public Fleet Model { get; }

    public Slot[] Slots { get; }

    public int FirstPosition { get; }

    public ClockUse[] ClockUses { get; }

    public ref readonly PartClocks Clocks => ref clocks;

    public FleetLedger Ledger { get; }

    /// <summary>Null for a fleet without inspections and preventive work.</summary>
    public ScheduledStops? Stops { get; }

    public ref UnitRecord this[int unit] => ref units[unit];

    public ref PositionRecord this[Slot slot, int unit] => ref units.PositionOf(ref units[unit], slot.Index);

    public void Restart(CancellationToken cancellation)
    {
        var shortfall = 0;
        foreach (var slot in Slots)
        {
            if (slot is not { Position: 0, Group: { } group })
                continue;
            group.Restart();
            shortfall += group.Need;
        }

        units.Clear();
        Ledger.Restart();
        for (var unit = 0; unit < Model.Units; unit++)
        {
            cancellation.ThrowIfCancellationRequested();
            units[unit] = new UnitRecord { Pending = UnitRecord.Halted, Unsound = shortfall, FirstEmpty = UnitRecord.NoSlot };
            clocks.Clear(ref units[unit]);
            foreach (var slot in Slots)
                StartPart(slot, unit, ref units[unit], WearStore.New);
            Stops?.Restart(unit);
            Settle(unit);
        }
    }

    public void Prefetch(int unitOfAllFleets)
    {
        units.Prefetch(unitOfAllFleets - firstUnit);
        Stops?.Prefetch(unitOfAllFleets - firstUnit);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void OnFailureDue(int unitOfAllFleets, int clockOfAllFleets, in ClockUse use)
    {
        var unit = unitOfAllFleets - firstUnit;
        ref var record = ref units[unit];
        if (record.NextClock != clockOfAllFleets || !TryHalt(ref record, (2 * agenda.Now) + 1))
            return;

        var (slot, mode, isHidden) = use;
        Ledger.CountFailure(slot.Kind);
        if (isHidden)
        {
            FailUnseen(slot, unit, mode);
        }
        else
        {
            slot.TraceMode(FleetEvent.Failure, unit, mode);
            if (slot.Wear is not null)
                clocks.SetFault(ref record, slot.FirstClock + mode, known: true);
            slot.Part.Replace(slot, unit, TakeOut(slot, unit, ref record));
        }

        Settle(unit, ref record);
    }

    public void OnStopDue(int unitOfAllFleets)
    {
        var unit = unitOfAllFleets - firstUnit;
        if (TryHalt(ref units[unit], 2 * agenda.Now))
            Stops!.OnDue(unit);
    }

    /// <summary>Empties a position of a halted unit, and gives the part's wear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeOut(Slot slot, int unit, ref UnitRecord record)
    {
        ref var position = ref units.PositionOf(ref record, slot.Index);
        var wear = slot.Wear is { } store ? clocks.TakeWear(slot, unit, ref record, store, record.Clock) : WearStore.New;
        EndPart(slot, unit, ref record, ref position);
        (position.WaitingFor, position.NextEmpty) = (UnitState.Repair, UnitRecord.NoSlot);

        ref var link = ref record.FirstEmpty;
        while (link != UnitRecord.NoSlot)
            link = ref units.PositionOf(ref record, link).NextEmpty;
        link = slot.Index;

        // The clocks of a part that the unit cannot run without may stay as they are: they are set again before it runs.
        if ((slot.Group is not { } group || LeavesTooFew(group, slot, unit)) && record.Missing++ == 0)
            Ledger.Outages++;
        return wear;
    }

    public void SetWaitingFor(Slot slot, int unit, UnitState state) => this[slot, unit].WaitingFor = state;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fit(Slot slot, int unit, int wear)
    {
        slot.Trace(FleetEvent.Fitted, unit);
        ref var record = ref units[unit];
        ref var position = ref units.PositionOf(ref record, slot.Index);
        position.WaitingFor = UnitState.Up;

        ref var link = ref record.FirstEmpty;
        while (link != slot.Index)
            link = ref units.PositionOf(ref record, link).NextEmpty;
        link = position.NextEmpty;

        StartPart(slot, unit, ref record, wear);
        if ((slot.Group is not { } group || group[unit].InPlace++ < group.Need) && --record.Missing == 0)
            Stops?.OnOutageEnded(unit);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FitAndSettle(Slot slot, int unit, int wear)
    {
        Fit(slot, unit, wear);
        Settle(unit);
    }

    /// <summary>Makes the part in a position as good as new.</summary>
    public void Renew(Slot slot, int unit)
    {
        clocks.DiscardWear(slot, unit);
        EndPart(slot, unit, ref units[unit], ref this[slot, unit]);
        StartPart(slot, unit, ref units[unit], WearStore.New);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int unit) => Settle(unit, ref units[unit]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle(int unit, ref UnitRecord record)
    {
        var account = (int)record.Stop;
        if (record.Missing > 0)
        {
            var holder = Slots[record.FirstEmpty];
            while (holder.Group is { } group && group[unit].InPlace >= group.Need)
                holder = Slots[units.PositionOf(ref record, holder.Index).NextEmpty];
            account = FleetLedger.FirstAccountOf(holder.Kind) + (int)units.PositionOf(ref record, holder.Index).WaitingFor;
        }
        else if (record.Stop == UnitState.Up)
        {
            account = (int)(record.Unsound > 0 ? UnitState.Hidden : UnitState.Up);
            KeepInService(unit, ref record);
        }

        if (account == record.Account)
            return;

        agenda.Trace?.RecordState(agenda.Now, Model.Name, unit, FleetLedger.StateOf(account));
        Ledger.Move(record.Account, account);
        record.Account = account;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryHalt(ref UnitRecord record, long eventKey)
    {
        if (record.Pending != eventKey)
            return false;
        (record.Pending, record.Clock) = (UnitRecord.Halted, agenda.Now - record.Clock);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepInService(int unit, ref UnitRecord record)
    {
        if (record.Pending == UnitRecord.Halted)
            record.Clock = agenda.Now - record.Clock;

        var (key, clock) = (clocks.Earliest(ref record) + (2 * record.Clock), firstClock + clocks.EarliestClock(ref record));
        if (Stops is { } stops)
            key = Math.Min(key, 2 * stops.NextOnCalendar(unit));
        if (key == record.Pending && clock == record.NextClock)
            return;

        (record.Pending, record.NextClock) = (key, clock);
        agenda.Schedule(key >> 1, (Agenda.StopRanks << (int)(key & 1)) + firstUnit + unit, (key & 1) == 0 ? number : clock);
    }

    private void FailUnseen(Slot slot, int unit, int mode)
    {
        slot.TraceMode(FleetEvent.HiddenFailure, unit, mode);
        clocks.SetFault(ref units[unit], slot.FirstClock + mode, known: false);
        ref var position = ref this[slot, unit];
        if (position.HasHiddenFault)
            return;

        position.HasHiddenFault = true;
        if (slot.Group is not { } group || group[unit].Sound-- <= group.Need)
            units[unit].Unsound++;
        CallOnStandby(slot.Group, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartPart(Slot slot, int unit, ref UnitRecord record, int wear)
    {
        var service = record.ServiceAt(agenda.Now);
        if (clocks.Start(slot, unit, ref record, wear, service))
        {
            this[slot, unit].HasHiddenFault = true;
            record.Unsound += slot.Group is null ? 1 : 0;
        }
        else if (slot.Group is { } group)
        {
            JoinGroup(group, slot, unit, service);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EndPart(Slot slot, int unit, ref UnitRecord record, ref PositionRecord position)
    {
        if (position.HasHiddenFault)
        {
            position.HasHiddenFault = false;
            record.Unsound -= slot.Group is null ? 1 : 0;
        }
        else if (slot.Group is { } group)
        {
            record.Unsound += group[unit].Sound-- <= group.Need ? 1 : 0;
            group[unit].StandingBy -= position.StandsBy ? 1 : 0;
            position.StandsBy = false;
        }
    }

    private void JoinGroup(RedundantGroup group, Slot slot, int unit, long service)
    {
        ref var counts = ref group[unit];
        if (group.ColdStandby && counts.Running >= group.Need)
        {
            clocks.StandBy(slot, unit, ref units[unit], service);
            this[slot, unit].StandsBy = true;
            counts.StandingBy++;
        }

        units[unit].Unsound -= counts.Sound++ < group.Need ? 1 : 0;
    }

    private bool LeavesTooFew(RedundantGroup group, Slot slot, int unit)
    {
        clocks.CancelAll(slot, ref units[unit]);
        CallOnStandby(group, unit);
        return group[unit].InPlace-- <= group.Need;
    }

    private void CallOnStandby(RedundantGroup? group, int unit)
    {
        if (group is null || group[unit].StandingBy == 0 || group[unit].Running >= group.Need)
            return;

        var slot = group.FirstSlot;
        while (!this[Slots[slot], unit].StandsBy)
            slot++;
        this[Slots[slot], unit].StandsBy = false;
        group[unit].StandingBy--;
        clocks.TakeOver(Slots[slot], unit, ref units[unit], units[unit].Clock);
    }
}
