namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>One way to stock a part, or a branch of its tree: so many spares for so much weighted loss.</summary>
/// <param name="WriteTo">Puts its levels into an array by site. Few options are ever chosen, so they are not spelt out before.</param>
internal sealed record StockOption(int Count, double Loss, Action<int[]> WriteTo);

/// <summary>
/// Marginal analysis: each step moves one member to its next option, taking the most loss off for the money. Only options on a member's
/// convex hull are steps, so a run of spares that pays only as a whole is taken as a whole.
/// </summary>
internal sealed class MarginalPath
{
    /// <param name="members">The options of each, by rising count and falling loss, from no spares on.</param>
    public MarginalPath(IReadOnlyList<IReadOnlyList<StockOption>> members, Func<int, double> priceOf)
    {
        Members = members;
        List<Step> steps = [];
        for (var member = 0; member < members.Count; member++)
        {
            var hull = Hull(members[member]);
            for (var i = 1; i < hull.Count; i++)
                steps.Add(new(member, hull[i - 1], hull[i], Gain(hull[i - 1], hull[i]) / priceOf(member)));
        }

        // The sort is stable, which keeps a member's steps in order and breaks ties by name.
        Steps = [.. steps.OrderByDescending(step => step.GainPerCost)];
    }

    public IReadOnlyList<IReadOnlyList<StockOption>> Members { get; }

    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The option of each member after so many steps.</summary>
    public StockOption[] After(int steps)
    {
        StockOption[] options = [.. Members.Select(member => member[0])];
        for (var i = 0; i < steps; i++)
            options[Steps[i].Member] = Steps[i].To;
        return options;
    }

    private static double Gain(StockOption from, StockOption to) => (from.Loss - to.Loss) / (to.Count - from.Count);

    private static List<StockOption> Hull(IReadOnlyList<StockOption> options)
    {
        List<StockOption> hull = new(options.Count);
        foreach (var option in options)
        {
            while (hull.Count > 1 && Gain(hull[^2], hull[^1]) < Gain(hull[^1], option))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(option);
        }

        return hull;
    }

    internal readonly record struct Step(int Member, StockOption From, StockOption To, double GainPerCost);
}
