using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Validation.Fleets;

/// <summary>
/// Follows the parts of one kind through the trace of a scenario with fixed times. Each line moves a part from one stage to another.
/// A part that leaves an empty stage was made from nothing, and one that stays longer than its stage can take was lost.
/// </summary>
internal sealed class PartAudit(FleetModel model, Part part)
{
    private const double Rounding = 1e-9;

    private readonly HashSet<(string Fleet, int Unit, int Position)> emptyPositions = [];
    private readonly List<(string Fleet, int Unit, int Position, string Shop)> queuedJobs = [];
    private readonly Dictionary<(string Fleet, int Unit, int Position), string> waitingAt = [];
    private readonly Dictionary<string, int> stock = model.Sites.ToDictionary(site => site.Name, site => part.SparesAt(site.Name));

    // When each part in a stage entered it.
    private readonly Queue<double> boundForRepair = [];
    private readonly Queue<double> inRepair = [];
    private readonly Queue<double> travelling = [];
    private readonly Queue<double> beingFitted = [];
    private readonly Queue<double> discarded = [];

    public void Follow(IEnumerable<TraceEvent> trace, double horizon)
    {
        foreach (var instant in trace.Where(line => line.Part == part.Name).GroupBy(line => line.Time))
        {
            foreach (var line in instant)
                Move(line);

            Assert.DoesNotContain(waitingAt.Values, site => stock[site] > 0);
            Assert.InRange(discarded.Count, 0, (part.Supply?.Quantity ?? 1) - 1);
        }

        var journeys = part.Routes.Select(route => route.Return).Concat(model.Sites.Select(site => site.Transit));
        var longestJourney = Math.Max(journeys.Max(time => time.Mean), part.Supply?.LeadTime.Mean ?? 0);
        Assert.All(travelling, since => Assert.InRange(horizon - since, 0, longestJourney + Rounding));
        Assert.All(beingFitted, since => Assert.InRange(horizon - since, 0, part.Swap.Mean + Rounding));

        // Preventive work queues too, so the trace gives only a bound on the parts that wait for a station.
        var longestSend = part.Routes.Select(route => route.Send.Mean).DefaultIfEmpty().Max();
        Assert.InRange(boundForRepair.Count(since => horizon - since > longestSend + Rounding), 0, queuedJobs.Count);
    }

    private void Move(TraceEvent line)
    {
        var position = (line.Fleet, line.Unit, line.Position);
        var job = (line.Fleet, line.Unit, line.Position, line.Place);
        switch (line.Event)
        {
            // One inspection may find several faults of a part.
            case "failure" or "fault_found":
                if (emptyPositions.Add(position))
                    boundForRepair.Enqueue(line.Time);
                break;
            case "spare_awaited":
                waitingAt.Add(position, line.Place);
                break;
            case "spare_taken":
                waitingAt.Remove(position);
                TakeFromShelf(line.Place, beingFitted, line.Time);
                break;
            case "expedited":
                Pass(boundForRepair, beingFitted, line.Time);
                break;
            case "scrapped":
                Pass(boundForRepair, discarded, line.Time);
                break;
            case "ordered":
                for (var i = 0; i < part.Supply!.Quantity; i++)
                    Pass(discarded, travelling, line.Time);
                break;
            case "shipped":
                TakeFromShelf(model.SiteNamed(line.Place).Supplier!, travelling, line.Time);
                break;
            case "stocked":
                travelling.Dequeue();
                stock[line.Place]++;
                break;
            case "queued":
                queuedJobs.Add(job);
                break;
            case "preventive_started":
                queuedJobs.Remove(job);
                break;
            case "repair_started":
                queuedJobs.Remove(job);
                Pass(boundForRepair, inRepair, line.Time);
                break;
            case "repair_ended":
                Pass(inRepair, travelling, line.Time);
                break;
            case "fitted":
                Assert.True(emptyPositions.Remove(position), $"the position had a part already: {line}");
                (part.IsSwapped ? beingFitted : travelling).Dequeue();
                break;
        }
    }

    private void TakeFromShelf(string site, Queue<double> to, double time)
    {
        Assert.True(stock[site]-- > 0, $"the shelf at '{site}' is empty at {time}");
        to.Enqueue(time);
    }

    private static void Pass(Queue<double> from, Queue<double> to, double time)
    {
        from.Dequeue();
        to.Enqueue(time);
    }
}
