namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// Lets the simulation judge the stock. After each trial the formula is fitted to the backorders that were seen, and allocates again.
/// Once a stock meets the targets, the least useful spares are taken away for as long as it still does.
/// </summary>
internal sealed class SimulatedStockSearch(StockQuestion question, Criteria criteria, Trials trials, StockAllocator allocator)
{
    private const int MostRounds = 12;
    private const int RoundsForBudget = 4;

    // Queues have longer tails than the fitted formula, which would creep up on a target for ever. So each round aims further past it.
    private const double Tightening = 0.8;

    private readonly List<Trial> tried = [];

    public IReadOnlyList<Trial> Tried => tried;

    /// <summary>The best trial that met the requirements, or else the closest.</summary>
    public Trial Run(Allocation first)
    {
        var (problem, allocation) = (question.Problem, first);
        for (var round = 1; ; round++)
        {
            var trial = Try(allocation.Plan);
            var meets = criteria.Meets(trial.Seen);
            problem = FitTo(problem, trial, Math.Pow(Tightening, tried.Count(each => !criteria.Meets(each.Seen))));
            if (meets && problem.SeeksLeastCost)
                Thin(problem, allocation);
            if (round == MostRounds || (meets ? problem.SeeksLeastCost || round >= RoundsForBudget : IsHopeless(problem, trial)))
                return tried.MinBy(each => (criteria.Shortfall(each.Seen), problem.Objective(each.Plan.Cost, SeenLosses(each))))!;

            allocation = allocator.Allocate(problem);
        }
    }

    /// <summary>A search leans toward stocks that were lucky, so one that passes must pass on fresh random numbers too.</summary>
    private Trial Try(StockPlan plan)
    {
        if (tried.Find(each => each.Plan.HasSameLevels(plan)) is { } known)
            return known;

        var (stocked, stage) = (question.CaseOf(plan), $"trying stock {tried.Count + 1}");
        var seen = criteria.ReadSimulated(trials.Simulate(stage, stocked).Cases[0]);
        var isFresh = question.Problem.Bounded.Any() && criteria.Meets(seen);
        if (isFresh)
            seen = criteria.ReadSimulated(trials.Simulate(stage, Trials.Afresh(stocked)).Cases[0]);

        // Shelves by site are most of a large model's metrics, and no later step reads them.
        var kept = seen.Result.Metrics.Where(metric => metric.Metric.Name.Split('.') is not [_, _, "sites", ..] || criteria.Targets.Contains(metric.Metric.Name));
        tried.Add(new(plan, seen with { Result = seen.Result with { Settings = question.SettingsOf(plan), Metrics = [.. kept] } }, isFresh));
        return tried[^1];
    }

    private double[] SeenLosses(Trial trial) => [.. question.Measures.Select(measure =>
        trial.Seen.Result.Metrics.FirstOrDefault(metric => metric.Metric.Name == measure.Name)?.Estimate is { } seen ? measure.LossOf(seen.Mean) : 0)];

    private StockProblem FitTo(StockProblem problem, Trial trial, double tightening)
    {
        var metrics = trial.Seen.Result.Metrics.ToDictionary(metric => metric.Metric.Name);
        StockedPart Fit(StockedPart part, int[] levels) =>
            metrics[$"parts.{part.Supply.Part.Name}.backorders"] is { FewEvents: false, Estimate.Mean: > 0 and var backorders }
                ? part.FittedTo(levels, backorders)
                : part;

        problem = problem with { Parts = [.. problem.Parts.Zip(trial.Plan.Levels, Fit)] };
        var (removable, seen) = (problem.Evaluate(trial.Plan.Levels).Losses, SeenLosses(trial));
        double Allowance(double bound, int measure) =>
            Math.Max(1e-12, tightening * Math.Max(removable[measure] - (seen[measure] - bound), removable[measure] / 10));
        return problem with { Allowances = [.. question.Bounds.Select(Allowance)] };
    }

    /// <summary>Whether waiting for spares explains next to nothing of some miss.</summary>
    private bool IsHopeless(StockProblem fitted, Trial trial)
    {
        var (removable, seen) = (fitted.Evaluate(trial.Plan.Levels).Losses, SeenLosses(trial));
        return fitted.Bounded.Any(measure => removable[measure] < (seen[measure] - question.Bounds[measure]) / 100);
    }

    /// <summary>Doubles the number of spares taken away until the targets are missed, and then bisects.</summary>
    private void Thin(StockProblem fitted, Allocation allocation)
    {
        var unbounded = fitted with { Allowances = [.. fitted.Allowances.Select(_ => double.PositiveInfinity)] };
        List<StockPlan> thinner = [fitted.Evaluate(allocation.Plan.Levels)];
        using var removals = StockAllocator.Thin(unbounded, thinner[0], allocation.Analysis.Weights).GetEnumerator();
        bool Meets(int removed)
        {
            while (thinner.Count <= removed && removals.MoveNext())
                thinner.Add(removals.Current);
            return removed < thinner.Count && criteria.Meets(Try(thinner[removed]).Seen);
        }

        var spares = allocation.Plan.Levels.Sum(levels => levels.Sum(level => (long)level));
        var (safe, tooMany) = (0, (int)Math.Max(1, spares / 50));
        while (Meets(tooMany))
            (safe, tooMany) = (tooMany, 2 * tooMany);
        while (tooMany - safe > Math.Max(1, spares / 500))
            (safe, tooMany) = (safe + tooMany) / 2 is var middle && Meets(middle) ? (middle, tooMany) : (safe, middle);
    }

    /// <param name="IsFresh">Whether it passed on the search's random numbers, so that <paramref name="Seen"/> is from the fresh ones.</param>
    internal sealed record Trial(StockPlan Plan, Candidate Seen, bool IsFresh);
}
