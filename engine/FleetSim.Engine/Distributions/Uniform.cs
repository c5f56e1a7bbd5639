using System.Numerics;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

internal sealed class Uniform(double min, double max) : Distribution
{
    public double Min { get; } = NotNegative(min, nameof(min));

    public double Max => Min + Width;

    public override double Mean => Min + (Width / 2);

    private double Width { get; } = Positive(max - min, nameof(max));

    public override double Cdf(double time) => Math.Clamp((time - Min) / Width, 0, 1);

    public override double Survival(double time) => Math.Clamp((Max - time) / Width, 0, 1);

    public override double Quantile(double probability) => Min + (probability * Width);

    internal override double LimitedMean(double limit) => (Cdf(limit) * (Min + Math.Min(limit, Max)) / 2) + (limit * Survival(limit));

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        stream.Fill(first, block);
        foreach (ref var x in Blocks.Vectors(block))
            x = Vector.Create(Min) + (x * Width);
    }
}
