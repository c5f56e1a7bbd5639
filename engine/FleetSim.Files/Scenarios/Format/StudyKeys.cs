using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using static FleetSim.Files.Scenarios.Format.Shape;

namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys that every model has.</summary>
internal static class StudyKeys
{
    public const int Format = 1;

    private static readonly NumberShape Bound = new(-ScenarioLimits.Magnitude, ScenarioLimits.Magnitude) { IsDuration = true };

    private static readonly NamedShape Axes = new("path", Naming.Dotted, new EitherShape(
        new ListShape(new AnyShape()),
        new SectionShape(
            new("from", Bound, "The first value.") { IsRequired = true },
            new("to", Bound, "The last value, if a step lands on it.") { IsRequired = true },
            new("step", Bound, "The distance between values.") { IsRequired = true })));

    private static readonly SectionShape Run = new(
        new("horizon", PositiveDuration, "The end of a replication."),
        new("warmup", Duration, "Metrics cover the time from here to the horizon. Default 0."),
        new("replications", Whole(1, ScenarioLimits.Replications), "How many to run; with precision, the most."),
        new("seed", Whole(long.MinValue, long.MaxValue), "The same seed gives the same result. Default 1."),
        new("confidence", new NumberShape(0.5, 0.999999), "The level of the intervals. Default 0.95."),
        new("precision", new NamedShape("metric", Naming.Dotted, PositiveDuration), "Stop when each metric's half-width is this small."),
        new("timeline", PositiveDuration, "Report availability over time, in steps of this length."));

    private static readonly Key Maximize = new("maximize", Word, "The metric or varied path to make greatest.")
    {
        Excludes = ["minimize", "weigh"],
    };

    private static readonly Key Minimize = new("minimize", Word, "The metric or varied path to make least.")
    {
        Excludes = ["maximize", "weigh"],
    };

    private static readonly SectionShape Goal = new(Maximize, Minimize, new("weight", NotNegative, "How much this goal counts. Default 1."));

    private static readonly SectionShape Bounds = new(
        new("min", Bound, "The least value allowed."),
        new("max", Bound, "The greatest value allowed."));

    private static readonly SectionShape Optimize = new(
        new("vary", Axes, "The paths to vary, each with a list of values or a range.") { Excludes = ["stock"] },
        Maximize,
        Minimize,
        new("weigh", new ListShape(Goal), "Several goals, for a weighted compromise.") { Excludes = ["maximize", "minimize"] },
        new("require", new NamedShape("metric", Naming.Dotted, Bounds), "Bounds that the best case must keep."),
        new("using", Choice(["auto", "exact", "simulation", .. ApproximationNames.All]), "How to judge a case. Default auto: exact where it holds."),
        new("stock", new EitherShape(Word, new ListShape(Word)), "In place of vary: 'all', or the parts whose spares to allocate.")
        {
            Excludes = ["vary"],
        });

    private static readonly Shape Expectation = new EitherShape(Bound, new SectionShape(
        new("value", Bound, "The value that you expect.") { IsRequired = true },
        new("tolerance", Duration, "How far off it may be. Default 0."))
    {
        Shorthand = "value",
    });

    /// <summary>The keys that hold for all of a file, so that no case can change them.</summary>
    public static IReadOnlyList<string> FixedForFile { get; } =
        ["format", "name", "model", "time_unit", FleetKeys.PartsTable, "sweep", "variants", "optimize"];

    /// <summary>Whether the order of keys at this path is the order of the cases.</summary>
    public static bool OrdersCases(string path) => path is "sweep" or "variants" or "optimize.vary";

    public static IReadOnlyList<Key> Root(IEnumerable<string> models) =>
    [
        new("format", Whole(Format, Format), "The version of the file format. Default 1."),
        new("name", Word, "The title of the results. Default: the file's name."),
        new("model", Choice([.. models]), "The kind of model. Default fleet."),
        new("time_unit", Choice([.. TimeUnit.All.Select(unit => unit.Symbol)]), "The unit of bare numbers, rates and results. Default h."),
        new("run", Run, "How long and how often to simulate."),
        new("sweep", Axes, "Paths, each with a list of values or a range. Every combination is a case."),
        new(
            "variants",
            new NamedShape("variant", Naming.Open, new NamedShape("path", Naming.Dotted, new AnyShape())),
            "Named cases after the base case, each with the paths that it changes."),
        new("optimize", Optimize, "The question for 'fleetsim optimize'."),
        new("expect", new NamedShape("metric", Naming.Dotted, Expectation), "Your own values of metrics, for 'fleetsim verify'."),
        new("$schema", Word, "Where an editor finds the schema of a JSON scenario."),
    ];
}
