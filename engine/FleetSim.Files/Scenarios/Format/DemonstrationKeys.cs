using FleetSim.Engine.Model;
using static FleetSim.Files.Scenarios.Format.Shape;

namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys of the demonstration model.</summary>
internal static class DemonstrationKeys
{
    // Logs that spread wider than this would take times out of a double's range.
    private const double MostLogVariance = 100;

    private static readonly string[] OfShares = ["time", "p0", "p1", "alpha", "beta"];

    /// <summary>The keys that each method takes, besides <c>method</c> and <c>data</c>.</summary>
    public static IReadOnlyDictionary<string, string[]> OfMethod { get; } = new OrderedDictionary<string, string[]>
    {
        [LognormalMeanTest.Name] = ["specified", "maximum", "alpha", "beta", "log_variance", "tasks"],
        [AnyMeanTest.Name] = ["specified", "maximum", "alpha", "beta", "variance", "tasks"],
        [PercentileTest.Name] = ["percentile", "specified", "maximum", "alpha", "beta", "log_variance", "tasks"],
        [CriticalTimeTest.Name] = [.. OfShares, "tasks"],
        [MedianTest.Name] = ["specified", "alpha", "tasks"],
        [SequentialTest.Name] = [.. OfShares, "truncate"],
        [MaximumTest.Name] = ["percentile", "maximum", "tasks"],
        [DistributionFreeTest.Name] = [.. OfShares, "tasks"],
    };

    private static readonly NumberShape Risk = new(0, 0.5) { AboveMin = true, BelowMax = true };

    private static readonly Shape Data = Table(
        "The table of measured task times, in the order in which the tasks were done.",
        new Key("column", Word, "The column of times: a name, or a number from 1."));

    private static readonly SectionShape Test = new(
        new("method", Choice([.. OfMethod.Keys]), "How the test is planned and judged.") { IsRequired = true, LeftBehindBy = NotTakenBy },
        new("specified", PositiveDuration, "The mean, median or percentile of a design that should pass."),
        new("maximum", PositiveDuration, "The mean or percentile of a design that should fail; for method maximum, the limit."),
        new("percentile", OpenProbability, "The share of tasks that end within the time, such as 0.95."),
        new("time", PositiveDuration, "The time that tasks should not exceed."),
        new("p0", OpenProbability, "The share of tasks over the time in a design that should pass."),
        new("p1", OpenProbability, "The share of tasks over the time in a design that should fail."),
        new("alpha", Risk, "The producer's risk: that a design that should pass is rejected."),
        new("beta", Risk, "The consumer's risk: that a design that should fail is accepted."),
        new("log_variance", new NumberShape(0, MostLogVariance) { AboveMin = true }, "The expected variance of the natural logs of the times."),
        new("variance", Positive, "The expected variance of the times, in time_unit squared."),
        new("tasks", Whole(1, Limits.Tasks), "The number of tasks, in place of the planned one."),
        new("truncate", Whole(1, Limits.Tasks), "The task at which a sequential test ends at the latest."),
        new("data", Data, "This test's own measured times, in place of the scenario's."));

    public static IReadOnlyList<Key> Root { get; } =
    [
        new("test", new EitherShape(Test, new ListShape(Test)), "The demonstration test, or a list of tests that must all accept."),
        new("data", Data, "The measured task times, for 'fleetsim demo'."),
        new("rates", Table("A table with a row for each module and a column for each kind of component."), "The failure rates that allocate the tasks."),
        new("truth", Time, "What task times really follow, for run, solve, verify and optimize."),
    ];

    /// <summary>The keys that only other methods take.</summary>
    public static IEnumerable<string> NotTakenBy(string method) =>
        OfMethod.Values.SelectMany(keys => keys).Except(OfMethod.GetValueOrDefault(method, []));

    private static EitherShape Table(string description, params Key[] more) =>
        new(Word, new SectionShape([new("file", Word, description) { IsRequired = true }, .. more, TableKeys.Sheet, TableKeys.Decimal])
        {
            Shorthand = "file",
        });
}
