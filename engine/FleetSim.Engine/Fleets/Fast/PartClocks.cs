using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// When each installed part of a fleet will fail or reach its preventive age. Due times are on the unit's own service clock, so a stop
/// moves none of them. A key is twice the due time, plus 1 for a failure: at one instant stops come first.
/// </summary>
internal readonly struct PartClocks
{
    private const long HiddenFault = DueTimes.Never + 1;
    private const long KnownFault = DueTimes.Never + 2;

    private readonly DueTimes keys;
    private readonly int clocks;
    private readonly int slots;
    private readonly double ticksPerOperatingUnit;

    // By unit and clock: the keys of a cold standby part, counted from when it takes over.
    private readonly long[] standingBy;

    // By unit and slot, if any part keeps wear.
    private readonly History[] histories;

    public PartClocks(Slot[] layout, int clocks, int units, double ticksPerOperatingUnit)
    {
        (keys, this.clocks, slots, this.ticksPerOperatingUnit) = (new DueTimes(clocks), clocks, layout.Length, ticksPerOperatingUnit);
        standingBy = layout.Any(slot => slot.Group is { ColdStandby: true }) ? new long[units * clocks] : [];
        histories = layout.Any(slot => slot.Wear is not null) ? new History[units * slots] : [];
    }

    public void Clear(ref UnitRecord record) => keys.Clear(Tree(ref record));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Earliest(ref UnitRecord record) => keys.Earliest(Tree(ref record));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestClock(ref UnitRecord record) => keys.EarliestClock(Tree(ref record));

    public void SetStop(ref UnitRecord record, int clock, long service) => Set(ref record, clock, 2 * service);

    public void Cancel(ref UnitRecord record, int clock) => Set(ref record, clock, DueTimes.Never);

    public void SetFault(ref UnitRecord record, int clock, bool known) => Set(ref record, clock, known ? KnownFault : HiddenFault);

    public bool HasHiddenFault(ref UnitRecord record, int clock) => Get(ref record, clock) == HiddenFault;

    /// <summary>Draws the lives of a part that begins to age at <paramref name="service"/>.</summary>
    /// <returns>Whether it has brought a hidden fault along.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Start(Slot slot, int unit, ref UnitRecord record, int wear, long service)
    {
        if (slot.Wear is { } store)
            return StartWorn(slot, unit, ref record, store, wear, service);

        Set(ref record, slot.FirstClock, Key(service, slot.FirstLife.Next()) + 1);
        if (slot.Clocks > 1)
            StartLaterClocks(slot, ref record, service);
        return false;
    }

    /// <summary>Halts the clocks of a part that was just started.</summary>
    public void StandBy(Slot slot, int unit, ref UnitRecord record, long service)
    {
        for (var clock = slot.FirstClock; clock < slot.FirstClock + slot.Clocks; clock++)
            standingBy[(unit * clocks) + clock] = Get(ref record, clock) - (2 * service);
        CancelAll(slot, ref record);
    }

    public void TakeOver(Slot slot, int unit, ref UnitRecord record, long service)
    {
        for (var clock = slot.FirstClock; clock < slot.FirstClock + slot.Clocks; clock++)
            Set(ref record, clock, standingBy[(unit * clocks) + clock] + (2 * service));
        if (slot.Wear is not null)
            HistoryOf(slot, unit).RunningSince = service;
    }

    public void CancelAll(Slot slot, ref UnitRecord record)
    {
        for (var clock = slot.FirstClock; clock < slot.FirstClock + slot.Clocks; clock++)
            Cancel(ref record, clock);
    }

    /// <summary>The ages and faults of a part that is taken out, as a handle in <paramref name="store"/>.</summary>
    public int TakeWear(Slot slot, int unit, ref UnitRecord record, WearStore store, long service)
    {
        var history = HistoryOf(slot, unit);
        var wear = store.Age(history.Wear, (service - history.RunningSince) / ticksPerOperatingUnit);
        var faults = store.Faults(wear);
        for (var mode = 0; mode < faults.Length; mode++)
            faults[mode] = Get(ref record, slot.FirstClock + mode) switch { HiddenFault => Fault.Hidden, KnownFault => Fault.Known, _ => Fault.None };
        return wear;
    }

    public void DiscardWear(Slot slot, int unit) => slot.Wear?.Discard(HistoryOf(slot, unit).Wear);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> Tree(ref UnitRecord record) => UnitTable.ClocksOf(ref record, keys.Nodes);

    private long Get(ref UnitRecord record, int clock) => keys.Get(Tree(ref record), clock);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(ref UnitRecord record, int clock, long key) => keys.Set(Tree(ref record), clock, key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Key(long service, double operatingTime) => 2 * (service + TickClock.Round(operatingTime * ticksPerOperatingUnit));

    private ref History HistoryOf(Slot slot, int unit) => ref histories[(unit * slots) + slot.Index];

    private void StartLaterClocks(Slot slot, ref UnitRecord record, long service)
    {
        var lives = slot.Part.Lives;
        for (var mode = 1; mode < lives.Length; mode++)
            Set(ref record, slot.FirstClock + mode, Key(service, lives[mode].Next()) + 1);
        if (slot.PreventiveAge > 0)
            Set(ref record, slot.FirstClock + lives.Length, Key(service, slot.PreventiveAge));
    }

    private bool StartWorn(Slot slot, int unit, ref UnitRecord record, WearStore store, int wear, long service)
    {
        var (part, isNew, faulty) = (slot.Part, wear == WearStore.New, false);
        HistoryOf(slot, unit) = new History { Wear = wear, RunningSince = service };
        for (var mode = 0; mode < part.Lives.Length; mode++)
        {
            if (!isNew && store.Faults(wear)[mode] == Fault.Hidden)
            {
                SetFault(ref record, slot.FirstClock + mode, known: false);
                faulty = true;
                continue;
            }

            var age = isNew ? 0 : store.AgeOfMode(wear, mode);
            var life = age == 0 ? part.Lives[mode].Next() : part.Model.Modes[mode].Life.RemainingLife(age, part.RemainingLives[mode].Next());
            Set(ref record, slot.FirstClock + mode, Key(service, life) + 1);
        }

        if (slot.PreventiveAge > 0)
            Set(ref record, slot.FirstClock + part.Lives.Length, Key(service, Math.Max(0, slot.PreventiveAge - (isNew ? 0 : store.AgeOfPart(wear)))));
        return faulty;
    }

    private struct History
    {
        public long RunningSince;
        public int Wear;
    }
}
