using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// The way of one part from a fleet through repair and back. It is a birth-death chain if the repairs are exponential and the
/// shop's only work, or if they never queue: then only the mean turnaround matters (Palm's theorem).
/// </summary>
internal sealed class RepairLoop(Subject subject, Part part)
{
    private readonly RepairRoute[] routes = [.. part.RoutesTaken()];

    /// <summary>The shop at which the part may have to wait.</summary>
    public string? Bottleneck => Array.Find(routes, route => subject.Sharing.CanQueueAt(route.Shop))?.Shop;

    /// <summary>The fleets that feed the loop.</summary>
    public IEnumerable<Fleet> Fleets =>
        part.IsSwapped ? subject.Sharing.FleetsOfShelf(part, Site)
        : Bottleneck is null ? [subject.Fleet]
        : subject.Sharing.FleetsOfPart[part.Name];

    private FleetModel Model => subject.Model;

    private string Site => subject.Fleet.Site;

    private string Key => $"parts.{part.Name}";

    /// <summary>Units that are each one part, renewed in place, do not wait to fail, so the chain holds for any life of the same mean.</summary>
    private bool LifeMattersByMeanAlone =>
        !part.IsSwapped && Array.TrueForAll(routes, route => route.IsPerfect) && Fleets.All(fleet => fleet.Parts is [{ Count: 1 }])
        && (part.Modes.Count == 1 || part.Modes.All(mode => mode.Life.HasDensity()));

    public string? Unmet() =>
        (LifeMattersByMeanAlone ? null : part.ExponentialLife())
        ?? part.NoHiddenModes()
        ?? part.NoPreventiveWork()
        ?? routes.FirstUnmet(route => Model.NeverCloses(route.Shop, route.Time))
        ?? (part.IsSwapped ? UnmetAtShelf() : null)
        ?? (Bottleneck is { } shop ? UnmetAtShop(shop) : null);

    /// <summary>Solves the chain, and notes what it says of the shelf and the shop.</summary>
    /// <inheritdoc cref="BirthDeath.Solve"/>
    public ChainMeans Solve(LongRun longRun, string method, long most, Func<long, double> demand, long alarm = 0)
    {
        var stations = Bottleneck is null ? null : Model.ShopNamed(Bottleneck).Stations;
        var means = new BirthDeath(part.SparesAt(Site), stations, Model.TurnaroundOf(part).Total).Solve(most, demand, alarm);
        if (part.IsSwapped)
            longRun.Shelves[(part.Name, Site)] = new(method, means.Stocked, means.DemandMet / means.Demand, means.Short, means.Demand);
        if (Bottleneck is { } shop)
            longRun.Queues[shop] = means.Queue;
        return means;
    }

    private string? UnmetAtShelf() =>
        part.TakesNoTime()
        ?? Unless(part.Supply is not { Scrap: > 0, Quantity: > 1 }, $"{Key}.supply.quantity is above 1, so discards wait for one another")
        ?? Unless(
            routes.All(route => Model.HomeOf(route, Site) == Site) && (part.Scrap() == 0 || Model.HomeOfScrap(Site) == Site)
            && Fleets.All(fleet => fleet.Site == Site),
            $"{Key}.spares move between sites, so one shelf waits for another");

    private string? UnmetAtShop(string shop)
    {
        var queues = $"while jobs can queue for shops.{shop}.stations";
        var rival = subject.Sharing.UsesOfShop[shop]
            .FirstOrDefault(use => use.Repaired?.Name != part.Name || (part.IsSwapped && use.Fleet.Site != Site));
        return Unless(rival is null, $"{rival?.Key} sends other work to '{shop}' too, from fleets.{rival?.Fleet.Name}")
            ?? Unless(part.Scrap() == 0, $"{Key}.supply.scrap takes some parts another way, {queues}")
            ?? Unless(routes.Length == 1, $"{Key}.repair has several routes, {queues}")
            ?? Unless(routes[0].Time.IsExponential(), $"{Key}.repair.time is not exponential, {queues}")
            ?? Unless(!routes[0].Send.TakesTime(), $"{Key}.repair.send takes time, {queues}")
            ?? Unless(!routes[0].Return.TakesTime(), $"{Key}.repair.return takes time, {queues}");
    }
}
