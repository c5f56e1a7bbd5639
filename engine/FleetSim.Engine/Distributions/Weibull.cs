using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

/// <summary>Survival is exp(−(t/scale)^shape).</summary>
internal sealed class Weibull(double shape, double scale) : Distribution
{
    public double Shape { get; } = Positive(shape, nameof(shape));

    public double Scale { get; } = Positive(scale, nameof(scale));

    public override double Mean => Scale * SpecialFunctions.Gamma(1 + (1 / Shape));

    public static Weibull Rayleigh(double sigma) => new(2, sigma * Math.Sqrt(2));

    public override double Cdf(double time) => -Elementary.Expm1(LogSurvival(time));

    public override double Survival(double time) => Math.Exp(LogSurvival(time));

    public override double Quantile(double probability) => TimeAtLogSurvival(SpecialFunctions.Log1p(-probability));

    internal override double LogSurvival(double time) => -Math.Pow(Math.Max(0, time) / Scale, Shape);

    internal override double TimeAtLogSurvival(double logSurvival) => Scale * Math.Pow(-logSurvival, 1 / Shape);

    internal override double RemainingLife(double age, double uniform)
    {
        var (hazardSoFar, hazardToCome) = (-LogSurvival(age), -Math.Log(uniform));
        if (hazardSoFar <= hazardToCome)
            return Math.Max(0, TimeAtLogSurvival(-hazardSoFar - hazardToCome) - age);

        // Far in the tail the life left is a tiny part of the age, which a difference would lose.
        return age * Elementary.Expm1(SpecialFunctions.Log1p(hazardToCome / hazardSoFar) / Shape);
    }

    internal override double LimitedMean(double limit) =>
        (Mean * IncompleteGamma.Lower(1 + (1 / Shape), -LogSurvival(limit))) + (limit * Survival(limit));

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        stream.Fill(first, block);
        Blocks.Log(block, -1);
        Blocks.Log(block, 1 / Shape);
        Blocks.Exp(block, Scale);
    }
}
