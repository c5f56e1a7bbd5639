using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// The events of wheel slots that hold more than one. They are chained unsorted, and sorted once when the slot's turn comes, so a million
/// events at one instant cost O(n log n), and O(n) if they were pushed nearly in order.
/// </summary>
internal sealed class CrowdedSlots
{
    private const int DeepestInsertion = 8;

    private readonly Pool<Link> links = new();

    // Events that did not fit near the top of the open crowd. Their number of arrival keeps equals in order.
    private readonly PriorityQueue<int, (long Time, int Rank, long Arrival)> latecomers = new();
    private long arrivals;

    // The open crowd, with its first event on top, at count - 1.
    private TimedEvent[] sorted = new TimedEvent[16];
    private TimedEvent[] scratch = new TimedEvent[16];
    private int count;

    public bool IsOpen => (count | latecomers.Count) != 0;

    /// <summary>A crowded slot holds no event, but the length of its chain as a rank, and the complement of its newest link as an id.</summary>
    public static bool IsCrowd(in TimedEvent content) => content.Id < 0;

    public void Clear()
    {
        links.Clear();
        latecomers.Clear();
        count = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Join(ref TimedEvent content, TimedEvent item)
    {
        var (length, newest) = IsCrowd(content) ? (content.Rank, ~content.Id) : (1, links.Add(new Link(content, 0)));
        content = new TimedEvent(0, length + 1, ~links.Add(new Link(item, newest)));
    }

    /// <summary>Sorts a crowd while no other is open, and takes out its first event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedEvent Open(TimedEvent crowd)
    {
        if (crowd.Rank > 2)
            return OpenMany(crowd);

        // Nearly every chance meeting is of two, and their order is a coin toss: choose without a branch.
        var (newer, link) = links.Remove(~crowd.Id);
        var older = links.Remove(link).Event;
        var swapped = (newer.Time < older.Time) | ((newer.Time == older.Time) & (newer.Rank < older.Rank)) ? 1 : 0;
        (sorted[swapped], sorted[1 - swapped], count) = (newer, older, 1);
        return sorted[1];
    }

    /// <summary>Adds an event that comes before all of the open crowd.</summary>
    public void PutBack(TimedEvent item)
    {
        if (count == sorted.Length)
            Array.Resize(ref sorted, 2 * count);
        sorted[count++] = item;
    }

    public void AddLatecomer(TimedEvent item)
    {
        if (latecomers.Count > 0 || (count > DeepestInsertion && !item.Precedes(sorted[count - DeepestInsertion])))
        {
            latecomers.Enqueue(item.Id, (item.Time, item.Rank, arrivals++));
            return;
        }

        PutBack(item);
        for (var place = count - 1; place > 0 && !item.Precedes(sorted[place - 1]); place--)
            (sorted[place], sorted[place - 1]) = (sorted[place - 1], item);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedEvent Pop() => latecomers.Count == 0 ? sorted[--count] : PopAmongLatecomers();

    private static int DescendingUntil(ReadOnlySpan<TimedEvent> items, int start)
    {
        var end = Math.Min(start + 1, items.Length);
        while (end < items.Length && !items[end - 1].Precedes(items[end]))
            end++;
        return end;
    }

    /// <summary>One pass of a natural merge sort. The framework's sort is not stable, and gains nothing from input that is nearly in order.</summary>
    private static void MergeNeighbouringRuns(ReadOnlySpan<TimedEvent> from, Span<TimedEvent> to)
    {
        for (var written = 0; written < from.Length;)
        {
            var middle = DescendingUntil(from, written);
            var end = DescendingUntil(from, middle);
            for (var (left, right) = (written, middle); written < end; written++)
                to[written] = right < end && (left == middle || from[left].Precedes(from[right])) ? from[right++] : from[left++];
        }
    }

    private TimedEvent OpenMany(TimedEvent crowd)
    {
        count = crowd.Rank;
        if (Math.Min(sorted.Length, scratch.Length) < count)
            (sorted, scratch) = (new TimedEvent[count + (count / 2)], new TimedEvent[count + (count / 2)]);
        for (var (place, link) = (0, ~crowd.Id); place < count; place++)
            (sorted[place], link) = links.Remove(link);

        while (DescendingUntil(sorted.AsSpan(0, count), 0) < count)
        {
            MergeNeighbouringRuns(sorted.AsSpan(0, count), scratch);
            (sorted, scratch) = (scratch, sorted);
        }

        return sorted[--count];
    }

    private TimedEvent PopAmongLatecomers()
    {
        latecomers.TryPeek(out var id, out var key);
        var latecomer = new TimedEvent(key.Time, key.Rank, id);
        if (count > 0 && !latecomer.Precedes(sorted[count - 1]))
            return sorted[--count];

        latecomers.Dequeue();
        return latecomer;
    }

    private readonly record struct Link(TimedEvent Event, int Older);
}
