using FleetSim.Engine.Fleets;
using FleetSim.Engine.Replications;
using MathNet.Numerics.Distributions;

namespace FleetSim.Validation.Fleets;

/// <summary>
/// The two engines share no rules, only their random streams. A failure prints its scenario, ready for <c>fleetsim run --trace</c>.
/// Set FLEETSIM_SCENARIOS to try more of them.
/// </summary>
public sealed class EngineAgreementTests
{
    private static readonly int Scenarios = int.TryParse(Environment.GetEnvironmentVariable("FLEETSIM_SCENARIOS"), out var n) ? n : 250;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void OneSeedGivesOneHistory(bool randomTimes)
    {
        HashSet<string> seen = [];
        for (var seed = 1; seed <= Scenarios; seed++)
            seen.UnionWith(AssertSameHistories(RandomScenario.Make(seed, randomTimes), replications: 2).Trace.Select(line => line.Event));

        // The scenarios reach every kind of event, and a change of state.
        Assert.Equal(Enum.GetValues<FleetEvent>().Length + 1, seen.Count);
    }

    /// <summary>SimSharp's queue grows at 1024 events, and the fast engine's is laid out by the size of the fleet.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void LargeFleetsKeepTheOrderOfTies(bool randomTimes)
    {
        for (var seed = 1; seed <= Scenarios / 80; seed++)
            AssertSameHistories(RandomScenario.Make(seed, randomTimes, units: 1100, horizon: 50), replications: 1);
    }

    [Fact]
    public void DifferentSeedsAgreeWithinChance()
    {
        const int Replications = 60;
        List<(double Z, string What)> gaps = [];
        for (var seed = 1; seed <= 12; seed++)
        {
            var scenario = RandomScenario.Make(seed, randomTimes: true);
            var fast = Sample(FleetEngine.Fast, scenario, seed, Replications);
            var reference = Sample(FleetEngine.SimSharp, scenario, seed + 1000, Replications);
            foreach (var (i, metric) in History.Prepare(FleetEngine.Fast, scenario).Metrics.Index())
            {
                if (Estimate(fast, i) is { } a && Estimate(reference, i) is { } b)
                    gaps.Add((Math.Abs(a.Mean - b.Mean) / Math.Sqrt(a.Variance + b.Variance), $"{metric.Name} of\n{scenario}"));
            }
        }

        // Right engines pass all the comparisons together 999 times in 1000.
        var limit = StudentT.InvCDF(0, 1, Replications - 1, 1 - (0.001 / 2 / gaps.Count));
        Assert.True(gaps.Count > 200);
        Assert.All(gaps, gap => Assert.True(gap.Z < limit, $"{gap.Z:F1} standard errors apart: {gap.What}"));
    }

    private static History AssertSameHistories(string scenario, int replications)
    {
        var pairs = History.Replications(FleetEngine.Fast, scenario, replications)
            .Zip(History.Replications(FleetEngine.SimSharp, scenario, replications)).ToList();
        foreach (var (fast, reference) in pairs)
        {
            AssertSameTrace(fast.Trace, reference.Trace, scenario);
            AssertSameMetrics(fast.Simulation.Metrics, fast.Observations, reference.Observations, scenario);
        }

        // The fast engine may skip work when nobody is tracing.
        var last = pairs[^1].Second;
        var untraced = Sample(FleetEngine.Fast, scenario, last.Simulation.Run.Seed, replications)[^1];
        AssertSameMetrics(last.Simulation.Metrics, untraced, last.Observations, scenario);
        return last;
    }

    private static void AssertSameTrace(List<TraceEvent> fast, List<TraceEvent> reference, string scenario)
    {
        var same = fast.Zip(reference).TakeWhile(lines => lines.First == lines.Second).Count();
        if (same == Math.Max(fast.Count, reference.Count))
            return;

        static string Show(IEnumerable<TraceEvent> lines) => string.Concat(lines.Select(line => $"  {line.Time} {History.Words(line)}\n"));
        Assert.Fail(
            $"{scenario}\nAfter\n{Show(fast.Take(same).TakeLast(12))}the fast engine has\n{Show(fast.Skip(same).Take(5))}"
            + $"and the reference\n{Show(reference.Skip(same).Take(5))}");
    }

    private static void AssertSameMetrics(IReadOnlyList<Metric> metrics, Observation[] fast, Observation[] reference, string scenario)
    {
        static bool Close(double a, double b) => Math.Abs(a - b) <= 1e-10 * Math.Max(1, Math.Abs(b));
        foreach (var (metric, a, b) in metrics.Zip(fast, reference))
        {
            if (!Close(a.Numerator, b.Numerator) || !Close(a.Denominator, b.Denominator))
                Assert.Fail($"{scenario}\n{metric.Name}: the fast engine has {a} and the reference {b}");
        }
    }

    private static Observation[][] Sample(FleetEngine engine, string scenario, long seed, int replications)
    {
        var simulation = History.Prepare(engine, scenario);
        var replicator = simulation.CreateReplicator();
        var sample = new Observation[replications][];
        for (var i = 0; i < replications; i++)
            replicator.Run(seed, i, sample[i] = new Observation[simulation.Metrics.Count], null, CancellationToken.None);
        return sample;
    }

    /// <summary>A ratio of totals and its variance. Null where most replications are alike, since no normal law then holds.</summary>
    private static (double Mean, double Variance)? Estimate(Observation[][] sample, int metric)
    {
        var values = sample.Select(observations => observations[metric]).ToList();
        var below = values.Sum(value => value.Denominator);
        var commonest = values.CountBy(value => Math.Round(value.Numerator / value.Denominator, 9)).Max(count => count.Value);
        if (commonest > values.Count / 2)
            return null;

        var mean = values.Sum(value => value.Numerator) / below;
        var squares = values.Sum(value => Math.Pow(value.Numerator - (mean * value.Denominator), 2));
        return (mean, squares * values.Count / (values.Count - 1) / (below * below));
    }
}
