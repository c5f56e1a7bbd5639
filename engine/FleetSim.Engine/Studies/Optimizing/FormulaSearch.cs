using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>Judges every case by exact values, or by one approximation. It never compares a case known one way with one known another.</summary>
internal sealed class FormulaSearch(Criteria criteria, Trials trials)
{
    private const string Advice = "Set optimize.using to auto or simulation";

    private readonly IReadOnlyList<CaseResult> solved = trials.Solve(criteria.Question.Candidates).Cases;

    /// <summary>Null if every case has an exact value of every target.</summary>
    public string? WhyNotExact() => WhyIncomplete(Read(Optimizer.Exact, []), _ => "no exact value");

    /// <exception cref="InputException">The method gives no value for some target in some case.</exception>
    public OptimizationResult Run(string method)
    {
        var approximated = method == Optimizer.Exact ? [] : TargetsGivenBy(method);
        var cases = Read(method, approximated);
        string Lack(string target) => method == Optimizer.Exact ? "no exact value"
            : approximated.Contains(target) ? $"no value by {method}"
            : $"neither a value by {method} nor an exact one";
        if (WhyIncomplete(cases, Lack) is { } reason)
            throw new InputException(new Problem($"{reason}. {Advice}", Key: "optimize.using"));

        var board = new Scoreboard(criteria, cases);
        var best = board.Top(board.Eligible());
        var answer = best ?? board.Closest();
        RatedCase Rate(int index) => board.Rate(
            cases[index], index == best ? Standing.Best : criteria.StandingOf(cases[index], board.Lead(cases[answer], cases[index]) == 0));

        Rating[] ratings = [.. Enumerable.Range(0, cases.Length).Select(index => Rate(index).Rating)];
        var remarks = new Remarks(criteria, cases, cases[answer]);
        var exactBest = method == Optimizer.Exact ? null : ExactBest();
        IEnumerable<string> warnings =
        [
            .. Solver.Solve(criteria.Question.Candidates[answer]).Warnings,
            .. method == Optimizer.Exact ? [] : OfApproximation(method, approximated, cases[answer], exactBest),
            .. remarks.OnTies(ratings),
            .. remarks.OnEdges(),
        ];
        return new(trials.Gather(solved, simulated: false, warnings), criteria.Question, method, ratings, Rate(answer))
        {
            RunnerUp = board.Top(board.Eligible().Where(index => index != best)) is { } second ? Rate(second) : null,
            ExactBest = exactBest,
            Edges = remarks.Edges,
            Reasons = remarks.WhyUnmet(),
        };
    }

    private static double? ValueBy(string method, MetricResult metric) =>
        metric.Approximations.FirstOrDefault(approximation => approximation.Name == method)?.Value;

    /// <summary>The metrics not approximated are taken exactly.</summary>
    private Candidate[] Read(string method, string[] approximated) =>
        [.. solved.Select(result => criteria.Read(
            result, (MetricResult metric) => approximated.Contains(metric.Metric.Name) ? ValueBy(method, metric) : metric.Exact?.Value))];

    private string[] TargetsGivenBy(string method)
    {
        string[] given = [.. solved.SelectMany(result => result.Metrics).Where(metric => ValueBy(method, metric) is not null)
            .Select(metric => metric.Metric.Name).Distinct()];
        if (criteria.Targets.Intersect(given).ToArray() is [_, ..] targets)
            return targets;

        string[] others = [.. solved.SelectMany(result => result.Metrics).Where(metric => criteria.Targets.Contains(metric.Metric.Name))
            .SelectMany(metric => metric.Approximations, (_, approximation) => approximation.Name).Distinct()];
        var fault = given.Length == 0
            ? $"{method} does not apply to this scenario"
            : $"{method} gives {Remarks.Some(given)}, but not {Remarks.Some(criteria.Targets.Except(criteria.Question.Vary.Select(axis => axis.Path)))}";
        throw new InputException(new Problem($"{fault}. {Advice}{string.Concat(others.Select(name => $", or {name}"))}", Key: "optimize.using"));
    }

    private string? WhyIncomplete(Candidate[] cases, Func<string, string> lack)
    {
        if (criteria.Targets.FirstOrDefault(target => cases.Any(each => each[target] is null)) is not { } missing)
            return null;

        Candidate[] without = [.. cases.Where(each => each[missing] is null)];
        var where = without.Length == cases.Length ? "" : $" in {without.Length} of the {cases.Length} cases, such as {without[0].Name}";
        var why = without[0].Result.Unmet is [var unmet, ..] && lack(missing).Contains("exact", StringComparison.Ordinal)
            ? $" ({unmet.Method}: {unmet.Reason})"
            : "";
        return $"{missing} has {lack(missing)}{where}{why}";
    }

    private RatedCase? ExactBest()
    {
        var cases = Read(Optimizer.Exact, []);
        if (!cases.All(each => each.IsKnown))
            return null;

        var board = new Scoreboard(criteria, cases);
        return board.Top(board.Eligible()) is { } best ? board.Rate(cases[best], Standing.Best) : null;
    }

    private IEnumerable<string> OfApproximation(string method, string[] approximated, Candidate answer, RatedCase? exactBest)
    {
        string[] borrowed = [.. criteria.Targets.Except(approximated).Where(target => answer.Metric(target) is { Metric.Name: not Criteria.Investment })];
        if (borrowed.Length > 0)
            yield return $"{method} does not give {Remarks.Some(borrowed)}, so the exact value was used";

        var really = criteria.Read(answer.Result, (MetricResult metric) => metric.Exact?.Value);
        foreach (var requirement in criteria.Missed(really).Except(criteria.Missed(answer)))
        {
            yield return $"{method} is too hopeful: {answer.Name} really gives {Remarks.Miss(requirement, really)}";
        }

        if (exactBest is not null && !exactBest.Case.Settings.SequenceEqual(answer.Result.Settings))
            yield return $"by exact values the best is {CaseNames.Of(null, exactBest.Case.Settings)}";
    }
}
