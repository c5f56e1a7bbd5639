using FleetSim.Engine.Fleets;

namespace FleetSim.Reference;

/// <summary>Sets up the shops, shelves and units of one replication, runs it to the horizon and collects its totals.</summary>
internal sealed class Replication
{
    private readonly World world;
    private readonly IReadOnlyList<double> timelineEnds;
    private readonly FleetTotals totals;
    private readonly Workshops shops;
    private readonly Logistics[] parts;
    private readonly FleetLedger[] fleets;
    private readonly Draws draws;

    public Replication(World world, Draws draws)
    {
        var model = world.Model;
        (this.world, this.draws) = (world, draws);
        timelineEnds = world.Run.TimelineEnds();
        totals = new FleetTotals(model, timelineEnds.Count);
        shops = new Workshops(world, totals.Shops);
        parts = [.. model.Parts.Select((part, i) => new Logistics(world, part, draws.Parts[i], shops, totals.Parts[i]))];
        fleets = [.. model.Fleets.Select((fleet, i) => new FleetLedger(world, fleet, totals.Fleets[i]))];
    }

    public FleetTotals Run()
    {
        StartUnits();
        foreach (var (step, end) in timelineEnds.Index())
        {
            world.Scheduler.RunUntil(world.Clock.ToTicks(end));
            Array.ForEach(fleets, fleet => fleet.CloseTimelineStep(step));
        }

        world.Scheduler.RunUntil(world.Horizon);
        world.Trace?.Flush();
        Array.ForEach(fleets, fleet => fleet.Close());
        Array.ForEach(parts, part => part.Close());
        shops.Close();
        return totals;
    }

    private void StartUnits()
    {
        var rank = 0;
        foreach (var (index, fleet) in world.Model.Fleets.Index())
        {
            var design = fleet.Parts.Select(group => (group, parts[world.Model.IndexOfPart(group.Part)])).ToList();
            for (var number = 0; number < fleet.Units; number++)
            {
                var unit = new Unit(world, fleets[index], number, design, rank);
                world.Scheduler.Start(unit.Live(new StopPlan(world, unit, shops, draws.Inspections[index])));
                rank = unit.Rank + 1;
            }
        }
    }
}
