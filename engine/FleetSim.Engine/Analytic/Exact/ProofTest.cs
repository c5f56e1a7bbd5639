using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// Parts with hidden faults, tested at fixed intervals of service. No position is ever empty in service, so each is a
/// <see cref="TestedPosition"/> of its own, and at any time a voting group works with a binomial chance. For one part and a
/// perfect test every T, the availability is (1 − e^(−λT))/(λT).
/// </summary>
internal sealed class ProofTest(bool voting) : IClosedForm
{
    /// <summary>Each part is integrated over each interval.</summary>
    private const int MostPartIntervals = 20_001;

    public string Name => voting ? "proof-tested voting group" : "periodic proof test";

    public string? Unmet(Subject subject)
    {
        var key = $"fleets.{subject.Fleet.Name}";
        if (subject.Fleet.Inspection is not { } inspection)
            return $"{subject.NoHiddenModes()}, and {key} has no inspection to find it";

        return subject.ExponentialLives() ?? subject.NoPreventiveWork() ?? subject.NothingWaits() ?? subject.RepairsClearFaults()
            ?? Unless((inspection.CheckCount + 1L) * subject.Parts.Count <= MostPartIntervals, $"{key}.inspection.checks.count is too high")
            ?? Unless(Stops(inspection).Any(stop => stop.Coverage > 0) || subject.NoHiddenModes() is null, $"{key}.inspection.coverage is 0")
            ?? (inspection.OnServiceClock ? null : KeepsToCalendar(subject))
            ?? subject.Fleet.Parts.Zip(subject.Parts).FirstUnmet(use => PositionsAreIndependent(subject, use.First, use.Second));
    }

    /// <summary>A calendar slot comes after a known time in service only if every stop has a known length and ends before it.</summary>
    public static string? StopsFitCalendar(Subject subject, double repair = 0) => Stops(subject.Fleet.Inspection!).FirstUnmet(stop => Unless(
        stop.Time is Fixed && subject.Model.WorkTime(stop.Time, stop.Shop) + repair < subject.Fleet.Inspection!.Every * (1 - 1e-12),
        $"fleets.{subject.Fleet.Name}.inspection goes by the calendar, and "
        + (stop.Time is Fixed ? "a stop can last until the next slot" : "the time of a stop is not fixed")));

    public void Solve(Subject subject, LongRun longRun)
    {
        var (fleet, inspection) = (subject.Fleet, subject.Fleet.Inspection!);
        var plan = PlanOf(subject);
        TestedPosition[] positions = [.. subject.Parts.Select(part => PositionOf(fleet, part, part.HiddenModes(), plan))];
        var cycle = new Cycle(subject, Name);
        cycle.AddStops(inspections: 1, checks: inspection.CheckCount);
        foreach (var (index, position) in positions.Index())
            AddFailures(cycle, index, position, plan);

        var fastest = fleet.Utilization * fleet.Parts.Zip(subject.Parts).Sum(use => use.First.Count * use.Second.Modes.Rate());
        var inStep = subject.RepairsTakeNoTime() is null && Stops(inspection).All(stop => stop.Time is Fixed);
        var timeReady = 0.0;
        foreach (var (i, (length, coverage)) in plan.Index())
        {
            Chance Unit(double time) => AllGroups(fleet, group => positions[group].At(i, time));
            cycle[UnitState.Up] += Quadrature.OverPieces(time => Unit(time).Works, Quadrature.Widening(1 / fastest, length));
            cycle[UnitState.Hidden] += Quadrature.OverPieces(time => Unit(time).Fails, Quadrature.Widening(1 / fastest, length));
            cycle.Outages += AllGroups(fleet, group => Chance.OfFailing(coverage * positions[group].At(i, length).Fails)).Fails;
            timeReady += inStep ? TimeReadyInStep(subject, Unit, fastest, length) : 0;
        }

        cycle.Ready = inStep ? timeReady / cycle.Length : Stops(inspection).Any(stop => stop.Time.HasDensity()) ? cycle.ReadyIfIndependent() : null;
        longRun.Add(cycle);
    }

