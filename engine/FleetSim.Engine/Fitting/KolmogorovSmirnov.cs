using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Fitting;

/// <summary>
/// The Kolmogorov-Smirnov test. Its tables do not hold for fitted parameters, so p comes from a parametric bootstrap: samples drawn from
/// the fit, and each fitted again.
/// </summary>
internal static class KolmogorovSmirnov
{
    public const int Resamples = 999;

    /// <summary>By this size the scaled statistic has all but reached its limiting distribution, so resamples grow no further.</summary>
    public const int LargestResample = 300;

    private const int FewestUnits = 5;

    public static TestResult Test(Fit fit, LifeSample sample, FitSettings settings, ParallelOptions parallel)
    {
        if (sample.Suspended > 0)
            return new(Reason: "some units are still running");
        if (sample.Units < FewestUnits)
            return new(Reason: $"it needs {FewestUnits} failures or more");

        var distance = Distance(fit.Distribution, sample);
        var size = (int)Math.Min(sample.Units, LargestResample);

        // Only the gamma's shape bears on the statistic; a standard member keeps the draws in range.
        var source = fit.Family.With([fit.Family == Family.Gamma ? fit.Parameters[0].Value : 1, 1]);
        var purpose = RandomStream.Purpose("bootstrap", fit.Family.Name);
        var scaled = new double[Resamples];
        Parallel.For(0, Resamples, parallel, i => scaled[i] = Resample(fit.Family, source, size, new(settings.Seed, i, purpose), settings));

        var usable = scaled.Count(double.IsFinite);
        return usable < 0.9 * Resamples
            ? new(distance, Reason: "samples drawn from this fit cannot be fitted again")
            : new(distance, (scaled.Count(each => each >= Scale(distance, sample.Units)) + 1.0) / (usable + 1));
    }

    /// <summary>The largest gap between the distribution function and the steps of a complete sample.</summary>
    public static double Distance(Distribution law, LifeSample sample)
    {
        var failures = sample.Failures;
        var steps = new double[failures.Length + 1];
        for (var i = 0; i < failures.Length; i++)
            steps[i + 1] = steps[i] + failures[i].Count;

        var (n, largest) = (sample.Failed, 0.0);
        Search(0, failures.Length, 0, 1);
        return largest;

        // Both functions rise, so a stretch whose corners are close enough cannot hold the largest gap, and is passed over.
        void Search(int first, int end, double cdfBefore, double cdfAfter)
        {
            if (first == end || Math.Max((steps[end] / n) - cdfBefore, cdfAfter - (steps[first] / n)) <= largest)
                return;

            var middle = (first + end) / 2;
            var cdf = law.Cdf(failures[middle].Time);
            largest = Math.Max(largest, Math.Max((steps[middle + 1] / n) - cdf, cdf - (steps[middle] / n)));
            Search(first, middle, cdfBefore, cdf);
            Search(middle + 1, end, cdf, cdfAfter);
        }
    }

    /// <summary>√n·D with Bol'shev's correction, whose distribution hardly depends on n.</summary>
    private static double Scale(double distance, double n) => ((n * distance) + (1.0 / 6)) / Math.Sqrt(n);

    private static double Resample(Family family, Distribution source, int size, RandomStream stream, FitSettings settings)
    {
        var block = new double[(size + Distribution.BlockStep - 1) / Distribution.BlockStep * Distribution.BlockStep];
        source.Sample(stream, 0, block);
        var resample = LifeSample.Complete(block[..size]);
        var refit = Estimation.Of(family, resample, settings);
        return refit.Reason is null ? Scale(Distance(family.With(refit.Values), resample), size) : double.NaN;
    }
}
