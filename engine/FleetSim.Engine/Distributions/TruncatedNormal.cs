using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

/// <summary>A normal distribution given that it is positive. <see cref="Location"/> and <see cref="Spread"/> are its mean and sd before that.</summary>
internal sealed class TruncatedNormal : Distribution
{
    private readonly double logKept;

    public TruncatedNormal(double location, double spread)
    {
        Location = NotNegative(location, nameof(location));
        Spread = Positive(spread, nameof(spread));
        logKept = StandardNormal.LogSurvival(Standardize(0));
    }

    public double Location { get; }

    public double Spread { get; }

    public override double Mean => Location + (Spread * Density(0));

    public override double Cdf(double time) => -Elementary.Expm1(LogSurvival(time));

    public override double Survival(double time) => Math.Exp(LogSurvival(time));

    public override double Quantile(double probability) => TimeAtLogSurvival(SpecialFunctions.Log1p(-probability));

    internal override double LogSurvival(double time) => StandardNormal.LogSurvival(Standardize(Math.Max(0, time))) - logKept;

    internal override double TimeAtLogSurvival(double logSurvival) =>
        Math.Max(0, Location + (Spread * StandardNormal.AtLogSurvival(logSurvival + logKept)));

    internal override double LimitedMean(double limit) =>
        (Location * Cdf(limit)) + (Spread * (Density(0) - Density(limit))) + (limit * Survival(limit));

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        StandardNormal.Sample(stream, first, block, Spread);

        // An independent draw in place of each negative one leaves exactly the truncated law.
        var redraws = stream.Branch(1);
        for (var i = 0; i < block.Length; i++)
        {
            block[i] += Location;
            if (block[i] < 0)
                block[i] = Quantile(redraws.Uniform(first + i));
        }
    }

    private double Standardize(double time) => (time - Location) / Spread;

    private double Density(double time) => Math.Exp(StandardNormal.LogDensity(Standardize(time)) - logKept);
}
