using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// A shelf of K spares whose shortages are met from outside. Units never stop, so demand is Poisson, and a demand that finds all K
/// away is lost: the M/M/c/K queue, or with no queue Erlang's loss formula for any turnaround.
/// </summary>
internal sealed class LossQueue(Part part) : IClosedForm
{
    public string Name => "M/M/c/K";

    public string? Unmet(Subject subject)
    {
        var loop = new RepairLoop(subject, part);
        return loop.Unmet() ?? loop.Fleets.FirstUnmet(fleet => Assumptions.Unless(
            subject.Model.StatesThatTakeTime(fleet).IsSubsetOf([UnitState.Up, UnitState.Hidden]),
            $"units of fleets.{fleet.Name} stop for other work, so their demand for spares is not steady"));
    }

    public void Solve(Subject subject, LongRun longRun)
    {
        var loop = new RepairLoop(subject, part);
        var demand = loop.Fleets.Sum(fleet => fleet.PositionsAtWork(part)) * part.Modes.Rate();
        loop.Solve(longRun, loop.Bottleneck is null ? "Erlang loss" : Name, part.SparesAt(subject.Fleet.Site), _ => demand);
    }
}
