using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Validation.Fleets;

/// <summary>What must hold of any history, whatever the scenario.</summary>
public sealed class InvariantTests
{
    [Theory, BothEngines]
    public void SharesSumToOneAndFollowFromTheTrace(FleetEngine engine)
    {
        foreach (var history in Histories(engine))
        {
            var run = history.Simulation.Run;
            foreach (var fleet in history.Simulation.Model.Fleets)
            {
                double Share(UnitState state) => history[$"fleets.{fleet.Name}.share.{state.Key()}"];
                var times = TimeInStates(history, fleet);
                Assert.Equal(1, UnitStates.All.Sum(Share), 1e-12);
                foreach (var state in UnitStates.All)
                    Assert.Equal(times[state.Key()] / fleet.Units / (run.Horizon - run.Warmup), Share(state), 1e-10);
            }
        }
    }

    [Theory, BothEngines]
    public void NoPartIsLostOrMadeFromNothing(FleetEngine engine)
    {
        foreach (var history in Histories(engine, randomTimes: false))
        {
            foreach (var part in history.Simulation.Model.Parts)
                new PartAudit(history.Simulation.Model, part).Follow(history.Trace, history.Simulation.Run.Horizon);
        }
    }

    [Theory, BothEngines]
    public void AStationIsNeitherSharedNorIdleWhileAJobWaits(FleetEngine engine)
    {
        foreach (var history in Histories(engine))
        {
            foreach (var shop in history.Simulation.Model.Shops)
                AssertStationsAreUsedInTurn(shop, history.Trace.Where(line => line.Place == shop.Name));
        }
    }

    private static IEnumerable<History> Histories(FleetEngine engine, bool randomTimes = true) =>
        Enumerable.Range(1001, 60).Select(seed => History.Of(engine, RandomScenario.Make(seed, randomTimes)));

    private static Dictionary<string, double> TimeInStates(History history, Fleet fleet)
    {
        var run = history.Simulation.Run;
        var times = UnitStates.All.ToDictionary(state => state.Key(), _ => 0.0);
        for (var unit = 1; unit <= fleet.Units; unit++)
        {
            var (state, since) = ("up", run.Warmup);
            foreach (var line in history.Trace.Where(line => line.Event == "state" && line.Fleet == fleet.Name && line.Unit == unit))
            {
                times[state] += Math.Max(0, line.Time - since);
                (state, since) = (line.Detail, Math.Max(since, line.Time));
            }

            times[state] += run.Horizon - since;
        }

        return times;
    }

    private static void AssertStationsAreUsedInTurn(Shop shop, IEnumerable<TraceEvent> lines)
    {
        var busy = 0;
        Queue<(string Fleet, int Unit, string Part, int Position)> waiting = [];
        foreach (var line in lines)
        {
            var job = (line.Fleet, line.Unit, line.Part, line.Position);
            if (line.Event.EndsWith("_started", StringComparison.Ordinal))
            {
                Assert.InRange(++busy, 1, shop.Stations ?? int.MaxValue);
                Assert.Equal(waiting.TryDequeue(out var first) ? first : job, job);
                continue;
            }

            if (line.Event == "queued")
                waiting.Enqueue(job);
            if (waiting.Count > 0)
                Assert.Equal(shop.Stations, busy);
            if (line.Event != "queued")
                busy--;
        }
    }
}
