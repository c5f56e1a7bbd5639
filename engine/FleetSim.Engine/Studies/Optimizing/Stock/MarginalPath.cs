namespace FleetSim.Engine.Studies.Optimizing.Stock;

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
        List<StockOption>[] hulls = [.. members.Select(Hull)];
        var (steps, reached) = (new Step[hulls.Sum(hull => hull.Count - 1)], new int[hulls.Length]);
        PriorityQueue<int, (double LossPerCost, int Member)> bestFirst = new(hulls.Length);
        void Offer(int member)
        {
            if (reached[member] + 1 < hulls[member].Count)
                bestFirst.Enqueue(member, (-Gain(hulls[member][reached[member]], hulls[member][reached[member] + 1]) / priceOf(member), member));
        }

        for (var member = 0; member < hulls.Length; member++)
            Offer(member);
        for (var taken = 0; bestFirst.TryDequeue(out var member, out var rank); taken++)
        {
            steps[taken] = new(member, hulls[member][reached[member]], hulls[member][++reached[member]], -rank.LossPerCost);
            Offer(member);
        }

        Steps = steps;
    }

    public IReadOnlyList<IReadOnlyList<StockOption>> Members { get; }

    public Step[] Steps { get; }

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
        for (var i = 0; i < options.Count; i++)
        {
            var option = options[i];
            while (hull.Count > 1 && Gain(hull[^2], hull[^1]) < Gain(hull[^1], option))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(option);
        }

        return hull;
    }

    internal readonly record struct Step(int Member, StockOption From, StockOption To, double GainPerCost);
}
