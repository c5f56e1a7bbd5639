using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// Lets the simulation judge the stock. After each trial the formula is fitted to what was seen, and allocates again. From the cheapest
/// stock that passes, the least useful spares are taken away for as long as it still does. It must then hold on fresh random numbers.
/// </summary>
internal sealed class SimulatedStockSearch(StockQuestion question, Criteria criteria, Trials trials, StockAllocator allocator)
{
    private const int MostRounds = 20;
    private const int RoundsAfterPassing = 4;
    private const int MostConfirmations = 3;

    private readonly List<Trial> tried = [];
    private double[] weights = [];

    public IReadOnlyList<Trial> Tried => tried;

    private StockProblem Problem => question.Problem;

    private Trial Best => tried.MinBy(each => (criteria.Shortfall(each.Seen), !Passes(each), Problem.Objective(each.Plan.Cost, SeenLosses(each))))!;

    /// <summary>The best trial that met the requirements, or else the closest.</summary>
    public Trial Run(Allocation first)
    {
        weights = first.Analysis.Weights;
        var trial = Try(first.Plan);
        for (var attempt = 1; ; attempt++)
        {
            Reallocate(trial);
            if (Problem.SeeksLeastCost && Passes(Best))
                Thin(Best);
            if (!criteria.Meets(Best.Seen))
                return Best;

            trial = Confirm(Best);
            if (criteria.Meets(trial.Seen) || attempt == MostConfirmations)
                return trial;
        }
    }

    /// <summary>Queues have longer tails than the fitted formula, which would creep up on a target for ever. So each miss aims further past it.</summary>
    private static double Tightening(int misses) => misses < 2 ? 1 : Math.Max(0.5, 1 - (0.01 * Math.Pow(2, misses)));

    private void Reallocate(Trial trial)
    {
        var misses = new int[question.Measures.Count];
        for (var (round, sincePassing) = (0, 0); round < MostRounds && sincePassing < RoundsAfterPassing; round++)
        {
            var gaps = Gaps(trial);
            misses = Passes(trial) ? new int[misses.Length] : [.. misses.Zip(gaps, (count, gap) => gap > 0 ? count + 1 : count)];
            var fitted = FitTo(trial);
            var removable = fitted.Evaluate(trial.Plan.Levels).Losses;

            // Waiting for spares explains next to nothing of some miss.
            if (Problem.Bounded.Any(measure => removable[measure] < gaps[measure] / 100))
                return;

            trials.Announce("allocating");
            double Allowance(double loss, int measure) => Math.Max(1e-12, Tightening(misses[measure]) * Math.Max(loss - gaps[measure], loss / 10));
            var next = allocator.Allocate(fitted with { Allowances = [.. removable.Select(Allowance)] });
            if (Problem.SeeksLeastCost && Passes(Best) && next.Plan.Cost >= Best.Plan.Cost)
                return;

            sincePassing += Passes(Best) ? 1 : 0;
            (trial, weights) = (Try(next.Plan), next.Analysis.Weights);
        }
    }

    /// <summary>Doubles the number of spares taken away until the targets are missed, and then bisects.</summary>
    private void Thin(Trial trial)
    {
        var unbounded = FitTo(trial) with { Allowances = [.. Problem.Allowances.Select(_ => double.PositiveInfinity)] };
        List<StockPlan> thinner = [unbounded.Evaluate(trial.Plan.Levels)];
        using var removals = StockAllocator.Thin(unbounded, thinner[0], weights).GetEnumerator();
        bool PassesWithout(int removed)
        {
            while (thinner.Count <= removed && removals.MoveNext())
                thinner.Add(removals.Current);
            return removed < thinner.Count && Passes(Try(thinner[removed]));
        }

        var spares = trial.Plan.Levels.Sum(levels => levels.Sum(level => (long)level));
        var (safe, tooMany) = (0, (int)Math.Max(1, spares / 50));
        while (PassesWithout(tooMany))
            (safe, tooMany) = (tooMany, 2 * tooMany);
        while (tooMany - safe > Math.Max(1, spares / 500))
            (safe, tooMany) = (safe + tooMany) / 2 is var middle && PassesWithout(middle) ? (middle, tooMany) : (safe, middle);
    }

    private Trial Try(StockPlan plan)
    {
        if (tried.Find(each => each.Plan.HasSameLevels(plan)) is { } known)
            return known;

        tried.Add(new(plan, Read(plan, trials.Simulate($"trying stock {tried.Count + 1}", question.CaseOf(plan)))));
        return tried[^1];
    }

    /// <summary>A search leans toward stocks that were lucky.</summary>
    private Trial Confirm(Trial trial)
    {
        var fresh = trials.Simulate("confirming", Trials.Afresh(question.CaseOf(trial.Plan)));
        return tried[tried.IndexOf(trial)] = new(trial.Plan, Read(trial.Plan, fresh), fresh);
    }

    /// <summary>Shelves by site are most of a large model's metrics, and no later step reads them.</summary>
    private Candidate Read(StockPlan plan, StudyResult run)
    {
        var kept = run.Cases[0].Metrics
            .Where(metric => metric.Metric.Name.Split('.') is not [_, _, "sites", ..] || criteria.Targets.Contains(metric.Metric.Name));
        return criteria.ReadSimulated(run.Cases[0] with { Settings = question.SettingsOf(plan), Metrics = [.. kept] });
    }

    /// <summary>The whole interval must meet a target, or the cheapest stock to pass would fail its confirmation every other time.</summary>
    private bool Passes(Trial trial) => criteria.Meets(trial.Seen) && Gaps(trial).All(gap => gap <= 0);

    /// <summary>By measure, how far the loss at the worse end of its interval is past its bound.</summary>
    private double[] Gaps(Trial trial) => [.. question.Measures.Zip(question.Bounds, (measure, bound) => trial.Seen.Metric(measure.Name) switch
    {
        { FewEvents: false, Estimate: { Low: { } low, High: { } high } } => measure.LossOf(measure.HigherIsBetter ? low : high) - bound,
        { Estimate.Mean: var mean } => measure.LossOf(mean) - bound,
        _ => -bound,
    })];

    private double[] SeenLosses(Trial trial) =>
        [.. question.Measures.Select(measure => trial.Seen.Metric(measure.Name)?.Estimate is { } seen ? measure.LossOf(seen.Mean) : 0)];

    private StockProblem FitTo(Trial trial)
    {
        var metrics = trial.Seen.Result.Metrics.ToDictionary(metric => metric.Metric.Name);
        StockedPart Fit(StockedPart part, int[] levels) =>
            metrics[$"parts.{part.Supply.Part.Name}.backorders"] is { FewEvents: false, Estimate.Mean: > 0 and var backorders }
                ? part.FittedTo(levels, backorders)
                : part;
        return Problem with { Parts = [.. Problem.Parts.Zip(trial.Plan.Levels, Fit)] };
    }

    /// <param name="Confirmation">The run on fresh random numbers, if there was one. <paramref name="Seen"/> is then from it.</param>
    internal sealed record Trial(StockPlan Plan, Candidate Seen, StudyResult? Confirmation = null);
}
