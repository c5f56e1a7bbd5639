using System.Runtime.CompilerServices;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>One repair route of a part: send, the shop's queue, the work, and the return to a shelf or to the part's own position.</summary>
internal sealed class RouteState
{
    private readonly Agenda agenda;
    private readonly RepairRoute route;
    private readonly int number;
    private readonly double cost;
    private readonly WearStore? wearStore;
    private readonly ShopState shop;

    // Where a swapped part ends up; null for the shelf of the site that it came from.
    private readonly Shelf? home;
    private readonly Delay send;
    private readonly Delay work;
    private readonly Delay back;

    public RouteState(PartState part, int number, Wiring wiring)
    {
        (agenda, route, this.number, wearStore) = (wiring.Agenda, part.Model.Routes[number], number, part.Wear);
        (Share, cost) = (route.Share, route.Cost);
        shop = wiring.ShopNamed(route.Shop);
        if (part.Model.IsSwapped && route.Shop is { } name && wiring.Model.ShopNamed(name).Site is { } site)
            home = part.Shelves[wiring.Model.IndexOfSite(site)];

        send = new Delay(route.Send, wiring.Streams.Send(part.Model, number), agenda.Clock.TicksPerUnit);
        work = new Delay(route.Time, wiring.Streams.Repair(part.Model, number), shop.TicksPerUnitOfWork);
        back = new Delay(route.Return, wiring.Streams.Return(part.Model, number), agenda.Clock.TicksPerUnit);
    }

    public double Share { get; }

    /// <summary>Takes a failed part. The caller settles its unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(Slot slot, int unit, int wear)
    {
        slot.Fleet.Ledger.WorkCost += cost;

        // Nothing looks at a part on its way, so it may as well be mended now.
        if (wearStore is not null)
            wear = wearStore.Repair(wear, route);
        if (home is not null)
            slot.Shelf!.OrderUpTo(home, slot, unit);

        var ticks = send.Next();
        if (ticks == 0)
            Arrive(slot, unit, wear);
        else
            Travel(ticks, Step.Send, slot, unit, wear);
    }

    public void OnAtShop(Slot slot, int unit, int wear)
    {
        Arrive(slot, unit, wear);
        SettleIfInPlace(slot, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartAfterWait(Slot slot, int unit, int wear)
    {
        Start(slot, unit, wear);
        SettleIfInPlace(slot, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnRepaired(Slot slot, int unit, int wear)
    {
        slot.Trace(FleetEvent.RepairEnded, unit, shop);
        shop.Release();
        var ticks = back.Next();
        if (ticks == 0)
        {
            OnReturned(slot, unit, wear);
            return;
        }

        Travel(ticks, Step.Return, slot, unit, wear);
        SettleIfInPlace(slot, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnReturned(Slot slot, int unit, int wear)
    {
        if ((home ?? slot.Shelf) is { } shelf)
            shelf.Receive(wear);
        else
            slot.Fleet.FitAndSettle(slot, unit, wear);
    }

    private static void SettleIfInPlace(Slot slot, int unit)
    {
        if (slot.Shelf is null)
            slot.Fleet.Settle(unit);
    }

    /// <summary>A part that is repaired in place is what its position waits for; a swapped one is nobody's.</summary>
    private static void TellPosition(Slot slot, int unit, UnitState state)
    {
        if (slot.Shelf is null)
            slot.Fleet.SetWaitingFor(slot, unit, state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(Slot slot, int unit, int wear)
    {
        if (shop.TryAdmit(new Job(Step.Repair, slot.Id, unit, number, wear)))
        {
            Start(slot, unit, wear);
            return;
        }

        slot.Trace(FleetEvent.Queued, unit, shop);
        TellPosition(slot, unit, UnitState.WaitingShop);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(Slot slot, int unit, int wear)
    {
        slot.Trace(FleetEvent.RepairStarted, unit, shop);
        TellPosition(slot, unit, UnitState.Repair);
        agenda.Schedule(shop.Work(work.Next()), slot.RankOf(unit), new Job(Step.Repair, slot.Id, unit, number, wear));
    }

    private void Travel(long ticks, Step step, Slot slot, int unit, int wear)
    {
        TellPosition(slot, unit, UnitState.Transport);
        agenda.Begin(ticks, step, slot, unit, number, wear);
    }
}
