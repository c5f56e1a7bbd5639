using System.Numerics;
using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// For each of many owners, a set of clocks and the one that is due first: a tournament tree each, side by side in one array. Of clocks
/// that are due together the lowest comes first.
/// </summary>
internal readonly struct DueTimes
{
    public const long Never = 1L << 60;

    // Within a tree the root is node 1, the children of node n are 2n and 2n + 1, and the clocks are the nodes from `leaves` on.
    private readonly long[] nodes;
    private readonly int leaves;
    private readonly int nodesPerOwner;

    public DueTimes(int owners, int clocks)
    {
        leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, clocks));
        nodesPerOwner = (2 * leaves) - 1;
        nodes = new long[checked(owners * nodesPerOwner)];
    }

    public long this[int owner, int clock] => nodes[(owner * nodesPerOwner) + leaves + clock - 1];

    public static long NodesFor(long clocks) => (2 * (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(1, clocks))) - 1;

    public void Clear() => Array.Fill(nodes, Never);

    public void Prefetch(int owner) => Cache.Prefetch(ref nodes[owner * nodesPerOwner]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Earliest(int owner) => nodes[owner * nodesPerOwner];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestClock(int owner)
    {
        var node = 1;
        if (leaves > 1)
        {
            var tree = nodes.AsSpan(owner * nodesPerOwner);
            var earliest = tree[0];
            while (node < leaves)
                node = (2 * node) + (tree[(2 * node) - 1] != earliest ? 1 : 0);
        }

        return node - leaves;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int owner, int clock, long due)
    {
        var tree = nodes;
        var before = (owner * nodesPerOwner) - 1;
        var node = leaves + clock;
        tree[before + node] = due;
        while (node > 1)
        {
            // The minimum by arithmetic: the compiler would make a branch of Math.Min here, and it is a coin toss.
            var lead = tree[before + (node ^ 1)] - due;
            due += lead & (lead >> 63);
            node >>= 1;
            tree[before + node] = due;
        }
    }
}
