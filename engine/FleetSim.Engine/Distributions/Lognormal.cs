using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

/// <summary>The natural log of the time is normal, with standard deviation <see cref="Sigma"/>.</summary>
internal sealed class Lognormal(double median, double sigma) : Distribution
{
    public double Median { get; } = Positive(median, nameof(median));

    public double Sigma { get; } = Positive(sigma, nameof(sigma));

    public override double Mean => Median * Math.Exp(Sigma * Sigma / 2);

    public static Lognormal WithMean(double mean, double sigma) => new(mean * Math.Exp(-sigma * sigma / 2), sigma);

    public override double Cdf(double time) => StandardNormal.Cdf(Standardize(time));

    public override double Survival(double time) => StandardNormal.Survival(Standardize(time));

    public override double Quantile(double probability) => Median * Math.Exp(Sigma * StandardNormal.Quantile(probability));

    internal override double LogSurvival(double time) => StandardNormal.LogSurvival(Standardize(time));

    internal override double TimeAtLogSurvival(double logSurvival) => Median * Math.Exp(Sigma * StandardNormal.AtLogSurvival(logSurvival));

    internal override double LimitedMean(double limit) => (Mean * StandardNormal.Cdf(Standardize(limit) - Sigma)) + (limit * Survival(limit));

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        StandardNormal.Sample(stream, first, block, Sigma);
        Blocks.Exp(block, Median);
    }

    private double Standardize(double time) => Math.Log(Math.Max(0, time) / Median) / Sigma;
}
