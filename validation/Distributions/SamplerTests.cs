using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;

namespace FleetSim.Validation.Distributions;

public class SamplerTests
{
    // Each count is judged at 4.5 sd. With these draws that is 0.11% in the middle, and 32% beyond the 1-in-10,000 quantiles.
    private const int Draws = 2_000_000;
    private const double Sigmas = 4.5;

    private static readonly double[] Probabilities = [1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 1 - 1e-3, 1 - 1e-4, 1 - 1e-5];

    public static TheoryData<string> Names => [.. Examples.ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void FollowsItsDistributionIntoBothTails(string name)
    {
        var distribution = Examples.ByName[name];
        var sample = Draw(distribution, Draws);

        foreach (var probability in Probabilities)
        {
            var limit = distribution.Quantile(probability);
            AssertCount(probability, sample.Count(value => value <= limit), Draws);
        }

        var mean = sample.Average();
        Assert.Equal(distribution.Mean, mean, Sigmas * Math.Sqrt(sample.Average(value => (value - mean) * (value - mean)) / Draws));
    }

    /// <summary>A lag of 8 pairs the two variates that one Box-Muller step makes.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void VariatesAreIndependentOfTheirNeighbours(string name)
    {
        var distribution = Examples.ByName[name];
        var high = distribution.Quantile(0.8);
        var blocks = Draw(distribution, Draws / 4).Chunk(32).ToList();

        foreach (var lag in (int[])[1, 8, 16])
            AssertCount(0.2 * 0.2, blocks.Count(block => block[2] > high && block[2 + lag] > high), blocks.Count);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AVariateDoesNotDependOnTheBlockThatItIsDrawnIn(string name)
    {
        var inOneBlock = new double[1024];
        Examples.ByName[name].Sample(new RandomStream(1, 0, RandomStream.Purpose("test")), 0, inOneBlock);

        Assert.Equal(inOneBlock, Draw(Examples.ByName[name], inOneBlock.Length));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void RemainingLifeFollowsTheConditionalDistribution(string name)
    {
        const int Count = 20_000;
        var distribution = Examples.ByName[name];
        var age = distribution.Quantile(0.9);
        var lives = Draw(new Uniform(0, 1), Count).Select(uniform => age + distribution.RemainingLife(age, uniform)).ToList();

        foreach (var probability in (double[])[0.01, 0.5, 0.99])
        {
            var limit = distribution.Quantile(0.9 + (0.1 * probability));
            AssertCount(probability, lives.Count(life => life <= limit), Count);
        }
    }

    [Fact]
    public void EmpiricalValuesAreEquallyLikely()
    {
        var counts = Draw(new Empirical([3, 1, 3, 8]), 200_000).CountBy(value => value).ToDictionary();

        Assert.Equal([1, 3, 8], counts.Keys.Order());
        AssertCount(0.25, counts[1], 200_000);
        AssertCount(0.25, counts[8], 200_000);
    }

    private static double[] Draw(Distribution distribution, int count)
    {
        var stream = new VariateStream(distribution, RandomStream.Purpose("test"));
        stream.Restart(seed: 1, replication: 0);
        return [.. Enumerable.Range(0, count).Select(_ => stream.Next())];
    }

    private static void AssertCount(double probability, int count, int trials) =>
        Assert.Equal(probability * trials, count, Sigmas * Math.Sqrt(trials * probability * (1 - probability)));
}
