using FleetSim.Engine.Analytic.Published;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

internal static class FleetSolver
{
    public static Solution Solve(FleetModel model, RunSettings run)
    {
        ArgumentNullException.ThrowIfNull(run);
        var solution = new Solution();
        solution.AddExact("investment", "sum of prices", model.Investment);
        Sherbrooke.AddTo(solution, model);
        return solution;
    }
}
