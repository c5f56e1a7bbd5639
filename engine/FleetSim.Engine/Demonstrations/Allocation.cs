using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <param name="Share">The class's part of the total failure rate.</param>
internal sealed record AllocatedTasks(FailureClass Class, double Share, int Tasks);

/// <summary>Which failures to stage, so that the tasks resemble those that service will bring.</summary>
/// <param name="Classes">Those that get a task, from the largest rate down.</param>
internal sealed record Allocation(int Tasks, IReadOnlyList<AllocatedTasks> Classes)
{
    /// <summary>Each class gets its share of the tasks rounded up, from the largest rate down, until none are left.</summary>
    public static Allocation Of(IReadOnlyList<FailureClass> classes, int tasks)
    {
        // Names break ties, so that the order of rows and columns changes nothing.
        var ranked = classes.Where(c => c.Rate > 0).OrderByDescending(c => c.Rate)
            .ThenBy(c => c.Module, StringComparer.Ordinal).ThenBy(c => c.Component, StringComparer.Ordinal).ToList();
        var total = ranked.Sum(c => c.Rate / ranked[0].Rate);
        var allocated = new List<AllocatedTasks>();
        for (int i = 0, left = tasks; i < ranked.Count && left > 0; i++)
        {
            // A share that is whole but for rounding must not go up to the next number.
            var share = ranked[i].Rate / ranked[0].Rate / total;
            var count = Math.Clamp((int)Math.Ceiling((tasks * share) - 1e-9), 1, left);
            allocated.Add(new AllocatedTasks(ranked[i], share, count));
            left -= count;
        }

        return new Allocation(tasks, allocated);
    }
}
