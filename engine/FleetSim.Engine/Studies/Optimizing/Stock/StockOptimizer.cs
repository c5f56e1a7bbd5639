using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>Answers <c>optimize.stock</c>: allocates the spares, draws the curve, and simulates the stock that it chose.</summary>
internal sealed class StockOptimizer(Criteria criteria, Trials trials)
{
    private readonly StockQuestion question = new(criteria.Question, trials.Base);
    private readonly bool bySimulation = criteria.Question.Using == Optimizer.Simulation;

    public OptimizationResult Run()
    {
        var allocator = new StockAllocator(trials.Threads, trials.Cancellation);
        trials.Announce("allocating");
        var allocation = allocator.Allocate(question.Problem);
        var search = new SimulatedStockSearch(question, criteria, trials, allocator);
        var trial = bySimulation ? search.Run(allocation) : null;
        var plan = question.Problem.Evaluate((trial?.Plan ?? allocation.Plan).Levels);

        var (result, withoutQueues, warnings) = Examine(plan, trial?.Confirmation);
        var answer = bySimulation ? criteria.ReadSimulated(result) : criteria.Read(result, (string target) => Promised(target, plan));
        var rated = new RatedCase(result, new(criteria.Meets(answer) ? Standing.Best : criteria.StandingOf(answer), answer.Values));
        RatedCase[] cases = trial is null ? [rated] : [.. search.Tried.OrderBy(each => each.Plan.Cost).Select(each => new RatedCase(
            each.Seen.Result, new(ReferenceEquals(each, trial) ? rated.Rating.Standing : criteria.StandingOf(each.Seen), each.Seen.Values)))];

        var remarks = new StockRemarks(question, criteria, trials.Base.Run, bySimulation);
        var study = trials.Gather(cases.Select(each => each.Case), result.Replications > 0, [.. warnings, .. remarks.Warnings(plan, result)]);
        var method = bySimulation ? Optimizer.Simulation : question.Formula;
        return new(study, criteria.Question, method, [.. cases.Select(each => each.Rating)], rated)
        {
            ConfirmationSeed = trial?.Confirmation is null ? null : Trials.Afresh(trials.Base).Run.Seed,
            Reasons = remarks.WhyUnmet(answer, withoutQueues, allocation.CostNeeded),
            Stock = Describe(allocation.Analysis, plan, result, withoutQueues),
        };
    }

    private static Estimate? EstimateOf(string metric, CaseResult? result) =>
        result?.Metrics.FirstOrDefault(each => each.Metric.Name == metric)?.Estimate;

    private double? Promised(string target, StockPlan plan) => target == Criteria.Investment
        ? question.OtherInvestment + plan.Cost
        : question.ValueOf(question.Measures.Index().First(measure => measure.Item.Name == target).Index, plan.Losses);

    /// <summary>Simulates the stock, and on the same random numbers the same fleet with a station for every job.</summary>
    private (CaseResult Result, CaseResult? WithoutQueues, IReadOnlyList<string> Warnings) Examine(StockPlan plan, StudyResult? confirmation)
    {
        var stocked = confirmation is null ? question.CaseOf(plan) : Trials.Afresh(question.CaseOf(plan));
        var model = (FleetModel)stocked.System;
        var canSimulate = stocked.Run.Horizon > 0;
        var study = confirmation ?? (canSimulate ? trials.Simulate("simulating the chosen stock", stocked) : trials.Solve([stocked]));
        var unqueued = stocked with { System = model with { Shops = [.. model.Shops.Select(shop => shop with { Stations = null })] } };
        var withoutQueues = canSimulate && model.ShopsInUse().Any(shop => model.ShopNamed(shop).Stations is not null)
            ? trials.Simulate("simulating it without queues", unqueued).Cases[0]
            : null;
        return (study.Cases[0] with { Settings = question.SettingsOf(plan) }, withoutQueues, study.Warnings);
    }

    private StockResult Describe(MarginalAnalysis analysis, StockPlan plan, CaseResult result, CaseResult? withoutQueues)
    {
        var measures = question.Measures.Index().ToList();
        int[] drawn = [.. measures.Where(each => each.Item is StockMeasure.Availability || question.Problem.Goals[each.Index] > 0).Select(each => each.Index)];
        return new(
            question.Formula,
            [.. drawn.Select(measure => question.Measures[measure].Name)],
            [.. Curve(analysis, plan, drawn)],
            [.. measures.Select(each => new StockPromise(
                each.Item.Name, question.ValueOf(each.Index, plan.Losses), EstimateOf(each.Item.Name, withoutQueues), EstimateOf(each.Item.Name, result)))]);
    }

    /// <summary>From no spares until past the chosen plan, and on until more spares have next to nothing to give.</summary>
    private IEnumerable<CurvePoint> Curve(MarginalAnalysis analysis, StockPlan plan, int[] drawn)
    {
        int[][] held = [.. plan.Levels.Select(levels => new int[levels.Length])];
        foreach (var point in analysis.Walk())
        {
            Setting[] changes = [.. point.Levels.Index().Where(shelf => shelf.Item != held[point.Part][shelf.Index])
                .Select(shelf => question.SettingOf(point.Part, shelf.Index, shelf.Item))];
            if (point.Part >= 0)
                held[point.Part] = point.Levels;
            yield return new(question.OtherInvestment + point.Cost, [.. drawn.Select(measure => question.ValueOf(measure, point.Losses))], changes);
            if (point.Cost >= plan.Cost && point.Losses.Zip(analysis.Weights).All(each => each.Second == 0 || each.First < StockQuestion.SlightLoss))
                yield break;
        }
    }
}
