using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

internal static class FleetApproximations
{
    /// <summary>Gives the one figure under both its names.</summary>
    public static void AddAvailability(this Solution solution, Fleet fleet, string name, double availability)
    {
        solution.AddApproximation($"fleets.{fleet.Name}.availability", name, availability);
        solution.AddApproximation($"fleets.{fleet.Name}.share.up", name, availability);
    }
}
