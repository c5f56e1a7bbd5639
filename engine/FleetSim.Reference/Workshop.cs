using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fleets;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using SimSharp;

namespace FleetSim.Reference;

/// <summary>Work for a shop.</summary>
/// <param name="Kind">Repair, preventive work, a check or an inspection.</param>
/// <param name="Subject">Whom the trace names.</param>
/// <param name="RanksAs">Whose place its end takes among the events of one instant.</param>
/// <param name="Report">Told when the job waits and when it is at work, if a unit's state depends on that.</param>
internal sealed record Job(UnitState Kind, VariateStream Time, IOrigin Subject, IOrigin RanksAs, Action<UnitState>? Report)
{
    public (FleetEvent Started, FleetEvent Ended) Events => Kind switch
    {
        UnitState.Preventive => (FleetEvent.PreventiveStarted, FleetEvent.PreventiveEnded),
        UnitState.Check => (FleetEvent.CheckStarted, FleetEvent.CheckEnded),
        UnitState.Inspection => (FleetEvent.InspectionStarted, FleetEvent.InspectionEnded),
        _ => (FleetEvent.RepairStarted, FleetEvent.RepairEnded),
    };
}

/// <summary>A shop: stations that serve jobs first come, first served, during its opening hours.</summary>
internal sealed class Workshop(World world, Shop shop, ShopTotal total)
{
    private readonly Resource stations = new(world.Scheduler, shop.Stations ?? int.MaxValue);
    private readonly OpeningHours hours = new(shop.Shift, world.Clock);
    private readonly Level queue = world.NewLevel();
    private Int128 ticksWorked;

    public string? Site => shop.Site;

    public IEnumerable<Event> Do(Job job)
    {
        total.Jobs += world.IsPastWarmup ? 1 : 0;
        var station = stations.Request();
        if (!station.IsTriggered)
        {
            job.Subject.Record(FleetEvent.Queued, shop.Name);
            job.Report?.Invoke(UnitState.WaitingShop);
            queue.Value++;
            yield return station;
            queue.Value--;
        }

        job.Subject.Record(job.Events.Started, shop.Name);
        job.Report?.Invoke(job.Kind);
        var work = TickClock.Round(job.Time.Next() * (world.Clock.TicksPerUnit / shop.Share));
        var end = hours.EndOf(work, start: world.Now);
        ticksWorked += OpenTicksThatCount(world.Now, end);
        yield return world.After(end - world.Now, job.RanksAs);

        // The next job gets the station before anything else follows.
        job.Subject.Record(job.Events.Ended, shop.Name);
        stations.Release(station);
        world.Scheduler.Settle();
    }

    public void Close()
    {
        total.TimeQueued = queue.Area;
        total.TimeWorked = world.Clock.ToTime((double)ticksWorked);
        total.TimeOpen = world.Clock.ToTime(OpenTicksThatCount(0, world.Horizon));
    }

    private long OpenTicksThatCount(long from, long to) =>
        hours.OpenTicksBefore(Math.Clamp(to, world.Warmup, world.Horizon)) - hours.OpenTicksBefore(Math.Max(from, world.Warmup));
}

/// <summary>The shops by name. Work that names none goes to a shop that is always open and never full.</summary>
internal sealed class Workshops(World world, ShopTotal[] totals)
{
    private readonly Workshop[] named = [.. world.Model.Shops.Select((shop, i) => new Workshop(world, shop, totals[i]))];
    private readonly Workshop onTheSpot = new(world, new Shop(""), new ShopTotal());

    public Workshop this[string? name] => name is null ? onTheSpot : named[world.Model.IndexOfShop(name)];

    public void Close() => Array.ForEach(named, shop => shop.Close());
}
