using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Fitting;

/// <summary>Pearson's χ² on the histogram's counts. The outer classes are open, and neighbours are pooled until each expects 5.</summary>
internal static class PearsonTest
{
    private const double LeastExpected = 5;

    public static TestResult Test(Fit fit, LifeSample sample, IReadOnlyList<HistogramClass> histogram)
    {
        if (sample.Suspended > 0)
            return new(Reason: "some units are still running");

        var pools = Pool(fit.Distribution, sample.Failed, histogram);
        var degrees = pools.Count - 1 - fit.Parameters.Count;
        if (degrees < 1)
            return new(Reason: $"too few classes expect {LeastExpected} failures");

        var statistic = pools.Sum(pool => (pool.Observed - pool.Expected) * (pool.Observed - pool.Expected) / pool.Expected);
        return new(statistic, IncompleteGamma.Upper(degrees / 2.0, statistic / 2), degrees);
    }

    private static List<(double Observed, double Expected)> Pool(Distribution law, double n, IReadOnlyList<HistogramClass> histogram)
    {
        List<(double Observed, double Expected)> pools = [];
        var (observed, expectedFromHere) = (0.0, n);
        foreach (var (index, each) in histogram.Index())
        {
            observed += each.Failures;
            var expectedBeyond = index == histogram.Count - 1 ? 0 : n * law.Survival(each.To);
            if (index == histogram.Count - 1 || Math.Min(expectedFromHere - expectedBeyond, expectedBeyond) >= LeastExpected)
            {
                pools.Add((observed, expectedFromHere - expectedBeyond));
                (observed, expectedFromHere) = (0, expectedBeyond);
            }
        }

        return pools;
    }
}
