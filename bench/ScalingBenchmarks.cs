using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios;

namespace FleetSim.Bench;

/// <summary>From a scenario's text to its result on one thread, at a tenth of its size and in full. The ratio should be near ten.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class ScalingBenchmarks
{
    private const string Wearing = "life: {dist: weibull, shape: 2, scale: 1000}";
    private const string Repair = "time: {dist: lognormal, mean: 40, sigma: 0.6}";

    private static readonly Dictionary<string, Func<int, string>> Scenarios = new()
    {
        ["units"] = size => Fleet(20_000 * size, Wearing),
        ["units at one instant"] = size => Fleet(20_000 * size, Wearing, inspection: ", inspection: {every: 1000, time: 8}"),
        ["units of shape 0.3"] = size => Fleet(20_000 * size, "life: {dist: weibull, shape: 0.3, scale: 200}"),
        ["horizon"] = size => Fleet(1000, Wearing, years: 20 * size),
        ["cases"] = size => $"{Fleet(20, Wearing)}sweep: {{parts.pump.swap: {{from: 1, to: {500 * size}, step: 1}}}}",
        ["parts"] = size => $$$"""
            fleets: {line: {units: 100, parts: { {{{List(200 * size, i => $"p{i}: {{count: 2, need: 1}}")}}} } } }
            parts: { {{{List(200 * size, i => $"p{i}: {{{Wearing}, repair: {{time: 0.01}}}}")}}} }
            run: {horizon: 0.5 y, replications: 2}
            """,
        ["sites"] = size => $$$"""
            sites: {depot: {}, {{{List(100 * size, i => $"b{i}: {{supplier: depot, transit: 24}}")}}} }
            fleets: { {{{List(100 * size, i => $"f{i}: {{site: b{i}, units: 100, parts: {{pump: 1}}}}")}}} }
            parts: {pump: { {{{Wearing}}}, repair: {shop: works, {{{Repair}}} }, spares: {depot: {{{400 * size}}} } } }
            shops: {works: {site: depot}}
            run: {horizon: 1 y, replications: 2}
            """,
    };

    public static IEnumerable<string> Names => Scenarios.Keys;

    [ParamsSource(nameof(Names))]
    public string Growing { get; set; } = "";

    [Benchmark(Baseline = true)]
    public int Tenth() => Run(Scenarios[Growing](1));

    [Benchmark]
    public int Full() => Run(Scenarios[Growing](10));

    private static int Run(string text) => StudyRunner.Run(ScenarioFile.Parse(text, "scaled.yaml", "").Study, new RunOptions { Threads = 1 }).Cases.Count;

    private static string List(int count, Func<int, string> entry) => string.Join(", ", Enumerable.Range(0, count).Select(entry));

    private static string Fleet(int units, string life, string inspection = "", int years = 1) => $$$"""
        fleets: {line: {units: {{{units}}}, parts: {pump: 1} {{{inspection}}} } }
        parts: {pump: { {{{life}}}, repair: { {{{Repair}}} }, spares: {{{units / 20}}} } }
        run: {horizon: {{{years}}} y, replications: 2}

        """;
}
