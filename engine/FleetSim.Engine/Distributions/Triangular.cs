using System.Numerics;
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
        stream.Fill(first, block);
        foreach (ref var x in Blocks.Vectors(block))
        {
            var along = x * width;
            var rising = Vector.Create(Min) + Vector.SquareRoot(along * rise);
            var falling = Vector.Create(Max) - Vector.SquareRoot((Vector.Create(width) - along) * fall);
            x = Vector.ConditionalSelect(Vector.LessThan(along, Vector.Create(rise)), rising, falling);
        }
    }

    /// <summary>The probability within <paramref name="distance"/> of one end, whose side is <paramref name="side"/> long.</summary>
    private double Corner(double distance, double side) => distance <= 0 ? 0 : distance * distance / (width * side);
}
