namespace FleetSim.Validation.Fleets;

/// <summary>Stations, queues and shifts. Hour 0 is a Monday, 00:00; so 96 is Friday and 168 the next Monday.</summary>
public sealed class ShopRuleTests
{
    private const string Days = "hours: '08:00-16:00', days: mon-fri";
    private const string Nights = "hours: '22:00-06:00', days: mon-fri";
    private const string SundayNight = "hours: '22:00-06:00', days: sun";

    [Theory]
    [BothEngines(Days, 8, 8, 16)]
    [BothEngines(Days, 104, 8, 112)]
    [BothEngines(Days, 0.5, 40, 112)]
    [BothEngines(Nights, 116, 8, 126)]
    [BothEngines(SundayNight, 1, 5, 6)]
    public void WorkThatIsDoneAtClosingTimeEndsThen(FleetEngine engine, string shop, double failure, double work, double end) =>
        Assert.Equal(end, EndOfRepair(engine, shop, failure, work));

    [Theory]
    [BothEngines(Days, 15, 2, 33)]
    [BothEngines(Days, 16, 1, 33)]
    [BothEngines(Days, 104, 9, 177)]
    [BothEngines(Days, 8, 81, 345)]
    [BothEngines("hours: '08:00-16:00'", 111, 2, 129)]
    public void WorkGoesOnWhenTheShopOpens(FleetEngine engine, string shop, double failure, double work, double end) =>
        Assert.Equal(end, EndOfRepair(engine, shop, failure, work));

    [Theory]
    [BothEngines(Nights, 1, 6, 28)]
    [BothEngines(Nights, 25, 2, 27)]
    [BothEngines(Nights, 116, 9, 191)]
    [BothEngines(SundayNight, 1, 3, 4)]
    [BothEngines(SundayNight, 1, 7, 168)]
    [BothEngines(SundayNight, 1, 8, 169)]
    public void AShiftRunsPastMidnightAndBelongsToTheDayItOpens(FleetEngine engine, string shop, double failure, double work, double end) =>
        Assert.Equal(end, EndOfRepair(engine, shop, failure, work));

    [Theory, BothEngines]
    public void WorkOfNoLengthEndsAtOnceInAClosedShop(FleetEngine engine) => Assert.Equal(2, EndOfRepair(engine, Days, 2, 0));

    [Theory, BothEngines]
    public void AShareStretchesTheWork(FleetEngine engine) => Assert.Equal(22, EndOfRepair(engine, "share: 0.25", 2, 5));

    [Theory, BothEngines]
    public void JobsAreServedFirstComeFirstServed(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 3, need: 1, parts: {p: 1}}}
            parts: {p: {life: 10, repair: {shop: bay, time: 4}}}
            shops: {bay: {stations: 1}}
            run: {horizon: 20}
            """);

        Assert.Equal(["repair_ended f 1 p 1 bay", "repair_started f 2 p 1 bay", "fitted f 1 p 1"], history.At(14));
        Assert.Equal([18], history.Times("repair_started f 3"));
        history.AssertMetric("shops.bay.wait", (0 + 4 + 8) / 3.0);
        history.AssertMetric("shops.bay.queue", 12.0 / 20);
        history.AssertMetric("shops.bay.utilization", 10.0 / 20);
        history.AssertMetric("fleets.f.share.waiting_shop", 12.0 / 60);
        history.AssertMetric("fleets.f.ready_probability", 16.0 / 20);
    }

    [Theory, BothEngines]
    public void AJobTakesAStationInAClosedShopAndKeepsItOvernight(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 2, parts: {p: 1}}}
            parts: {p: {life: 20, repair: {shop: bay, time: 3}}}
            shops: {bay: {stations: 1, hours: "08:00-16:00"}}
            run: {horizon: 48}
            """);

        Assert.Equal([20, 35], history.Times("repair_started"));
        history.AssertMetric("fleets.f.share.repair", (15 + 3) / 96.0);
        history.AssertMetric("fleets.f.share.waiting_shop", 15 / 96.0);
        history.AssertMetric("shops.bay.utilization", 6.0 / 16);
    }

    private static double EndOfRepair(FleetEngine engine, string shop, double failure, double work) => History.Of(engine, $$"""
        fleets: {f: {units: 1, parts: {p: 1} } }
        parts: {p: {life: {{failure}}, repair: {shop: bay, time: {{work}} } } }
        shops: {bay: { {{shop}} } }
        run: {horizon: 400}
        """).Times("repair_ended")[0];
}
