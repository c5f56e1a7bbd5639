using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fitting;

internal enum FitMethod
{
    Mle,
    Plot,
}

internal enum PlottingPositions
{
    Hazen,
    Bernard,
}

internal sealed record FitSettings
{
    public IReadOnlyList<Family> Families { get; init; } = Family.All;

    public FitMethod Method { get; init; }

    public PlottingPositions Positions { get; init; }

    public double Confidence { get; init; } = 0.95;

    /// <summary>Of the bootstrap.</summary>
    public long Seed { get; init; } = 1;
}

/// <summary>All that is said of one sample.</summary>
/// <param name="Fits">One or more, the best first.</param>
internal sealed record FitResult(
    FitSettings Settings, long Units, long Censored, SampleSummary Summary, IReadOnlyList<Fit> Fits, IReadOnlyList<NoFit> NotFitted, EmpiricalTables Tables)
{
    /// <summary>Burnham and Anderson's rule of thumb: within this of the least AICc, a model has substantial support.</summary>
    public const double CloseAicc = 2;

    public SampleSource Source { get; init; } = new("", "", null);

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Fit Best => Fits[0];

    /// <summary>The other families that the data cannot tell from the best.</summary>
    public IEnumerable<Fit> Rivals => Fits.Skip(1).Where(fit => fit.Aicc is null || fit.Aicc - Best.Aicc < CloseAicc);

    /// <summary>The best fit, as a study's result names it.</summary>
    public FittedInput AsInput(string path, string file) => new(
        path,
        file,
        Best.Family.Name,
        [.. Best.Family.Parameters.Zip(Best.Parameters, (parameter, estimate) => KeyValuePair.Create(parameter.Name, estimate.Value))],
        Units - Censored,
        Censored);
}

/// <summary>Where the times came from. The column's name may be empty, and the unit unknown.</summary>
internal sealed record SampleSource(string File, string Column, TimeUnit? Unit);

/// <summary>Of the failure times alone. <paramref name="Sd"/> divides by n − 1.</summary>
internal sealed record SampleSummary(double Mean, double? Sd, double Median, double Min, double Max);

/// <summary>An estimate and its two-sided confidence bounds, where it has any.</summary>
internal readonly record struct Bounded(double Value, double? Low = null, double? High = null);

/// <param name="Parameters">In the order of the family's.</param>
/// <param name="B10">The age by which a tenth have failed.</param>
/// <param name="Aicc">Null where the units are too few for its correction.</param>
internal sealed record Fit(Family Family, IReadOnlyList<Bounded> Parameters, Bounded Mean, Bounded B10, double LogLikelihood, double? Aicc)
{
    public Distribution Distribution => Family.With([.. Parameters.Select(parameter => parameter.Value)]);

    /// <summary>The distribution that a scenario with these parameters draws from.</summary>
    public Distribution ForSimulation => Distribution is PlainNormal normal ? new TruncatedNormal(normal.Mean, normal.Sd) : Distribution;

    /// <summary>The share of the spread in (log) time that the line on probability paper explains, if it was fitted there.</summary>
    public double? RSquared { get; init; }

    public TestResult Ks { get; init; } = new();

    public TestResult ChiSquare { get; init; } = new();

    /// <summary>Romanovsky's |χ² − df| / √(2·df); the fit stands below 3.</summary>
    public double? Romanovsky => ChiSquare is { Statistic: { } x, Degrees: { } df } ? Math.Abs(x - df) / Math.Sqrt(2 * df) : null;
}

internal sealed record NoFit(Family Family, string Reason);

/// <summary>A test of fit, or the reason why it does not apply.</summary>
internal sealed record TestResult(double? Statistic = null, double? P = null, int? Degrees = null, string? Reason = null);

/// <summary>What the sample shows with no distribution assumed. The lists of a large sample are thinned, least in the tails.</summary>
internal sealed record EmpiricalTables(
    IReadOnlyList<HistogramClass> Histogram, IReadOnlyList<ReliabilityStep> Reliability, IReadOnlyList<PaperPoint> Paper, bool IsThinned);

/// <param name="Density">The fall of Kaplan-Meier reliability over the class, by its width.</param>
/// <param name="Hazard">Failures by the time that units spent in the class.</param>
/// <param name="Reliability">At the class's end.</param>
internal sealed record HistogramClass(double From, double To, long Failures, double Density, double Hazard, double Reliability);

/// <summary>The Kaplan-Meier estimate from just after <paramref name="Time"/>.</summary>
internal sealed record ReliabilityStep(double Time, long AtRisk, long Failures, Bounded Reliability);

/// <summary>One failure on probability paper.</summary>
internal sealed record PaperPoint(double Time, double Rank, double Probability);
