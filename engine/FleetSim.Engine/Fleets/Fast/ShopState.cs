using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>A shop's stations, queue and opening hours.</summary>
internal sealed class ShopState(Shop shop, Agenda agenda)
{
    private readonly ShiftCalendar? calendar = shop.Shift is { } shift ? new(shift, agenda.Clock, agenda.Horizon) : null;
    private readonly Queue<Job> queue = new();
    private int freeStations;
    private long jobs;
    private double ticksWorked;
    private Level queued;

    public string Name => shop.Name;

    /// <summary>Ticks of open time for each time unit of work.</summary>
    public double TicksPerUnitOfWork { get; } = agenda.Clock.TicksPerUnit / shop.Share;

    public void Restart()
    {
        queue.Clear();
        (freeStations, jobs, ticksWorked, queued) = (shop.Stations ?? int.MaxValue, 0, 0, default);
    }

    /// <summary>Gives an arriving job a station, or else a place in the queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdmit(Job job)
    {
        jobs++;
        if (freeStations > 0)
        {
            freeStations--;
            return true;
        }

        queue.Enqueue(job);
        queued.Raise(agenda.TicksLeft);
        return false;
    }

    /// <summary>Frees a station, and starts the next job on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (queued.Count == 0)
            freeStations++;
        else
            StartNext();
    }

    /// <summary>Books work that starts now, and gives its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Work(long ticks)
    {
        var start = agenda.Now;
        var end = calendar is null ? start + ticks : calendar.Finish(start, ticks);
        ticksWorked += start >= agenda.Warmup && end <= agenda.Horizon ? ticks : OpenWithinRun(start, end);
        return end;
    }

    public void ForgetPast()
    {
        jobs = 0;
        queued.ForgetPast(agenda.TicksLeft);
    }

    public void AddUp(ShopTotal total)
    {
        total.Jobs = jobs;
        total.TimeQueued = agenda.Clock.ToTime(queued.Integral);
        total.TimeWorked = agenda.Clock.ToTime(ticksWorked);
        total.TimeOpen = agenda.Clock.ToTime(OpenWithinRun(0, agenda.Horizon));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartNext()
    {
        var job = queue.Dequeue();
        queued.Lower(agenda.TicksLeft);
        var slot = agenda.Slots[job.Slot];
        if (job.Step == Step.Repair)
            slot.Route(job.Way).StartAfterWait(slot, job.Unit, job.Wear);
        else
            slot.Fleet.Stops!.StartAfterWait(slot, job.Unit, job.Step);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long OpenWithinRun(long from, long to)
    {
        (from, to) = (Math.Max(from, agenda.Warmup), Math.Min(to, agenda.Horizon));
        return from >= to ? 0 : calendar?.OpenBetween(from, to) ?? to - from;
    }
}
