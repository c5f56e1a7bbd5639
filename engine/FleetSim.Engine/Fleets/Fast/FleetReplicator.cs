using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>Wires a model's fleets, parts and shops together once, and runs replications on them: the event loop.</summary>
internal sealed class FleetReplicator : IReplicator
{
    private const int EventsPerBatch = 256;
    private const int UnitsInFirstCache = 500;

    private readonly FleetSimulation simulation;
    private readonly FleetStreams streams = new();
    private readonly Agenda agenda;
    private readonly ShopState[] shops;
    private readonly PartState[] parts;
    private readonly FleetState[] fleets;
    private readonly ClockUse[] clockUses;
    private readonly FleetTotals totals;
    private readonly long[] timelineEnds;

    public FleetReplicator(FleetSimulation simulation)
    {
        this.simulation = simulation;
        var (model, run, clock) = (simulation.Model, simulation.Run, simulation.Clock);
        var units = model.Fleets.Sum(fleet => (long)fleet.Units);
        var queue = new EventQueue(units, units > UnitsInFirstCache ? Prefetch : null);
        agenda = new Agenda(clock, clock.ToTicks(run.Warmup), clock.ToTicks(run.Horizon), queue);
        shops = [.. model.Shops.Select(shop => new ShopState(shop, agenda))];
        var onTheSpot = new ShopState(new Model.Shop(""), agenda);
        var wiring = new Wiring(model, agenda, streams, shop => shop is null ? onTheSpot : shops[model.IndexOfShop(shop)]);
        parts = [.. model.Parts.Select(part => new PartState(part, wiring))];
        fleets = new FleetState[model.Fleets.Count];
        for (var i = 0; i < fleets.Length; i++)
            fleets[i] = new FleetState(model.Fleets[i], i == 0 ? null : fleets[i - 1], parts, wiring);

        shops = [.. shops, onTheSpot];
        agenda.Slots = [.. fleets.SelectMany(fleet => fleet.Slots)];
        clockUses = [.. fleets.SelectMany(fleet => fleet.ClockUses)];
        timelineEnds = [.. run.TimelineEnds().Select(clock.ToTicks)];
        totals = new FleetTotals(model, timelineEnds.Length);
        ExpectedEvents = simulation.Workload.Events - simulation.Workload.Positions;
    }

    /// <summary>The events of the last replication, or before the first an estimate. It sets the width of the queue's slots.</summary>
    public double ExpectedEvents { get; private set; }

    public void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        streams.Restart(seed, replication);
        agenda.Restart(ExpectedEvents, trace is null ? null : new FleetTrace(simulation.Clock, trace));
        foreach (var shop in shops)
            shop.Restart();
        foreach (var part in parts)
            part.Restart();
        foreach (var fleet in fleets)
            fleet.Restart(cancellation);

        var watchdog = new Watchdog(simulation.Workload.MostEventsPerInstant, cancellation);
        var step = 0;
        for (var warm = false; !warm || agenda.Now < agenda.Horizon;)
        {
            var stepEnd = step < timelineEnds.Length ? timelineEnds[step] : agenda.Horizon;
            RunUntil(warm ? stepEnd : Math.Min(stepEnd, agenda.Warmup), ref watchdog);
            for (; step < timelineEnds.Length && timelineEnds[step] == agenda.Now; step++)
                EndTimelineStep(step);
            if (!warm && agenda.Now == agenda.Warmup)
            {
                warm = true;
                ForgetWarmup();
            }
        }

        agenda.Trace?.Flush();
        ExpectedEvents = watchdog.Events;
        AddUp();
        simulation.FleetMetrics.Observe(totals, observations);
    }

    private void RunUntil(long end, ref Watchdog watchdog)
    {
        agenda.PauseAt(end);
        for (var events = EventsPerBatch; events == EventsPerBatch;)
        {
            events = RunBatch();
            if (watchdog.TimeStandsStill(events, agenda.Now))
                throw FleetWorkload.TimeStandsStill(simulation.Clock.ToTime(agenda.Now), simulation.TimeUnit);
        }
    }

    /// <summary>Returns now and then, also since the runtime swaps in its best code for a method only between calls.</summary>
    /// <returns>The number of events; less than a batch at a pause.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RunBatch()
    {
        for (var events = 0; events < EventsPerBatch; events++)
        {
            var next = agenda.Advance();
            if (next.Rank >= Agenda.FailureRanks)
                clockUses[next.Id].Slot.Fleet.OnFailureDue(next.Rank - Agenda.FailureRanks, next.Id, clockUses[next.Id]);
            else if (next.Rank >= Agenda.StopRanks)
                fleets[next.Id].OnStopDue(next.Rank - Agenda.StopRanks);
            else if (next.Rank != Agenda.PauseRank)
                OnJobDue(next.Id);
            else
                return events;
        }

        return EventsPerBatch;
    }

    private void Prefetch(ReadOnlySpan<TimedEvent> events)
    {
        foreach (var each in events)
        {
            if (each.Rank >= Agenda.FailureRanks)
                clockUses[each.Id].Slot.Fleet.Prefetch(each.Rank - Agenda.FailureRanks);
            else if (each.Rank >= Agenda.StopRanks)
                fleets[each.Id].Prefetch(each.Rank - Agenda.StopRanks);
            else if (each.Rank != Agenda.PauseRank)
                Cache.Prefetch(ref agenda.Jobs[each.Id]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OnJobDue(int handle)
    {
        var job = agenda.Jobs.Remove(handle);
        var slot = agenda.Slots[job.Slot];
        if (job.Step == Step.Repair)
            slot.Route(job.Way).OnRepaired(slot, job.Unit, job.Wear);
        else if (job.Step == Step.Swap)
            slot.Fleet.FitAndSettle(slot, job.Unit, job.Wear);
        else
            OnOtherJobDue(slot, job);
    }

    private static void OnOtherJobDue(Slot slot, Job job)
    {
        switch (job.Step)
        {
            case Step.Send:
                slot.Route(job.Way).OnAtShop(slot, job.Unit, job.Wear);
                break;
            case Step.Return:
                slot.Route(job.Way).OnReturned(slot, job.Unit, job.Wear);
                break;
            case Step.Transit:
                slot.Part.Shelves[job.Way].Receive(job.Wear);
                break;
            case Step.Purchase:
                slot.Part.OnPurchaseDelivered(job.Way);
                break;
            default:
                slot.Fleet.Stops!.OnEnded(slot, job.Unit, job.Step);
                break;
        }
    }

    private void EndTimelineStep(int step)
    {
        for (var i = 0; i < fleets.Length; i++)
            totals.Fleets[i].TimeNotUpByStep[step] = fleets[i].Ledger.TakeTimeNotUp();
    }

    private void ForgetWarmup()
    {
        foreach (var fleet in fleets)
            fleet.Ledger.ForgetPast();
        foreach (var part in parts)
            part.ForgetPast();
        foreach (var shop in shops)
            shop.ForgetPast();
    }

    private void AddUp()
    {
        for (var i = 0; i < parts.Length; i++)
            parts[i].AddUp(totals.Parts[i]);
        for (var i = 0; i < fleets.Length; i++)
            fleets[i].Ledger.AddUp(totals.Fleets[i], totals.Parts);
        for (var i = 0; i < totals.Shops.Length; i++)
            shops[i].AddUp(totals.Shops[i]);
    }
}

/// <summary>What the pieces of one replicator are built from.</summary>
/// <param name="ShopNamed">Gives a shop without limits for no name.</param>
internal sealed record Wiring(Model.FleetModel Model, Agenda Agenda, FleetStreams Streams, Func<string?, ShopState> ShopNamed);
