using FleetSim.Validation.Reports;

namespace FleetSim.Validation.Fleets;

/// <summary>Supply with no closed form in fleetsim, against Markov chains whose balance equations were solved apart from the code.</summary>
public sealed class SupplyChainTests
{
    private const string Run = "run: {horizon: 40000, warmup: 2000, replications: 40}\n";

    /// <summary>The state is (r at the depot's shop, t in transit), and max(0, max(0, r − 2) + t − 1) units wait.</summary>
    private const string Depot = """
        sites: {d: {}, b: {supplier: d, transit: {dist: exponential, mean: 10}}}
        fleets: {f: {units: 5, need: 4, site: b, parts: {p: 1}}}
        parts: {p: {life: {dist: exponential, mean: 100}, spares: {b: 1, d: 2}, repair: {shop: s, time: {dist: exponential, mean: 15}}}}
        shops: {s: {site: d, stations: 1}}

        """;

    /// <summary>The state is (d discards not yet ordered, n orders out), and max(0, d + 3n − 3) units wait.</summary>
    private const string Batches = """
        fleets: {f: {units: 4, parts: {p: 1}}}
        parts: {p: {life: {dist: exponential, mean: 100}, spares: 3, supply: {lead_time: {dist: exponential, mean: 60}, quantity: 3}}}

        """;

    [Theory]
    [InlineData("fast")]
    [InlineData("simsharp")]
    public void ABaseWaitsForADepotWhoseShopQueues(string engine) => AssertMeets(
        Depot,
        engine,
        ("fleets.f.availability", 0.913913),
        ("fleets.f.ready_probability", 0.886003),
        ("parts.p.sites.d.backorders", 0.527650),
        ("parts.p.fill_rate", 0.487823),
        ("shops.s.queue", 0.977924));

    [Theory]
    [InlineData("fast")]
    [InlineData("simsharp")]
    public void DiscardsAreReplacedInBatches(string engine) =>
        AssertMeets(Batches, engine, ("fleets.f.availability", 0.820962), ("parts.p.stock_probability", 0.426493));

    private static void AssertMeets(string scenario, string engine, params (string Metric, double Value)[] chain)
    {
        using var stored = new StoredReport("run", scenario + Run, "--engine", engine);
        foreach (var (name, value) in chain)
        {
            var metric = stored.Outcome.At($"cases/0/metrics/{name}");
            Assert.Equal(value, metric.GetProperty("mean").GetDouble(), 4.5 * metric.GetProperty("se").GetDouble());
        }
    }
}
