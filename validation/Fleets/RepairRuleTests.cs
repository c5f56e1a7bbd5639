using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Validation.Fleets;

/// <summary>Ageing, failure modes and repair. Every expected value is worked out from docs/rules.md.</summary>
public sealed class RepairRuleTests
{
    [Theory]
    [BothEngines("mode", new double[] { 30, 80, 120 }, new double[] { 60, 140 })]
    [BothEngines("part", new double[] { 30, 70, 110 }, new double[0])]
    public void RepairingOneModeRenewsTheOthersOnlyIfAsked(FleetEngine engine, string renews, double[] leaks, double[] wearOuts)
    {
        var history = OneUnit(engine, $"modes: {{leak: {{life: 30}}, wear: {{life: 50}}}}, repair: {{time: 10, renews: {renews}}}", 145);

        Assert.Equal(leaks, history.Times("failure f 1 p 1 leak"));
        Assert.Equal(wearOuts, history.Times("failure f 1 p 1 wear"));
    }

    [Theory]
    [BothEngines("life: 100, repair: {time: 10}, preventive: {every: 70}", new double[0])]
    [BothEngines("life: 100, repair: {time: 10}, preventive: {age: 99}", new double[0])]
    [BothEngines("life: 100, repair: {time: 10}, preventive: {every: 150}", new double[] { 100, 250 })]
    [BothEngines("modes: {a: {life: 80}, b: {life: 90}}, repair: {time: 1}, spares: 1", new double[] { 80, 160, 240 })]
    public void AReplacedPartDoesNotFailOnItsOldSchedule(FleetEngine engine, string part, double[] failures) =>
        Assert.Equal(failures, OneUnit(engine, part, 300).Times("failure"));

    [Theory, BothEngines]
    public void PartsAgeOnlyInServiceAndAtTheFleetsUtilization(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, utilization: 0.5, parts: {a: 1, b: 1}}}
            parts:
              a: {life: 30, repair: {time: 100}}
              b: {life: 50, repair: {time: 5}}
            run: {horizon: 210}
            """);

        // The first 30 operating hours take 60; b's other 20 take 40 more once the unit is back at 160.
        Assert.Equal([60], history.Times("failure f 1 a"));
        Assert.Equal([200], history.Times("failure f 1 b"));
        history.AssertMetric("fleets.f.mtbf", 105 * 0.5 / 2);
        history.AssertMetric("fleets.f.mdt", 105.0 / 2);
        history.AssertMetric("parts.b.downtime_share", 5.0 / 105);
    }

    [Theory]
    [BothEngines("repair: {time: 0, restores: 0.25}", new double[] { 100, 125, 150, 175, 200, 225, 250 })]
    [BothEngines("repair: {time: 10, restores: 0.5}", new double[] { 100, 160, 220 })]
    [BothEngines("repair: {time: 10, restores: 0.5}, spares: 1", new double[] { 100, 200, 250 })]
    public void ARepairTakesItsShareOffTheAgeWhichTravelsThroughTheShelf(FleetEngine engine, string repair, double[] failures) =>
        Assert.Equal(failures, OneUnit(engine, $"life: 100, {repair}", 260).Times("failure"));

    [Theory, BothEngines]
    public void MinimalRepairFollowsThePowerLaw(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1000, parts: {p: 1}}}
            parts: {p: {life: {dist: weibull, shape: 2, scale: 1000}, repair: {time: 0, restores: 0}}}
            run: {horizon: 5000}
            """);

        // A unit's failures by time t are Poisson with mean (t / scale) ^ shape. The bounds hold 999 times in 1000 each.
        var failures = history.Times("failure");
        foreach (var time in new[] { 1000, 2500, 5000 })
        {
            var expected = 1000 * Math.Pow(time / 1000.0, 2);
            Assert.Equal(expected, failures.Count(failure => failure < time), tolerance: 3.3 * Math.Sqrt(expected));
        }
    }

    [Theory]
    [BothEngines("mode", 10, 45)]
    [BothEngines("part", 20, 35)]
    public void AHiddenFaultLeavesThePartOpenToItsOtherModes(FleetEngine engine, string renews, int up, int hidden)
    {
        var modes = "modes: {crack: {life: 10, hidden: true}, leak: {life: 30}}";
        var history = OneUnit(engine, $"{modes}, repair: {{time: 5, renews: {renews}}}", 60);

        Assert.Equal([30], history.Times("failure"));
        history.AssertMetric("fleets.f.availability", up / 60.0);
        history.AssertMetric("fleets.f.share.hidden", hidden / 60.0);
    }

    [Theory, BothEngines]
    public void APartRepairedInPlaceTravelsThereAndBack(FleetEngine engine)
    {
        var history = OneUnit(engine, "life: 10, repair: {send: 1, time: 4, return: 2, cost: 40}", 20);

        Assert.Equal([11], history.Times("repair_started"));
        Assert.Equal([17], history.Times("fitted"));
        history.AssertMetric("fleets.f.share.transport", 3.0 / 20);
        history.AssertMetric("fleets.f.share.repair", 4.0 / 20);
        history.AssertMetric("fleets.f.cost_per_up_time", 40.0 / 13);
    }

    [Theory, BothEngines]
    public void RoutesAreTakenByTheirShares(FleetEngine engine)
    {
        var history = OneUnit(engine, "life: 1, repair: [{share: 0.2, time: 0, cost: 1}, {share: 0.8, time: 0}]", 10_001);

        // Binomial, with 10,000 repairs: the standard deviation is 40.
        Assert.Equal(2000, history["fleets.f.cost_rate"] * 10_001, tolerance: 3.3 * 40);
    }

    [Theory, BothEngines]
    public void ALifeThatIsUsedUpAndMendedInNoTimeIsRefused(FleetEngine engine)
    {
        var refusal = Assert.Throws<InputException>(() => Run(engine, "life: 10, repair: {time: 0, restores: 0}", 20, null, default));

        Assert.Contains("time stands still at 10 h", refusal.Message);
    }

    [Theory, BothEngines]
    public void CancellingEndsAReplicationMidway(FleetEngine engine)
    {
        using var source = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(
            () => Run(engine, "life: 1, repair: {time: 1}", 1_000_000, _ => source.Cancel(), source.Token));
    }

    private static string Scenario(string part, int horizon) =>
        $"fleets: {{f: {{units: 1, parts: {{p: 1}}}}}}\nparts: {{p: {{{part}}}}}\nrun: {{horizon: {horizon}}}";

    private static History OneUnit(FleetEngine engine, string part, int horizon) => History.Of(engine, Scenario(part, horizon));

    private static void Run(FleetEngine engine, string part, int horizon, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        var simulation = History.Prepare(engine, Scenario(part, horizon));
        simulation.CreateReplicator().Run(1, 0, new Observation[simulation.Metrics.Count], trace, cancellation);
    }
}
