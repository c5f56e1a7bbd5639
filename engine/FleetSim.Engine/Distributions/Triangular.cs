using System.Runtime.Intrinsics;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

internal sealed class Triangular(double min, double mode, double max) : Distribution
{
    private readonly double rise = NotNegative(mode - min, nameof(mode));
    private readonly double fall = NotNegative(max - mode, nameof(mode));
    private readonly double width = Positive(max - min, nameof(max));

    public double Min { get; } = NotNegative(min, nameof(min));

    public double Mode { get; } = mode;

    public double Max { get; } = max;

    public override double Mean => (Min + Mode + Max) / 3;

    public override double Cdf(double time) => time < Mode ? Corner(time - Min, rise) : 1 - Corner(Max - time, fall);

    public override double Survival(double time) => time < Mode ? 1 - Corner(time - Min, rise) : Corner(Max - time, fall);

    public override double Quantile(double probability) =>
        probability * width < rise ? Min + Math.Sqrt(probability * width * rise) : Max - Math.Sqrt((1 - probability) * width * fall);

    internal override double LimitedMean(double limit) =>
        limit < Mode ? limit - (Cdf(limit) * (limit - Min) / 3) : Mean - (Survival(limit) * (Max - limit) / 3);

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        for (var i = 0; i < block.Length; i += Vector512<double>.Count)
        {
            var along = stream.Uniforms(first + i) * width;
            var rising = Vector512.Create(Min) + Vector512.Sqrt(along * rise);
            var falling = Vector512.Create(Max) - Vector512.Sqrt((Vector512.Create(width) - along) * fall);
            Vector512.ConditionalSelect(Vector512.LessThan(along, Vector512.Create(rise)), rising, falling).CopyTo(block[i..]);
        }
    }

    /// <summary>The probability within <paramref name="distance"/> of one end, whose side is <paramref name="side"/> long.</summary>
    private double Corner(double distance, double side) => distance <= 0 ? 0 : distance * distance / (width * side);
}
