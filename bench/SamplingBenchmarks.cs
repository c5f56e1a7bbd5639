using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;

namespace FleetSim.Bench;

/// <summary>The cost of one variate from a stream, beside that of inverting the same distribution one number at a time.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class SamplingBenchmarks
{
    private const int Draws = 10_000;

    private static readonly Dictionary<string, Distribution> Families = new()
    {
        ["exponential"] = new Exponential(10),
        ["weibull"] = new Weibull(1.5, 10),
        ["lognormal"] = new Lognormal(10, 0.6),
        ["gamma"] = new Gamma(2, 5),
        ["triangular"] = new Triangular(1, 2, 10),
    };

    private readonly Random random = new(1);
    private VariateStream stream = VariateStream.Chances(0);

    public static IEnumerable<string> Names => Families.Keys;

    [ParamsSource(nameof(Names))]
    public string Family { get; set; } = "";

    [GlobalSetup]
    public void OpenStream() => stream = new VariateStream(Families[Family], 0);

    [Benchmark(Baseline = true, OperationsPerInvoke = Draws)]
    public double OneByOne()
    {
        var (distribution, sum) = (Families[Family], 0.0);
        for (var i = 0; i < Draws; i++)
            sum += distribution.Quantile(random.NextDouble());
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public double InBlocks()
    {
        var sum = 0.0;
        for (var i = 0; i < Draws; i++)
            sum += stream.Next();
        return sum;
    }
}
