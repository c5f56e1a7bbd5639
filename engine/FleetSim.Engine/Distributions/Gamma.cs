using System.Runtime.Intrinsics;
using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

internal sealed class Gamma(double shape, double scale) : Distribution
{
    public double Shape { get; } = Positive(shape, nameof(shape));

    public double Scale { get; } = Positive(scale, nameof(scale));

    public override double Mean => Shape * Scale;

    public override double Cdf(double time) => IncompleteGamma.Lower(Shape, time / Scale);

    public override double Survival(double time) => IncompleteGamma.Upper(Shape, time / Scale);

    public override double Quantile(double probability) => TimeAtLogSurvival(SpecialFunctions.Log1p(-probability));

    internal override double LogSurvival(double time) => IncompleteGamma.LogUpper(Shape, time / Scale);

    internal override double TimeAtLogSurvival(double logSurvival) => Scale * IncompleteGamma.AtLogUpper(Shape, logSurvival);

    internal override double LimitedMean(double limit) => (Mean * IncompleteGamma.Lower(Shape + 1, limit / Scale)) + (limit * Survival(limit));

    /// <summary>Marsaglia and Tsang's method (2000). A shape below 1 is drawn at shape + 1, then scaled by U^(1/shape).</summary>
    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        const int Lanes = BlockStep / 2;
        var d = (Shape < 1 ? Shape + 1 : Shape) - (1.0 / 3);
        for (var i = 0; i < block.Length; i += BlockStep)
        {
            Vector512<double> lower = default, upper = default;
            for (var attempt = 1; Vector512.EqualsAny(lower, default) || Vector512.EqualsAny(upper, default); attempt++)
            {
                var (lowerNormal, upperNormal) = StandardNormal.Sample(stream.Branch(2 * attempt), first + i);
                var judges = stream.Branch((2 * attempt) + 1);
                lower = FillRejected(lower, d, lowerNormal, judges.Uniforms(first + i));
                upper = FillRejected(upper, d, upperNormal, judges.Uniforms(first + i + Lanes));
            }

            (lower * Scale).CopyTo(block[i..]);
            (upper * Scale).CopyTo(block[(i + Lanes)..]);
        }

        for (var i = 0; Shape < 1 && i < block.Length; i += Lanes)
            (Vector512.Create<double>(block[i..]) * Vector512.Exp(Vector512.Log(stream.Uniforms(first + i)) / Shape)).CopyTo(block[i..]);
    }

    /// <summary>One attempt for each lane of <paramref name="drawn"/> that is still zero.</summary>
    private static Vector512<double> FillRejected(Vector512<double> drawn, double d, Vector512<double> normal, Vector512<double> uniform)
    {
        var one = Vector512<double>.One;
        var root = one + (normal * (1 / Math.Sqrt(9 * d)));
        var positive = Vector512.GreaterThan(root, default);
        var cube = Vector512.ConditionalSelect(positive, root * root * root, one);
        var accepted = Vector512.LessThan(Vector512.Log(uniform), (normal * normal * 0.5) + ((one - cube + Vector512.Log(cube)) * d));
        return Vector512.ConditionalSelect(Vector512.Equals(drawn, default) & positive & accepted, cube * d, drawn);
    }
}
