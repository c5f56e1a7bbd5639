using CsCheck;
using FleetSim.Engine.Kernel;

namespace FleetSim.Validation.Kernel;

public class EventQueueTests
{
    /// <summary>Delays from 0 to 2^30 ticks, so that ties, neighbours, the far ring and its later laps all occur at every slot width.</summary>
    private static readonly Gen<(long Delay, int Rank)> Pushes =
        Gen.Select(Gen.Int[0, 30], Gen.Double.Unit, Gen.Int[-1, 2], (bits, fraction, rank) => ((long)(fraction * (1L << bits)), rank));

    [Fact]
    public void AgreesWithASortedList()
    {
        var queue = new EventQueue(pending: 20);
        var cases = Gen.Select(Gen.Int[14, 36], Pushes.Array[0, 3].Array[1, 300]);

        // CsCheck's own Sample seeds only its first case.
        var random = new PCG(1, 1);
        for (var i = 0; i < 400; i++)
        {
            var (widthBits, rounds) = cases.Generate(random, null, out _);
            AssertSameOrder(queue, 1L << widthBits, rounds);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(1e9)]
    public void KeepsTiesInOrderOfRankAndThenOfPushing(double ticksPerEvent)
    {
        var random = new Random(1);
        var rounds = Enumerable.Range(0, 3000)
            .Select(round => Enumerable.Range(0, round % 500 == 0 ? 700 : random.Next(2)).Select(_ => (random.Next(3) * 5000L, random.Next(4))).ToArray());
        AssertSameOrder(new EventQueue(pending: 100), ticksPerEvent, [.. rounds]);
    }

    [Fact]
    public void SortsAMillionEventsOfOneInstant()
    {
        const int Count = 1_000_000;
        var queue = new EventQueue(Count);
        queue.Restart(ticksPerEvent: 100);
        for (var i = 0L; i < Count; i++)
            queue.Push(new TimedEvent(5_000_000, (int)(i * 7919 % Count), 0));

        Assert.True(Enumerable.Range(0, Count).All(rank => queue.Pop().Rank == rank));
        Assert.Throws<InvalidOperationException>(() => queue.Pop());
    }

    [Fact]
    public void RestartForgetsWhatWasPending()
    {
        var queue = new EventQueue(pending: 1);
        foreach (var time in (long[])[3, 3, 3, 9, 1_000_000])
            queue.Push(new TimedEvent(time, 0, 1));
        queue.Pop();

        queue.Restart(ticksPerEvent: 1);
        queue.Push(new TimedEvent(2_000_000, 0, 2));

        Assert.Equal(new TimedEvent(2_000_000, 0, 2), queue.Pop());
    }

    /// <summary>Each round pushes some events and pops one; then the rest are popped.</summary>
    private static void AssertSameOrder(EventQueue queue, double ticksPerEvent, (long Delay, int Rank)[][] rounds)
    {
        var sorted = new SortedSet<(long Time, int Rank, int Id)>();
        var (now, nextId) = (0L, 0);
        queue.Restart(ticksPerEvent);
        for (var round = 0; round < rounds.Length || sorted.Count > 0; round++)
        {
            foreach (var (delay, rank) in round < rounds.Length ? rounds[round] : [])
            {
                sorted.Add((now + delay, rank, nextId));
                queue.Push(new TimedEvent(now + delay, rank, nextId++));
            }

            if (sorted.Count == 0)
                continue;
            var first = sorted.Min;
            sorted.Remove(first);
            Assert.Equal(new TimedEvent(first.Time, first.Rank, first.Id), queue.Pop());
            now = first.Time;
        }
    }
}
