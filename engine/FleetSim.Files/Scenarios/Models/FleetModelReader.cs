using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads the fleet model: each fleet, part, shop and site on its own, and then how they fit together.</summary>
internal static class FleetModelReader
{
    public static FleetModel? Read(Field root)
    {
        var (context, before) = (root.Context, root.Context.Faults.Count);
        var (fleets, parts) = (new Names(root["fleets"].Required()), new Names(root["parts"].Required()));
        var (shops, sites) = (new Names(root["shops"]), new Names(root["sites"]));
        if (root["fleets"].Node is Blank or Mapping { Entries: [] })
            root["fleets"].Fail("is empty; give it a fleet, such as 'line: {units: 10, parts: {pump: 1}}'");

        var names = string.Join('\t', new[] { parts, shops, sites }.Select(section => string.Join('\n', section.All)));
        var model = new FleetModel(
            context.Memo.ReadEach(fleets.Entries, names, new FleetReader(parts, shops, sites).Read),
            context.Memo.ReadEach(parts.Entries, names, new PartReader(shops, sites).Read))
        {
            Shops = context.Memo.ReadEach(shops.Entries, names, shop => ShopReader.Read(shop, sites)),
            Sites = sites.Entries.Count == 0 ? [new(Site.Unnamed)] : context.Memo.ReadEach(sites.Entries, names, site => ReadSite(site, sites)),
        };

        CheckSize(model, context);
        if (model.Sites.Count < sites.Entries.Count || SupplyNetwork.Create(model, context) is not { } network)
            return null;

        network.CheckShops();
        if (model.Fleets.Count == fleets.Entries.Count)
            model = network.PlaceSpares();
        if (context.Faults.Count > before)
            return null;
        FleetWarnings.Add(model, network, context);
        return model;
    }

    private static Site ReadSite(Field site, Names sites)
    {
        if (!site["supplier"].IsGiven)
            site["transit"].Forbid("has no effect without 'supplier'");
        return new Site(site.Name, sites.ValueOf(site["supplier"])) { Transit = site["transit"].Time() ?? Fixed.Zero };
    }

    private static void CheckSize(FleetModel model, ReadingContext context)
    {
        var units = model.Fleets.Sum(fleet => (double)fleet.Units);
        var positions = model.Fleets.Sum(fleet => fleet.Units * fleet.Parts.Sum(group => (double)group.Count));
        var spares = model.Parts.Sum(part => part.Spares?.Values.Sum(count => (double)count) ?? 0);
        if (units > Limits.Units)
            context.Fail("fleets", $"have {units:N0} units in all; the limit is {Limits.Units:N0}");
        else if (positions > Limits.Positions)
            context.Fail("fleets", $"have {positions:N0} installed parts in all (units times counts); the limit is {Limits.Positions:N0}");
        if (spares > Limits.Spares)
            context.Fail("parts", $"have {spares:N0} spares in all; the limit is {Limits.Spares:N0}");
    }
}
