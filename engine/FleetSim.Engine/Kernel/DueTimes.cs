using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// A set of clocks and the one that is due first, as a tournament tree in <see cref="Nodes"/> words of the caller's memory. Of clocks
/// that are due together the lowest comes first.
/// </summary>
internal readonly struct DueTimes
{
    /// <summary>Later than any due time. A clock may be set a little past this, as a mark.</summary>
    public const long Never = 1L << 54;

    private const int SpareBits = 8;

    // The root is node 1, the children of node n are 2n and 2n + 1, and the clocks are the nodes from `leaves` on.
    private readonly int leaves;

    // The low bits of a clock's number travel up with its time. So the root of each subtree of 256 clocks names its earliest, and
    // only the few levels above those are ever searched.
    private readonly int subtrees;
    private readonly int numberBits;
    private readonly int numberMask;

    public DueTimes(int clocks)
    {
        Nodes = (int)NodesFor(clocks);
        leaves = (Nodes + 1) / 2;
        numberBits = Math.Min(SpareBits, BitOperations.Log2((uint)leaves));
        (subtrees, numberMask) = (leaves >> numberBits, (1 << numberBits) - 1);
    }

    public int Nodes { get; }

    public static long NodesFor(long clocks) => (2 * (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(1, clocks))) - 1;

    public void Clear(Span<long> tree) => tree.Fill(Never << numberBits);

    public long Get(ReadOnlySpan<long> tree, int clock) => tree[leaves + clock - 1] >> numberBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Earliest(ReadOnlySpan<long> tree) => tree[0] >> numberBits;

    /// <summary>It means nothing if no clock is due before <see cref="Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestClock(ReadOnlySpan<long> tree) => subtrees == 1 ? (int)tree[0] & numberMask : Search(tree);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Span<long> tree, int clock, long due)
    {
        Debug.Assert(due is >= 0 and < 2 * Never, "A due time does not leave the spare bits free.");
        var node = leaves + clock;
        var least = tree[node - 1] = (due << numberBits) + (clock & numberMask);
        while (node > 1)
        {
            // The minimum by arithmetic: the compiler would make a branch of Math.Min here, and it is a coin toss.
            var lead = tree[(node ^ 1) - 1] - least;
            least += lead & (lead >> 63);
            node >>= 1;
            tree[node - 1] = least;
        }
    }

    private int Search(ReadOnlySpan<long> tree)
    {
        var (node, latestOfEquals) = (1, tree[0] | (uint)numberMask);
        while (node < subtrees)
            node = (2 * node) + (int)((latestOfEquals - tree[(2 * node) - 1]) >>> 63);
        return ((node - subtrees) << numberBits) + ((int)tree[node - 1] & numberMask);
    }
}
