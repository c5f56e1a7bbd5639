using System.Text;
using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using FleetSim.Files.Tables;

namespace FleetSim.Bench;

/// <summary>From a table's bytes to all six fits and their tests, on one thread. Ten times the rows may cost twelve times as much: n log n.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class FittingBenchmarks
{
    private byte[] table = [];

    [Params(100_000, 1_000_000)]
    public int Rows { get; set; }

    [Params(false, true)]
    public bool Censored { get; set; }

    [GlobalSetup]
    public void WriteTable()
    {
        var (life, random, text) = (new Weibull(1.8, 1000), new Random(1), new StringBuilder("hours,status\n"));
        for (var row = 0; row < Rows; row++)
        {
            var (time, watched) = (life.Quantile(random.NextDouble()), Censored ? 2000 * random.NextDouble() : double.MaxValue);
            text.Append(null, $"{Math.Min(time, watched):G9},{(time <= watched ? 'F' : 'S')}\n");
        }

        table = Encoding.UTF8.GetBytes(text.ToString());
    }

    [Benchmark(Baseline = true)]
    public double Read() => Sample().Units;

    [Benchmark]
    public double ReadAndFit() => Fitter.Analyze(Sample(), new FitSettings(), 1, CancellationToken.None).Best.LogLikelihood;

    private LifeSample Sample() => LifeTable.Read(TableFile.Parse(table, "lives.csv", new TableOptions())).Sample;
}
