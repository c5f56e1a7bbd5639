using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <summary>Where a test's data contradict what its plan and its risks assume.</summary>
internal static class DemonstrationDoubts
{
    public static IEnumerable<string> Of(TestResult result)
    {
        if (result.Producer.True is null)
            yield return $"a plan of {result.Rule.MostTasks:N0} tasks is slow to simulate, so its risks are nominal only; give --replications for the true ones";
        if (result.Finding is not { Used: [var first, _, ..] used } finding)
            yield break;

        if (result.Rule is MeasuredRule && used.All(time => time == first))
            yield return $"all {used.Count} times are equal, which measured times hardly are; check the data's column";
        if (finding.LognormalCheck is { Passes: false } check)
        {
            var other = result.Test is MeanTest ? AnyMeanTest.Name : DistributionFreeTest.Name;
            yield return $"the {result.Test.Method} method assumes lognormal times, and these do not look so (Anderson-Darling {check.Statistic:0.###}, "
                + $"above the 5% point {LognormalCheck.Limit}); its risks may not hold, so consider {other}";
        }

        var wider = result.Test switch
        {
            LognormalMeanTest mean => WiderLogs(used, mean.LogVariance),
            PercentileTest percentile => WiderLogs(used, percentile.LogVariance),
            AnyMeanTest any => WiderTimes(used, any),
            _ => null,
        };
        if (wider is not null)
            yield return $"{wider} that sized the plan, so the consumer's risk is larger than shown";
    }

    private static string? WiderLogs(IReadOnlyList<double> times, double planned) =>
        ExcessVariance([.. times.Select(time => Math.Log(time))], planned, kurtosis: 3) is { } variance
            ? $"the logs of the times have variance {variance:G3}, well above the log_variance {planned}"
            : null;

    /// <summary>The kurtosis is that of the lognormal design whose risks are shown.</summary>
    private static string? WiderTimes(IReadOnlyList<double> times, AnyMeanTest test)
    {
        var w = 1 + (test.Variance / test.Specified / test.Specified);
        return ExcessVariance(times, test.Variance, (w * w * (3 + (w * (2 + w)))) - 3) is { } variance
            ? $"the times have variance {variance:G6}, well above the variance {test.Variance}"
            : null;
    }

    /// <summary>
    /// The sample variance, if the planned one would give as much less than one time in twenty. Their ratio is taken as a χ² over its
    /// degrees of freedom, which match the ratio's own variance: exactly n − 1 for normal values.
    /// </summary>
    private static double? ExcessVariance(IReadOnlyList<double> values, double planned, double kurtosis)
    {
        var (n, mean) = ((double)values.Count, values.Average());
        var variance = values.Sum(value => (value - mean) * (value - mean)) / (n - 1);
        var halfFreedom = Math.Max(0.5, n / (kurtosis - ((n - 3) / (n - 1))));
        return variance > planned && IncompleteGamma.Upper(halfFreedom, Math.Min(halfFreedom * variance / planned, 1e100)) < 0.05 ? variance : null;
    }
}
