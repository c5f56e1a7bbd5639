using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// Sherbrooke's METRIC and VARI-METRIC: demand is Poisson and never slackens, and no repair waits for a station. A fleet's
/// availability is its share of time without work, times each part's <see cref="PartSupply.AvailabilityOf"/>.
/// </summary>
internal static class Sherbrooke
{
    public static void AddTo(Solution solution, FleetModel model)
    {
        AddTo(solution, model, ApproximationNames.Metric, withVariance: false);
        AddTo(solution, model, ApproximationNames.VariMetric, withVariance: true);
    }

    /// <summary>The availability of a fleet whose shelves are never empty.</summary>
    public static double MaintenanceAvailability(FleetModel model, Fleet fleet) => NominalRates.ShareInService(model, fleet);

    private static void AddTo(Solution solution, FleetModel model, string name, bool withVariance)
    {
        var supplied = new double?[model.Fleets.Count];
        foreach (var part in model.Parts.Where(Repairs.WaitsForSpares))
        {
            var supply = new PartSupply(model, part, withVariance);
            if (supply.Sites.Length == 0)
                continue;

            var shelves = new ShelfEstimate[model.Sites.Count];
            supply.Evaluate([.. model.Sites.Select(site => part.SparesAt(site.Name))], shelves);
            AddPart(solution, model, name, supply, shelves);
            foreach (var use in supply.Uses)
                supplied[use.Fleet] = (supplied[use.Fleet] ?? 1) * supply.AvailabilityOf(use, shelves[use.Site].Backorders);
        }

        foreach (var (number, fleet) in model.Fleets.Index())
        {
            // The method knows nothing of the time that a unit runs with a hidden fault.
            if (supplied[number] is { } availability && !model.PartsOf(fleet).Any(part => part.Modes.Any(mode => mode.Hidden)))
                solution.AddAvailability(fleet, name, availability * MaintenanceAvailability(model, fleet));
        }
    }

    private static void AddPart(Solution solution, FleetModel model, string name, PartSupply supply, ShelfEstimate[] shelves)
    {
        void Add(string prefix, double stockProbability, double fillRate, double backorders)
        {
            solution.AddApproximation($"{prefix}.stock_probability", name, stockProbability);
            solution.AddApproximation($"{prefix}.fill_rate", name, fillRate);
            solution.AddApproximation($"{prefix}.backorders", name, backorders);
        }

        int[] used = [.. supply.Uses.Select(use => use.Site).Distinct()];
        Add(
            $"parts.{supply.Part.Name}",
            used.Average(site => shelves[site].FillRate),
            used.Sum(site => supply.OwnDemandAt(site) * shelves[site].FillRate) / used.Sum(supply.OwnDemandAt),
            used.Sum(site => supply.OwnShareAt(site) * shelves[site].Backorders));
        foreach (var site in model.HasSites ? supply.Sites : [])
            Add($"parts.{supply.Part.Name}.sites.{model.Sites[site].Name}", shelves[site].FillRate, shelves[site].FillRate, shelves[site].Backorders);
    }
}
