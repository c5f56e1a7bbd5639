namespace FleetSim.Validation.Fleets;

/// <summary>What happens at one instant, at the end of the warm-up and at the horizon.</summary>
public sealed class InstantRuleTests
{
    [Theory, BothEngines]
    public void WorkEndsFirstThenStopsThenFailuresWhateverTheirNames(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets:
              c: {units: 1, parts: {early: 1}}
              b: {units: 1, parts: {late: 1}, inspection: {every: 10, time: 1}}
              a: {units: 1, parts: {late: 1}}
            parts:
              early: {life: 6, repair: {time: 4}}
              late: {life: 10, repair: {time: 4}}
            run: {horizon: 12}
            """);

        Assert.Equal(
            ["repair_ended c 1 early 1", "fitted c 1 early 1", "inspection_started b 1", "failure a 1 late 1 life"],
            history.At(10)[..4]);

        // Its life ran out as its unit stopped.
        Assert.Equal([11], history.Times("failure b"));
    }

    [Theory, BothEngines]
    public void FailuresGoByFleetUnitPartPositionAndMode(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets:
              a: {units: 1, parts: {x: 1}}
              B: {units: 2, parts: {y: 1, x: 2}}
            parts:
              y: {modes: {n: {life: 5, hidden: true}, m: {life: 5, hidden: true}}, repair: {time: 1}}
              x: {modes: {m: {life: 5, hidden: true}}, repair: {time: 1}}
            run: {horizon: 6}
            """);

        string[] order =
            ["B 1 x 1 m", "B 1 x 2 m", "B 1 y 1 m", "B 1 y 1 n", "B 2 x 1 m", "B 2 x 2 m", "B 2 y 1 m", "B 2 y 1 n", "a 1 x 1 m"];
        Assert.Equal(order.Select(failure => $"hidden_failure {failure}"), history.At(5));
    }

    [Theory, BothEngines]
    public void ThousandsOfTiesGoByUnitNumber(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 3000, parts: {p: 1}}}
            parts: {p: {life: 5, repair: {time: 2}, spares: 1500, swap: 2}}
            run: {horizon: 8}
            """);

        foreach (var kind in new[] { "failure", "repair_ended" })
            Assert.Equal(Enumerable.Range(1, 3000), history.Trace.Where(line => line.Event == kind).Select(line => line.Unit));

        // Of a position's two events at 7, the swap began first.
        var ends = history.Trace.Where(line => line.Event is "fitted" or "repair_ended" && line.Unit <= 1500).Select(line => line.Event);
        Assert.All(ends.Chunk(2), pair => Assert.Equal(["fitted", "repair_ended"], pair));
    }

    [Theory, BothEngines]
    public void ASpareThatArrivesAtTheInstantOfAFailureMeetsIt(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, parts: {p: 1}}}
            parts: {p: {life: 10, repair: {time: 10}, spares: 1}}
            run: {horizon: 45}
            """);

        history.AssertMetric("parts.p.fill_rate", 1);
        history.AssertMetric("parts.p.stock_probability", 10.0 / 45);
        history.AssertMetric("fleets.f.outages", 4);
        history.AssertMetric("fleets.f.mdt", 0);
    }

    [Theory, BothEngines]
    public void StopsDueTogetherAreDoneInTurnWithPreventiveWorkFirst(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, parts: {tyre: 2, belt: 1}, inspection: {every: 20, time: 1}}}
            parts:
              tyre: {life: 90, repair: {time: 1}, preventive: {every: 20, time: 3}}
              belt: {life: 90, repair: {time: 1}, preventive: {age: 20, time: 2}}
            run: {horizon: 35}
            """);

        Assert.Equal([20], history.Times("preventive_started f 1 belt"));
        Assert.Equal([22, 25], history.Times("preventive_started f 1 tyre"));
        Assert.Equal([28], history.Times("inspection_started"));
    }

    [Theory, BothEngines]
    public void ASlotOnTheInstantThatARepairEndsIsNotMissed(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, parts: {p: 1}, inspection: {every: 18 min, time: 0.01}}}
            parts: {p: {life: 0.1, repair: {time: 0.2}}}
            run: {horizon: 0.35}
            """);

        Assert.Equal([0.3], history.Times("inspection_started"));
    }

    /// <summary>Two units fail at 10. One is in the shop until 20 and again from 30; the other waits, and is in it from 20 to 30.</summary>
    [Theory]
    [BothEngines(15, 1)]
    [BothEngines(10, 3)]
    public void WarmUpCountsInNoMeanAndTheHorizonIsOutside(FleetEngine engine, int warmup, int failures)
    {
        var history = History.Of(engine, $$"""
            fleets: {f: {units: 2, parts: {p: 1} } }
            parts: {p: {life: 10, repair: {shop: bay, time: 10, cost: 7} } }
            shops: {bay: {stations: 1} }
            run: {horizon: 40, warmup: {{warmup}} }
            """);

        var span = 40.0 - warmup;
        history.AssertMetric("fleets.f.failures", failures);
        history.AssertMetric("fleets.f.availability", 20 / (2 * span));
        history.AssertMetric("fleets.f.mdt", ((2 * span) - 20) / failures);
        history.AssertMetric("fleets.f.cost_rate", 7 * failures / span);
        history.AssertMetric("shops.bay.utilization", 1);
        history.AssertMetric("shops.bay.queue", (20 - warmup) / span);
        history.AssertMetric("shops.bay.wait", (20.0 - warmup) / failures);
    }

    [Theory, BothEngines]
    public void TheTimelineRunsFromTimeZeroWhateverTheWarmUp(FleetEngine engine)
    {
        var history = History.Of(engine, """
            fleets: {f: {units: 1, parts: {p: 1}}}
            parts: {p: {life: 10, repair: {time: 10}}}
            run: {horizon: 50, warmup: 25, timeline: 16}
            """);

        Assert.Equal([10.0 / 16, 10.0 / 16, 8.0 / 16, 1], history.Timeline("fleets.f.availability"));
    }
}
