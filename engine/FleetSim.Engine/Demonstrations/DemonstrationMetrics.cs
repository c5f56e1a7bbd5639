using FleetSim.Engine.Distributions;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Demonstrations;

/// <summary>The two metrics of the whole demonstration, then, if it has several tests, the same two for each.</summary>
internal static class DemonstrationMetrics
{
    public const string AcceptProbability = "accept_probability";
    public const string Tasks = "tasks";

    /// <summary>What goes before the metrics of the test at this index.</summary>
    public static string Prefix(int index) => $"tests.{index + 1}.";

    public static IReadOnlyList<Metric> Of(IReadOnlyList<TestRule> rules, Distribution truth)
    {
        IEnumerable<Metric> Pair(string prefix, IReadOnlyList<TestRule> some) =>
        [
            new(prefix + AcceptProbability, Quantity.YesOrNo) { IsCertain = some.All(rule => IsForegone(rule, truth)) },
            new(prefix + Tasks, Quantity.Count) { IsCertain = some.All(rule => rule is not SequentialRule || IsForegone(rule, truth)) },
        ];

        return [.. Pair("", rules), .. rules.Count == 1 ? [] : rules.SelectMany((rule, index) => Pair(Prefix(index), [rule]))];
    }

    public static void Observe(ReadOnlySpan<Tally> tallies, Span<Observation> observations)
    {
        var (allAccept, tasks) = (true, 0);
        for (var i = 0; i < tallies.Length; i++)
        {
            var accepts = tallies[i].Decision == Decision.Accept;
            (allAccept, tasks) = (allAccept && accepts, Math.Max(tasks, tallies[i].Tasks));
            if (tallies.Length > 1)
                (observations[2 + (2 * i)], observations[3 + (2 * i)]) = (new(accepts ? 1 : 0), new(tallies[i].Tasks));
        }

        (observations[0], observations[1]) = (new(allAccept ? 1 : 0), new(tasks));
    }

    /// <summary>The rule sees the same tasks in every replication.</summary>
    public static bool IsForegone(TestRule rule, Distribution truth) =>
        rule is CountingRule counting ? counting.ShareExceeding(truth) is 0 or 1 : truth.Atoms is [var least, ..] atoms && least == atoms[^1];
}
