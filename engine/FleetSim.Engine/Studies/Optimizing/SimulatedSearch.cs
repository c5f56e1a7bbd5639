using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>
/// Races the cases on common random numbers. Each round drops those that clearly miss a requirement or are clearly beaten, and gives
/// the rest four times the replications. The winner is then run on fresh random numbers, since winning flatters a figure.
/// </summary>
internal sealed class SimulatedSearch(Criteria criteria, Trials trials)
{
    private const int Growth = 4;
    private const int FewestReplications = 16;

    // The chance in one round of dropping the case that is truly best.
    private const double Risk = 0.01;

    private readonly IReadOnlyList<StudyCase> cases = criteria.Question.Candidates;
    private readonly Candidate[] latest = new Candidate[criteria.Question.Candidates.Count];
    private readonly int[] roundsSurvived = new int[criteria.Question.Candidates.Count];
    private readonly Noise noise = new(criteria, trials.Base.Run.Confidence, trials.Base.Run.Confidence);
    private readonly HashSet<int> close = [];

    public OptimizationResult Run()
    {
        Race();
        var (nearest, ofNearest) = latest.Any(criteria.Meets) ? (default(int?), Array.Empty<string>()) : SimulateClosest();
        var board = new Scoreboard(criteria, latest);

        // Figures from different rounds are not comparable: early ones share the luck of their few replications.
        List<int> ranking = [.. board.Eligible().OrderByDescending(index => (roundsSurvived[index], board.Score(latest[index])))];
        List<int> overturned = [];
        foreach (var (place, index) in ranking.Index())
        {
            var finalists = ranking.GetRange(place, Math.Min(2, ranking.Count - place));
            var fresh = trials.Simulate("confirming", [.. finalists.Select(finalist => Trials.Afresh(cases[finalist]))]);
            Candidate[] confirmed = [.. fresh.Cases.Select(criteria.ReadSimulated)];
            if (criteria.Meets(confirmed[0]))
                return Won(board, finalists, confirmed, overturned, fresh.Warnings);

            latest[index] = confirmed[0];
            overturned.Add(index);
        }

        var closest = nearest ?? board.Closest();
        return Conclude(board, null, latest[closest], [.. Solver.Solve(cases[closest]).Warnings, .. ofNearest, .. noise.OnRequirements(latest[closest])]);
    }

    /// <summary>Gives the closest case all its replications, since it will be the answer.</summary>
    private (int? Index, IReadOnlyList<string> Warnings) SimulateClosest()
    {
        var closest = new Scoreboard(criteria, latest).Closest();
        var run = trials.Simulate("simulating the closest case", cases[closest]);
        latest[closest] = criteria.ReadSimulated(run.Cases[0]);
        return (closest, run.Warnings);
    }

    private void Race()
    {
        long divisor = 1;
        while ((double)trials.Base.Run.Replications / divisor / Growth > FewestReplications - 1)
            divisor *= Growth;

        // The first contender is the one with which the others are paired.
        for (List<int> contenders = [.. Enumerable.Range(0, cases.Count)]; divisor > 0; divisor /= Growth)
        {
            var mayGoOn = Simulate(contenders, divisor);
            var strict = new Noise(criteria, trials.Base.Run.Confidence, Math.Max(trials.Base.Run.Confidence, 1 - (Risk / contenders.Count)));
            contenders = Narrow(contenders, strict);
            contenders.ForEach(index => roundsSurvived[index]++);
            if (!mayGoOn || contenders is [] || (contenders is [var only] && strict.ClearlyMeets(latest[only])))
                return;
        }
    }

    /// <returns>False if every case stopped short at <c>run.precision</c>, as it would in any later round.</returns>
    private bool Simulate(List<int> contenders, long divisor)
    {
        long Share(RunSettings run) => ((run.Replications - 1) / divisor) + 1;
        StudyCase Shortened(StudyCase whole) => whole with { Run = whole.Run with { Replications = Share(whole.Run) } };

        var stage = $"racing {contenders.Count:N0} of {cases.Count:N0} cases";
        var results = trials.Simulate(stage, contenders.Count, place => Shortened(cases[contenders[place]])).Cases;
        foreach (var (index, result) in contenders.Zip(results))
            latest[index] = criteria.ReadSimulated(result);
        return trials.Base.Run.Precision.Count == 0 || results.Any(result => result.Replications >= Share(trials.Base.Run));
    }

