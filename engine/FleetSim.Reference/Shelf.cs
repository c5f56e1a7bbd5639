using FleetSim.Engine.Fleets;
using FleetSim.Engine.Model;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>The spares of one part at one site. Its positions and the orders of other sites stand in one queue.</summary>
internal sealed class Shelf
{
    private readonly World world;
    private readonly Part part;
    private readonly ShelfTotal total;
    private readonly Store store;
    private readonly Level empty;

    /// <summary>What is left of the first stock. It has lain longest, and being all new it need not fill the store.</summary>
    private int untouched;

    public Shelf(World world, Part part, Site site, ShelfTotal total)
    {
        (this.world, this.part, Site, this.total) = (world, part, site, total);
        store = new Store(world.Scheduler);
        untouched = part.SparesAt(site.Name);
        (empty, WaitingPositions, WaitingOrders) = (world.NewLevel(), world.NewLevel(), world.NewLevel());
        NoteStock();
    }

    public Site Site { get; }

    public Level WaitingPositions { get; }

    public Level WaitingOrders { get; }

    /// <summary>The parts scrapped since the site last bought new ones.</summary>
    public int Discards { get; set; }

    private bool IsEmpty => untouched == 0 && store.Count == 0;

    /// <summary>A position's demand. Null if the shelf is empty.</summary>
    public Item? MeetDemand()
    {
        if (world.IsPastWarmup)
            (total.Demands, total.DemandsMetAtOnce) = (total.Demands + 1, total.DemandsMetAtOnce + (IsEmpty ? 0 : 1));
        return Take();
    }

    /// <summary>Another site's order. Null if the shelf is empty.</summary>
    public Item? MeetOrder()
    {
        if (world.IsPastWarmup)
            (total.Orders, total.OrdersMetAtOnce) = (total.Orders + 1, total.OrdersMetAtOnce + (IsEmpty ? 0 : 1));
        return Take();
    }

    /// <summary>Joins the queue. The event's value is the spare.</summary>
    public StoreGet Await() => store.Get();

    /// <summary>A spare comes in, and goes at once to whoever has waited longest.</summary>
    public void Stock(Item spare)
    {
        Record(FleetEvent.Stocked);
        store.Put(spare);
        world.Scheduler.Settle();
        NoteStock();
    }

    public void Record(FleetEvent what) => world.Trace?.RecordStock(world.Now, what, part.Name, Site.Name);

    public void Close()
    {
        total.TimeEmpty = empty.Area;
        total.TimeDemandsWaited = WaitingPositions.Area;
        total.TimeOrdersWaited = WaitingOrders.Area;
    }

    private Item? Take()
    {
        if (IsEmpty)
            return null;

        var spare = untouched > 0 ? new Item(part) : (Item)store.Get().Value;
        untouched = Math.Max(0, untouched - 1);
        NoteStock();
        return spare;
    }

    private void NoteStock() => empty.Value = IsEmpty ? 1 : 0;
}
