using BenchmarkDotNet.Attributes;
using FleetSim.Files.Scenarios;

namespace FleetSim.Bench;

/// <summary>Loading a scenario at a tenth of its size and in full. The second should take about ten times as long.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class LoadingBenchmarks
{
    private DirectoryInfo folder = null!;

    [Params("parts", "rows", "sites", "cases")]
    public string Growing { get; set; } = "";

    [GlobalSetup]
    public void Write()
    {
        folder = Directory.CreateTempSubdirectory("fleetsim-");
        foreach (var scale in (int[])[1, 10])
        {
            var rows = Lines(500 * scale, i => $"p{i},1,weibull,1.5,{5000 + i},2,bay,24\n");
            File.WriteAllText(In($"{scale}.csv"), "part,count,life.dist,life.shape,life.scale,spares,repair.shop,repair.time\n" + rows);
            File.WriteAllText(In($"{scale}.yaml"), "run: {horizon: 1 y}\n" + Growing switch
            {
                "parts" => Parts(500 * scale),
                "rows" => $"parts_table: {scale}.csv\nfleets: {{line: {{units: 10}}}}\nshops: {{bay: {{}}}}\n",
                "sites" => Sites(100 * scale),
                _ => Parts(500) + $"sweep: {{parts.p1.spares: {{from: 1, to: {1000 * scale}, step: 1}}}}\n",
            });
        }
    }

    [GlobalCleanup]
    public void Delete() => folder.Delete(recursive: true);

    [Benchmark(Baseline = true)]
    public int Tenth() => ScenarioFile.Load(In("1.yaml")).Study.Cases.Count;

    [Benchmark]
    public int Full() => ScenarioFile.Load(In("10.yaml")).Study.Cases.Count;

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(1, count).Select(line));

    private static string Parts(int count) =>
        "shops: {bay: {}}\nfleets:\n  line:\n    units: 10\n    parts:\n" + Lines(count, i => $"      p{i}: 1\n") + "parts:\n"
        + Lines(count, i => $"  p{i}: {{life: {{dist: weibull, shape: 1.5, scale: {5000 + i}}}, spares: 2, repair: {{shop: bay, time: 24}}}}\n");

    private static string Sites(int count) =>
        "sites:\n  depot: {}\n" + Lines(count, i => $"  s{i}: {{supplier: depot, transit: 2 d}}\n")
        + "shops:\n  works: {site: depot}\nfleets:\n" + Lines(count, i => $"  f{i}: {{units: 10, site: s{i}, parts: {{{Lines(10, p => $"p{p}: 1, ")}}}}}\n")
        + "parts:\n" + Lines(10, p => $"  p{p}: {{life: 5000, repair: {{shop: works, time: 24}}, spares: {{{Lines(count, i => $"s{i}: 1, ")}}}}}\n");

    private string In(string name) => Path.Combine(folder.FullName, name);
}
