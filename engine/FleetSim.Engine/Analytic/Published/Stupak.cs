using FleetSim.Engine.Analytic.Exact;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// The semi-Markov chain of Stupak (2005), whose availability is his equation 10 and whose cost per up time is his equation 4. It
/// differs from the <see cref="InspectionCycle"/> in one thing: a hidden failure starts the interval T again.
/// </summary>
internal static class Stupak
{
    public static void AddTo(Solution solution, Subject subject)
    {
        if (subject.Fleet.Inspection is not { AfterRepair: true } || InspectionCycle.UnmetByPlan(subject) is not null)
            return;

        var cycle = CycleOf(subject);
        var prefix = $"fleets.{subject.Fleet.Name}";
        solution.AddAvailability(subject.Fleet, ApproximationNames.Stupak, cycle.Availability.Works);
        solution.AddApproximation($"{prefix}.cost_per_up_time", ApproximationNames.Stupak, cycle.Cost(_ => 1) / cycle[UnitState.Up]);
    }

    /// <summary>In the paper's symbols, with Λ the failure rate, a its hidden share and w the coverage of a check.</summary>
    private static Cycle CycleOf(Subject subject)
    {
        var (part, plan) = (subject.Parts[0], subject.Fleet.Inspection!);
        var rate = part.Modes.Rate() * subject.Fleet.Utilization;
        var evident = part.EvidentModes().Rate() * subject.Fleet.Utilization;
        var a = part.HiddenModes().Rate() / part.Modes.Rate();
        var (p1, p2) = (Math.Exp(-rate * plan.Every), a * Decay.Within(rate, plan.Every));
        var (p3, p4) = (Math.Exp(-evident * plan.Every), 1 - plan.Check.Coverage);

        var cycle = new Cycle(subject, ApproximationNames.Stupak);
        double sound = 1, faulty = 0;
        for (var stop = 0; stop <= plan.CheckCount; stop++)
        {
            faulty += sound * p2;
            cycle[UnitState.Up] += sound * Decay.TimeBefore(rate, plan.Every);
            cycle[UnitState.Hidden] += faulty * Decay.TimeBefore(evident, plan.Every);
            (sound, faulty) = (sound * p1, faulty * p3);

            var isFull = stop == plan.CheckCount;
            cycle.AddStops(isFull ? sound + faulty : 0, isFull ? 0 : sound + faulty);
            faulty *= p4;
        }

        // Every failure ends in one repair, and an inspection after it.
        var repairs = rate * cycle[UnitState.Up];
        cycle.AddRepairs(0, repairs);
        cycle.AddStops(inspections: repairs, checks: 0);
        return cycle;
    }
}
