using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using static System.FormattableString;

namespace FleetSim.Engine.Analytic;

/// <summary>What the model alone shows to be amiss, whether or not a closed form holds.</summary>
internal static class FleetWarnings
{
    private const double Rounding = 1e-9;
    private const int MostPartsNamed = 5;

    public static void AddTo(Solution solution, FleetModel model, Sharing sharing)
    {
        if (model.Shops.Any(shop => sharing.CanQueueAt(shop.Name)))
            WarnOfOverloads(solution, model, sharing);

        string[] futile = [.. model.Parts.Where(part => sharing.FleetsOfPart.Contains(part.Name) && GainsNothingByRenewal(part))
            .Select(part => $"parts.{part.Name}.preventive")];
        if (futile.Length > 0)
        {
            var others = futile.Length > MostPartsNamed ? Invariant($" and {futile.Length - MostPartsNamed} more") : "";
            solution.Warn(
                $"{string.Join(", ", futile.Take(MostPartsNamed))}{others}: no preventive age pays, because the failure rate does not rise "
                + "with age (an exponential life, or a shape of 1 or less), so a new part is no better than the old one");
        }
    }

    /// <summary>A shop's load is the work that would come if no job waited, over the time that its stations are open.</summary>
    private static void WarnOfOverloads(Solution solution, FleetModel model, Sharing sharing)
    {
        var jobs = model.Fleets.SelectMany(fleet => NominalCycle(new Subject(model, sharing, fleet)).ShopJobs(_ => 1)).ToLookup(job => job.Shop);
        foreach (var shop in model.Shops.Where(shop => sharing.CanQueueAt(shop.Name)))
        {
            var busy = jobs[shop.Name].Sum(job => job.Rate * job.WorkTime);
            var load = busy / shop.Stations!.Value;

            // Units that wait send no more work, so they can live with a full load. A shelf cannot.
            var feedsShelf = sharing.UsesOfShop[shop.Name].Any(use => use.Repaired is { IsSwapped: true });
            if (double.IsFinite(load) && load > (feedsShelf ? 1 - Rounding : 1 + Rounding))
            {
                solution.Warn(
                    Invariant($"shop '{shop.Name}' is overloaded: its load is {load:0.0##}, work for {busy:0.###} stations where it has {shop.Stations}. ")
                    + (feedsShelf ? "More spares will not keep up with that" : "Units will queue for it")
                    + $"; raise shops.{shop.Name}.stations{(shop.Share < 1 || shop.Shift is not null ? " or its working time" : "")}");
            }
        }
    }

    /// <summary>The work that one unit calls for in one unit of time.</summary>
    private static Cycle NominalCycle(Subject subject)
    {
        var (model, fleet) = (subject.Model, subject.Fleet);
        var inService = NominalRates.ShareInService(model, fleet);
        var cycle = new Cycle(subject, "nominal");
        foreach (var (group, part, totals) in fleet.Parts.Zip(subject.Parts, cycle.Parts))
        {
            var removals = inService * NominalRates.Removals(fleet, group, part);
            var emptyShare = group.IsRedundant ? removals / group.Count * model.TimeEmpty(part).Total : 0;
            totals.Removals = removals / (1 + emptyShare);
            totals.Preventives = NominalRates.Preventives(fleet, group, part) * (part.Preventive is { ByAge: true } ? inService : 1);
        }

        if (fleet.Inspection is { } inspection)
            cycle.AddStops(NominalRates.FullInspections(model, fleet) * (inspection.OnServiceClock ? inService : 1), 0);
        (cycle[UnitState.Up], cycle[UnitState.Inspection]) = (1, 0);
        return cycle;
    }

    /// <summary>Preventive work also clears hidden faults, which may pay whatever the life.</summary>
    private static bool GainsNothingByRenewal(Part part) =>
        part.Preventive is not null
        && part.Modes.All(mode => mode is { Hidden: false, Life: Exponential or Weibull { Shape: <= 1 } or Gamma { Shape: <= 1 } });
}
