namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>Spares to allocate. Weights, allowances and losses go by measure, and cover only what these parts' shelves add.</summary>
/// <param name="Goals">The weight of each measure in the goal; all 0 where the goal is the least cost.</param>
/// <param name="Allowances">The most loss that the requirements allow; infinite where there is none.</param>
/// <param name="Budget">What these parts may cost; infinite where there is no limit.</param>
internal sealed record StockProblem(IReadOnlyList<StockedPart> Parts, double[] Goals, double[] Allowances, double Budget)
{
    public bool SeeksLeastCost => Goals.All(weight => weight == 0);

    /// <summary>The measures that have an allowance.</summary>
    public IEnumerable<int> Bounded => Enumerable.Range(0, Allowances.Length).Where(measure => double.IsFinite(Allowances[measure]));

    public int Shelves => Parts.Sum(part => part.Supply.Sites.Length);

    public bool Allows(double[] losses)
    {
        for (var measure = 0; measure < losses.Length; measure++)
        {
            if (losses[measure] > Allowances[measure])
                return false;
        }

        return true;
    }

    public bool Affords(double cost) => cost <= Budget + (Criteria.Rounding * Math.Abs(Budget));

    /// <summary>What is to be made least.</summary>
    public double Objective(double cost, double[] losses) => SeeksLeastCost ? cost : Losses.Weighted(losses, Goals);

    public StockPlan Evaluate(IReadOnlyList<int[]> levels) => new(
        levels,
        Parts.Zip(levels, (part, own) => part.Price * own.Sum(level => (double)level)).Sum(),
        Parts.Zip(levels, (part, own) => part.Losses(own)).Aggregate(new double[Goals.Length], (sum, own) => Losses.Shift(sum, own)));
}

/// <param name="Levels">By part, and then by site.</param>
internal sealed record StockPlan(IReadOnlyList<int[]> Levels, double Cost, double[] Losses)
{
    public bool HasSameLevels(StockPlan other) => Levels.Zip(other.Levels).All(pair => pair.First.SequenceEqual(pair.Second));
}

/// <summary>Arithmetic on losses by measure.</summary>
internal static class Losses
{
    public static double Weighted(double[] losses, double[] weights) => losses.Zip(weights, (loss, weight) => loss * weight).Sum();

    /// <summary>A total with one part's losses put in, and its former ones taken out.</summary>
    public static double[] Shift(double[] total, double[] added, double[]? removed = null)
    {
        var shifted = new double[total.Length];
        for (var measure = 0; measure < total.Length; measure++)
            shifted[measure] = total[measure] + (added[measure] - (removed?[measure] ?? 0));
        return shifted;
    }
}
