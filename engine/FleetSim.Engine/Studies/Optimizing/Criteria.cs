using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>A case with its value of each target.</summary>
internal sealed record Candidate(CaseResult Result, IReadOnlyList<TargetValue> Values)
{
    public string Name => CaseNames.Of(null, Result.Settings);

    public bool IsKnown => Values.All(each => each.Value is not null);

    public double? this[string target] => Values.First(each => each.Target == target).Value;

    /// <summary>Null for a varied path, or a metric that this case lacks.</summary>
    public MetricResult? Metric(string target) =>
        Result.Settings.Any(setting => setting.Path == target) ? null : Result.Metrics.FirstOrDefault(metric => metric.Metric.Name == target);
}

/// <summary>The goals and requirements of a question, and how a case stands against the requirements.</summary>
internal sealed class Criteria(Optimization question)
{
    public const string Investment = "investment";

    /// <summary>Values this close, relative to their size, differ only by rounding.</summary>
    public const double Rounding = 1e-13;

    public Optimization Question => question;

    /// <summary>The metrics and varied paths that the goals and requirements name.</summary>
    public IReadOnlyList<string> Targets { get; } =
        [.. question.Goals.Select(goal => goal.Target).Concat(question.Requirements.Select(requirement => requirement.Metric)).Distinct()];

    /// <summary>How far a value lies outside the requirement; 0 if within it.</summary>
    public static double Gap(Requirement requirement, double value)
    {
        var gap = Math.Max((requirement.Min - value) ?? 0, (value - requirement.Max) ?? 0);
        return gap > Rounding * Math.Abs(value) ? gap : 0;
    }

    public static string Describe(Requirement requirement) => requirement switch
    {
        { Min: { } min, Max: { } max } => $"from {min:G12} to {max:G12}",
        { Min: { } min } => $"at least {min:G12}",
        _ => $"at most {requirement.Max:G12}",
    };

    public Candidate Read(CaseResult result, Func<MetricResult, double?> valueOf) => Read(result, target =>
        result.Settings.FirstOrDefault(setting => setting.Path == target) is { } varied ? varied.Number
        : result.Metrics.FirstOrDefault(metric => metric.Metric.Name == target) is { } found ? valueOf(found)
        : null);

    public Candidate ReadSimulated(CaseResult result) => Read(result, (MetricResult metric) => metric.Estimate?.Mean);

    public Candidate Read(CaseResult result, Func<string, double?> valueOf) =>
        new(result, [.. Targets.Select(target => new TargetValue(target, valueOf(target)))]);

    public bool Meets(Candidate candidate) => candidate.IsKnown && !Missed(candidate).Any();

    public IEnumerable<Requirement> Missed(Candidate candidate) =>
        question.Requirements.Where(requirement => candidate[requirement.Metric] is { } value && Gap(requirement, value) > 0);

    /// <summary>The gaps to the requirements, each as a share of its bound, summed.</summary>
    public double Shortfall(Candidate candidate) => !candidate.IsKnown ? double.PositiveInfinity : Missed(candidate).Sum(requirement =>
    {
        var value = candidate[requirement.Metric]!.Value;
        var bound = Math.Abs((value < requirement.Min ? requirement.Min : requirement.Max)!.Value);
        return Gap(requirement, value) / (bound > 0 ? bound : 1);
    });

    /// <summary>The standing of a case that is not the best, as far as the requirements decide it.</summary>
    public Standing StandingOf(Candidate candidate, bool isClose = false) =>
        !candidate.IsKnown ? Standing.Unknown : !Meets(candidate) ? Standing.Misses : isClose ? Standing.Close : Standing.Worse;
}