    /// <summary>Units that are tested together are independent only at a given time since the test.</summary>
    public static double TimeReadyInStep(Subject subject, Func<double, Chance> unit, double failureRate, double length) => Quadrature.OverPieces(
        time => unit(time).AtLeast(subject.Need, subject.Fleet.Units).Works, Quadrature.Widening(1 / (failureRate * subject.Fleet.Units), length));

    private static Examination[] Stops(Inspection inspection) => inspection.CheckCount > 0 ? [inspection.Full, inspection.Check] : [inspection.Full];

    private static string? KeepsToCalendar(Subject subject) =>
        subject.RepairsTakeNoTime() is { } reason ? $"{reason}, while the inspection's calendar runs on" : StopsFitCalendar(subject);

    private static string? PositionsAreIndependent(Subject subject, PartGroup group, Part part)
    {
        var hiddenModes = part.HiddenModes().Length;
        var hiddenPositions = subject.Fleet.Parts.Zip(subject.Parts).Where(use => use.Second.NoHiddenModes() is not null).Sum(use => use.First.Count);
        return Unless(!(group.IsRedundant && group.ColdStandby), $"fleets.{subject.Fleet.Name}.parts.{part.Name}.standby is cold")
            ?? Unless(
                hiddenModes <= 1 || Stops(subject.Fleet.Inspection!).All(stop => stop.Coverage is 0 or 1),
                $"parts.{part.Name}.modes has several hidden modes, and a coverage below 1 finds each on its own")
            ?? (part.TakesNoTime() is { } reason && (group.IsRedundant || (hiddenModes > 0 && hiddenPositions > 1))
                ? $"{reason}, and a unit can have several parts out at once"
                : null);
    }

    private static TestInterval[] PlanOf(Subject subject)
    {
        var inspection = subject.Fleet.Inspection!;
        double After(Examination stop) => inspection.Every - (inspection.OnServiceClock ? 0 : subject.Model.WorkTime(stop.Time, stop.Shop));
        return [.. Enumerable.Range(0, inspection.CheckCount + 1).Select(i => new TestInterval(
            After(i == 0 ? inspection.Full : inspection.Check), (i == inspection.CheckCount ? inspection.Full : inspection.Check).Coverage))];
    }

    private static TestedPosition PositionOf(Fleet fleet, Part part, FailureMode[] hidden, TestInterval[] plan) =>
        new(hidden.Rate() * fleet.Utilization, part.EvidentModes().Rate() * fleet.Utilization, plan);

    private static Chance AllGroups(Fleet fleet, Func<int, Chance> position)
    {
        var all = Chance.Certain;
        for (var group = 0; group < fleet.Parts.Count; group++)
            all = all.And(position(group).AtLeast(fleet.Parts[group].Need, fleet.Parts[group].Count));
        return all;
    }

    private static void AddFailures(Cycle cycle, int index, TestedPosition position, TestInterval[] plan)
    {
        var (fleet, part) = (cycle.Subject.Fleet, cycle.Subject.Parts[index]);
        var group = fleet.Parts[index];
        var evident = group.Count * part.EvidentModes().Rate() * fleet.Utilization * plan.Sum(interval => interval.Length);
        var found = group.Count * plan.Select((interval, i) => interval.Coverage * position.At(i, interval.Length).Fails).Sum();
        cycle.AddRepairs(index, evident + found);
        cycle.Outages += group.IsRedundant ? 0 : evident;
        cycle.Parts[index].Failures = evident;

        // A part with one hidden fault is still open to the others.
        foreach (var mode in part.HiddenModes())
        {
            var alone = PositionOf(fleet, part, [mode], plan);
            var timeSound = plan.Select((interval, i) => alone.TimeSound(i, interval.Length)).Sum();
            cycle.Parts[index].Failures += group.Count * timeSound * fleet.Utilization / mode.Life.Mean;
        }
    }
}
