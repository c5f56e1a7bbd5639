using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>The spares of one part at one site, and the positions and sites that wait for one.</summary>
internal sealed class Shelf
{
    private const int OwnPosition = -1;

    private readonly Agenda agenda;
    private readonly PartState part;
    private readonly int spares;
    private readonly bool expedites;
    private readonly Delay transit;
    private readonly Queue<Claim> claims = new();

    // The wear of the spares that have come in, oldest first; any others on hand are new ones from the start. Null if parts keep no wear.
    private readonly Queue<int>? cameIn;
    private Shelf? supplier;
    private int onHand;

    // Booked to the horizon like a Level, but without a branch: whether the last spare just went is a coin toss.
    private long ticksEmpty;
    private Tally demands;
    private Tally orders;

    private Shelf(PartState part, int site, Wiring wiring)
    {
        var place = wiring.Model.Sites[site];
        (agenda, this.part, Site, SiteName) = (wiring.Agenda, part, site, place.Name);
        (spares, expedites) = (part.Model.SparesAt(place.Name), part.Model.Expedite);
        transit = new Delay(place.Transit, wiring.Streams.Transit(part.Model, place), agenda.Clock.TicksPerUnit);
        cameIn = part.Wear is null ? null : new();
    }

    public int Site { get; }

    public string SiteName { get; }

    /// <summary>Parts scrapped since this site last bought some.</summary>
    public int Discards { get; set; }

    private long TicksEmptyFromNow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (agenda.Horizon - agenda.Now) & ((onHand - 1) >> 31);
    }

    public static Shelf[] AtEverySite(PartState part, Wiring wiring)
    {
        Shelf[] shelves = [.. wiring.Model.Sites.Select((_, site) => new Shelf(part, site, wiring))];
        foreach (var shelf in shelves)
            shelf.supplier = wiring.Model.Sites[shelf.Site].Supplier is { } name ? shelves[wiring.Model.IndexOfSite(name)] : null;
        return shelves;
    }

    public void Restart()
    {
        claims.Clear();
        cameIn?.Clear();
        (onHand, Discards, demands, orders) = (spares, 0, default, default);
        ticksEmpty = TicksEmptyFromNow;
    }

    /// <summary>A position asks for a spare, and gets one now or in its turn. The caller settles the unit.</summary>
    /// <returns>False if the demand is to be met from outside instead.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Demand(Slot slot, int unit)
    {
        if (onHand > 0)
        {
            demands.Met++;
            Issue(slot, unit, Take());
            return true;
        }

        demands.Unmet++;
        slot.Trace(expedites ? FleetEvent.Expedited : FleetEvent.SpareAwaited, unit, SiteName);
        if (expedites)
            return false;

        claims.Enqueue(new Claim(slot.Id, unit, OwnPosition));
        demands.Waiting.Raise(agenda.TicksLeft);
        slot.Fleet.SetWaitingFor(slot, unit, UnitState.WaitingSpare);
        return true;
    }

    /// <summary>Each site from this one on orders a spare from its supplier, up to <paramref name="home"/> or the top of the tree.</summary>
    /// <returns>The shelf at which the orders end.</returns>
    public Shelf OrderUpTo(Shelf? home, Slot slot, int unit)
    {
        var shelf = this;
        for (; shelf != home && shelf.supplier is { } next; shelf = next)
            next.Order(new Claim(slot.Id, unit, shelf.Site));
        return shelf;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Receive(int wear)
    {
        agenda.Trace?.RecordStock(agenda.Now, FleetEvent.Stocked, part.Model.Name, SiteName);
        if (claims.Count > 0)
        {
            MeetClaim(wear);
            return;
        }

        ticksEmpty -= TicksEmptyFromNow;
        onHand++;
        cameIn?.Enqueue(wear);
    }

    public void ForgetPast()
    {
        ticksEmpty = TicksEmptyFromNow;
        demands.ForgetPast(agenda.TicksLeft);
        orders.ForgetPast(agenda.TicksLeft);
    }

    public void AddUp(ShelfTotal total)
    {
        var clock = agenda.Clock;
        total.TimeEmpty = clock.ToTime(ticksEmpty);
        (total.Demands, total.DemandsMetAtOnce, total.TimeDemandsWaited) = (demands.Met + demands.Unmet, demands.Met, clock.ToTime(demands.Waiting.Integral));
        (total.Orders, total.OrdersMetAtOnce, total.TimeOrdersWaited) = (orders.Met + orders.Unmet, orders.Met, clock.ToTime(orders.Waiting.Integral));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take()
    {
        var wear = cameIn is not null && cameIn.Count == onHand ? cameIn.Dequeue() : WearStore.New;
        onHand--;
        ticksEmpty += TicksEmptyFromNow;
        return wear;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Issue(Slot slot, int unit, int wear)
    {
        slot.Trace(FleetEvent.SpareTaken, unit, SiteName);
        part.Swap(slot, unit, wear);
    }

    private void Order(Claim claim)
    {
        if (onHand > 0)
        {
            orders.Met++;
            Ship(claim, Take());
            return;
        }

        orders.Unmet++;
        claims.Enqueue(claim);
        orders.Waiting.Raise(agenda.TicksLeft);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MeetClaim(int wear)
    {
        var claim = claims.Dequeue();
        if (claim.Site != OwnPosition)
        {
            orders.Waiting.Lower(agenda.TicksLeft);
            Ship(claim, wear);
            return;
        }

        var slot = agenda.Slots[claim.Slot];
        demands.Waiting.Lower(agenda.TicksLeft);
        Issue(slot, claim.Unit, wear);
        slot.Fleet.Settle(claim.Unit);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Ship(Claim claim, int wear)
    {
        var destination = part.Shelves[claim.Site];
        agenda.Trace?.RecordStock(agenda.Now, FleetEvent.Shipped, part.Model.Name, destination.SiteName);
        var ticks = destination.transit.Next();
        if (ticks == 0)
            destination.Receive(wear);
        else
            agenda.Begin(ticks, Step.Transit, agenda.Slots[claim.Slot], claim.Unit, claim.Site, wear);
    }

    /// <summary>A position's demand, or the order that its failure made <paramref name="Site"/> place.</summary>
    private readonly record struct Claim(int Slot, int Unit, int Site);

    private struct Tally
    {
        public long Met;
        public long Unmet;
        public Level Waiting;

        public void ForgetPast(double ticksLeft)
        {
            (Met, Unmet) = (0, 0);
            Waiting.ForgetPast(ticksLeft);
        }
    }
}
