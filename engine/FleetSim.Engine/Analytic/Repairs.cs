using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>The mean times of a part that never waits for a station.</summary>
/// <param name="Transport">On its way to and from repair, or being bought.</param>
internal readonly record struct Turnaround(double Transport, double Work)
{
    public double Total => Transport + Work;
}

/// <summary>Where failed parts go, and for how long.</summary>
internal static class Repairs
{
    public static double Scrap(this Part part) => part.Supply?.Scrap ?? 0;

    public static bool WaitsForSpares(this Part part) => part.IsSwapped && !part.Expedite;

    /// <summary>The routes that some failed parts take, each with its share of them all, the scrapped included.</summary>
    public static IEnumerable<RepairRoute> RoutesTaken(this Part part) =>
        part.Routes.Select(route => route with { Share = route.Share * (1 - part.Scrap()) }).Where(route => route.Share > 0);

    public static double RepairCost(this Part part) => part.RoutesTaken().Sum(route => route.Share * route.Cost);

    /// <summary>The mean time for which a job holds its station. A shift counts as its share of every hour.</summary>
    public static double WorkTime(this FleetModel model, Distribution time, string? shopName) =>
        shopName is not null && model.ShopNamed(shopName) is var shop ? time.Mean / (shop.Share * (shop.Shift?.OpenShare ?? 1)) : time.Mean;

    public static Turnaround TurnaroundOf(this FleetModel model, RepairRoute route) =>
        new(route.Send.Mean + route.Return.Mean, model.WorkTime(route.Time, route.Shop));

    /// <summary>From a failure until the part, or the one bought in its place, is at its home.</summary>
    public static Turnaround TurnaroundOf(this FleetModel model, Part part)
    {
        double transport = part.Scrap() * (part.Supply?.LeadTime.Mean ?? 0), work = 0;
        foreach (var route in part.RoutesTaken())
        {
            var turnaround = model.TurnaroundOf(route);
            transport += route.Share * turnaround.Transport;
            work += route.Share * turnaround.Work;
        }

        return new(transport, work);
    }

    /// <summary>How long a position is empty if it waits for neither a spare nor a station.</summary>
    public static Turnaround TimeEmpty(this FleetModel model, Part part) => part.IsSwapped ? new(0, part.Swap.Mean) : model.TurnaroundOf(part);

    /// <summary>The times that <see cref="TimeEmpty"/> is made of.</summary>
    public static IEnumerable<Distribution> TimesEmpty(this Part part) =>
        part.IsSwapped ? [part.Swap] : part.RoutesTaken().SelectMany(route => new[] { route.Send, route.Time, route.Return });

    /// <summary>The site whose shelf gets a part that failed at <paramref name="site"/> and takes this route.</summary>
    public static string HomeOf(this FleetModel model, RepairRoute route, string site) =>
        (route.Shop is null ? null : model.ShopNamed(route.Shop).Site) ?? site;

    public static string HomeOfScrap(this FleetModel model, string site) => model.SupplyChain(site).Last().Name;
}
