namespace FleetSim.Files.Scenarios.Format;

/// <summary>What a key may hold. Reading, <c>--set</c> and the JSON Schema all follow from the shapes.</summary>
internal abstract class Shape
{
    public static NumberShape Positive { get; } = new(0, ScenarioLimits.Magnitude) { AboveMin = true };

    public static NumberShape NotNegative { get; } = new(0, ScenarioLimits.Magnitude);

    public static NumberShape AnyNumber { get; } = new(-ScenarioLimits.Magnitude, ScenarioLimits.Magnitude);

    public static NumberShape Cost { get; } = new(0, ScenarioLimits.Cost);

    public static NumberShape Probability { get; } = new(0, 1);

    /// <summary>Above 0 and below 1.</summary>
    public static NumberShape OpenProbability { get; } = new(0, 1) { AboveMin = true, BelowMax = true };

    public static NumberShape Duration { get; } = new(0, ScenarioLimits.Magnitude) { IsDuration = true };

    public static NumberShape PositiveDuration { get; } = new(0, ScenarioLimits.Magnitude) { IsDuration = true, AboveMin = true };

    /// <summary>A name, a path or any other text.</summary>
    public static TextShape Word { get; } = new();

    public static FlagShape Flag { get; } = new();

    /// <summary>A duration or a distribution.</summary>
    public static Shape Time => TimeKeys.Time;

    public static NumberShape Whole(long min, long max) => new(min, max) { IsWhole = true };

    public static TextShape Choice(params string[] choices) => new(choices);

    /// <summary>This shape, or the one of its forms, that is a <typeparamref name="T"/>.</summary>
    public virtual T? As<T>()
        where T : Shape => this as T;

    /// <summary>What to write, to follow "must be".</summary>
    public abstract string Describe();
}

internal sealed class NumberShape(double min, double max) : Shape
{
    public double Min { get; } = min;

    public double Max { get; } = max;

    public bool AboveMin { get; init; }

    public bool BelowMax { get; init; }

    public bool IsWhole { get; init; }

    public bool IsDuration { get; init; }

    public override string Describe() => IsDuration ? "a duration such as 90 or 1.5 d" : IsWhole ? "a whole number" : "a number";
}

/// <param name="choices">Empty for any text.</param>
internal sealed class TextShape(params string[] choices) : Shape
{
    public IReadOnlyList<string> Choices { get; } = choices;

    public override string Describe() => Choices.Count > 0 ? $"one of {string.Join(", ", Choices)}" : "a name or a text";
}

internal sealed class FlagShape : Shape
{
    public override string Describe() => "true or false";
}

/// <summary>Whatever the path that it is given to takes.</summary>
internal sealed class AnyShape : Shape
{
    public override string Describe() => "a value";
}

internal sealed class ListShape(Shape of) : Shape
{
    public Shape Of { get; } = of;

    public override string Describe() => "a list in [ ]";
}

/// <summary>Forms that look different: at most one word or number, one set of keys and one list.</summary>
internal sealed class EitherShape(params Shape[] forms) : Shape
{
    public IReadOnlyList<Shape> Forms { get; } = forms;

    public override T? As<T>()
        where T : class => Forms.OfType<T>().FirstOrDefault();

    public override string Describe() => string.Join(", or ", Forms.Select(form => form.Describe()));
}

internal sealed record Key(string Name, Shape Shape, string Description)
{
    public bool IsRequired { get; init; }

    /// <summary>Keys that cannot stand beside this one, and that setting this one therefore removes.</summary>
    public IReadOnlyList<string> Excludes { get; init; } = [];

    /// <summary>For a key that chooses which others apply: those that a setting removes when it changes the choice to this one.</summary>
    public Func<string, IEnumerable<string>>? LeftBehindBy { get; init; }
}

/// <summary>A fixed set of keys.</summary>
internal sealed class SectionShape(params Key[] keys) : Shape
{
    public IReadOnlyList<Key> Keys { get; } = keys;

    /// <summary>The key that a bare value stands for, as 2 does for <c>{count: 2}</c>.</summary>
    public string? Shorthand { get; init; }

    public IEnumerable<string> Names => Keys.Select(key => key.Name);

    public Key? Find(string name)
    {
        for (var i = 0; i < Keys.Count; i++)
        {
            if (Keys[i].Name == name)
                return Keys[i];
        }

        return null;
    }

    public override string Describe() => $"keys such as {{{string.Join(", ", Names.Take(2).Select(name => $"{name}: ..."))}}}";
}

/// <summary>What the keys of a <see cref="NamedShape"/> are, which decides whether a setting may add one or has misspelt one.</summary>
internal enum Naming
{
    /// <summary>Names that refer to something else and are checked against it, or mere labels. A setting may add any.</summary>
    Open,

    /// <summary>Definitions that count only where they are used. A setting may add one that something uses.</summary>
    Used,

    /// <summary>Definitions that count by being there. A setting may add one only by giving all of it.</summary>
    Whole,

    /// <summary>Dotted paths or metrics.</summary>
    Dotted,
}

/// <summary>Things that the user names.</summary>
/// <param name="noun">What one is called in messages.</param>
internal sealed class NamedShape(string noun, Naming naming, Shape of) : Shape
{
    public string Noun { get; } = noun;

    public Naming Naming { get; } = naming;

    public Shape Of { get; } = of;

    public override string Describe() => $"an entry for each {Noun}, as in {{{Noun.ToUpperInvariant()}: ...}}";
}
