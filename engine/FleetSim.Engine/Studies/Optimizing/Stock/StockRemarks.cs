using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>What a user should know of a stock that was allocated.</summary>
internal sealed class StockRemarks(StockQuestion question, Criteria criteria, RunSettings run, bool bySimulation)
{
    private StockProblem Problem => question.Problem;

    public IEnumerable<string> Warnings(StockPlan plan, CaseResult result) => [.. OnQuestion(plan), .. OnSimulation(plan, result)];

    /// <param name="costNeeded">What the formula needs to meet the targets, where the budget is less.</param>
    public IReadOnlyList<string> WhyUnmet(Candidate answer, CaseResult? withoutQueues, double? costNeeded)
    {
        if (!answer.IsKnown)
            return [$"no replication gave {answer.Values.First(each => each.Value is null).Target} a value; a longer horizon may help"];

        List<string> reasons = [.. criteria.Missed(answer).Select(requirement => $"the closest stock gives {Remarks.Miss(requirement, answer)}")];
        if (reasons.Count == 0)
            return [];

        int[] outOfReach = [.. Problem.Bounded.Where(measure => question.Bounds[measure] <= question.Floors[measure])];
        var none = new double[question.Measures.Count];
        reasons.AddRange(outOfReach.Select(measure =>
            $"however many of these spares there are, {question.Measures[measure].Name} only tends to {question.ValueOf(measure, none):G6}"));
        if (Problem.Budget < 0)
            reasons.Add($"the spares of the parts that are not allocated already cost {question.OtherInvestment:0.##}");
        if (outOfReach.Length == 0 && costNeeded is { } cost)
            reasons.Add($"by {question.Formula}, meeting the targets takes an investment of {question.OtherInvestment + cost:0.##}");
        else if (outOfReach.Length == 0 && bySimulation)
            reasons.Add(WhatHolds(answer, withoutQueues));
        return reasons;
    }

    private string WhatHolds(Candidate answer, CaseResult? withoutQueues)
    {
        if (withoutQueues is not null && criteria.Meets(criteria.ReadSimulated(withoutQueues)))
            return "the shops' queues are the cause: with a station for every job, this stock would do";

        var fleet = criteria.Missed(answer).First().Metric.Split('.') is ["fleets", var name, ..] ? name : null;
        var longest = answer.Result.Metrics
            .Where(metric => metric.Metric.Name.Split('.') is ["fleets", var own, "share", not "up"] && own == fleet)
            .MaxBy(metric => metric.Estimate?.Mean);
        return "no stock that was tried closes the gap" + (longest is null ? "" : $"; most downtime is {longest.Metric.Name}, {longest.Estimate?.Mean:G3}");
    }

    private IEnumerable<string> OnQuestion(StockPlan plan)
    {
        if (question.Skipped.Count > 0)
            yield return $"the spares of {Remarks.Some(question.Skipped)} stay as they are: no unit ever waits for them";

        var fleets = question.Measures.OfType<StockMeasure.Availability>().ToLookup(measure => criteria.Targets.Contains(measure.Name), measure => measure.Fleet);
        if (fleets[true].Any() && fleets[false].Except(fleets[true]).Select(fleet => question.Model.Fleets[fleet].Name).ToArray() is [_, ..] ignored)
            yield return $"no goal or requirement names the availability of {Remarks.Some(ignored)}, so no spare was bought for it";

        string[] large = [.. Problem.Parts.Where(part => MarginalAnalysis.IsTooLarge(Problem, part)).Select(part => part.Supply.Part.Name)];
        if (large.Length > 0)
            yield return $"there are too many ways to place {Remarks.Some(large)} to try them all, so a slightly better stock may exist";
        if (!Problem.SeeksLeastCost && Problem.Budget - plan.Cost > Problem.Parts.Max(part => part.Price) && Problem.Objective(0, plan.Losses) < StockQuestion.SlightLoss)
            yield return $"{Problem.Budget - plan.Cost:0.##} of the budget is left, since further spares would change next to nothing";
    }

    private IEnumerable<string> OnSimulation(StockPlan plan, CaseResult result)
    {
        if (result.Replications == 0)
            return [$"the stock was not simulated, for want of run.horizon. {question.Formula} knows nothing of queues, wear-out or hidden faults"];

        var seen = criteria.ReadSimulated(result);
        var noise = new Noise(criteria, run.Confidence, run.Confidence);
        var broken = bySimulation || !Problem.Allows(plan.Losses) || Problem.Bounded.Any(measure => question.Bounds[measure] <= question.Floors[measure])
            ? []
            : criteria.Missed(seen).Except(noise.Doubtful(seen));
        return noise.OnRequirements(seen).Concat(broken.Select(requirement =>
            $"{question.Formula} is too hopeful: simulated, this stock gives {Remarks.Miss(requirement, seen)}. "
            + "Set optimize.using to simulation to go on until it is met"));
    }
}
