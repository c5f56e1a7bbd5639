using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fleets;
using FleetSim.Engine.Model;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>What becomes of one kind of part once it is taken out: its repair, its spares, and their way between the sites.</summary>
internal sealed class Logistics(World world, Part part, PartDraws draws, Workshops shops, PartTotal total)
{
    /// <summary>By site; none for a part that is repaired in place.</summary>
    private readonly Shelf[] shelves = [.. total.Shelves.Select((shelf, site) => new Shelf(world, part, world.Model.Sites[site], shelf))];

    public Part Part => part;

    public PartDraws Draws => draws;

    /// <summary>The units that this part keeps in an outage.</summary>
    public Level UnitsHeld { get; } = world.NewLevel();

    public void Handle(Item failed, Position position)
    {
        if (part.IsSwapped)
            Exchange(failed, position);
        else
            world.Scheduler.Start(Repair(failed, position, ChooseRoute(position), deliver: position.Fit));
    }

    public void CountFailure() => total.Failures += world.IsPastWarmup ? 1 : 0;

    public void Close()
    {
        total.TimeInOutages = UnitsHeld.Area;
        Array.ForEach(shelves, shelf => shelf.Close());
    }

    private void Exchange(Item failed, Position position)
    {
        var own = ShelfAt(position.Unit.Fleet.Site);
        var spare = own.MeetDemand();
        world.Scheduler.Start(Refit(position, own, spare));

        // An expedited part comes from outside, and the failed one leaves for good.
        if (spare is null && part.Expedite)
            return;

        if (draws.IsScrapped())
        {
            position.Record(FleetEvent.Scrapped);
            var top = ShelfAt(world.Model.SupplyChain(own.Site.Name).Last().Name);
            OrderUpTo(top, own, position);
            Discard(top, position);
        }
        else
        {
            var route = ChooseRoute(position);
            var home = shops[part.Routes[route].Shop].Site is { } site ? ShelfAt(site) : own;
            OrderUpTo(home, own, position);
            world.Scheduler.Start(Repair(failed, position, route, deliver: home.Stock));
        }
    }

    /// <summary>A position fits the spare that it got, or else one from outside, or the one that it waits for.</summary>
    private IEnumerable<Event> Refit(Position position, Shelf shelf, Item? spare)
    {
        var isExpedited = spare is null && part.Expedite;
        if (spare is null && !isExpedited)
        {
            position.Record(FleetEvent.SpareAwaited, shelf.Site.Name);
            position.WaitIn(UnitState.WaitingSpare);
            shelf.WaitingPositions.Value++;
            var delivery = shelf.Await();
            yield return delivery;
            shelf.WaitingPositions.Value--;
            spare = (Item)delivery.Value;
        }

        position.Record(isExpedited ? FleetEvent.Expedited : FleetEvent.SpareTaken, shelf.Site.Name);
        position.WaitIn(UnitState.Repair);
        if (Delay(draws.Swap, position) is { } swap)
            yield return swap;
        position.Fit(spare ?? new Item(part));
    }

    private int ChooseRoute(Position position)
    {
        var route = draws.Route();
        position.Unit.Ledger.Charge(part.Routes[route].Cost);
        return route;
    }

    private IEnumerable<Event> Repair(Item item, Position origin, int route, Action<Item> deliver)
    {
        // A swapped part no longer concerns the position that it came from.
        Action<UnitState>? report = part.IsSwapped ? null : origin.WaitIn;
        var times = draws.Routes[route];

        if (Delay(times.Send, origin) is { } wayThere)
        {
            report?.Invoke(UnitState.Transport);
            yield return wayThere;
        }

        var job = new Job(UnitState.Repair, times.Repair, origin, origin, report);
        yield return world.Scheduler.Process(shops[part.Routes[route].Shop].Do(job));
        item.Repair(part.Routes[route]);

        if (Delay(times.Return, origin) is { } wayBack)
        {
            report?.Invoke(UnitState.Transport);
            yield return wayBack;
        }

        deliver(item);
    }

    /// <summary>One for one: each site that the failed part passes on its way home orders a spare from its supplier.</summary>
    private void OrderUpTo(Shelf home, Shelf own, Position origin)
    {
        for (var shelf = own; shelf != home; shelf = ShelfAt(shelf.Site.Supplier!))
            world.Scheduler.Start(Resupply(shelf, origin));
    }

    private IEnumerable<Event> Resupply(Shelf shelf, Position origin)
    {
        var supplier = ShelfAt(shelf.Site.Supplier!);
        var spare = supplier.MeetOrder();
        if (spare is null)
        {
            supplier.WaitingOrders.Value++;
            var delivery = supplier.Await();
            yield return delivery;
            supplier.WaitingOrders.Value--;
            spare = (Item)delivery.Value;
        }

        shelf.Record(FleetEvent.Shipped);
        if (Delay(draws.Transits[world.Model.IndexOfSite(shelf.Site.Name)], origin) is { } transit)
            yield return transit;
        shelf.Stock(spare);
    }

    private void Discard(Shelf home, Position origin)
    {
        if (++home.Discards < part.Supply!.Quantity)
            return;

        home.Discards = 0;
        world.Scheduler.Start(Purchase(home, part.Supply.Quantity, origin));
    }

    private IEnumerable<Event> Purchase(Shelf shelf, int quantity, Position origin)
    {
        shelf.Record(FleetEvent.Ordered);
        yield return world.After(world.Clock.ToTicks(draws.LeadTime!.Next()), origin);
        for (var i = 0; i < quantity; i++)
            shelf.Stock(new Item(part));
    }

    /// <summary>Null for a journey or a swap of no length, which is no event.</summary>
    private Alarm? Delay(VariateStream time, Position origin) =>
        world.Clock.ToTicks(time.Next()) is > 0 and var ticks ? world.After(ticks, origin) : null;

    private Shelf ShelfAt(string site) => shelves[world.Model.IndexOfSite(site)];
}
