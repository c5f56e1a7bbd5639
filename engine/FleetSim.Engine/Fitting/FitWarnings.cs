using static System.FormattableString;

namespace FleetSim.Engine.Fitting;

/// <summary>What a user should know before relying on the best fit.</summary>
internal static class FitWarnings
{
    private const int FewFailures = 10;

    public static IEnumerable<string> Of(FitResult result, LifeSample sample)
    {
        var law = result.Best.Distribution;
        if (sample.Failed < FewFailures)
        {
            var bounds = result.Settings.Method == FitMethod.Mle ? ", and its confidence bounds are too narrow" : "";
            yield return Invariant($"with only {sample.Failed} failure{(sample.Failed == 1 ? "" : "s")} the fit is rough{bounds}");
        }

        if (sample is { Failed: > 1, Failures: [var only], Suspended: 0 })
            yield return Invariant($"every time is {only.Time:G6}, which no distribution describes well; a scenario takes a fixed duration too");
        if (sample.Failures[0] is { Time: 0, Count: var zeros } && result.NotFitted.Count > 0)
            yield return Invariant($"failures at time 0 ({zeros} here) rule out most families; give their true times, or leave out units that never ran");
        if (sample.Suspended > 0 && law.Cdf(sample.Longest) < 0.5)
        {
            yield return Invariant($"the data end at {sample.Longest:G6}, when by the fit {100 * law.Cdf(sample.Longest):G2}% have failed; ")
                + "the mean life is an extrapolation";
        }

        if (law is PlainNormal && law.Cdf(0) > 0.001)
        {
            yield return Invariant($"the fitted normal puts {100 * law.Cdf(0):G2}% of the times below zero; ")
                + "a scenario truncates it there, which raises its mean";
        }
    }

    public static IEnumerable<string> OfTests(Fit best, LifeSample sample)
    {
        if (sample.Failures.Length == 1 || best.Ks is not { P: < 0.05, Statistic: { } distance })
            yield break;

        // A step of the sample leaves a gap of half its height, however good the fit.
        var tallest = sample.Failures.Max(failure => failure.Count);
        yield return tallest > 1 && tallest / sample.Units > distance / 2
            ? $"Kolmogorov-Smirnov rejects the {best.Family.Name}, but many times are equal, and rounding alone can cause that"
            : $"Kolmogorov-Smirnov rejects the {best.Family.Name} at the 5% level; the times may mix several failure modes";
    }
}
