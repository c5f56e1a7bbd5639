using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.Assumptions;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// The system of Stupak (2005), with a clock that runs on after a hidden failure. After every T in service comes a stop: N checks
/// of coverage w, then a full inspection. A repair is followed by a full inspection too, so each cycle ends with one and the next
/// begins with a sound part. Given that the cycle still runs, the hidden modes are independent of one another.
/// </summary>
internal sealed class InspectionCycle : IClosedForm
{
    public string Name => "inspection cycle";

    /// <summary>What the paper and the exact form both take the system to be.</summary>
    public static string? UnmetByPlan(Subject subject)
    {
        var inspection = subject.Fleet.Inspection!;
        var stopsTakeTime = inspection.Full.Time.TakesTime() || (inspection.CheckCount > 0 && inspection.Check.Time.TakesTime());
        return subject.OnePosition()
            ?? Unless(
                inspection.OnServiceClock || !stopsTakeTime,
                $"fleets.{subject.Fleet.Name}.inspection.clock is 'calendar', not 'service'")
            ?? subject.ExponentialLives() ?? subject.NoPreventiveWork() ?? subject.InspectionFindsAll() ?? subject.FewChecks();
    }

    public string? Unmet(Subject subject) => UnmetByPlan(subject) ?? subject.NothingWaits() ?? subject.RepairsClearFaults();

    public void Solve(Subject subject, LongRun longRun)
    {
        var (part, plan) = (subject.Parts[0], subject.Fleet.Inspection!);
        var evident = part.EvidentModes().Rate() * subject.Fleet.Utilization;
        double[] hidden = [.. part.HiddenModes().Select(mode => subject.Fleet.Utilization / mode.Life.Mean)];
        Chance[] modes = [.. hidden.Select(_ => Chance.Certain)];
        var cycle = new Cycle(subject, Name);

        // The chance that the cycle has not yet ended in a repair.
        var running = 1.0;
        for (var stop = 0; stop <= plan.CheckCount; stop++)
        {
            Serve(cycle, running, modes, hidden, evident, plan.Every);
            cycle.Outages += running * Decay.Within(evident, plan.Every);
            running *= Math.Exp(-evident * plan.Every);

            var isFull = stop == plan.CheckCount;
            cycle.AddStops(isFull ? running : 0, isFull ? 0 : running);
            var passes = Examine(modes, isFull ? 1 : plan.Check.Coverage);
            cycle.Outages += running * passes.Fails;
            running *= passes.Works;
        }

        cycle.AddRepairs(0, cycle.Outages);
        cycle.AddStops(inspections: cycle.Outages, checks: 0);
        var fallOutOfStep = evident > 0 || plan.Full.Time.HasDensity() || part.TimesEmpty().Any(Lives.HasDensity);
        cycle.Ready = fallOutOfStep ? cycle.ReadyIfIndependent() : null;
        longRun.Add(cycle);
    }

    /// <summary>Adds one interval in service, and carries each hidden mode to its end.</summary>
    private static void Serve(Cycle cycle, double running, Chance[] modes, double[] hidden, double evident, double length)
    {
        var sound = modes.Aggregate(Chance.Certain, (all, mode) => all.And(mode));
        var inService = Decay.TimeBefore(evident, length);
        cycle[UnitState.Up] += running * sound.Works * Decay.TimeBefore(evident + hidden.Sum(), length);
        cycle[UnitState.Hidden] += running * ((sound.Fails * inService) + (sound.Works * Decay.TimeBetween(hidden.Sum(), evident, length)));
        cycle.Parts[0].Failures += running * evident * inService;
        for (var i = 0; i < modes.Length; i++)
        {
            cycle.Parts[0].Failures += running * modes[i].Works * hidden[i] * Decay.TimeBefore(evident + hidden[i], length);
            modes[i] = modes[i].And(new(Math.Exp(-hidden[i] * length), Decay.Within(hidden[i], length)));
        }
    }

    /// <summary>The chance that no fault is found. The modes become what they are, given that.</summary>
    private static Chance Examine(Chance[] modes, double coverage)
    {
        var passes = Chance.Certain;
        foreach (ref var mode in modes.AsSpan())
        {
            var missed = mode.Fails * (1 - coverage);
            var notFound = mode.Works + missed;
            passes = passes.And(new(notFound, mode.Fails * coverage));
            mode = notFound > 0 ? new(mode.Works / notFound, missed / notFound) : Chance.Certain;
        }

        return passes;
    }
}
