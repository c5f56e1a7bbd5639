using FleetSim.Engine.Analytic;
using FleetSim.Engine.Analytic.Published;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>Puts <c>optimize.stock</c> as a problem of allocation, and a plan as a case of the scenario.</summary>
internal sealed class StockQuestion
{
    /// <summary>The loss to aim at where no stock can meet a requirement: a ten-thousandth of availability.</summary>
    public const double SlightLoss = 1e-4;

    private const string Usable = "a fleet's availability, or a part's backorders, fill_rate or stock_probability";

    private readonly Optimization question;
    private readonly StudyCase scenario;
    private readonly List<Problem> faults = [];

    /// <exception cref="InputException">Marginal analysis cannot answer the question.</exception>
    public StockQuestion(Optimization question, StudyCase scenario)
    {
        (this.question, this.scenario, Model) = (question, scenario, (FleetModel)scenario.System);
        Formula = question.Using == ApproximationNames.Metric ? ApproximationNames.Metric : ApproximationNames.VariMetric;
        var names = question.Stock.ToHashSet();
        var supplies = Model.Parts.Where(Repairs.WaitsForSpares).Select(part => new PartSupply(Model, part, Formula != ApproximationNames.Metric))
            .Where(supply => supply.Sites.Length > 0).ToLookup(supply => names.Contains(supply.Part.Name));
        Skipped = [.. question.Stock.Except(supplies[true].Select(supply => supply.Part.Name))];

        var served = supplies[true].SelectMany(supply => supply.Uses, (_, use) => use.Fleet).Distinct().Order();
        var metrics = served.Select(fleet => $"fleets.{Model.Fleets[fleet].Name}.availability").Concat(new Criteria(question).Targets).Distinct();
        Measures = [.. metrics.Select(name => StockMeasure.Of(name, Model)).OfType<StockMeasure>()];
        List<StockedPart> parts = [.. supplies[true].Select(supply => new StockedPart(supply, Model.Sites.Count, Measures))];
        Check(parts);

        Floors = supplies[false].Select(supply => new StockedPart(supply, Model.Sites.Count, Measures).Losses(LevelsOf(supply.Part)))
            .Aggregate(Measures.Select(measure => measure.Floor).ToArray(), (sum, losses) => Losses.Shift(sum, losses));
        OtherInvestment = (Model with { Parts = [.. Model.Parts.Except(parts.Select(part => part.Supply.Part))] }).Investment;
        Bounds = [.. Measures.Select(BoundOf)];
        Problem = new(
            parts,
            [.. Measures.Select(measure => question.Goals.Where(goal => goal.Target == measure.Name).Sum(goal => goal.Weight))],
            [.. Bounds.Zip(Floors, (bound, floor) => bound > floor ? bound - floor : SlightLoss)],
            (Budget ?? double.PositiveInfinity) - OtherInvestment);
    }

    public FleetModel Model { get; }

    public string Formula { get; }

    /// <summary>The availability of each fleet that uses the parts, and whatever else the question names.</summary>
    public IReadOnlyList<StockMeasure> Measures { get; }

    public StockProblem Problem { get; }

    /// <summary>By measure, the loss that these parts' spares cannot remove.</summary>
    public double[] Floors { get; }

    /// <summary>By measure, the most loss in all that the requirements allow.</summary>
    public double[] Bounds { get; }

    public double OtherInvestment { get; }

    /// <summary>The parts named whose spares change no figure of the formula.</summary>
    public IReadOnlyList<string> Skipped { get; }

    private double? Budget => question.Requirements.Where(each => each.Metric == Criteria.Investment).Min(each => each.Max);

    public double ValueOf(int measure, double[] losses) => Measures[measure].ValueOf(Floors[measure] + losses[measure]);

    public Setting SettingOf(int part, int site, int level) => new(
        $"parts.{Problem.Parts[part].Supply.Part.Name}.spares{(Model.HasSites ? $".{Model.Sites[site].Name}" : "")}", $"{level}", level);

