using FleetSim.Engine.Kernel;

namespace FleetSim.Validation.Kernel;

public class DueTimesTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(50)]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(700)]
    [InlineData(3000)]
    public void FindsTheEarliestClockAndOfEqualsTheLowest(int clocks)
    {
        var (random, times) = (new Random(clocks), new DueTimes(clocks));
        var (tree, plain) = (new long[times.Nodes], Enumerable.Repeat(DueTimes.Never, clocks).ToArray());
        times.Clear(tree);
        for (var i = 0; i < 5000; i++)
        {
            // The latest of these lie just below Never.
            var (clock, due) = (random.Next(clocks), random.Next(2 * clocks) * (DueTimes.Never / (2 * clocks)));
            times.Set(tree, clock, due);
            plain[clock] = due;

            Assert.Equal(due, times.Get(tree, clock));
            Assert.Equal(plain.Min(), times.Earliest(tree));
            Assert.Equal(Array.IndexOf(plain, plain.Min()), times.EarliestClock(tree));
        }
    }
}
