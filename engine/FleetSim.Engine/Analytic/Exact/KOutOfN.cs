using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// A unit that needs k of its n parts. With j positions empty, failures come at (n − j)·λ in hot standby and at k·λ in cold, until
/// j = n − k + 1 stops the unit. A unit that has them to itself may also wait for spares or for a shop.
/// </summary>
internal sealed class KOutOfN : IClosedForm
{
    public string Name => "k-out-of-n chain";

    public string? Unmet(Subject subject)
    {
        var part = subject.Parts[0];
        var unmet = subject.OneKindOfPart() ?? subject.ExponentialLives() ?? subject.NoPreventiveWork();
        if (unmet is not null || subject.RepairsNeverWait() is not { } wait)
            return unmet;

        var loop = new RepairLoop(subject, part);
        return Unless(loop.Fleets.Sum(fleet => fleet.Units) == 1, wait) ?? loop.Unmet();
    }

    public void Solve(Subject subject, LongRun longRun)
    {
        var (group, part) = (subject.Fleet.Parts[0], subject.Parts[0]);
        var rate = part.Modes.Rate() * subject.Fleet.Utilization;
        long spares = part.WaitsForSpares() ? part.SparesAt(subject.Fleet.Site) : 0, stopped = spares + group.Count - group.Need + 1;
        double Demand(long away) => away == stopped ? 0 : rate * (group.ColdStandby ? group.Need : group.Count - Math.Max(0, away - spares));

        var empty = subject.Model.TimeEmpty(part);
        var means = subject.RepairsNeverWait() is null
            ? new BirthDeath(0, null, empty.Total).Solve(stopped, Demand, stopped)
            : new RepairLoop(subject, part).Solve(longRun, Name, stopped, Demand, stopped);

        // The position emptied first holds the unit, and its part is never the one that waits for a station.
        var holds = part.WaitsForSpares() ? UnitState.WaitingSpare : empty.Work > 0 ? UnitState.Repair : UnitState.Transport;
        var cycle = new Cycle(subject, Name) { Outages = means.Alarms, RepairHidesTransport = empty is { Work: > 0, Transport: > 0 } };
        (cycle[UnitState.Up], cycle[holds]) = means.Alarm;
        cycle.Parts[0] = new() { Failures = means.Demand, Removals = means.Demand, TimeInOutages = means.Alarm.Fails };
        cycle.Ready = cycle.ReadyIfIndependent();
        longRun.Add(cycle);
    }
}
