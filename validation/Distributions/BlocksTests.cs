using System.Numerics;
using FleetSim.Engine.Distributions;

namespace FleetSim.Validation.Distributions;

/// <summary>The block functions keep their stated error bounds against the C library's.</summary>
public class BlocksTests
{
    private const int Points = 1 << 16;

    [Theory]
    [InlineData(-700, 700)]
    [InlineData(-1, 1)]
    [InlineData(-1e-13, 1e-13)]
    public void LogIsWithinItsBound(double lowestLog, double highestLog)
    {
        double[] given = [.. Between(lowestLog, highestLog).Select(Math.Exp)];
        double[] block = [.. given];
        Blocks.Log(block, -3);
        Assert.All(given.Zip(block), pair => Assert.Equal(-3 * Math.Log(pair.First), pair.Second, 3e-13 * Math.Abs(Math.Log(pair.First))));
    }

    [Theory]
    [InlineData(-708, 709)]
    [InlineData(-1, 1)]
    public void ExpIsWithinItsBound(double lowest, double highest)
    {
        double[] block = [.. Between(lowest, highest)];
        Blocks.Exp(block, 1.5);
        Assert.All(Between(lowest, highest).Zip(block), pair => Assert.Equal(1.5, pair.Second / Math.Exp(pair.First), 1.5e-13));
    }

    [Fact]
    public void ExpNeitherOverflowsNorWrapsAround()
    {
        double[] block = [710, 1e6, 1e300, double.PositiveInfinity, -709, -1e6, -1e300, double.NegativeInfinity];
        Blocks.Exp(block, 1);
        Assert.All(block[..4], value => Assert.Equal(1, value / Math.Exp(709), 1e-13));
        Assert.All(block[4..], value => Assert.Equal(1, value / Math.Exp(-708), 1e-13));
    }

    [Fact]
    public void SineAndCosineAreWithinTheirBound()
    {
        foreach (var turn in Between(0, 1))
        {
            var (sine, cosine) = Blocks.SinCos(Vector.Create(turn));
            Assert.Equal(Math.Sin(Math.Tau * (turn - 0.5)), sine[0], 1e-14);
            Assert.Equal(Math.Cos(Math.Tau * (turn - 0.5)), cosine[0], 1e-14);
        }
    }

    private static IEnumerable<double> Between(double low, double high) => Enumerable.Range(0, Points).Select(i => low + ((high - low) * i / (Points - 1)));
}
