using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>Wires a model's fleets, parts and shops together once, and runs replications on them: the event loop.</summary>
internal sealed class FleetReplicator : IReplicator
{
    private readonly FleetSimulation simulation;
    private readonly FleetStreams streams = new();
    private readonly Agenda agenda;
    private readonly ShopState[] shops;
    private readonly PartState[] parts;
    private readonly FleetState[] fleets;
    private readonly FleetTotals totals;
    private readonly long[] timelineEnds;
    private double expectedEvents;

    public FleetReplicator(FleetSimulation simulation)
    {
        this.simulation = simulation;
        var (model, run, clock) = (simulation.Model, simulation.Run, simulation.Clock);
        agenda = new Agenda(clock, clock.ToTicks(run.Warmup), clock.ToTicks(run.Horizon), model.Fleets.Sum(fleet => (long)fleet.Units));
        shops = [.. model.Shops.Select(shop => new ShopState(shop, agenda))];
        var onTheSpot = new ShopState(new Model.Shop(""), agenda);
        var wiring = new Wiring(model, agenda, streams, shop => shop is null ? onTheSpot : shops[model.IndexOfShop(shop)]);
        parts = [.. model.Parts.Select(part => new PartState(part, wiring))];
        fleets = new FleetState[model.Fleets.Count];
        for (var i = 0; i < fleets.Length; i++)
            fleets[i] = new FleetState(model.Fleets[i], i == 0 ? null : fleets[i - 1], parts, wiring);

        shops = [.. shops, onTheSpot];
        agenda.Slots = [.. fleets.SelectMany(fleet => fleet.Slots)];
        timelineEnds = [.. run.TimelineEnds().Select(clock.ToTicks)];
        totals = new FleetTotals(model, timelineEnds.Length);
        expectedEvents = simulation.Workload.Events - simulation.Workload.Positions;
    }

    public void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        streams.Restart(seed, replication);
        agenda.Restart(expectedEvents, trace is null ? null : new FleetTrace(simulation.Clock, trace));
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
        expectedEvents = watchdog.Events;
        AddUp();
        simulation.FleetMetrics.Observe(totals, observations);
    }

    private void RunUntil(long end, ref Watchdog watchdog)
    {
        agenda.PauseAt(end);
        while (RunSomeEvents(ref watchdog))
        {
        }
    }

    /// <summary>Returns now and then, since the runtime swaps in its best code for a method only between calls.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RunSomeEvents(ref Watchdog watchdog)
    {
        for (var budget = 256; budget > 0; budget--)
        {
            var next = agenda.Advance();
            if (next.Rank >= Agenda.FailureRanks)
                fleets[next.Id].OnFailureDue(next.Rank - Agenda.FailureRanks);
            else if (next.Rank >= Agenda.StopRanks)
                fleets[next.Id].OnStopDue(next.Rank - Agenda.StopRanks);
            else if (next.Rank != Agenda.PauseRank)
                OnJobDue(next.Id);
            else
                return false;

            if (watchdog.TimeStandsStill(next.Time))
                throw FleetWorkload.TimeStandsStill(simulation.Clock.ToTime(next.Time), simulation.TimeUnit);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OnJobDue(int handle)
    {
        var job = agenda.Jobs.Remove(handle);
        var slot = agenda.Slots[job.Slot];
        if (job.Step == Step.Repair)
            slot.Part.Routes[job.Way].OnRepaired(slot, job.Unit, job.Wear);
        else
            OnOtherJobDue(slot, job);
    }

    private static void OnOtherJobDue(Slot slot, Job job)
    {
        switch (job.Step)
        {
            case Step.Swap:
                slot.Fleet.FitAndSettle(slot, job.Unit, job.Wear);
                break;
            case Step.Send:
                slot.Part.Routes[job.Way].OnAtShop(slot, job.Unit, job.Wear);
                break;
            case Step.Return:
                slot.Part.Routes[job.Way].OnReturned(slot, job.Unit, job.Wear);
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
        for (var i = 0; i < fleets.Length; i++)
            fleets[i].Ledger.AddUp(totals.Fleets[i]);
        for (var i = 0; i < parts.Length; i++)
            parts[i].AddUp(totals.Parts[i]);
        for (var i = 0; i < totals.Shops.Length; i++)
            shops[i].AddUp(totals.Shops[i]);
    }
}

/// <summary>What the pieces of one replicator are built from.</summary>
/// <param name="ShopNamed">Gives a shop without limits for no name.</param>
internal sealed record Wiring(Model.FleetModel Model, Agenda Agenda, FleetStreams Streams, Func<string?, ShopState> ShopNamed);
