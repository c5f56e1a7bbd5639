using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// N units that wait for K spares or for a shop. With n parts away, max(0, n − K) units are stopped, and the others each fail at
/// the rate λ. A part repaired in place is the case K = 0: the machine repairman.
/// </summary>
internal sealed class FiniteSource : IClosedForm
{
    public string Name => "finite-source birth-death";

    public string? Unmet(Subject subject)
    {
        if (subject.OneKindOfPart() is { } reason)
            return reason;

        var loop = new RepairLoop(subject, subject.Parts[0]);
        return loop.Unmet() ?? loop.Fleets.FirstUnmet(fleet => Unless(
            fleet.Parts is [{ IsRedundant: false }] && fleet.Inspection is null && Pace(fleet) == Pace(subject.Fleet),
            $"parts.{subject.Parts[0].Name} also serves fleets that differ in their parts, utilization or inspection"));
    }

    public void Solve(Subject subject, LongRun longRun)
    {
        var part = subject.Parts[0];
        var loop = new RepairLoop(subject, part);
        var method = !part.IsSwapped ? "machine repairman" : loop.Bottleneck is null ? "finite-source Palm" : Name;
        Fleet[] fleets = [.. loop.Fleets];
        long units = fleets.Sum(fleet => fleet.Units), spares = part.SparesAt(subject.Fleet.Site);
        var rate = Pace(subject.Fleet) / part.Modes.MeanLife();

        var tooMany = spares + units - subject.Need + 1;
        var means = loop.Solve(longRun, method, spares + units, n => (units - Math.Max(0, n - spares)) * rate, tooMany);

        // The units of fleets that are alike are interchangeable, so each has the same share of the totals.
        foreach (var fleet in fleets)
        {
            var cycle = new Cycle(new Subject(subject.Model, subject.Sharing, fleet), method) { Outages = means.Demand };
            cycle.Ready = fleets.Length == 1 ? means.Alarm.Works : null;
            cycle[UnitState.Up] = means.Demand / rate;
            if (part.IsSwapped)
                cycle[UnitState.WaitingSpare] = means.Short;
            else
                (cycle[UnitState.WaitingShop], cycle[UnitState.Repair]) = (means.Queue, means.Demand * subject.Model.TurnaroundOf(part).Work);
            cycle.Parts[0] = new() { Failures = means.Demand, Removals = means.Demand, TimeInOutages = means.Short };
            longRun.Add(cycle);
        }
    }

    /// <summary>A unit stops at its first empty position, so several in series only make it fail faster.</summary>
    private static double Pace(Fleet fleet) => fleet.Parts[0].Count * fleet.Utilization;
}
