using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// A counter-based source of uniform numbers: number i depends on the stream's key and on i alone, so neither block sizes nor
/// threads nor vector widths can change it. The mixing function is SplitMix64's (Steele, Lea and Flood, 2014), with a second key
/// between its rounds so that two streams are not shifted copies of one sequence.
/// </summary>
internal readonly struct RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;
    private const ulong BitsOfOne = 0x3FF0000000000000;

    // Taking this from a double in [1, 2) leaves one strictly between 0 and 1, so logarithms are always finite.
    private const double JustBelowOne = 1 - (1.0 / (1L << 53));

    private readonly ulong offset;
    private readonly ulong tweak;

    /// <summary>The stream of one purpose, from <see cref="Purpose"/>, in one replication.</summary>
    public RandomStream(long seed, long replication, ulong purpose)
        : this(Mix(Mix(Mix((ulong)seed + Golden) + ((ulong)replication * Golden)) ^ purpose))
    {
    }

    private RandomStream(ulong key)
    {
        offset = key;
        tweak = Mix(key + Golden);
    }

    /// <summary>Identifies a stream by names, such as a part's and "life", so that cases of a study share their random numbers.</summary>
    public static ulong Purpose(params ReadOnlySpan<string> names) =>
        XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(string.Join('\0', names)));

    /// <summary>An independent stream, for a sampler that needs more than one uniform number a variate.</summary>
    public RandomStream Branch(int number) => new(Mix(tweak + ((ulong)number * Golden)));

    public double Uniform(long index)
    {
        var z = offset + ((ulong)index * Golden);
        z = ((z ^ (z >> 30)) * FirstMultiplier) ^ tweak;
        z = (z ^ (z >> 27)) * SecondMultiplier;
        return BitConverter.UInt64BitsToDouble(((z ^ (z >> 31)) >> 12) | BitsOfOne) - JustBelowOne;
    }

    /// <summary>Fills a block, whose length is a multiple of eight, with the numbers from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(long first, Span<double> block)
    {
        var counters = Vector.CreateSequence(offset + ((ulong)first * Golden), Golden);
        var (stride, tweaks) = (Vector.Create((ulong)Vector<ulong>.Count * Golden), Vector.Create(tweak));
        foreach (ref var numbers in MemoryMarshal.Cast<double, Vector<double>>(block))
        {
            var z = ((counters ^ (counters >> 30)) * FirstMultiplier) ^ tweaks;
            z = (z ^ (z >> 27)) * SecondMultiplier;
            numbers = (((z ^ (z >> 31)) >> 12) | Vector.Create(BitsOfOne)).As<ulong, double>() - Vector.Create(JustBelowOne);
            counters += stride;
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstMultiplier;
        z = (z ^ (z >> 27)) * SecondMultiplier;
        return z ^ (z >> 31);
    }
}
