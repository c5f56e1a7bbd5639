using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fitting;

/// <summary>Fits families of distributions to a sample, ranks them and tests them.</summary>
internal static class Fitter
{
    /// <summary>Ranks the families, and adds the tests of fit.</summary>
    /// <exception cref="InputException">There is no failure, or no family fits.</exception>
    public static FitResult Analyze(LifeSample sample, FitSettings settings, int threads, CancellationToken cancellation)
    {
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        var result = Rank(sample, settings, parallel);
        Fit[] tested =
        [
            .. result.Fits.Select(fit => fit with
            {
                Ks = KolmogorovSmirnov.Test(fit, sample, settings, parallel),
                ChiSquare = PearsonTest.Test(fit, sample, result.Tables.Histogram),
            }),
        ];
        return result with { Fits = tested, Warnings = [.. result.Warnings, .. FitWarnings.OfTests(tested[0], sample)] };
    }

    /// <summary>Fits and ranks, with no tests.</summary>
    public static FitResult Rank(LifeSample sample, FitSettings settings, ParallelOptions? parallel = null)
    {
        if (sample.Failed == 0)
            throw new InputException(new Problem("no unit has failed, so no distribution can be fitted; check the status column"));
        if (sample.Longest == 0)
            throw new InputException(new Problem("every time is 0, so no distribution can be fitted; check the column of times"));

        var z = -StandardNormal.Quantile((1 - settings.Confidence) / 2);
        var outcomes = new (Fit? Fit, NoFit? None)[settings.Families.Count];
        Parallel.For(0, outcomes.Length, parallel ?? new() { MaxDegreeOfParallelism = 1 }, i => outcomes[i] = Try(settings.Families[i], sample, settings, z));

        // Where the units are too few for AICc, plain AIC orders the rest.
        Fit[] fits =
        [
            .. outcomes.Select(outcome => outcome.Fit).OfType<Fit>()
                .OrderBy(fit => fit.Aicc ?? double.PositiveInfinity).ThenBy(fit => fit.Parameters.Count - fit.LogLikelihood),
        ];
        NoFit[] notFitted = [.. outcomes.Select(outcome => outcome.None).OfType<NoFit>()];
        if (fits.Length == 0)
            throw new InputException([.. notFitted.Select(none => new Problem($"the {none.Family.Name} cannot be fitted: {none.Reason}"))]);

        var tables = Nonparametric.Tabulate(sample, settings.Positions, z);
        var result = new FitResult(settings, (long)sample.Units, (long)sample.Suspended, Nonparametric.Summarize(sample), fits, notFitted, tables);
        return result with { Warnings = [.. FitWarnings.Of(result, sample)] };
    }

    private static (Fit? Fit, NoFit? None) Try(Family family, LifeSample sample, FitSettings settings, double z)
    {
        var estimation = Estimation.Of(family, sample, settings);
        if (estimation.Reason is { } reason)
            return (null, new(family, reason));

        var logLikelihood = Likelihood.Log(family.With(estimation.Values), sample);
        if (!double.IsFinite(logLikelihood))
            return (null, new(family, "under its line, some of the times are all but impossible"));

        var (k, bounds) = (family.Parameters.Count, new WaldBounds(family, estimation, z));
        var fit = new Fit(
            family,
            [.. family.Parameters.Select((parameter, i) => bounds.Of(values => values[i], parameter.IsPositive))],
            bounds.Of(values => family.With(values).Mean, family != Family.Normal),
            bounds.Of(values => family.With(values).Quantile(0.1), family != Family.Normal),
            logLikelihood,
            sample.Units > k + 1 ? (2 * k) - (2 * logLikelihood) + (2 * k * (k + 1) / (sample.Units - k - 1)) : null);
        return (fit with { RSquared = estimation.RSquared }, null);
    }
}
