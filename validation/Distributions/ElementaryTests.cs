using FleetSim.Engine.Distributions;

namespace FleetSim.Validation.Distributions;

public sealed class ElementaryTests
{
    // From mpmath.
    [Theory]
    [InlineData(-1e-200, -9.9999999999999998e-201)]
    [InlineData(3e-9, 3.0000000045e-9)]
    [InlineData(-1e-4, -9.9995000166662505e-5)]
    [InlineData(0.02, 0.020201340026755811)]
    [InlineData(-0.099, -0.094257291976451508)]
    [InlineData(0.9, 1.4596031111569497)]
    [InlineData(-30.0, -0.99999999999990642)]
    public void Expm1KeepsItsDigits(double x, double expected) => Assert.Equal(1, Elementary.Expm1(x) / expected, 1e-15);
}
