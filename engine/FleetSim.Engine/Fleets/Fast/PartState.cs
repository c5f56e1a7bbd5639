using System.Runtime.CompilerServices;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>One kind of part across all fleets and sites: what becomes of one that was taken out, and how spares get fitted.</summary>
internal sealed class PartState
{
    private readonly Agenda agenda;
    private readonly Delay swap;
    private readonly Delay leadTime;
    private readonly VariateStream? scrapChances;
    private readonly VariateStream? routeChances;

    public PartState(Part part, Wiring wiring)
    {
        (Model, agenda) = (part, wiring.Agenda);
        var (streams, ticksPerUnit) = (wiring.Streams, agenda.Clock.TicksPerUnit);
        Wear = part.Routes.All(route => route.IsPerfect) ? null : new WearStore(part.Modes.Count);
        Lives = [.. part.Modes.Select(mode => streams.Life(part, mode))];
        RemainingLives = Wear is null ? [] : [.. part.Modes.Select(mode => streams.RemainingLife(part, mode))];
        Detection = streams.Detection(part);
        swap = new Delay(part.Swap, streams.Swap(part), ticksPerUnit);
        Shelves = part.IsSwapped ? Shelf.AtEverySite(this, wiring) : [];
        Routes = [.. part.Routes.Select((_, number) => new RouteState(this, number, wiring))];
        routeChances = Routes.Length > 1 ? streams.Route(part) : null;
        if (part.Supply is { } supply)
        {
            scrapChances = streams.Scrap(part);
            leadTime = new Delay(supply.LeadTime, streams.LeadTime(part, supply), ticksPerUnit);
        }

        if (part.Preventive is { } work)
        {
            var shop = wiring.ShopNamed(work.Shop);
            Preventive = new StopWork(shop, new Delay(work.Time, streams.Preventive(part, work), shop.TicksPerUnitOfWork), work.Cost);
        }
    }

    public Part Model { get; }

    /// <summary>Null if every repair makes the part as good as new.</summary>
    public WearStore? Wear { get; }

    public VariateStream[] Lives { get; }

    public VariateStream[] RemainingLives { get; }

    public VariateStream Detection { get; }

    /// <summary>By site; none if the part is repaired in place.</summary>
    public Shelf[] Shelves { get; }

    public RouteState[] Routes { get; }

    public StopWork? Preventive { get; }

    public void Restart()
    {
        Wear?.Clear();
        foreach (var shelf in Shelves)
            shelf.Restart();
    }

    /// <summary>Finds a spare for an emptied position, if the part is swapped, and sends the failed part on its way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Replace(Slot slot, int unit, int wear)
    {
        if (slot.Shelf is { } shelf && !shelf.Demand(slot, unit))
        {
            Wear?.Discard(wear);
            Swap(slot, unit, WearStore.New);
        }
        else if (scrapChances is not null && scrapChances.Next() < Model.Supply!.Scrap)
        {
            Scrap(slot, unit, wear);
        }
        else
        {
            (routeChances is null ? slot.FirstRoute! : Routes[ChooseRoute(routeChances.Next())]).Begin(slot, unit, wear);
        }
    }

    /// <summary>Starts to fit a spare. The caller settles the unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Swap(Slot slot, int unit, int wear)
    {
        var ticks = swap.Next();
        if (ticks == 0)
        {
            slot.Fleet.Fit(slot, unit, wear);
            return;
        }

        slot.Fleet.SetWaitingFor(slot, unit, UnitState.Repair);
        agenda.Begin(ticks, Step.Swap, slot, unit, 0, wear);
    }

    public void OnPurchaseDelivered(int site)
    {
        for (var i = 0; i < Model.Supply!.Quantity; i++)
            Shelves[site].Receive(WearStore.New);
    }

    public void ForgetPast()
    {
        foreach (var shelf in Shelves)
            shelf.ForgetPast();
    }

    public void AddUp(PartTotal total)
    {
        // The fleets' ledgers add to these.
        (total.Failures, total.TimeInOutages) = (0, 0);
        for (var site = 0; site < Shelves.Length; site++)
            Shelves[site].AddUp(total.Shelves[site]);
    }

    private int ChooseRoute(double chance)
    {
        var route = 0;
        for (var summed = Routes[0].Share; route < Routes.Length - 1 && summed <= chance;)
            summed += Routes[++route].Share;
        return route;
    }

    private void Scrap(Slot slot, int unit, int wear)
    {
        slot.Trace(FleetEvent.Scrapped, unit);
        Wear?.Discard(wear);
        var buyer = slot.Shelf!.OrderUpTo(null, slot, unit);
        if (++buyer.Discards < Model.Supply!.Quantity)
            return;

        buyer.Discards = 0;
        agenda.Trace?.RecordStock(agenda.Now, FleetEvent.Ordered, Model.Name, buyer.SiteName);
        agenda.Begin(leadTime.Next(), Step.Purchase, slot, unit, buyer.Site, WearStore.New);
    }
}
