namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>The path through all parts' spares for one weighting of the measures, and the best plan near where it must stop.</summary>
internal sealed class MarginalAnalysis
{
    // Small problems stay within this and so are solved exactly. Large ones keep their most promising mixes.
    private const int MixesOverAllParts = 100_000;
    private const int FewestMixes = 100;

    private readonly StockProblem problem;
    private readonly MarginalPath path;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<StockOption, double[]> knownLosses = [];

    public MarginalAnalysis(StockProblem problem, double[] weights, int? threads, CancellationToken cancellation)
    {
        (this.problem, Weights, this.cancellation) = (problem, weights, cancellation);
        var tightest = problem.Allowances.Min() / problem.Shelves;
        var negligible = Math.Clamp(tightest / 1000, 1e-15, 1e-7);
        var frontiers = new IReadOnlyList<StockOption>[problem.Parts.Count];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount, CancellationToken = cancellation };
        Parallel.For(0, frontiers.Length, parallel, number => frontiers[number] = IsTooLarge(problem, problem.Parts[number])
            ? new ExchangeSearch(problem.Parts[number], weights, negligible, cancellation).Options()
            : new PartFrontier(problem.Parts[number], weights, negligible, cancellation).Options());
        path = new MarginalPath(frontiers, PriceOf);
    }

    public double[] Weights { get; }

    /// <summary>Whether the part's spares are placed by exchange. All parts together get some seconds of enumeration.</summary>
    public static bool IsTooLarge(StockProblem problem, StockedPart part) =>
        PartFrontier.IsTooLarge(part, Math.Clamp(1e10 / problem.Parts.Count, 2e7, 5e8));

    /// <summary>The points of the path, from no spares on.</summary>
    public IEnumerable<Point> Walk()
    {
        var start = Plan(path.After(0));
        var point = new Point(0, 0, start.Losses, -1, []);
        yield return point;
        foreach (var (part, from, to, _) in path.Steps)
        {
            cancellation.ThrowIfCancellationRequested();
            var cost = point.Cost + (PriceOf(part) * (to.Count - from.Count));
            var levels = LevelsOf(part, to);
            knownLosses[to] = problem.Parts[part].Losses(levels);
            yield return point = new(point.Steps + 1, cost, Losses.Shift(point.Losses, knownLosses[to], LossesOf(part, from)), part, levels);
        }
    }

    /// <summary>The first point within the allowances; failing that, the last.</summary>
    public Point FirstAllowed() => Walk().FirstOrDefault(point => problem.Allows(point.Losses)) ?? Walk().Last();

    public Point LastAffordable() => Walk().TakeWhile(point => point.Steps == 0 || problem.Affords(point.Cost)).Last();

    /// <summary>The best plan near a point that is within the allowances and the budget; failing that, the point's own.</summary>
    public StockPlan Refine(Point point)
    {
        var options = path.After(point.Steps);
        var margin = problem.SeeksLeastCost ? point.Steps - 1 : point.Steps;
        if (margin < 0 || margin == path.Steps.Length)
            return Plan(options);

        double[] LossesWith(Knapsack.Mix mix) => mix.Changes().Aggregate(
            point.Losses, (sum, change) => Losses.Shift(sum, LossesOf(change.Part, change.Option), LossesOf(change.Part, options[change.Part])));

        var step = path.Steps[margin];
        var slack = problem.Bounded.Sum(measure => Weights[measure] * Math.Abs(problem.Allowances[measure] - point.Losses[measure]));
        double Objective(Knapsack.Mix mix) => problem.Affords(point.Cost + mix.Cost) && LossesWith(mix) is var losses && problem.Allows(losses)
            ? problem.Objective(point.Cost + mix.Cost, losses)
            : double.PositiveInfinity;

        // Several targets are searched by many weightings, for each of which the one weighted loss is only a guide.
        var mostMixes = Math.Max(FewestMixes, MixesOverAllParts / options.Length) / (problem.Bounded.Count() > 1 ? 10 : 1);
        var mixes = new Knapsack(path, PriceOf, step.GainPerCost, mostMixes).Near(options, Math.Max(slack, step.From.Loss - step.To.Loss), cancellation);
        foreach (var (part, option) in mixes.Prepend(Knapsack.Mix.Unchanged).MinBy(Objective)!.Changes())
            options[part] = option;
        return Plan(options);
    }

    private double PriceOf(int part) => problem.Parts[part].Price;

    private StockPlan Plan(StockOption[] options) => problem.Evaluate([.. options.Select((option, part) => LevelsOf(part, option))]);

    private int[] LevelsOf(int part, StockOption option)
    {
        var levels = new int[problem.Parts[part].SiteCount];
        option.WriteTo(levels);
        return levels;
    }

    private double[] LossesOf(int part, StockOption option) =>
        knownLosses.TryGetValue(option, out var losses) ? losses : knownLosses[option] = problem.Parts[part].Losses(LevelsOf(part, option));

    /// <param name="Part">The part that the last step changed, whose levels are now <paramref name="Levels"/>.</param>
    internal sealed record Point(int Steps, double Cost, double[] Losses, int Part, int[] Levels);
}
