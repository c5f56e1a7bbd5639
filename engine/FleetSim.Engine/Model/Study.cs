namespace FleetSim.Engine.Model;

/// <summary>All that one scenario file asks.</summary>
/// <param name="Base">The file as written, with the command line's settings but without its sweep and variants.</param>
/// <param name="Cases">One case or more. A long sweep builds each as it is indexed, so do not keep them all.</param>
internal sealed record Study(string Name, StudyCase Base, IReadOnlyList<StudyCase> Cases)
{
    /// <summary>The swept paths, the last varying fastest.</summary>
    public IReadOnlyList<Axis> Sweep { get; init; } = [];

    public Optimization? Optimization { get; init; }

    /// <summary>What loading noticed that does not stop a run.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<FittedInput> Fitted { get; init; } = [];
}

/// <summary>One system and how to run it.</summary>
internal sealed record StudyCase(SystemModel System, TimeUnit TimeUnit, RunSettings Run)
{
    /// <summary>The variant's name, if this case is one.</summary>
    public string? Name { get; init; }

    /// <summary>What sets this case apart from the file as written.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public IReadOnlyList<Expectation> Expectations { get; init; } = [];
}

/// <summary>A fleet, a semi-Markov process or a demonstration test. Immutable, and valid once loaded.</summary>
internal abstract record SystemModel;

/// <summary>A value given to a dotted path.</summary>
/// <param name="Text">The value as one line of YAML.</param>
/// <param name="Number">The value, if it is a number or a duration; a duration is in the scenario's time unit.</param>
internal sealed record Setting(string Path, string Text, double? Number);

/// <summary>A path that a sweep or an optimization varies, and its values in order.</summary>
internal sealed record Axis(string Path, IReadOnlyList<Setting> Values);

/// <summary>The user's own analytic value of a metric.</summary>
internal sealed record Expectation(string Metric, double Value, double Tolerance);

/// <summary>A distribution that was fitted to a table when the scenario was loaded.</summary>
internal sealed record FittedInput(
    string Path, string File, string Family, IReadOnlyList<KeyValuePair<string, double>> Parameters, long Failures, long Censored);
