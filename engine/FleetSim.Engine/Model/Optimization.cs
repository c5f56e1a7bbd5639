namespace FleetSim.Engine.Model;

/// <summary>The scenario's <c>optimize</c> section.</summary>
/// <param name="Goals">One for <c>maximize</c> or <c>minimize</c>, several for <c>weigh</c>.</param>
/// <param name="Using"><c>auto</c>, <c>exact</c>, <c>simulation</c> or an approximation's name.</param>
internal sealed record Optimization(IReadOnlyList<Goal> Goals, IReadOnlyList<Requirement> Requirements, string Using)
{
    public IReadOnlyList<Axis> Vary { get; init; } = [];

    /// <summary>Every combination of <see cref="Vary"/>, the last path varying fastest, built as it is indexed.</summary>
    public IReadOnlyList<StudyCase> Candidates { get; init; } = [];

    /// <summary>The names of the parts whose spares are to be allocated, in place of <see cref="Vary"/>.</summary>
    public IReadOnlyList<string> Stock { get; init; } = [];
}

/// <param name="Target">A metric, or a varied path.</param>
internal sealed record Goal(string Target, bool Maximize, double Weight = 1);

internal sealed record Requirement(string Metric, double? Min, double? Max);
