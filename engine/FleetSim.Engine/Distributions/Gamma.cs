using System.Numerics;
using System.Runtime.InteropServices;
using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

internal sealed class Gamma(double shape, double scale) : Distribution
{
    // What an attempt needs beside its block lies on the stack.
    private const int LargestAttempt = 128;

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
        block.Clear();
        for (var start = 0; start < block.Length; start += LargestAttempt)
            Attempt(stream.Branch(1), first + start, block.Slice(start, Math.Min(LargestAttempt, block.Length - start)));

        Span<double> factors = stackalloc double[BlockStep];
        factors.Fill(Scale);
        for (var start = 0; start < block.Length; start += BlockStep)
        {
            var drawn = block.Slice(start, BlockStep);
            for (var attempt = 2; MemoryMarshal.Cast<double, long>(drawn).Contains(0); attempt++)
                Attempt(stream.Branch(attempt), first + start, drawn);

            if (Shape < 1)
            {
                stream.Fill(first + start, factors);
                Blocks.Log(factors, 1 / Shape);
                Blocks.Exp(factors, Scale);
            }

            for (var i = 0; i < BlockStep / Vector<double>.Count; i++)
                Blocks.Vectors(drawn)[i] *= Blocks.Vectors(factors)[i];
        }
    }

    /// <summary>Tries once to draw each number that is still zero.</summary>
    private void Attempt(RandomStream stream, long first, Span<double> block)
    {
        var d = (Shape < 1 ? Shape + 1 : Shape) - (1.0 / 3);
        var c = 1 / Math.Sqrt(9 * d);
        Span<double> scratch = stackalloc double[3 * block.Length];
        var normals = scratch[..block.Length];
        var logCubes = scratch.Slice(block.Length, block.Length);
        var logJudges = scratch[(2 * block.Length)..];
        StandardNormal.Sample(stream, first, normals, 1);
        stream.Branch(1).Fill(first, logJudges);
        Blocks.Log(logJudges, 1);

        var one = Vector<double>.One;
        for (var i = 0; i < Blocks.Vectors(block).Length; i++)
        {
            var root = one + (Blocks.Vectors(normals)[i] * c);
            Blocks.Vectors(logCubes)[i] = Vector.ConditionalSelect(Vector.GreaterThan(root, default), root, one);
        }

        Blocks.Log(logCubes, 3);
        for (var i = 0; i < Blocks.Vectors(block).Length; i++)
        {
            ref var drawn = ref Blocks.Vectors(block)[i];
            var normal = Blocks.Vectors(normals)[i];
            var root = one + (normal * c);
            var cube = root * root * root;
            var accepted = Vector.LessThan(Blocks.Vectors(logJudges)[i], (normal * normal * 0.5) + ((one - cube + Blocks.Vectors(logCubes)[i]) * d));
            drawn = Vector.ConditionalSelect(Vector.Equals(drawn, default) & Vector.GreaterThan(root, default) & accepted, cube * d, drawn);
        }
    }
}
