using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

/// <summary>
/// The variates of one purpose, drawn a block at a time. Blocks start small and double, so that a short replication with many streams
/// draws little that it does not use.
/// </summary>
internal sealed class VariateStream(Distribution distribution, ulong purpose)
{
    private const int LargestBlock = 64;

    private static readonly Uniform Chance = new(0, 1);

    // Variates lie at the block's end, so that one comparison finds it used up and keeps the index within it.
    private double[] block = [];
    private int next;
    private long drawn;
    private long seed;
    private long replication;

    /// <summary>Uniform numbers strictly between 0 and 1, for choices.</summary>
    public static VariateStream Chances(ulong purpose) => new(Chance, purpose);

    public void Restart(long seed, long replication)
    {
        (this.seed, this.replication) = (seed, replication);
        (next, drawn) = (block.Length, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next()
    {
        var (variates, index) = (block, next++);
        return (uint)index < (uint)variates.Length ? variates[index] : FirstOfNewBlock();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double FirstOfNewBlock()
    {
        var count = (int)Math.Clamp(drawn, Distribution.BlockStep, LargestBlock);
        if (block.Length < count)
            block = new double[count];

        next = block.Length - count;
        distribution.Sample(new RandomStream(seed, replication, purpose), drawn, block.AsSpan(next));
        drawn += count;
        return block[next++];
    }
}
