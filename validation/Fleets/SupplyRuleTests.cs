namespace FleetSim.Validation.Fleets;

/// <summary>Shelves, purchases and supply trees.</summary>
public sealed class SupplyRuleTests
{
    [Theory, BothEngines]
    public void APositionWaitsForTheFirstSpareThatComesBack(FleetEngine engine)
    {
        var history = OneSite(engine, units: 2, "life: 10, repair: {time: 5}, spares: 1, swap: 1, price: 30", horizon: 20);

        Assert.Equal([11, 16], history.Times("fitted"));
        history.AssertMetric("parts.p.fill_rate", 0.5);
        history.AssertMetric("parts.p.backorders", 5.0 / 20);
        history.AssertMetric("parts.p.stock_probability", 15.0 / 20);
        history.AssertMetric("fleets.f.share.waiting_spare", 5.0 / 40);
        history.AssertMetric("fleets.f.share.repair", 2.0 / 40);
        history.AssertMetric("investment", 30);
    }

    [Theory, BothEngines]
    public void AnExpeditedPartLeavesForGoodAndCostsNoRepair(FleetEngine engine)
    {
        var part = "life: 10, repair: {time: 5, cost: 8}, spares: 1, swap: 1, shortage: expedite";
        var history = OneSite(engine, units: 3, part, horizon: 20);

        Assert.Equal([10, 10], history.Times("expedited"));
        Assert.Equal([11, 11, 11], history.Times("fitted"));
        Assert.Equal([15], history.Times("stocked"));
        history.AssertMetric("parts.p.fill_rate", 1.0 / 3);
        history.AssertMetric("parts.p.backorders", 0);
        history.AssertMetric("fleets.f.cost_rate", 8.0 / 20);
    }

    [Theory, BothEngines]
    public void EveryQuantityOfDiscardsPlacesOneOrder(FleetEngine engine)
    {
        var history = OneSite(engine, units: 1, "life: 10, spares: 2, price: 5, supply: {lead_time: 7, quantity: 3}", horizon: 60);

        Assert.Equal([10, 20, 30, 47, 57], history.Times("scrapped"));
        Assert.Equal([30], history.Times("ordered"));
        Assert.Equal(["stocked p", "spare_taken f 1 p 1", "fitted f 1 p 1", "stocked p", "stocked p"], history.At(37));
        history.AssertMetric("fleets.f.share.waiting_spare", 7.0 / 60);
        history.AssertMetric("fleets.f.cost_rate", 0);
    }

    [Theory, BothEngines]
    public void AShareOfFailedPartsIsScrappedAndTheRestRepaired(FleetEngine engine)
    {
        var history = OneSite(engine, units: 1, "life: 1, repair: {time: 0}, spares: 1, supply: {lead_time: 0, scrap: 0.2}", 10_001);

        // Binomial, with 10,000 failures: the standard deviation is 40.
        var scrapped = history.Times("scrapped").Length;
        Assert.Equal(2000, scrapped, tolerance: 3.3 * 40);
        Assert.Equal(10_000 - scrapped, history.Times("repair_started").Length);
    }

    [Theory, BothEngines]
    public void AnOrderGoesUpThreeLevelsAndTheSpareComesDown(FleetEngine engine)
    {
        var history = ThreeLevels(engine, "repair: {shop: works, time: 20}, spares: {depot: 0}");

        // The depot has the part back at 120, the hub at 125 and the base at 127.
        Assert.Equal([120], history.Times("shipped p hub"));
        Assert.Equal([125], history.Times("shipped p base"));
        Assert.Equal([127], history.Times("fitted"));
        history.AssertMetric("parts.p.sites.depot.backorders", 20.0 / 200);
        history.AssertMetric("parts.p.sites.hub.backorders", 25.0 / 200);
        history.AssertMetric("parts.p.sites.base.backorders", 27.0 / 200);
        history.AssertMetric("parts.p.backorders", 27.0 / 200);
    }

    [Theory, BothEngines]
    public void EachLevelWithStockShipsAtOnceAndIsRefilledOneForOne(FleetEngine engine)
    {
        var history = ThreeLevels(engine, "repair: {shop: works, time: 20}, spares: {depot: 1, hub: 1, base: 1}");

        Assert.Equal(
            ["spare_taken f 1 p 1 base", "fitted f 1 p 1", "shipped p base", "shipped p hub", "repair_started f 1 p 1 works"],
            history.At(100)[1..]);
        history.AssertMetric("parts.p.sites.base.stock_probability", 198.0 / 200);
        history.AssertMetric("parts.p.sites.hub.stock_probability", 195.0 / 200);
        history.AssertMetric("parts.p.sites.depot.stock_probability", 180.0 / 200);
        history.AssertMetric("parts.p.sites.depot.fill_rate", 1);
    }

    [Theory]
    [BothEngines("repair: {time: 20}", "base")]
    [BothEngines("repair: {shop: bench, time: 20}", "hub")]
    [BothEngines("supply: {lead_time: 20}", "depot")]
    public void OrdersGoNoHigherThanThePartsHome(FleetEngine engine, string fate, string home)
    {
        var history = ThreeLevels(engine, $"{fate}, spares: {{depot: 1, hub: 1, base: 1}}");

        string[] chain = ["base", "hub", "depot"];
        var shipments = history.Trace.Where(line => line.Event == "shipped");
        Assert.Equal([$"stocked p {home}"], history.At(120).Where(line => line.StartsWith("stocked", StringComparison.Ordinal)));
        Assert.Equal(chain.TakeWhile(site => site != home), shipments.Select(line => line.Place));
    }

    [Theory, BothEngines]
    public void PositionsAndOrdersStandInOneQueue(FleetEngine engine)
    {
        var history = History.Of(engine, """
            sites: {depot: {}, base: {supplier: depot, transit: 3}}
            fleets:
              away: {units: 1, site: base, parts: {p: 1}}
              home: {units: 1, site: depot, utilization: 0.8, parts: {p: 1}}
            parts: {p: {life: 20, repair: {shop: works, time: 10}, spares: {depot: 0}}}
            shops: {works: {site: depot}}
            run: {horizon: 40}
            """);

        // The base's order has waited since 20, and the depot's own position since 25.
        Assert.Equal([33], history.Times("fitted away"));
        Assert.Equal([35], history.Times("fitted home"));
        history.AssertMetric("parts.p.sites.depot.backorders", 20.0 / 40);
        history.AssertMetric("parts.p.backorders", 23.0 / 40);
    }

    private static History OneSite(FleetEngine engine, int units, string part, int horizon) => History.Of(engine, $$"""
        fleets: {f: {units: {{units}}, parts: {p: 1} } }
        parts: {p: { {{part}} } }
        run: {horizon: {{horizon}} }
        """);

    private static History ThreeLevels(FleetEngine engine, string part) => History.Of(engine, $$"""
        sites: {depot: {}, hub: {supplier: depot, transit: 5}, base: {supplier: hub, transit: 2} }
        fleets: {f: {units: 1, site: base, parts: {p: 1} } }
        parts: {p: {life: 100, {{part}} } }
        shops: {works: {site: depot}, bench: {site: hub} }
        run: {horizon: 200}
        """);
}
