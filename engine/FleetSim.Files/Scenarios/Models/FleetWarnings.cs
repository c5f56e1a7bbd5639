using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>What is valid in a fleet model, but probably not what the user meant.</summary>
internal static class FleetWarnings
{
    public static void Add(FleetModel model, SupplyNetwork network, ReadingContext context)
    {
        List<string> unusedParts = [], neverFound = [], neverDrawn = [], neverOrdered = [];
        HashSet<string?> shops = [.. model.Fleets.Select(fleet => fleet.Inspection?.Full.Shop)];
        foreach (var part in model.Parts)
        {
            var users = network.UsersOf(part);
            if (users.Count == 0)
            {
                unusedParts.Add($"parts.{part.Name}");
                continue;
            }

            shops.Add(part.Preventive?.Shop);
            foreach (var route in part.Routes)
                shops.Add(route.Shop);
            if (part.Preventive is null && part.Modes.Any(mode => mode.Hidden))
                neverFound.AddRange(users.Where(fleet => !FindsFaults(fleet.Inspection)).Select(fleet => $"{part.Name} in {fleet.Name}"));
            if (part.IsSwapped && model.HasSites)
                neverDrawn.AddRange(network.IdleShelves(part).Select(site => $"{part.Name} at {site}"));
            if (part.Supply is { Scrap: > 0, Quantity: > 1 and var lot } && lot > part.Spares!.Values.Sum() + (part.Expedite ? 0 : network.PositionsOf(part)))
                neverOrdered.Add($"parts.{part.Name}");
        }

        Tell(context.Unused, unusedParts, names => $"no fleet uses {names}");
        Tell(context.Unused, [.. model.Shops.Where(shop => !shops.Contains(shop.Name)).Select(shop => $"shops.{shop.Name}")], names => $"no work goes to {names}");
        Tell(context.Unused, neverFound, names => $"no inspection or preventive work ever finds the hidden failures of {names}");
        Tell(context.Unused, neverDrawn, names => $"nothing draws on the spares of {names}: a site's stock serves its own fleets, and those that send repairs to it or above it");
        Tell(context.Unused, NeverStandingBy(model), names => $"'standby' has no effect without a 'need' below 'count', for {names}");
        Tell(context.Warnings, neverOrdered, names => $"supply.quantity is more than can ever be discarded, so no order is placed, for {names}");
    }

    private static List<string> NeverStandingBy(FleetModel model) =>
    [
        .. model.Fleets.SelectMany(fleet => fleet.Parts.Where(group => group.ColdStandby && !group.IsRedundant).Select(group => $"{group.Part} in {fleet.Name}")),
    ];

    private static bool FindsFaults(Inspection? inspection) => inspection is { Full.Coverage: > 0 } or { CheckCount: > 0, Check.Coverage: > 0 };

    private static void Tell(List<string> warnings, List<string> names, Func<string, string> message)
    {
        if (names.Count > 0)
            warnings.Add(message(Advice.List(names)));
    }
}
