using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

/// <summary>
/// Elementary functions of a block of numbers, in place, from their Taylor series. The framework's vector functions fuse a multiply and
/// an add only where that is quick, so their last bit changes when the runtime swaps precompiled code for its own, in the middle of a
/// run. These use correctly rounded operations alone, and give the same bits on any processor. Each is one short loop, so that the
/// processor overlaps many of its turns.
/// </summary>
internal static class Blocks
{
    private const int FractionBits = 52;
    private const double TwoToThe52 = 1L << FractionBits;

    /// <summary>A block's length is a multiple of eight, and so of any vector's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Vectors(Span<double> block) => MemoryMarshal.Cast<double, Vector<double>>(block);

    /// <summary>x becomes <paramref name="factor"/> · ln x, within 1e-13 of itself. It must be positive, finite and not subnormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Log(Span<double> block, double factor)
    {
        var rootOfHalf = Vector.Create(Constants.Sqrt1Over2).As<double, ulong>();
        var toNextPower = Vector<double>.One.As<double, ulong>() - rootOfHalf;
        foreach (ref var x in Vectors(block))
        {
            // x = m · 2^e with m between √½ and √2, and ln m = 2 artanh s.
            var bits = x.As<double, ulong>() + toNextPower;
            var e = ((bits >> FractionBits) | Vector.Create(TwoToThe52).As<double, ulong>()).As<ulong, double>() - Vector.Create(TwoToThe52 + 1023);
            var m = ((bits & Vector.Create((1UL << FractionBits) - 1)) + rootOfHalf).As<ulong, double>();
            var s = (m - Vector<double>.One) / (m + Vector<double>.One);
            var series = Polynomial(s * s, 2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15);
            x = Vector.FusedMultiplyAdd(s, series, e * Constants.Ln2) * factor;
        }
    }

    /// <summary>x becomes <paramref name="factor"/> · e^x, within 1e-13 of itself. An x outside −708 to 709 counts as the nearer of those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(Span<double> block, double factor)
    {
        // Adding this rounds a number to a whole one, and leaves that in the lowest bits.
        var rounder = Vector.Create(1.5 * TwoToThe52);
        foreach (ref var value in Vectors(block))
        {
            // x = n · ln 2 + r.
            var x = Vector.MinNative(Vector.MaxNative(value, Vector.Create(-708.0)), Vector.Create(709.0));
            var n = Vector.FusedMultiplyAdd(x, Vector.Create(Constants.Log2E), rounder);
            var r = Vector.FusedMultiplyAdd(n - rounder, Vector.Create(-Constants.Ln2), x);
            var square = r * r;
            var first = Cubic(r, square, 1, 1, 1.0 / 2, 1.0 / 6);
            var rest = Polynomial(r, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800);
            var series = Vector.FusedMultiplyAdd(rest, square * square, first);
            value = (series.As<double, ulong>() + (n.As<double, ulong>() << FractionBits)).As<ulong, double>() * factor;
        }
    }

    /// <summary>The sine and cosine of the angle that is <paramref name="turn"/> − ½ of a full turn, within 1e-14, for a turn from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<double> Sine, Vector<double> Cosine) SinCos(Vector<double> turn)
    {
        // The series converge quickly for a quarter of the angle, which is then doubled twice.
        var angle = (turn - Vector.Create(0.5)) * Constants.PiOver2;
        var square = angle * angle;
        var sine = angle * Polynomial(square, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000);
        var cosine = Polynomial(square, 1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600, -1.0 / 87178291200);
        (sine, cosine) = ((sine + sine) * cosine, (cosine - sine) * (cosine + sine));
        return ((sine + sine) * cosine, (cosine - sine) * (cosine + sine));
    }

    /// <summary>By Estrin's scheme, whose steps do not wait for each other as Horner's do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Polynomial(Vector<double> x, double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7)
    {
        var square = x * x;
        return Vector.FusedMultiplyAdd(Cubic(x, square, c4, c5, c6, c7), square * square, Cubic(x, square, c0, c1, c2, c3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Cubic(Vector<double> x, Vector<double> square, double c0, double c1, double c2, double c3) => Vector.FusedMultiplyAdd(
        Vector.FusedMultiplyAdd(x, Vector.Create(c3), Vector.Create(c2)), square, Vector.FusedMultiplyAdd(x, Vector.Create(c1), Vector.Create(c0)));
}
