using FleetSim.Engine.Model;

namespace FleetSim.Engine.Results;

/// <summary>The answer of <c>optimize</c>. It holds all that a table or a report shows.</summary>
/// <param name="Study">The cases that were searched, without differences, and the warnings.</param>
/// <param name="Method"><c>exact</c>, <c>simulation</c> or an approximation's name: what judged the cases.</param>
/// <param name="Ratings">One for each of the study's cases.</param>
/// <param name="Answer">The best case; or, if none meets the requirements, the one that came closest.</param>
internal sealed record OptimizationResult(
    StudyResult Study, Optimization Question, string Method, IReadOnlyList<Rating> Ratings, RatedCase Answer)
{
    public bool IsMet => Answer.Rating.Standing == Standing.Best;

    /// <summary>The answer's place among the study's cases.</summary>
    public int AnswerIndex => IndexOf(Answer);

    /// <summary>Where simulated, its differences are paired against the answer.</summary>
    public RatedCase? RunnerUp { get; init; }

    /// <summary>Where an approximation chose, and exact values exist, the case that those choose.</summary>
    public RatedCase? ExactBest { get; init; }

    /// <summary>The seed of the answer's figures, where that is not the seed of the search.</summary>
    public long? ConfirmationSeed { get; init; }

    /// <summary>The varied paths on whose lowest or highest value the answer lies.</summary>
    public IReadOnlyList<string> Edges { get; init; } = [];

    /// <summary>Why no case meets the requirements.</summary>
    public IReadOnlyList<string> Reasons { get; init; } = [];

    public StockResult? Stock { get; init; }

    /// <summary>The study's cases with their ratings, the answer with its confirmed figures.</summary>
    public IEnumerable<RatedCase> RatedCases()
    {
        var answer = AnswerIndex;
        return Study.Cases.Select((each, index) => index == answer ? Answer : new RatedCase(each, Ratings[index]));
    }

    public int IndexOf(RatedCase rated) => Study.Cases.Index().First(each => each.Item.Settings.SequenceEqual(rated.Case.Settings)).Index;
}

internal enum Standing
{
    Best,

    /// <summary>Meets the requirements, and ties with the best or cannot be told from it.</summary>
    Close,

    Worse,

    /// <summary>Misses a requirement.</summary>
    Misses,

    /// <summary>Has no value for a goal or a requirement, such as a ratio with nothing under it.</summary>
    Unknown,
}

/// <param name="Values">Of the goals and requirements, as the method sees them.</param>
/// <param name="Score">The weighted sum of a compromise.</param>
internal sealed record Rating(Standing Standing, IReadOnlyList<TargetValue> Values, double? Score = null);

internal readonly record struct TargetValue(string Target, double? Value);

internal sealed record RatedCase(CaseResult Case, Rating Rating)
{
    /// <summary>Null for a varied path, or a metric that the case lacks.</summary>
    public MetricResult? Metric(string name) =>
        Case.Settings.Any(setting => setting.Path == name) ? null : Case.Metrics.FirstOrDefault(metric => metric.Metric.Name == name);
}

/// <summary>What allocating spares adds to the answer.</summary>
/// <param name="Formula">The approximation behind the curve and the promises.</param>
/// <param name="CurveMetrics">The availability of each fleet concerned, and any other goal.</param>
/// <param name="Curve">The most for each investment, from no spares on.</param>
internal sealed record StockResult(
    string Formula, IReadOnlyList<string> CurveMetrics, IReadOnlyList<CurvePoint> Curve, IReadOnlyList<StockPromise> Promises);

/// <param name="Values">One for each of <see cref="StockResult.CurveMetrics"/>.</param>
/// <param name="Changes">The stock levels that differ from those of the point before.</param>
internal sealed record CurvePoint(double Investment, IReadOnlyList<double> Values, IReadOnlyList<Setting> Changes);

/// <summary>What the formula expects of the chosen stock, and what the simulation gives.</summary>
/// <param name="WithoutQueues">Simulated with unlimited stations in every shop; null where they already are.</param>
internal sealed record StockPromise(string Metric, double Promised, Estimate? WithoutQueues, Estimate? Simulated);