    public StudyCase CaseOf(StockPlan plan)
    {
        Part[] parts = [.. Model.Parts];
        foreach (var (stocked, levels) in Problem.Parts.Zip(plan.Levels))
        {
            var spares = Model.Sites.Zip(levels).ToDictionary(shelf => shelf.First.Name, shelf => shelf.Second);
            parts[Model.IndexOfPart(stocked.Supply.Part.Name)] = stocked.Supply.Part with { Spares = spares };
        }

        return scenario with { System = Model with { Parts = parts } };
    }

    public IReadOnlyList<Setting> SettingsOf(StockPlan plan) =>
        [.. plan.Levels.SelectMany((levels, part) => levels.Select((level, site) => SettingOf(part, site, level)))];

    private int[] LevelsOf(Part part) => [.. Model.Sites.Select(site => part.SparesAt(site.Name))];

    private double BoundOf(StockMeasure measure) => question.Requirements.Where(each => each.Metric == measure.Name)
        .Select(each => measure.LossOf((each.Min ?? each.Max)!.Value)).DefaultIfEmpty(double.PositiveInfinity).Min();

    private void Fault(string key, string message) => faults.Add(new(message, Key: key));

    private void Check(List<StockedPart> parts)
    {
        if (parts.Count == 0)
            throw new InputException(new Problem("optimize.stock names no part for whose spares a unit can wait; give a part that is in use 'spares'", Key: "optimize.stock"));
        if (question.Using is not (Optimizer.Auto or Optimizer.Simulation or ApproximationNames.Metric or ApproximationNames.VariMetric))
            Fault("optimize.using", $"optimize.stock cannot use {question.Using}; set optimize.using to vari-metric, metric or simulation");

        foreach (var part in parts)
        {
            var name = part.Supply.Part.Name;
            if (part.Price <= 0)
                Fault($"parts.{name}", $"optimize.stock needs parts.{name}.price, above 0, to weigh its spares against others");
            if (!(part.Shelves(new int[part.SiteCount]).Max(shelf => shelf.Backorders) < Limits.Spares / 2))
                Fault($"parts.{name}", $"parts.{name} would need about {Limits.Spares:N0} spares or more; check its times and their units");
        }

        CheckGoals(parts);
        foreach (var (metric, min, max) in question.Requirements)
        {
            if (metric == Criteria.Investment ? min is not null : !IsImproved(metric, parts, higherIsBetter: max is null) || (min, max) is (not null, not null))
                Fault("optimize.require", $"with optimize.stock, 'require' cannot bound {metric} so. It takes a max of investment, or a bound that more of these spares help to meet: {Usable}");
        }

        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private void CheckGoals(List<StockedPart> parts)
    {
        if (question.Goals is [{ Target: Criteria.Investment, Maximize: false }])
        {
            if (question.Requirements.All(each => each.Metric == Criteria.Investment))
                Fault("optimize", "the least investment is in no spares at all; add a target, such as require: {fleets.NAME.availability: {min: 0.95}}");
            return;
        }

        foreach (var goal in question.Goals.Where(goal => !IsImproved(goal.Target, parts, goal.Maximize)))
            Fault("optimize", $"optimize.stock cannot {(goal.Maximize ? "maximize" : "minimize")} {goal.Target}. Its goal is the least investment, by itself, or what these spares improve: {Usable}");
        if (faults.Count == 0 && question.Goals.Select(goal => Measures.First(measure => measure.Name == goal.Target).GetType()).Distinct().Count() > 1)
            Fault("optimize.weigh", "with optimize.stock, 'weigh' takes goals of one kind, such as several fleets' availabilities; put the others in 'require'");
        if (Budget is null)
            Fault("optimize", "more spares always help, so optimize.stock needs a budget: require: {investment: {max: AMOUNT}}");
    }

    private bool IsImproved(string metric, List<StockedPart> parts, bool higherIsBetter) => Measures.Index().Any(each =>
        each.Item.Name == metric && each.Item.HigherIsBetter == higherIsBetter && parts.Exists(part => part.Affects(each.Index)));
}
