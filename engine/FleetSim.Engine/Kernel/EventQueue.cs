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
/// <remarks>The next event is drawn from the wheel one pop ahead, so the processor knows its kind before the present one is done.</remarks>
internal sealed class EventQueue
{
    private const int Slots = 4096;
    private const int Words = Slots / 64;
    private const int SlotsPerEvent = 8;

    // The wheel moves on by one far bucket at a time.
    private const int BucketShift = 10;
    private const int SlotsPerBucket = 1 << BucketShift;

    private static readonly TimedEvent None = new(long.MaxValue, 0, 0);

    private readonly FarEvents far;
    private readonly CrowdedSlots crowds = new();
    private readonly Action<ReadOnlySpan<TimedEvent>>? approaching;
    private TimedEvent next;
    private int slotShift;

    // Slots are numbered from time 0, and taken modulo the wheel's size. Events up to the drawn slot are next or in the open crowd.
    private long drawnSlot;
    private long wheelEnd;
    private bool isOffWheel;
    private OccupiedBits occupied;
    private SlotContents slots;

    /// <param name="pending">About how many events wait at any time.</param>
    /// <param name="approaching">Is shown far events a few hundred pops before their turn, to fetch what they will need into the cache.</param>
    public EventQueue(long pending, Action<ReadOnlySpan<TimedEvent>>? approaching = null)
    {
        // A far event is passed over once a lap, so let a lap hold several times the pending events.
        far = new FarEvents((int)BitOperations.RoundUpToPowerOf2((ulong)Math.Clamp(4 * pending * SlotsPerEvent / SlotsPerBucket, 16, 1 << 20)));
        this.approaching = approaching;
        Restart(1);
    }

    /// <summary>Empties the queue and goes back to time 0.</summary>
    /// <param name="ticksPerEvent">The expected mean time between two events.</param>
    public void Restart(double ticksPerEvent)
    {
        slotShift = BitOperations.Log2((ulong)Math.Clamp(ticksPerEvent / SlotsPerEvent, 1, TickClock.MaxHorizon));
        (next, drawnSlot, wheelEnd, isOffWheel) = (None, 0, Slots, true);
        occupied = default;
        far.Clear();
        crowds.Clear();
    }

    /// <summary>Adds an event, which must not be earlier than the last one popped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TimedEvent item)
    {
        Debug.Assert(item.Id >= 0, "An event's id is negative.");
        var slot = item.Time >> slotShift;
        if (slot >= wheelEnd)
        {
            far.Add(slot >> BucketShift, item);
            return;
        }

        if (slot <= drawnSlot)
        {
            PushBeforeWheel(item);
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
        if (isOffWheel)
            return PopOffWheel();

        var popped = next;
        Draw();
        return popped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw()
    {
        var word = drawnSlot >> 6;
        var offset = OffsetInTwoWords(word);
        if (offset == 128)
            DrawPastEmptyWords();
        else
            Draw((word << 6) + offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(long slot)
    {
        drawnSlot = slot;
        ref var bits = ref occupied[(int)(slot >> 6) & (Words - 1)];
        bits &= bits - 1;
        next = slots[(int)slot & (Slots - 1)];
        if (CrowdedSlots.IsCrowd(next))
            EnterCrowd();
        if (HasRoomForBucket(slot))
            TakeInBucket();
    }

    /// <summary>The first occupied slot in this word and the next, or 128. Two words are seldom empty, where one often is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OffsetInTwoWords(long word)
    {
        var first = BitOperations.TrailingZeroCount(occupied[(int)word & (Words - 1)]);
        var second = BitOperations.TrailingZeroCount(occupied[((int)word + 1) & (Words - 1)]);
        return first + (second & -(first >> 6));
    }

    private bool HasRoomForBucket(long slot) => wheelEnd - slot <= Slots - SlotsPerBucket;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawPastEmptyWords()
    {
        for (var word = (drawnSlot >> 6) + 2; ; word += 2)
        {
            if (HasRoomForBucket(word << 6))
            {
                if (far.IsEmpty && !((ReadOnlySpan<ulong>)occupied).ContainsAnyExcept(0UL))
                {
                    (next, isOffWheel) = (None, true);
                    return;
                }

                drawnSlot = word << 6;
                TakeInBucket();
            }

            if (OffsetInTwoWords(word) is < 128 and var offset)
            {
                Draw((word << 6) + offset);
                return;
            }
        }
    }

    /// <summary>Events of later laps go back to the bucket that they came from.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TakeInBucket()
    {
        var bucket = far.Detach(wheelEnd >> BucketShift);
        wheelEnd += SlotsPerBucket;
        while (far.TryReadChunk(ref bucket, out var chunk))
        {
            approaching?.Invoke(chunk);
            foreach (var item in chunk)
                Push(item);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EnterCrowd() => (next, isOffWheel) = (crowds.Open(next), true);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushBeforeWheel(TimedEvent item)
    {
        if (!item.Precedes(next))
        {
            crowds.AddLatecomer(item);
        }
        else
        {
            if (next.Time != None.Time)
                crowds.PutBack(next);
            next = item;
        }

        isOffWheel = crowds.IsOpen;
    }

    /// <summary>A crowd is open, or no event is drawn.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TimedEvent PopOffWheel()
    {
        if (next.Time == None.Time)
        {
            isOffWheel = false;
            Draw();
            return next.Time != None.Time ? Pop() : throw new InvalidOperationException("No event is pending.");
        }

        var popped = next;
        next = crowds.Pop();
        isOffWheel = crowds.IsOpen;
        return popped;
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
