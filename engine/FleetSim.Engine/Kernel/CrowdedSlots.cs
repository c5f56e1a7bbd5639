using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// The events of wheel slots that hold more than one. They are chained unsorted, and sorted once when the slot's turn comes, so a million
/// events at one instant cost O(n log n), and O(n) if they were pushed nearly in order.
/// </summary>
internal sealed class CrowdedSlots
{
    private readonly Pool<Link> links = new();

    // Events that reach the open slot after it was sorted. Their number of arrival keeps equals in order.
    private readonly PriorityQueue<int, (long Time, int Rank, long Arrival)> latecomers = new();
    private long arrivals;
    private TimedEvent[] sorted = new TimedEvent[16];
    private TimedEvent[] scratch = new TimedEvent[16];
    private int next;
    private int count;

    public bool IsOpen => next < count || latecomers.Count > 0;

    /// <summary>A crowded slot holds no event, but the length of its chain as a rank, and the complement of its newest link as an id.</summary>
    public static bool IsCrowd(in TimedEvent content) => content.Id < 0;

    public void Clear()
    {
        links.Clear();
        latecomers.Clear();
        (next, count) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Join(ref TimedEvent content, TimedEvent item)
    {
        var (length, newest) = IsCrowd(content) ? (content.Rank, ~content.Id) : (1, links.Add(new Link(content, 0)));
        content = new TimedEvent(0, length + 1, ~links.Add(new Link(item, newest)));
    }

    public void Open(TimedEvent crowd)
    {
        (next, count) = (0, crowd.Rank);
        Unchain(crowd, ref sorted);
        if (count == 2)
        {
            // Nearly every chance meeting is of two, and their order is a coin toss: choose without a branch.
            var (first, second) = (sorted[0], sorted[1]);
            var swapped = (second.Time < first.Time) | ((second.Time == first.Time) & (second.Rank < first.Rank)) ? 1 : 0;
            (sorted[swapped], sorted[1 - swapped]) = (first, second);
            return;
        }

        if (scratch.Length < count)
            scratch = new TimedEvent[sorted.Length];
        while (AscendingUntil(sorted.AsSpan(0, count), 0) < count)
        {
            MergeNeighbouringRuns(sorted.AsSpan(0, count), scratch);
            (sorted, scratch) = (scratch, sorted);
        }
    }

    public void AddLatecomers(TimedEvent content)
    {
        foreach (var item in IsCrowd(content) ? Unchain(content, ref scratch) : new ReadOnlySpan<TimedEvent>(in content))
            latecomers.Enqueue(item.Id, (item.Time, item.Rank, arrivals++));
    }

    public TimedEvent Pop()
    {
        if (!latecomers.TryPeek(out var id, out var key))
            return sorted[next++];

        var latecomer = new TimedEvent(key.Time, key.Rank, id);
        if (next < count && !latecomer.Precedes(sorted[next]))
            return sorted[next++];

        latecomers.Dequeue();
        return latecomer;
    }

    private static int AscendingUntil(ReadOnlySpan<TimedEvent> items, int start)
    {
        var end = Math.Min(start + 1, items.Length);
        while (end < items.Length && !items[end].Precedes(items[end - 1]))
            end++;
        return end;
    }

    /// <summary>One pass of a natural merge sort. The framework's sort is not stable, and gains nothing from input that is nearly in order.</summary>
    private static void MergeNeighbouringRuns(ReadOnlySpan<TimedEvent> from, Span<TimedEvent> to)
    {
        for (var written = 0; written < from.Length;)
        {
            var middle = AscendingUntil(from, written);
            var end = AscendingUntil(from, middle);
            for (var (left, right) = (written, middle); written < end; written++)
                to[written] = right < end && (left == middle || from[right].Precedes(from[left])) ? from[right++] : from[left++];
        }
    }

    /// <summary>Frees a chain, and gives its events in the order in which they came.</summary>
    private ReadOnlySpan<TimedEvent> Unchain(TimedEvent crowd, ref TimedEvent[] buffer)
    {
        if (buffer.Length < crowd.Rank)
            buffer = new TimedEvent[Math.Max(crowd.Rank, 2 * buffer.Length)];
        for (var (place, link) = (crowd.Rank - 1, ~crowd.Id); place >= 0; place--)
            (buffer[place], link) = links.Remove(link);
        return buffer.AsSpan(0, crowd.Rank);
    }

    private readonly record struct Link(TimedEvent Event, int Older);
}
