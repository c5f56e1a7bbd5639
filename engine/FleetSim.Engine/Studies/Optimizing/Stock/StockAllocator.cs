namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <param name="Analysis">The path on or beside which the plan lies.</param>
internal sealed record Allocation(StockPlan Plan, MarginalAnalysis Analysis)
{
    /// <summary>Where the allowances cannot be kept within the budget, what keeping them would cost.</summary>
    public double? CostNeeded { get; init; }
}

/// <summary>
/// Allocates spares by the formula alone. Several requirements, such as an availability at each base, each get a weight, which grows
/// while its requirement is the hardest to meet.
/// </summary>
internal sealed class StockAllocator(int? threads, CancellationToken cancellation)
{
    private const int ShelvesOverAllWeightings = 25_000;
    private const double Damping = 0.8;

    /// <summary>The plan with spares taken away one by one, least useful first, for as long as the problem allows what is left.</summary>
    public static IEnumerable<StockPlan> Thin(StockProblem problem, StockPlan plan, double[] weights)
    {
        (int[] Levels, double[] Losses, double Harm) Without(int part, int site)
        {
            var (stocked, levels) = (problem.Parts[part], (int[])plan.Levels[part].Clone());
            var before = stocked.Losses(levels);
            levels[site]--;
            var change = Losses.Shift(new double[before.Length], stocked.Losses(levels), before);
            return (levels, change, Losses.Weighted(change, weights) / stocked.Price);
        }

        var shelves = problem.Parts.SelectMany((stocked, part) => stocked.Supply.Sites.Select(site => (Part: part, Site: site)));
        PriorityQueue<(int Part, int Site), double> leastHarmFirst = new(shelves.Select(shelf => (shelf, double.NegativeInfinity)));
        while (leastHarmFirst.TryDequeue(out var shelf, out var harmWhenQueued))
        {
            if (plan.Levels[shelf.Part][shelf.Site] == 0)
                continue;

            var (levels, change, harm) = Without(shelf.Part, shelf.Site);
            var losses = Losses.Shift(plan.Losses, change);
            if (!problem.Allows(losses))
                continue;

            leastHarmFirst.Enqueue(shelf, harm);
            if (harm <= harmWhenQueued)
            {
                int[][] all = [.. plan.Levels];
                all[shelf.Part] = levels;
                yield return plan = new(all, plan.Cost - problem.Parts[shelf.Part].Price, losses);
            }
        }
    }

    public Allocation Allocate(StockProblem problem)
    {
        if (!problem.Bounded.Any())
            return Spend(problem, problem.Goals);

        var cheapest = Cheapest(problem with { Goals = new double[problem.Goals.Length], Budget = double.PositiveInfinity });
        if (!problem.Affords(cheapest.Plan.Cost))
        {
            var unbounded = problem with { Goals = cheapest.Analysis.Weights, Allowances = [.. problem.Goals.Select(_ => double.PositiveInfinity)] };
            return Spend(unbounded, unbounded.Goals) with { CostNeeded = cheapest.Plan.Cost };
        }

        return problem.SeeksLeastCost ? cheapest : SpendWithin(problem, cheapest);
    }

    private static int Weightings(StockProblem problem) => Math.Clamp(ShelvesOverAllWeightings / problem.Shelves, 4, 24);

    /// <summary>At the margin a loss falls about as its weight rises.</summary>
    private static double[] Reweigh(StockProblem problem, double[] weights, double[] losses) => [.. weights.Select((weight, measure) =>
        weight == 0 ? 0 : weight * Math.Pow(Math.Clamp(losses[measure] / problem.Allowances[measure], 0.1, 10), Damping))];

    private static Allocation Better(StockProblem problem, Allocation? best, Allocation other)
    {
        (bool Misses, double Objective) Rank(StockPlan plan) => (!problem.Allows(plan.Losses), problem.Objective(plan.Cost, plan.Losses));
        return best is null || Rank(other.Plan).CompareTo(Rank(best.Plan)) < 0 ? other : best;
    }

    private Allocation Spend(StockProblem problem, double[] weights)
    {
        var analysis = new MarginalAnalysis(problem, weights, threads, cancellation);
        return new(analysis.Refine(analysis.LastAffordable()), analysis);
    }

    private Allocation Cheapest(StockProblem problem)
    {
        double[] weights = [.. problem.Allowances.Select(allowance => 1 / allowance)];
        Allocation? best = null;
        for (var left = problem.Bounded.Count() == 1 ? 1 : Weightings(problem); left > 0; left--)
        {
            var analysis = new MarginalAnalysis(problem, weights, threads, cancellation);
            var point = analysis.FirstAllowed();
            var plan = analysis.Refine(point);
            best = Better(problem, best, new(problem.Evaluate(Thin(problem, plan, weights).LastOrDefault(plan).Levels), analysis));
            weights = Reweigh(problem, weights, point.Losses);
        }

        return best!;
    }

    /// <summary>The most of the goal for the budget, with the allowances kept as the cheapest plan shows that they can be.</summary>
    private Allocation SpendWithin(StockProblem problem, Allocation cheapest)
    {
        var best = Spend(problem, problem.Goals);
        if (problem.Allows(best.Plan.Losses))
            return best;

        var scale = Math.Max(1e-12, Losses.Weighted(best.Plan.Losses, problem.Goals));
        double[] extra = [.. problem.Allowances.Select(allowance => scale / allowance)];
        best = cheapest;
        for (var left = 2 * Weightings(problem); left > 0; left--)
        {
            var next = Spend(problem, Losses.Shift(problem.Goals, extra));
            best = Better(problem, best, next);
            extra = Reweigh(problem, extra, next.Plan.Losses);
        }

        return best;
    }
}
