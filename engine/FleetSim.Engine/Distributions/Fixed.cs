using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

/// <summary>A plain duration.</summary>
internal sealed class Fixed(double value) : Distribution
{
    public static Fixed Zero { get; } = new(0);

    public double Value { get; } = NotNegative(value, nameof(value));

    public override double Mean => Value;

    internal override IReadOnlyList<double> Atoms => [Value];

    public override double Cdf(double time) => time >= Value ? 1 : 0;

    public override double Quantile(double probability) => Value;

    internal override double RemainingLife(double age, double uniform) => Math.Max(0, Value - age);

    internal override double LimitedMean(double limit) => Math.Min(Value, limit);

    internal override void Sample(RandomStream stream, long first, Span<double> block) => block.Fill(Value);
}
