using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Distributions;

/// <summary>
/// The variates of one purpose, drawn a block at a time. Blocks start small and double, so that a short replication with many streams
/// draws little that it does not use.
/// </summary>
internal sealed class VariateStream(Distribution distribution, ulong purpose)
{
    private const int LargestBlock = 256;

    private static readonly Uniform Chance = new(0, 1);

    private double[] block = [];
    private int next;
    private int filled;
    private long drawn;
    private long seed;
    private long replication;

    /// <summary>Uniform numbers strictly between 0 and 1, for choices.</summary>
    public static VariateStream Chances(ulong purpose) => new(Chance, purpose);

    public void Restart(long seed, long replication)
    {
        (this.seed, this.replication) = (seed, replication);
        (next, filled, drawn) = (0, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next()
    {
        if (next == filled)
            Refill();
        return block[next++];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Refill()
    {
        filled = (int)Math.Clamp(drawn, Distribution.BlockStep, LargestBlock);
        if (block.Length < filled)
            block = new double[filled];

        distribution.Sample(new RandomStream(seed, replication, purpose), drawn, block.AsSpan(0, filled));
        drawn += filled;
        next = 0;
    }
}
