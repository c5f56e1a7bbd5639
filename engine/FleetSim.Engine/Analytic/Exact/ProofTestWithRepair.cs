using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// One part with hidden faults only, tested every T by the calendar for τ, and repaired in r. It serves T − τ until the next test,
/// or T − τ − r after a repair. With F the chance of a fault in such a time, a test finds one with the probability p that solves
/// p = (1 − p)·F(T − τ) + p·F(T − τ − r).
/// </summary>
internal sealed class ProofTestWithRepair : IClosedForm
{
    public string Name => "periodic proof test";

    public string? Unmet(Subject subject)
    {
        var (part, key) = (subject.Parts[0], $"fleets.{subject.Fleet.Name}.inspection");
        var calendar = $"while the calendar of {key} runs on";
        return subject.ExponentialLives() ?? subject.NoPreventiveWork() ?? subject.NothingWaits() ?? subject.RepairsClearFaults()
            ?? Unless(part.EvidentModes().Length == 0, $"{part.TakesNoTime()} after an evident failure, {calendar}")
            ?? Unless(
                part.TimesEmpty().All(time => time is Fixed) && (part.IsSwapped || part.RoutesTaken().Count() == 1),
                $"{part.TakesNoTime()} that is not fixed, {calendar}")
            ?? Unless(subject.Fleet.Inspection!.CheckCount == 0, $"{key}.checks come between the tests, and {part.TakesNoTime()}")
            ?? subject.InspectionFindsAll()
            ?? ProofTest.StopsFitCalendar(subject, subject.Model.TimeEmpty(part).Total);
    }

    public void Solve(Subject subject, LongRun longRun)
    {
        var (part, inspection) = (subject.Parts[0], subject.Fleet.Inspection!);
        var rate = part.Modes.Rate() * subject.Fleet.Utilization;
        var repair = subject.Model.TimeEmpty(part).Total;
        var whole = inspection.Every - subject.Model.WorkTime(inspection.Full.Time, inspection.Full.Shop);
        var shortened = whole - repair;

        var (toFaulty, toSound) = (Decay.Within(rate, whole), Math.Exp(-rate * shortened));
        var (sound, found) = (toSound / (toFaulty + toSound), toFaulty / (toFaulty + toSound));
        double Mean(Func<double, double> ofInterval) => (sound * ofInterval(whole)) + (found * ofInterval(shortened));

        var cycle = new Cycle(subject, Name) { Outages = found };
        cycle[UnitState.Up] = Mean(length => Decay.TimeBefore(rate, length));
        cycle[UnitState.Hidden] = Mean(length => Decay.TimeAfter(rate, length));
        cycle.AddStops(inspections: 1, checks: 0);
        cycle.AddRepairs(0, found);
        cycle.Parts[0].Failures = part.Modes.Sum(mode => Mean(length => Decay.Within(subject.Fleet.Utilization / mode.Life.Mean, length)));

        Chance DuringRepairs(double time) => new(sound * Math.Exp(-rate * time), found + (sound * Decay.Within(rate, time)));
        Chance AfterRepairs(double time) => new(
            (sound * Math.Exp(-rate * (repair + time))) + (found * Math.Exp(-rate * time)),
            (sound * Decay.Within(rate, repair + time)) + (found * Decay.Within(rate, time)));
        cycle.Ready = (ProofTest.TimeReadyInStep(subject, DuringRepairs, rate, repair) + ProofTest.TimeReadyInStep(subject, AfterRepairs, rate, shortened))
            / inspection.Every;
        longRun.Add(cycle);
    }
}