    private List<int> Narrow(List<int> contenders, Noise strict)
    {
        var (board, first) = (new Scoreboard(criteria, latest), latest[contenders[0]]);
        bool Trails(int index, int leader, Noise judge) =>
            latest[index].IsKnown && board.Lead(latest[leader], latest[index]) > judge.Between(board, latest[leader], latest[index], first);

        List<int> left = [.. contenders.Where(index => !strict.ClearlyMisses(latest[index])).Order()];
        var safe = board.Top(left.Where(index => strict.ClearlyMeets(latest[index])));
        left.RemoveAll(index => safe is { } leader && Trails(index, leader, strict));

        var best = board.Top(left.Where(index => criteria.Meets(latest[index])));
        close.Clear();
        close.UnionWith(left.Where(index => best is null || !Trails(index, best.Value, noise)));
        return [.. left.OrderByDescending(index => index == (safe ?? best))];
    }

    private OptimizationResult Won(Scoreboard board, List<int> finalists, Candidate[] confirmed, List<int> overturned, IEnumerable<string> ofRun)
    {
        var (best, answer) = (finalists[0], confirmed[0]);
        List<string> warnings = [.. ofRun, .. noise.OnRequirements(answer)];
        var nearMisses = overturned.Concat(close.Order().Where(index => latest[index].IsKnown && !criteria.Meets(latest[index])))
            .Where(index => board.Lead(latest[index], latest[best]) > 0 && (overturned.Contains(index) || !noise.ClearlyMisses(latest[index])));
        if (board.Top(nearMisses) is { } near && criteria.Missed(latest[near]).FirstOrDefault() is { } missed)
            warnings.Add($"{latest[near].Name} would be better, and misses only within the noise: it gave {Remarks.Miss(missed, latest[near])}");

        RatedCase? runnerUp = null;
        if (confirmed is [_, var second])
        {
            var margin = noise.Between(board, answer, second, answer);
            var isClose = criteria.Meets(second) && board.Lead(answer, second) <= margin;
            runnerUp = board.Rate(second, criteria.StandingOf(second, isClose));
            close.ExceptWith(finalists);
            if (isClose)
            {
                warnings.Add(DescribeClose(second, close.Count(index => criteria.Meets(latest[index])), isTie: margin == 0));
                close.Add(finalists[1]);
            }
        }

        return Conclude(board, best, answer, warnings) with { RunnerUp = runnerUp, ConfirmationSeed = Trials.Afresh(cases[best]).Run.Seed };
    }

    private static string DescribeClose(Candidate second, int others, bool isTie) =>
        $"the runner-up, {second.Name}, {(isTie ? "ties with" : "is within the noise of")} the best"
        + (others > 0 ? $" (likewise {others} more)" : "")
        + (isTie ? "; the first in order was taken" : ". More replications would tell them apart");

    private OptimizationResult Conclude(Scoreboard board, int? best, Candidate answer, IEnumerable<string> warnings)
    {
        var remarks = new Remarks(criteria, latest, answer);
        var study = trials.Gather(latest.Select(each => each.Result), simulated: true, [.. warnings, .. remarks.OnUnknowns(), .. remarks.OnEdges()]);
        Standing StandingOf(Candidate candidate, int index) => index == best ? Standing.Best : criteria.StandingOf(candidate, close.Contains(index));
        Rating[] ratings = [.. latest.Select((candidate, index) => board.Rate(candidate, StandingOf(candidate, index)).Rating)];

        var rated = board.Rate(answer with { Result = Trials.Unpaired(answer.Result) }, best is null ? criteria.StandingOf(answer) : Standing.Best);
        return new(study, criteria.Question, Optimizer.Simulation, ratings, rated) { Edges = remarks.Edges, Reasons = remarks.WhyUnmet() };
    }
}
