namespace FleetSim.Validation.Fleets;

/// <summary>Preventive work, checks and inspections.</summary>
public sealed class StopRuleTests
{
    private const string NeverFails = "life: 1000, repair: {time: 1}";
    private const string Cracks = "modes: {crack: {life: 15, hidden: true}}, repair: {time: 3}";

    [Theory]
    [BothEngines("calendar", new double[] { 10, 20, 30, 40 })]
    [BothEngines("service", new double[] { 10, 23, 36, 49 })]
    public void OnlyTheServiceClockDriftsByTheLengthOfEachStop(FleetEngine engine, string clock, double[] starts) =>
        Assert.Equal(starts, OneUnit(engine, NeverFails, $"every: 10, time: 3, clock: {clock}").Times("inspection_started"));

    [Theory]
    [BothEngines("every", new double[] { 10, 20, 30, 40 })]
    [BothEngines("age", new double[] { 10, 23, 36, 49 })]
    public void PreventiveWorkByTheCalendarDoesNotDrift(FleetEngine engine, string by, double[] starts) =>
        Assert.Equal(starts, OneUnit(engine, $"{NeverFails}, preventive: {{{by}: 10, time: 3}}").Times("preventive_started"));

    [Theory, BothEngines]
    public void ChecksComeBetweenFullInspections(FleetEngine engine)
    {
        var history = OneUnit(engine, NeverFails, "every: 7, time: 2, cost: 100, checks: {count: 2, time: 0.5, cost: 10}");

        Assert.Equal([7, 14, 28, 35, 49], history.Times("check_started"));
        Assert.Equal([21, 42], history.Times("inspection_started"));
        history.AssertMetric("fleets.f.share.check", 2.5 / 50);
        history.AssertMetric("fleets.f.cost_rate", 250.0 / 50);
        history.AssertMetric("fleets.f.outages", 0);
    }

    /// <summary>The unit is out from 15 to 37, over the slots at 20 (a full inspection) and 30 (a check).</summary>
    [Theory]
    [BothEngines("skip", new double[] { 40 })]
    [BothEngines("defer", new double[] { 37, 40 })]
    public void MissedSlotsAreSkippedOrMakeOneStop(FleetEngine engine, string missed, double[] inspections)
    {
        var history = OneUnit(engine, "life: 15, repair: {time: 22}", $"every: 10, checks: {{count: 1}}, missed: {missed}");

        Assert.Equal([10], history.Times("check_started"));
        Assert.Equal(inspections, history.Times("inspection_started"));
    }

    [Theory]
    [BothEngines("skip", new double[] { 40 })]
    [BothEngines("defer", new double[] { 27, 40 })]
    public void MissedPreventiveWorkIsSkippedOrDeferred(FleetEngine engine, string missed, double[] starts)
    {
        var history = OneUnit(engine, $"life: 15, repair: {{time: 12}}, preventive: {{every: 20, missed: {missed}}}");

        Assert.Equal(starts, history.Times("preventive_started"));
    }

    [Theory, BothEngines]
    public void AFaultIsFoundAtTheEndOfAnInspectionAndStartsAnOutage(FleetEngine engine)
    {
        var history = OneUnit(engine, Cracks, "every: 30, time: 2");

        Assert.Equal(["inspection_ended f 1", "fault_found f 1 p 1 crack", "repair_started f 1 p 1"], history.At(32));
        history.AssertMetric("fleets.f.share.hidden", 15.0 / 50);
        history.AssertMetric("fleets.f.mdt", 3);
        history.AssertMetric("fleets.f.failures", 1);
    }

    [Theory, BothEngines]
    public void AfterARepairTheScheduleStartsAgainFromTheEndOfAnInspection(FleetEngine engine)
    {
        var history = OneUnit(engine, Cracks, "every: 9, time: 2, after_repair: true, checks: {count: 1, coverage: 0}");

        // The crack at 15 is found at 20 and mended by 23. The next comes at 40, is found at 45 and mended by 48.
        Assert.Equal([18, 23, 43, 48], history.Times("inspection_started"));
        Assert.Equal([9, 34], history.Times("check_started"));
    }

    [Theory, BothEngines]
    public void PreventiveWorkClearsAHiddenFault(FleetEngine engine)
    {
        var history = OneUnit(engine, $"{Cracks}, preventive: {{age: 20, time: 1}}");

        Assert.Equal([15, 36], history.Times("hidden_failure"));
        history.AssertMetric("fleets.f.share.hidden", 10.0 / 50);
    }

    /// <summary>The part fails at 10, and is due for preventive work 15 hours after it was new.</summary>
    [Theory]
    [BothEngines("mode", new double[] { 16, 32, 48 })]
    [BothEngines("part", new double[0])]
    public void RenewingOneModeLeavesThePartsOwnAge(FleetEngine engine, string renews, double[] starts)
    {
        var history = OneUnit(engine, $"life: 10, repair: {{time: 1, renews: {renews}}}, preventive: {{age: 15}}");

        Assert.Equal(starts, history.Times("preventive_started"));
    }

    [Theory, BothEngines]
    public void EachHiddenFaultIsFoundWithTheCoverage(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 2500, parts: {p: 2}, inspection: {every: 10, coverage: 0.2}}}
            parts: {p: {modes: {a: {life: 5, hidden: true}, b: {life: 6, hidden: true}}, repair: {time: 9}}}
            run: {horizon: 11}
            """);

        // Binomial, with 10,000 faults: the standard deviation is 40.
        Assert.Equal(2000, history.Times("fault_found").Length, tolerance: 3.3 * 40);
    }

    [Theory, BothEngines]
    public void AStopWaitsForItsShopAndCostsWhenItIsCalledFor(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 3, parts: {p: 1}}}
            parts: {p: {life: 100, repair: {time: 1}, preventive: {every: 10, time: 4, cost: 5, shop: bay}}}
            shops: {bay: {stations: 1}}
            run: {horizon: 15}
            """);

        Assert.Equal([10, 14], history.Times("preventive_started"));
        history.AssertMetric("fleets.f.share.waiting_shop", (4 + 5) / 45.0);
        history.AssertMetric("fleets.f.cost_rate", 15.0 / 15);
    }

    private static History OneUnit(FleetEngine engine, string part, string? inspection = null) => History.Of(engine, $$"""
        fleets: {f: {units: 1, parts: {p: 1}{{(inspection is null ? "" : $", inspection: {{{inspection}}}")}} } }
        parts: {p: { {{part}} } }
        run: {horizon: 50}
        """);
}
