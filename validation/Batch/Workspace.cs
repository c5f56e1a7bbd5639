using FleetSim.Validation.Support;

namespace FleetSim.Validation.Batch;

/// <summary>A scenario with a data file and variants, and a place for its stored folder, under names that a shell would trip over.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Desk desk = new();

    public Workspace(string run = "{horizon: 20000, replications: 130}")
    {
        File.WriteAllText(In("repair times.csv"), "hours\n12\n30\n41\n55\n90\n");
        File.WriteAllText(Scenario, $$$"""
            fleets:
              line: {units: 40, parts: {pump: 1}}
            parts:
              pump:
                life: {dist: weibull, shape: 1.5, scale: 900}
                repair: {shop: bay, time: {dist: empirical, data: repair times.csv}}
                spares: 3
            shops:
              bay: {stations: 3}
            run: {{{run}}}
            variants:
              more spares: {parts.pump.spares: 5}
              "=fourth station": {shops.bay.stations: 4}
            """);
    }

    public string Scenario => In("pump's \"pool\".yaml");

    public string Out => In("it's 100%j \"done\"; $(touch x) `y`\nz");

    public string In(string name) => desk.In(name);

    public string Stored(params string[] names) => Path.Combine([Out, .. names]);

    public Support.Cli.Outcome Run(params string[] options) => Support.Cli.Run(["run", Scenario, "--format", "json", .. options]);

    public Support.Cli.Outcome RunShard(string shard, params string[] options) => Run(["--out", Out, "--shard", shard, .. options]);

    public Support.Cli.Outcome Merge() => Support.Cli.Run("merge", Out, "--format", "json");

    /// <summary>The name, size and time of each stored file.</summary>
    public string[] Listing() =>
        [.. new DirectoryInfo(Out).GetFiles("*", SearchOption.AllDirectories).Select(file => $"{file} {file.Length} {file.LastWriteTimeUtc.Ticks}").Order()];

    public void Dispose() => desk.Dispose();
}
