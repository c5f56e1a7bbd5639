using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// The spares model of Georgiev and Nikolov: N parts of mean life M, a mean repair time T, a shop of c stations that works a share
/// A of the time, and K spares. It is the M/M/c/K queue with load N·T/(M·A), and a spare is at hand with probability 1 − P(K).
/// The paper counts the journey to the shop as part of T.
/// </summary>
internal static class GeorgievNikolov
{
    public static void AddTo(Solution solution, FleetModel model, Sharing sharing)
    {
        foreach (var part in model.Parts.Where(IsInScope))
        {
            var (fleets, route) = (sharing.FleetsOfPart[part.Name], part.Routes[0]);
            if (fleets.Select(fleet => fleet.Site).Distinct().ToArray() is not [var site] || model.HomeOf(route, site) != site)
                continue;

            var demand = fleets.Sum(fleet => fleet.PositionsAtWork(part)) / part.Modes.MeanLife();
            var stations = route.Shop is null ? null : model.ShopNamed(route.Shop).Stations;
            var spares = part.SparesAt(site);
            var stocked = new BirthDeath(spares, stations, model.TurnaroundOf(route).Total).Solve(spares, _ => demand).Stocked;
            solution.AddApproximation($"parts.{part.Name}.stock_probability", ApproximationNames.GeorgievNikolov, stocked);
            if (model.HasSites)
                solution.AddApproximation($"parts.{part.Name}.sites.{site}.stock_probability", ApproximationNames.GeorgievNikolov, stocked);
        }
    }

    /// <summary>The paper has no symbol for a second route, scrap, hidden faults or preventive work.</summary>
    private static bool IsInScope(Part part) =>
        part is { IsSwapped: true, Preventive: null, Routes.Count: 1 } && part.Scrap() == 0 && part.NoHiddenModes() is null;
}
