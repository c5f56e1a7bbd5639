using FleetSim.Engine.Kernel;

namespace FleetSim.Validation.Kernel;

public class TickClockTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(87600)]
    [InlineData(1e9)]
    public void DecimalHoursAndMinutesAddUpExactly(double horizon)
    {
        var clock = new TickClock(secondsPerUnit: 3600, horizon);

        Assert.Equal(18 * 60 * clock.TicksPerSecond, clock.ToTicks(0.1) + clock.ToTicks(0.2));
        Assert.Equal(clock.ToTicks(1), 6 * clock.ToTicks(10.0 / 60));
    }

    [Fact]
    public void TenYearsRunInMicroseconds() => Assert.Equal(1_000_000, new TickClock(3600, 87600).TicksPerSecond);

    [Theory]
    [InlineData(1e300)]
    [InlineData(double.PositiveInfinity)]
    public void AHugeDurationDoesNotOverflow(double time) => Assert.Equal(TickClock.Forever, new TickClock(3600, 100).ToTicks(time));
}
