using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>Tells what simulated figures show clearly from what may be chance.</summary>
/// <param name="reported">The confidence of the results' intervals.</param>
/// <param name="wanted">The confidence that makes a thing clear.</param>
internal sealed class Noise(Criteria criteria, double reported, double wanted)
{
    public bool ClearlyMeets(Candidate candidate) => criteria.Meets(candidate) && !Doubtful(candidate).Any();

    public bool ClearlyMisses(Candidate candidate) => criteria.Missed(candidate).Except(Doubtful(candidate)).Any();

    /// <summary>The requirements with a bound inside the case's interval.</summary>
    public IEnumerable<Requirement> Doubtful(Candidate candidate) => criteria.Question.Requirements.Where(requirement =>
    {
        if (candidate.Metric(requirement.Metric) is not { Estimate.Mean: var mean } metric)
            return false;
        var (below, above) = Reach(metric, candidate);
        bool IsInside(double? bound) => bound > mean - below && bound < mean + above;
        return IsInside(requirement.Min) || IsInside(requirement.Max);
    });

    /// <summary>
    /// How far chance may have moved the gap between the scores of two cases of one run. Both are paired with the run's first case, so
    /// the sum of their paired errors bounds that of the gap, and is exact when one of them is the first.
    /// </summary>
    public double Between(Scoreboard board, Candidate one, Candidate other, Candidate first)
    {
        double Error(Candidate candidate, string target, bool paired) => candidate.Metric(target) switch
        {
            null or { Metric.IsCertain: true } when !paired || first.Metric(target) is null or { Metric.IsCertain: true } => 0,
            { } metric when !paired => Math.Max(Reach(metric, candidate).Below, Reach(metric, candidate).Above),
            { FewEvents: false } when ReferenceEquals(candidate, first) => 0,
            { FewEvents: false, Difference: { Low: { } low, High: { } high } } => (high - low) / 2 * Widening(candidate),
            _ => double.PositiveInfinity,
        };

        return board.Sway(one, target => Math.Min(
            Error(one, target, paired: true) + Error(other, target, paired: true),
            Error(one, target, paired: false) + Error(other, target, paired: false)));
    }

    public IEnumerable<string> OnRequirements(Candidate answer) => Doubtful(answer).Select(requirement =>
        $"whether {requirement.Metric} is {Criteria.Describe(requirement)} is within the noise: "
        + (answer.Metric(requirement.Metric)!.Estimate is { Low: { } low, High: { } high } && low < high
            ? $"its interval is {low:G6} to {high:G6}"
            : "too little was seen to give it an interval")
        + ". More replications would settle it");

    /// <summary>How far below and above the mean the truth may lie. No spread among too few events is no certainty.</summary>
    private (double Below, double Above) Reach(MetricResult metric, Candidate candidate) => metric switch
    {
        { Metric.IsCertain: true } => (0, 0),
        { Estimate: { Low: { } low, High: { } high, Mean: var mean } } when low < high || !metric.FewEvents =>
            ((mean - low) * Widening(candidate), (high - mean) * Widening(candidate)),
        _ => (double.PositiveInfinity, double.PositiveInfinity),
    };

    private double Widening(Candidate candidate) =>
        StudentT.Critical(wanted, Math.Max(1, candidate.Result.Replications - 1))
        / StudentT.Critical(reported, Math.Max(1, candidate.Result.Replications - 1));
}
