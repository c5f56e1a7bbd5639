using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using static FleetSim.Files.Views.MetricTables;

namespace FleetSim.Files.Views;

/// <summary>One case of a fleet model: the headline figures, where the downtime goes, the parts that cause it, then stock and shops.</summary>
internal sealed class FleetView(MetricTables tables, FleetModel model)
{
    // More things of a kind than this get a row each, in place of a table each.
    private const int FewThings = 2;

    private static readonly string[] Readiness = ["ready_probability"];
    private static readonly string[] Costs = ["cost_rate", "cost_per_operating_time", "cost_per_up_time"];
    private static readonly string[] Stock = ["stock_probability", "fill_rate", "backorders"];
    private static readonly string[] Load = ["utilization", "queue", "wait"];

    public void Write()
    {
        if (model.Fleets.Count <= FewThings)
            WriteEachFleet();
        else
            WriteAllFleets();
        WriteCauses();
        WriteStock();
        WriteShops();
    }

    private static string Prefix(Fleet fleet) => $"fleets.{fleet.Name}.";

    private static long Spares(Part part) => part.Spares!.Values.Sum(count => (long)count);

    private void WriteEachFleet()
    {
        foreach (var fleet in model.Fleets)
        {
            tables.List(
                $"Fleet {fleet.Name}: {Figures.Count(fleet.Units, "unit")}{(fleet.Need is { } need ? $", ready with {need:N0} up" : "")}",
                Prefix(fleet),
                ["availability", .. fleet.Need is null ? [] : Readiness, "mtbf", "mdt", "failures", .. model.HasCosts(fleet) ? Costs : []]);
        }

        foreach (var fleet in model.Fleets)
        {
            var heading = model.Fleets.Count == 1 ? "Where the downtime goes" : $"Where the downtime of {fleet.Name} goes";
            var downtime = 1 - tables.Value(Prefix(fleet) + "availability");
            tables.List(heading, Prefix(fleet), DownStates([fleet]), downtime > 0 ? downtime : null);
        }
    }

    private void WriteAllFleets()
    {
        Thing[] fleets = [.. model.Fleets.OrderBy(fleet => tables.Value(Prefix(fleet) + "availability") ?? 2)
            .Select(fleet => new Thing(fleet.Name, Prefix(fleet), $"{fleet.Units:N0}"))];
        var readiness = model.Fleets.Any(fleet => fleet.Need is not null) ? Readiness : [];
        string[] cost = model.Fleets.Any(model.HasCosts) ? [Costs[0]] : [];
        tables.Grid("Fleets, the least available first", "fleet", "units", fleets, ["availability", .. readiness, "mdt", .. cost]);
        tables.Grid("Where the downtime goes", "fleet", "", [.. fleets.Select(fleet => fleet with { Fact = "" })], DownStates(model.Fleets));
    }

    /// <summary>The states that take any time, the largest first.</summary>
    private string[] DownStates(IReadOnlyList<Fleet> fleets) =>
    [
        .. UnitStates.All.Where(state => state != UnitState.Up)
            .Select(state => $"share.{state.Key()}")
            .Select(key => (Key: key, Time: fleets.Sum(fleet => fleet.Units * (tables.Value(Prefix(fleet) + key) ?? 0))))
            .Where(state => state.Time > 0)
            .OrderByDescending(state => state.Time)
            .Select(state => state.Key),
    ];

    private void WriteCauses()
    {
        if (model.Parts.Count == 1)
            return;

        var parts = model.Parts.Select(part => new Thing(part.Name, $"parts.{part.Name}."))
            .OrderByDescending(part => tables.Value(part.Prefix + "downtime_share") ?? 0)
            .ThenByDescending(part => tables.Value(part.Prefix + "failures") ?? 0);
        tables.Grid("Parts that cause the outages", "part", "", [.. parts], "downtime_share", "failures");
    }

    private void WriteStock()
    {
        List<Part> parts = [.. model.Parts.Where(part => part.IsSwapped)];
        var worth = model.Investment > 0 ? $", worth {model.Investment:#,0.##}" : "";
        var stocks = parts.Select(part => new Thing(part.Name, $"parts.{part.Name}.", $"{Spares(part):N0}"));
        if (parts is [var only])
            tables.List($"Stock of {only.Name}: {Figures.Count(Spares(only), "spare")}{worth}", $"parts.{only.Name}.", Stock);
        else
            tables.Grid($"Stock of {Figures.Count(parts.Sum(Spares), "spare")}{worth}, the shortest first", "part", "spares", ShortestFirst(stocks), Stock);
        if (!model.HasSites)
            return;

        var shelves = parts.SelectMany(_ => model.Sites, (part, site) => new Thing(
            parts.Count == 1 ? site.Name : $"{part.Name} at {site.Name}", $"parts.{part.Name}.sites.{site.Name}.", $"{part.SparesAt(site.Name):N0}"));
        tables.Grid("Stock by site, the shortest first", "shelf", "spares", ShortestFirst(shelves), "fill_rate", "backorders");
    }

    private Thing[] ShortestFirst(IEnumerable<Thing> shelves) =>
    [
        .. shelves.Where(shelf => Array.Exists(Stock, key => tables.Value(shelf.Prefix + key) is not null))
            .OrderByDescending(shelf => tables.Value(shelf.Prefix + "backorders") ?? 0)
            .ThenBy(shelf => tables.Value(shelf.Prefix + "fill_rate") ?? 1),
    ];

    /// <summary>A shop with unlimited stations has no load to show.</summary>
    private void WriteShops()
    {
        List<Shop> shops = [.. model.Shops.Where(shop => shop.Stations is not null)];
        if (shops.Count <= FewThings)
        {
            foreach (var shop in shops)
                tables.List($"Shop {shop.Name}: {Figures.Count(shop.Stations!.Value, "station")}", $"shops.{shop.Name}.", Load);
            return;
        }

        var things = shops.Select(shop => new Thing(shop.Name, $"shops.{shop.Name}.", $"{shop.Stations:N0}"))
            .OrderByDescending(shop => tables.Value(shop.Prefix + "utilization") ?? 0);
        tables.Grid("Shops, the busiest first", "shop", "stations", [.. things], Load);
    }
}
