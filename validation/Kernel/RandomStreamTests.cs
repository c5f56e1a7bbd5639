using FleetSim.Engine.Kernel;

namespace FleetSim.Validation.Kernel;

public class RandomStreamTests
{
    private const int Draws = 400_000;

    public static TheoryData<string> Neighbours => ["seed", "replication", "purpose", "branch", "index"];

    [Fact]
    public void VectorAndScalarNumbersAreTheSame()
    {
        var stream = new RandomStream(5, 7, RandomStream.Purpose("life", "pump"));
        var block = new double[24];
        stream.Fill(1000, block);
        Assert.Equal(Enumerable.Range(1000, block.Length).Select(index => stream.Uniform(index)), block);
    }

    [Fact]
    public void NamesDoNotRunTogether() => Assert.NotEqual(RandomStream.Purpose("ab", "c"), RandomStream.Purpose("a", "bc"));

    /// <summary>Pairs from neighbouring streams must fill a 16 by 16 grid evenly: χ² with 255 degrees of freedom, 4.5 sd either way.</summary>
    [Theory]
    [MemberData(nameof(Neighbours))]
    public void NeighbouringStreamsAreIndependent(string differingIn)
    {
        var cells = new int[256];
        for (var i = 0; i < Draws; i++)
        {
            var (replication, index) = (2 * (i / 20), 2 * (i % 20));
            var stream = new RandomStream(1, replication, 0);
            var other = differingIn switch
            {
                "seed" => new RandomStream(2, replication, 0).Uniform(index),
                "replication" => new RandomStream(1, replication + 1, 0).Uniform(index),
                "purpose" => new RandomStream(1, replication, 1).Uniform(index),
                "branch" => stream.Branch(1).Uniform(index),
                _ => stream.Uniform(index + 1),
            };
            cells[(16 * (int)(16 * stream.Uniform(index))) + (int)(16 * other)]++;
        }

        const double Expected = Draws / 256.0;
        Assert.InRange(cells.Sum(count => (count - Expected) * (count - Expected) / Expected), 153, 357);
    }
}
