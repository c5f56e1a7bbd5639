using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// The memory of a fleet's units. Each has one stretch of words, so that an event touches few cache lines: its record, the tree of its
/// service clocks, and a record for each position. The last two are found from the first, which must be of this table.
/// </summary>
internal readonly struct UnitTable
{
    private const int RecordWords = UnitRecord.Bytes / sizeof(long);

    private readonly long[] words;
    private readonly int wordsPerUnit;
    private readonly int clockNodes;

    public UnitTable(int units, int slots, int clocks)
    {
        (wordsPerUnit, clockNodes) = ((int)WordsPerUnit(slots, clocks), (int)DueTimes.NodesFor(clocks));
        words = new long[checked(units * wordsPerUnit)];
    }

    public ref UnitRecord this[int unit]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<long, UnitRecord>(ref words[unit * wordsPerUnit]);
    }

    public static long WordsPerUnit(long slots, long clocks) => RecordWords + DueTimes.NodesFor(clocks) + slots;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<long> ClocksOf(ref UnitRecord unit, int nodes) => MemoryMarshal.CreateSpan(ref Word(ref unit, RecordWords), nodes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PositionRecord PositionOf(ref UnitRecord unit, int slot) => ref Unsafe.As<long, PositionRecord>(ref Word(ref unit, RecordWords + clockNodes + slot));

    public void Clear() => Array.Clear(words);

    /// <summary>The first two cache lines that the unit lies on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int unit)
    {
        ref var record = ref this[unit];
        Cache.Prefetch(ref record);
        Cache.Prefetch(ref Word(ref record, RecordWords + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref long Word(ref UnitRecord unit, int word) => ref Unsafe.Add(ref Unsafe.As<UnitRecord, long>(ref unit), (uint)word);
}
