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
    [InlineData(700)]
    public void FindsTheEarliestClockAndOfEqualsTheLowest(int clocks)
    {
        const int Owners = 3;
        var (random, times) = (new Random(clocks), new DueTimes(Owners, clocks));
        var plain = Enumerable.Range(0, Owners).Select(_ => Enumerable.Repeat(DueTimes.Never, clocks).ToArray()).ToArray();
        times.Clear();
        for (var i = 0; i < 5000; i++)
        {
            var (owner, clock, due) = (random.Next(Owners), random.Next(clocks), (long)random.Next(2 * clocks) << 40);
            times.Set(owner, clock, due);
            plain[owner][clock] = due;

            Assert.Equal(due, times[owner, clock]);
            Assert.Equal(plain[owner].Min(), times.Earliest(owner));
            Assert.Equal(Array.IndexOf(plain[owner], plain[owner].Min()), times.EarliestClock(owner));
        }
    }
}
