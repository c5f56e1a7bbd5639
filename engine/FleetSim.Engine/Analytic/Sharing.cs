using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>One source of jobs at a shop.</summary>
/// <param name="Repaired">The part, if the jobs are repairs; null for preventive work and inspections.</param>
/// <param name="Key">The scenario key that names the shop.</param>
internal sealed record ShopUse(string Shop, Fleet Fleet, Part? Repaired, string Key);

/// <summary>Who uses each shop and each shelf. Fleets that share neither can be solved apart.</summary>
internal sealed class Sharing
{
    private readonly FleetModel model;
    private readonly HashSet<string> shopsWithQueues;

    public Sharing(FleetModel model)
    {
        this.model = model;
        FleetsOfPart = model.Fleets.SelectMany(fleet => fleet.Parts, (fleet, group) => (fleet, group)).ToLookup(use => use.group.Part, use => use.fleet);
        UsesOfShop = model.Fleets.SelectMany(ShopUses).ToLookup(use => use.Shop);
        shopsWithQueues = [.. model.Shops.Where(shop => shop.Stations < MostJobsAt(shop)).Select(shop => shop.Name)];
    }

    public ILookup<string, Fleet> FleetsOfPart { get; }

    public ILookup<string, ShopUse> UsesOfShop { get; }

    /// <summary>Whether more jobs can be at the shop than it has stations.</summary>
    public bool CanQueueAt(string? shop) => shop is not null && shopsWithQueues.Contains(shop);

    /// <summary>The fleets whose demands, or the orders that these place, reach a shelf.</summary>
    public IEnumerable<Fleet> FleetsOfShelf(Part part, string site) =>
        FleetsOfPart[part.Name].Where(fleet => fleet.Site == site || OrdersReach(part, fleet.Site, site));

    private bool OrdersReach(Part part, string from, string site)
    {
        if (!model.SupplyChain(from).Any(supplier => supplier.Name == site))
            return false;
        return part.Scrap() > 0 || part.RoutesTaken().Any(route => model.SupplyChain(site).Any(home => home.Name == model.HomeOf(route, from)));
    }

    private IEnumerable<ShopUse> ShopUses(Fleet fleet)
    {
        foreach (var part in model.PartsOf(fleet))
        {
            foreach (var shop in part.RoutesTaken().Select(route => route.Shop).OfType<string>().Distinct())
                yield return new(shop, fleet, part, $"parts.{part.Name}.repair.shop");
            if (part.Preventive is { Shop: { } preventiveShop })
                yield return new(preventiveShop, fleet, null, $"parts.{part.Name}.preventive.shop");
        }

        if (fleet.Inspection is { Full.Shop: { } inspectionShop })
            yield return new(inspectionShop, fleet, null, $"fleets.{fleet.Name}.inspection.shop");
    }

    /// <summary>Every spare may be there, and a job for each position that can be empty.</summary>
    private long MostJobsAt(Shop shop)
    {
        var uses = UsesOfShop[shop.Name];
        var parts = uses.Select(use => use.Repaired).OfType<Part>().DistinctBy(part => part.Name);
        return parts.Sum(part => part.Spares?.Values.Sum(count => (long)count) ?? 0)
            + uses.GroupBy(use => use.Fleet.Name).Sum(ofFleet => ofFleet.First().Fleet.Units * MostJobsOfUnit([.. ofFleet]));
    }

    /// <summary>A unit runs on without its redundant parts, and then one more job stops it, unless an inspection finds many faults.</summary>
    private static long MostJobsOfUnit(ShopUse[] uses)
    {
        var fleet = uses[0].Fleet;
        var repaired = uses.Select(use => use.Repaired).OfType<Part>().Where(part => !part.Expedite).ToDictionary(part => part.Name);
        long jobs = 0, stopping = uses.Any(use => use.Repaired is null) ? 1 : 0;
        foreach (var group in fleet.Parts.Where(group => repaired.ContainsKey(group.Part)))
        {
            var foundTogether = repaired[group.Part].Modes.Any(mode => mode.Hidden);
            jobs += group.Count - group.Need;
            stopping = Math.Max(stopping, 1);
            if (foundTogether && fleet.Parts is not [{ Need: 1 }])
                jobs += group.Need;
        }

        return jobs + stopping;
    }
}
