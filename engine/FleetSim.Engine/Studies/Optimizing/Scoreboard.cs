using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>
/// Scores cases, the higher the better. A compromise follows Biočanin and Pavlović: each criterion, or its reciprocal where it is
/// minimized, is divided by its Euclidean norm over the cases searched, and these are weighted and summed.
/// </summary>
internal sealed class Scoreboard
{
    private readonly Criteria criteria;
    private readonly IReadOnlyList<Goal> goals;
    private readonly IReadOnlyList<Candidate> searched;
    private readonly double[] norms;

    /// <exception cref="InputException">A compromise minimizes something that has no reciprocal.</exception>
    public Scoreboard(Criteria criteria, IReadOnlyList<Candidate> searched)
    {
        (this.criteria, goals, this.searched) = (criteria, criteria.Question.Goals, searched);
        norms = IsCompromise ? [.. goals.Select(Norm)] : [];
    }

    private bool IsCompromise => goals.Count > 1;

    /// <summary>Minus infinity for a case that lacks a value.</summary>
    public double Score(Candidate candidate) =>
        !candidate.IsKnown ? double.NegativeInfinity
        : IsCompromise ? goals.Select((goal, i) => goal.Weight * Benefit(goal, candidate) / norms[i]).Sum()
        : (goals[0].Maximize ? 1 : -1) * candidate[goals[0].Target]!.Value;

    /// <summary>How far the score moves at most when each goal's value moves by so much.</summary>
    public double Sway(Candidate candidate, Func<string, double> move) => !IsCompromise ? move(goals[0].Target) : goals
        .Select((goal, i) => goal.Weight == 0 ? 0 : goal.Weight * move(goal.Target) * (goal.Maximize ? 1 : Math.Pow(Benefit(goal, candidate), 2)) / norms[i])
        .Sum();

    /// <summary>By how much the first scores above the second; 0 where they differ only by rounding.</summary>
    public double Lead(Candidate first, Candidate second)
    {
        var lead = Score(first) - Score(second);
        return Math.Abs(lead) > Criteria.Rounding * Math.Abs(Score(first)) ? lead : 0;
    }

    /// <summary>The highest scorer among some cases, the first of any that tie; null if there are none.</summary>
    public int? Top(IEnumerable<int> among) =>
        among.Aggregate((int?)null, (top, next) => top is null || Lead(searched[next], searched[top.Value]) > 0 ? next : top);

    /// <summary>The cases that meet the requirements.</summary>
    public IEnumerable<int> Eligible() => Enumerable.Range(0, searched.Count).Where(index => criteria.Meets(searched[index]));

    public int Closest() => Enumerable.Range(0, searched.Count).MinBy(index => (criteria.Shortfall(searched[index]), -Score(searched[index])));

    public RatedCase Rate(Candidate candidate, Standing standing) =>
        new(candidate.Result, new Rating(standing, candidate.Values, IsCompromise && candidate.IsKnown ? Score(candidate) : null));

    private static double Benefit(Goal goal, Candidate candidate) => (goal.Maximize, candidate[goal.Target]!.Value) switch
    {
        (true, var value) => value,
        (false, > 0 and var value) => 1 / value,
        (false, var value) => throw new InputException(new Problem(
            $"'weigh' takes the reciprocal of what it minimizes, but {goal.Target} is {value:G6} in {candidate.Name}. "
            + "Leave such cases out of optimize.vary, or bound it with 'require' in place of weighing it",
            Key: "optimize.weigh")),
    };

    /// <summary>Scaled by the largest, so that no square overflows. A criterion that is 0 throughout gets 1.</summary>
    private double Norm(Goal goal)
    {
        double[] benefits = [.. searched.Where(candidate => candidate.IsKnown).Select(candidate => Math.Abs(Benefit(goal, candidate)))];
        var largest = benefits.DefaultIfEmpty().Max();
        return largest == 0 ? 1 : largest * Math.Sqrt(benefits.Sum(benefit => Math.Pow(benefit / largest, 2)));
    }
}
