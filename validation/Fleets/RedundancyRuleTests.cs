namespace FleetSim.Validation.Fleets;

/// <summary>Parts of which only some must work, in hot or cold standby.</summary>
public sealed class RedundancyRuleTests
{
    [Theory, BothEngines]
    public void TwoOfThreeRunOnThroughOneFailureAndStopAtTheSecond(FleetEngine engine)
    {
        var history = OneUnit(engine, "count: 3, need: 2", "life: 10, repair: {shop: bay, time: 4}", horizon: 20);

        // The third pump's life is used up too, but a stopped unit does not fail. Each repair brings it back for an instant.
        Assert.Equal([10, 10, 14], history.Times("failure"));
        Assert.Equal([14, 18], history.Times("fitted"));
        history.AssertMetric("fleets.f.outages", 2);
        history.AssertMetric("fleets.f.share.repair", 8.0 / 20);
        history.AssertMetric("fleets.f.availability", 12.0 / 20);
    }

    [Theory, BothEngines]
    public void AColdStandbyDoesNotAgeAndTheLowestPositionTakesOver(FleetEngine engine)
    {
        var history = OneUnit(engine, "count: 3, need: 1, standby: cold", "life: 10, repair: {time: 4}", horizon: 45);

        Assert.Equal([10, 30], history.Times("failure f 1 p 1"));
        Assert.Equal([20, 40], history.Times("failure f 1 p 2"));
        history.AssertMetric("fleets.f.failures", 4);
        history.AssertMetric("fleets.f.outages", 0);
    }

    [Theory, BothEngines]
    public void APartThatComesBackToAStoppedUnitRunsAtOnce(FleetEngine engine)
    {
        var history = OneUnit(engine, "count: 2, need: 1, standby: cold", "life: 10, repair: {time: 15}", horizon: 44);

        // Position 2 is back at 35, just in time to take over from position 1.
        Assert.Equal([10, 20, 35], history.Times("failure"));
        history.AssertMetric("fleets.f.availability", 39.0 / 44);
    }

    [Theory]
    [BothEngines("hot", new double[] { 10, 10 }, 20)]
    [BothEngines("cold", new double[] { 10, 20 }, 10)]
    public void AUnitIsHiddenOnceTooFewPartsAreSound(FleetEngine engine, string standby, double[] failures, int hidden)
    {
        var part = "modes: {stuck: {life: 10, hidden: true}}, repair: {time: 1}";
        var history = OneUnit(engine, $"count: 2, need: 1, standby: {standby}", part, horizon: 30);

        Assert.Equal(failures, history.Times("hidden_failure"));
        history.AssertMetric("fleets.f.share.hidden", hidden / 30.0);
    }

    [Theory, BothEngines]
    public void ACalendarSlotPassesOverAnEmptyPosition(FleetEngine engine)
    {
        var part = "life: 10, repair: {time: 6}, preventive: {every: 15, time: 2}";
        var history = OneUnit(engine, "count: 2, need: 1, standby: cold", part, horizon: 20);

        // Position 1 is fitted during the work on position 2, too late for this slot.
        Assert.Equal(["preventive_started f 1 p 2"], history.At(15));
        history.AssertMetric("fleets.f.share.preventive", 2.0 / 20);
    }

    [Theory, BothEngines]
    public void AnOutageCountsAgainstThePositionEmptiedFirstAmongThePartsThatAreShort(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, parts: {a: 1, b: 1, c: {count: 2, need: 1, standby: cold}}, inspection: {every: 10}}}
            parts:
              a: {modes: {crack: {life: 9, hidden: true}}, repair: {time: 2}}
              b: {modes: {crack: {life: 8, hidden: true}}, repair: {send: 5, time: 1}}
              c: {life: 7, repair: {time: 50}}
            run: {horizon: 17}
            """);

        // The inspection takes out a, then b. Part c was emptied before both, but has its need.
        history.AssertMetric("fleets.f.outages", 1);
        history.AssertMetric("parts.a.downtime_share", 2.0 / 6);
        history.AssertMetric("parts.b.downtime_share", 4.0 / 6);
        history.AssertMetric("fleets.f.share.transport", 3.0 / 17);
    }

    /// <summary>With r = 0.2 a birth-death chain gives states of 0, 1 and 2 failed pumps the weights 1, nr and nr × 2r / 2.</summary>
    [Theory]
    [BothEngines("hot", 1.6 / 1.72)]
    [BothEngines("cold", 1.4 / 1.48)]
    public void TwoOfThreeMeetTheirMarkovChain(FleetEngine engine, string standby, double availability)
    {
        var part = "life: {dist: exponential, mean: 5}, repair: {time: {dist: exponential, mean: 1}}";
        var history = OneUnit(engine, $"count: 3, need: 2, standby: {standby}", part, horizon: 50_000);

        // The standard error over this horizon is about 0.0013.
        Assert.Equal(availability, history["fleets.f.availability"], tolerance: 0.0043);
    }

    private static History OneUnit(FleetEngine engine, string group, string part, int horizon) => History.Of(engine, $$"""
        fleets: {f: {units: 1, parts: {p: { {{group}} } } } }
        parts: {p: { {{part}} } }
        shops: {bay: {stations: 1} }
        run: {horizon: {{horizon}} }
        """);
}
