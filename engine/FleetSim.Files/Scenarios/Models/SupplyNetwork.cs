using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Where a model's things are, and whether they can reach each other. Things that had a fault of their own are not in the model.</summary>
internal sealed class SupplyNetwork
{
    private readonly FleetModel model;
    private readonly ReadingContext context;
    private readonly Dictionary<string, string[]> chains;
    private readonly Dictionary<string, List<Fleet>> users = [];
    private readonly Dictionary<string, long> positions = [];
    private readonly Dictionary<string, string?> sitesOfShops;

    private SupplyNetwork(FleetModel model, ReadingContext context, Dictionary<string, string[]> chains)
    {
        (this.model, this.context, this.chains) = (model, context, chains);
        sitesOfShops = model.Shops.ToDictionary(shop => shop.Name, shop => shop.Site);
        foreach (var fleet in model.Fleets)
        {
            foreach (var group in fleet.Parts)
            {
                (users.TryGetValue(group.Part, out var fleets) ? fleets : users[group.Part] = []).Add(fleet);
                positions[group.Part] = positions.GetValueOrDefault(group.Part) + ((long)fleet.Units * group.Count);
            }
        }
    }

    /// <summary>Null if the sites form no tree.</summary>
    public static SupplyNetwork? Create(FleetModel model, ReadingContext context)
    {
        Dictionary<string, string[]> chains = [];
        foreach (var site in model.Sites)
        {
            List<string> chain = [];
            for (var next = site.Name; next is not null; next = model.SiteNamed(next).Supplier)
            {
                if (chain.IndexOf(next) is >= 0 and var start)
                {
                    var loop = string.Join(" <- ", chain.Skip(start).Append(next));
                    context.Fail($"sites.{next}.supplier", $"makes a supply loop: {loop}; the site at the top must have no supplier");
                    return null;
                }

                if (chain.Count == Limits.SupplyDepth)
                {
                    context.Fail($"sites.{site.Name}.supplier", $"starts a chain of more than {Limits.SupplyDepth} sites, which is the limit");
                    return null;
                }

                chain.Add(next);
            }

            chains[site.Name] = [.. chain];
        }

        return new SupplyNetwork(model, context, chains);
    }

    public IReadOnlyList<Fleet> UsersOf(Part part) => users.GetValueOrDefault(part.Name) ?? [];

    public long PositionsOf(Part part) => positions.GetValueOrDefault(part.Name);

    /// <summary>The sites that hold spares of the part on which no failure can draw.</summary>
    public IEnumerable<string> IdleShelves(Part part)
    {
        HashSet<string> drawn = [];
        foreach (var fleet in UsersOf(part))
        {
            var chain = chains[fleet.Site];
            var highest = part.Supply is { Scrap: > 0 } ? chain.Length - 1 : 0;
            foreach (var route in part.Routes)
                highest = Math.Max(highest, Array.IndexOf(chain, SiteOf(route.Shop)));
            drawn.UnionWith(chain.Take(highest + 1));
        }

        return part.Spares!.Where(stock => stock.Value > 0 && !drawn.Contains(stock.Key)).Select(stock => stock.Key);
    }

    public void CheckShops()
    {
        if (model.Sites.Count == 1)
            return;

        foreach (var fleet in model.Fleets)
        {
            if (Stranded([fleet], fleet.Inspection?.Full.Shop) is { } cause)
                context.Fail($"fleets.{fleet.Name}.inspection.shop", cause);
        }

        foreach (var part in model.Parts)
        {
            for (var route = 0; route < part.Routes.Count; route++)
            {
                if (Stranded(UsersOf(part), part.Routes[route].Shop) is { } cause)
                    context.Fail($"parts.{part.Name}.repair{(part.Routes.Count > 1 ? $".{route + 1}" : "")}.shop", cause);
            }

            if (Stranded(UsersOf(part), part.Preventive?.Shop) is { } reason)
                context.Fail($"parts.{part.Name}.preventive.shop", reason);
        }
    }

    /// <summary>The model with each plain count of spares at the one site that it can mean.</summary>
    public FleetModel PlaceSpares() => model.HasSites ? model with { Parts = [.. model.Parts.Select(PlaceSpares)] } : model;

    private Part PlaceSpares(Part part)
    {
        if (part.Spares is null || !part.Spares.TryGetValue(Site.Unnamed, out var count))
            return part;
        if (count == 0)
            return part with { Spares = new Dictionary<string, int>() };

        string[] sites = [.. UsersOf(part).Select(fleet => fleet.Site).Distinct()];
        sites = sites.Length > 0 ? sites : [.. model.Sites.Select(site => site.Name)];
        if (sites.Length > 1)
            context.Fail($"parts.{part.Name}.spares", $"does not say where they are, at {Advice.List(sites, "or")}; write {{{sites[0]}: {count}}}");
        return part with { Spares = new Dictionary<string, int> { [sites[0]] = count } };
    }

    private string? SiteOf(string? shop) => shop is null ? null : sitesOfShops.GetValueOrDefault(shop);

    /// <summary>What to say of the first fleet that cannot reach the shop; null if all can.</summary>
    private string? Stranded(IReadOnlyList<Fleet> fleets, string? shop) =>
        SiteOf(shop) is { } site && fleets.FirstOrDefault(fleet => !chains[fleet.Site].Contains(site)) is { } stranded
            ? $"is '{shop}' at {site}, which fleet '{stranded.Name}' at {stranded.Site} cannot reach; "
                + "a shop must be at the fleet's site or at one that supplies it, or have no site"
            : null;
}
