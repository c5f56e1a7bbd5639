using System.Text;
using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Scenarios;

namespace FleetSim.Bench;

/// <summary>Allocates 500 parts over 10 bases and a depot by VARI-METRIC, with the whole curve, on one thread. Nothing is simulated.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class StockBenchmarks
{
    private const int Parts = 500;
    private const int Bases = 10;

    private readonly Study budget = Ask(
        $"weigh: [{EachBase(i => $"{{maximize: fleets.f{i}.availability}}")}], require: {{investment: {{max: 2e8}}}}");

    private readonly Study targets = Ask($"minimize: investment, require: {{{EachBase(i => $"fleets.f{i}.availability: {{min: 0.95}}")}}}");

    [Benchmark(Baseline = true)]
    public int Budget() => Allocate(budget);

    [Benchmark]
    public int TargetAtEachBase() => Allocate(targets);

    private static int Allocate(Study study) => Optimizer.Run(study, new RunOptions { Threads = 1 }).Stock!.Curve.Count;

    private static string EachBase(Func<int, string> entry) => string.Join(", ", Enumerable.Range(0, Bases).Select(entry));

    /// <summary>Lives span a factor of 30 and prices one of 600; the longest pipelines hold some tens of parts.</summary>
    private static Study Ask(string question)
    {
        var random = new Random(1);
        var fitted = string.Join(", ", Enumerable.Range(0, Parts).Select(part => $"p{part}: {1 << random.Next(3)}"));
        var text = new StringBuilder($$$"""
            sites: {depot: {}, {{{EachBase(i => $"b{i}: {{supplier: depot, transit: {2 + (i % 5)} d}}")}}} }
            fleets: { {{{EachBase(i => $"f{i}: {{site: b{i}, units: {12 + (3 * i)}, utilization: 0.1, parts: {{{fitted}}}}}")}}} }
            shops: {works: {site: depot}}
            optimize: {stock: all, {{{question}}} }
            parts:

            """);
        for (var part = 0; part < Parts; part++)
        {
            var (life, price) = ((int)(3000 * Math.Pow(30, random.NextDouble())), (int)(300 * Math.Pow(600, random.NextDouble())));
            var routes = $"[{{share: 0.3, time: {random.Next(2, 7)} d}}, {{share: 0.7, shop: works, send: 5 d, time: {random.Next(10, 61)} d}}]";
            text.Append(null, $"  p{part}: {{life: {{dist: exponential, mean: {life}}}, repair: {routes}, spares: 0, price: {price}}}\n");
        }

        return ScenarioFile.Parse(text.ToString(), "stock.yaml", "").Study;
    }
}
