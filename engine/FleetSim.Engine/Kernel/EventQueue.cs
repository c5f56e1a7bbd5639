using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>Something due at a tick. <paramref name="Rank"/> orders events of one tick; <paramref name="Id"/>, never negative, is the caller's.</summary>
internal readonly record struct TimedEvent(long Time, int Rank, int Id)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in TimedEvent other) => Time < other.Time || (Time == other.Time && Rank < other.Rank);
}

/// <summary>
/// Pending events by time, then rank, then first pushed. It is a timing wheel whose slots are so narrow that most hold no event and few
/// hold two, so a push or a pop is a few instructions without a branch to mispredict. Events past the wheel wait in
/// <see cref="FarEvents"/>, and those that share a slot are sorted by <see cref="CrowdedSlots"/>. A bad choice of width costs time,
/// O(log n) an event if too wide, and never changes the order.
/// </summary>
internal sealed class EventQueue
{
    private const int Slots = 4096;
    private const int Words = Slots / 64;
    private const int SlotsPerEvent = 8;

    // The wheel moves on by one far bucket at a time.
    private const int BucketShift = 10;
    private const int SlotsPerBucket = 1 << BucketShift;

    private readonly FarEvents far;
    private readonly CrowdedSlots crowds = new();
    private int slotShift;

    // Slots and words are numbered from time 0, and taken modulo the wheel's size.
    private long word;
    private long wheelEnd;
    private long crowdedSlot;
    private bool inCrowd;
    private OccupiedBits occupied;
    private SlotContents slots;

    /// <param name="pending">About how many events wait at any time.</param>
    public EventQueue(long pending)
    {
        // A far event is passed over once a lap, so let a lap hold several times the pending events.
        far = new FarEvents((int)BitOperations.RoundUpToPowerOf2((ulong)Math.Clamp(4 * pending * SlotsPerEvent / SlotsPerBucket, 16, 1 << 20)));
        Restart(1);
    }

    /// <summary>Empties the queue and goes back to time 0.</summary>
    /// <param name="ticksPerEvent">The expected mean time between two events.</param>
    public void Restart(double ticksPerEvent)
    {
        slotShift = BitOperations.Log2((ulong)Math.Clamp(ticksPerEvent / SlotsPerEvent, 1, TickClock.MaxHorizon));
        (word, wheelEnd, inCrowd) = (0, Slots, false);
        occupied = default;
        far.Clear();
        crowds.Clear();
    }

    /// <summary>Adds an event, which must not be earlier than the last one popped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TimedEvent item)
    {
        var slot = item.Time >> slotShift;
        Debug.Assert(slot >> 6 >= word && item.Id >= 0, "An event lies in the past, or its id is negative.");
        if (slot >= wheelEnd)
        {
            far.Add(slot >> BucketShift, item);
            return;
        }

        ref var bits = ref occupied[(int)(slot >> 6) & (Words - 1)];
        ref var content = ref slots[(int)slot & (Slots - 1)];
        var bit = 1UL << (int)slot;
        if ((bits & bit) == 0)
        {
            bits |= bit;
            content = item;
        }
        else
        {
            crowds.Join(ref content, item);
        }
    }

    /// <exception cref="InvalidOperationException">The queue is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedEvent Pop()
    {
        if (inCrowd)
            return PopFromCrowd();

        var offset = OffsetInTwoWords();
        if (offset == 128)
            offset = SkipEmptyWords();

        var slot = (word << 6) + offset;
        word = slot >> 6;
        ref var bits = ref occupied[(int)(slot >> 6) & (Words - 1)];
        bits &= bits - 1;
        var content = slots[(int)slot & (Slots - 1)];
        if (HasRoomForBucket(slot))
            TakeInBucket();
        return CrowdedSlots.IsCrowd(content) ? EnterCrowd(slot, content) : content;
    }

    /// <summary>The first occupied slot in this word and the next, or 128. Two words are seldom empty, where one often is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OffsetInTwoWords()
    {
        var first = BitOperations.TrailingZeroCount(occupied[(int)word & (Words - 1)]);
        var second = BitOperations.TrailingZeroCount(occupied[((int)word + 1) & (Words - 1)]);
        return first + (second & -(first >> 6));
    }

    private bool HasRoomForBucket(long slot) => wheelEnd - slot <= Slots - SlotsPerBucket;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SkipEmptyWords()
    {
        int offset;
        do
        {
            word += 2;
            if (!HasRoomForBucket(word << 6))
                continue;
            if (far.IsEmpty && !((ReadOnlySpan<ulong>)occupied).ContainsAnyExcept(0UL))
                throw new InvalidOperationException("No event is pending.");
            TakeInBucket();
        }
        while ((offset = OffsetInTwoWords()) == 128);
        return offset;
    }

    /// <summary>Events of later laps go back to the bucket that they came from.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TakeInBucket()
    {
        var bucket = far.Detach(wheelEnd >> BucketShift);
        wheelEnd += SlotsPerBucket;
        while (far.TryReadChunk(ref bucket, out var chunk))
        {
            foreach (var item in chunk)
                Push(item);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TimedEvent EnterCrowd(long slot, TimedEvent content)
    {
        (crowdedSlot, inCrowd) = (slot, true);
        crowds.Open(content);
        return crowds.Pop();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TimedEvent PopFromCrowd()
    {
        ref var bits = ref occupied[(int)word & (Words - 1)];
        var bit = 1UL << (int)crowdedSlot;
        if ((bits & bit) != 0)
        {
            bits &= ~bit;
            crowds.AddLatecomers(slots[(int)crowdedSlot & (Slots - 1)]);
        }

        var next = crowds.Pop();
        inCrowd = crowds.IsOpen;
        return next;
    }

    [InlineArray(Words)]
    private struct OccupiedBits
    {
        private ulong first;
    }

    [InlineArray(Slots)]
    private struct SlotContents
    {
        private TimedEvent first;
    }
}
