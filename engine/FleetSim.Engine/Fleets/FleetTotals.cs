using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets;

/// <summary>
/// What one replication added up between warm-up and horizon, in the scenario's time unit and in the order of the model's lists.
/// Either engine fills it in, and <see cref="FleetMetrics"/> makes the metrics of it.
/// </summary>
internal sealed class FleetTotals(FleetModel model, int timelineSteps)
{
    public FleetTotal[] Fleets { get; } = [.. model.Fleets.Select(_ => new FleetTotal(timelineSteps))];

    public PartTotal[] Parts { get; } = [.. model.Parts.Select(part => new PartTotal(part.IsSwapped ? model.Sites.Count : 0))];

    public ShopTotal[] Shops { get; } = [.. model.Shops.Select(_ => new ShopTotal())];

    /// <summary>Over all fleets.</summary>
    public double TimeInOutages
    {
        get
        {
            var sum = 0.0;
            foreach (var fleet in Fleets)
                sum += fleet.TimeInOutages;
            return sum;
        }
    }
}

internal sealed class FleetTotal(int timelineSteps)
{
    /// <summary>By <see cref="UnitState"/>, summed over units.</summary>
    public double[] TimeIn { get; } = new double[UnitStates.Count];

    /// <summary>For each step of the timeline, the time that units were not up, summed over units. Warm-up does not apply.</summary>
    public double[] TimeNotUpByStep { get; } = new double[timelineSteps];

    public double TimeNotReady { get; set; }

    public double TimeInOutages { get; set; }

    public double Failures { get; set; }

    public double Outages { get; set; }

    /// <summary>The <c>cost</c> of repairs, preventive work, checks and inspections, without <c>cost_per_time</c>.</summary>
    public double WorkCost { get; set; }
}

internal sealed class PartTotal(int shelves)
{
    /// <summary>By site; none for a part that is repaired in place.</summary>
    public ShelfTotal[] Shelves { get; } = [.. Enumerable.Range(0, shelves).Select(_ => new ShelfTotal())];

    public double Failures { get; set; }

    /// <summary>The time in outages during which this part held the unit.</summary>
    public double TimeInOutages { get; set; }
}

/// <summary>A shelf meets the demands of positions at its own site, and the orders of the sites that it supplies.</summary>
internal sealed class ShelfTotal
{
    public double TimeEmpty { get; set; }

    public double Demands { get; set; }

    public double DemandsMetAtOnce { get; set; }

    public double TimeDemandsWaited { get; set; }

    public double Orders { get; set; }

    public double OrdersMetAtOnce { get; set; }

    public double TimeOrdersWaited { get; set; }
}

internal sealed class ShopTotal
{
    public double Jobs { get; set; }

    /// <summary>Time spent waiting for a station, summed over jobs.</summary>
    public double TimeQueued { get; set; }

    /// <summary>Time at work, summed over stations. Closed hours do not count.</summary>
    public double TimeWorked { get; set; }

    /// <summary>The time that the shop was open.</summary>
    public double TimeOpen { get; set; }
}
