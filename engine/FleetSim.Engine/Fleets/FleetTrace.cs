using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets;

/// <summary>What a line of a fleet's trace can say. The trace spells these in snake case.</summary>
internal enum FleetEvent
{
    Failure,
    HiddenFailure,
    FaultFound,
    SpareTaken,
    SpareAwaited,
    Expedited,
    Scrapped,
    Ordered,
    Shipped,
    Stocked,
    Queued,
    RepairStarted,
    RepairEnded,
    Fitted,
    PreventiveStarted,
    PreventiveEnded,
    CheckStarted,
    CheckEnded,
    InspectionStarted,
    InspectionEnded,
}

/// <summary>Words either engine's events as trace lines. Units and positions are passed from 0, and written from 1.</summary>
internal sealed class FleetTrace(TickClock clock, Action<TraceEvent> write)
{
    private static readonly string[] EventKeys =
        [.. Enum.GetNames<FleetEvent>().Select(System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName)];

    private static readonly Comparer<(string Fleet, int Unit)> ByFleetAndUnit =
        Comparer<(string Fleet, int Unit)>.Create((a, b) => a.Fleet == b.Fleet ? a.Unit - b.Unit : string.CompareOrdinal(a.Fleet, b.Fleet));

    private readonly Dictionary<(string Fleet, int Unit), UnitState> written = [];
    private readonly SortedDictionary<(string Fleet, int Unit), UnitState> latest = new(ByFleetAndUnit);
    private long instant;

    /// <summary>An event of a position or of the part that came from it; with no <paramref name="part"/>, of the whole unit.</summary>
    public void Record(long now, FleetEvent what, string fleet, int unit, string part = "", int position = -1, string place = "", string detail = "")
    {
        MoveTo(now);
        write(new TraceEvent(clock.ToTime(now), EventKeys[(int)what], fleet, unit + 1, part, position + 1, place, detail));
    }

    /// <summary>An event of a site's stock, which concerns no unit.</summary>
    public void RecordStock(long now, FleetEvent what, string part, string site) => Record(now, what, "", -1, part, -1, site);

    /// <summary>Report a unit's state as often as is handy: only net changes are written, once the instant is over.</summary>
    public void RecordState(long now, string fleet, int unit, UnitState state)
    {
        MoveTo(now);
        latest[(fleet, unit)] = state;
    }

    /// <summary>Writes the last instant's states. Call it at the end of the replication.</summary>
    public void Flush()
    {
        foreach (var (unit, state) in latest)
        {
            if (state != written.GetValueOrDefault(unit))
                write(new TraceEvent(clock.ToTime(instant), "state", unit.Fleet, unit.Unit + 1, Detail: state.Key()));
            written[unit] = state;
        }

        latest.Clear();
    }

    private void MoveTo(long now)
    {
        if (now != instant)
            Flush();
        instant = now;
    }
}
