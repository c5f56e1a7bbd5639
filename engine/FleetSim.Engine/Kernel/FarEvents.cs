using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// Events too far ahead for the wheel, in a ring of unsorted buckets. A bucket is a chain of small chunks, so it is written and read in
/// sequence, and keeps the order of its events.
/// </summary>
internal sealed class FarEvents(int bucketCount)
{
    private const int ChunkShift = 4;
    private const int ChunkSize = 1 << ChunkShift;

    // Chunk 0 is never used, so that zero can mean none.
    private const int NoChunk = 0;

    private readonly Bucket[] buckets = new Bucket[bucketCount];
    private TimedEvent[] events = new TimedEvent[16 * ChunkSize];
    private int[] nextChunk = new int[16];
    private int freeChunk;
    private int lastChunkUsed;
    private int chunksHeld;

    public bool IsEmpty => chunksHeld == 0;

    public void Clear()
    {
        if (!IsEmpty)
            Array.Clear(buckets);
        (freeChunk, lastChunkUsed, chunksHeld) = (NoChunk, NoChunk, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long bucketNumber, TimedEvent item)
    {
        ref var bucket = ref BucketOf(bucketNumber);
        if ((bucket.End & (ChunkSize - 1)) == 0)
            Extend(ref bucket);
        events[bucket.End++] = item;
    }

    /// <summary>Takes a bucket's events out of the ring, to be read by <see cref="TryReadChunk"/>.</summary>
    public Bucket Detach(long bucketNumber)
    {
        ref var bucket = ref BucketOf(bucketNumber);
        var detached = bucket;
        bucket = default;
        return detached;
    }

    /// <summary>
    /// Gives a detached bucket's next chunk, and frees it. Adding its events again as they are read is safe: should the chunk be reused
    /// for them, writing never overtakes reading.
    /// </summary>
    public bool TryReadChunk(ref Bucket bucket, out ReadOnlySpan<TimedEvent> items)
    {
        var chunk = bucket.FirstChunk;
        if (chunk == NoChunk)
        {
            items = default;
            return false;
        }

        bucket.FirstChunk = nextChunk[chunk];
        items = events.AsSpan(chunk << ChunkShift, bucket.FirstChunk == NoChunk ? bucket.End - (chunk << ChunkShift) : ChunkSize);
        (nextChunk[chunk], freeChunk) = (freeChunk, chunk);
        chunksHeld--;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Bucket BucketOf(long number) => ref buckets[(int)number & (buckets.Length - 1)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Extend(ref Bucket bucket)
    {
        var chunk = freeChunk;
        if (chunk != NoChunk)
        {
            freeChunk = nextChunk[chunk];
        }
        else if ((chunk = ++lastChunkUsed) == nextChunk.Length)
        {
            Array.Resize(ref nextChunk, 2 * chunk);
            Array.Resize(ref events, 2 * chunk * ChunkSize);
        }

        nextChunk[chunk] = NoChunk;
        if (bucket.FirstChunk == NoChunk)
            bucket.FirstChunk = chunk;
        else
            nextChunk[(bucket.End - 1) >> ChunkShift] = chunk;
        bucket.End = chunk << ChunkShift;
        chunksHeld++;
    }

    internal struct Bucket
    {
        public int FirstChunk;

        /// <summary>The index after the last event.</summary>
        public int End;
    }
}
