using FleetSim.Engine.Analytic.Exact;
using FleetSim.Engine.Analytic.Published;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>Tries the nearest exact form on each fleet and each expedited shelf, then adds the approximations and the warnings.</summary>
internal static class FleetSolver
{
    private const int MostUnmet = 5;

    public static Solution Solve(FleetModel model, RunSettings run)
    {
        var solution = new Solution();
        var sharing = new Sharing(model);
        var longRun = new LongRun();
        foreach (var fleet in model.Fleets)
        {
            var subject = new Subject(model, sharing, fleet);
            if (!longRun.Cycles.ContainsKey(fleet.Name))
                Try(NearestForm(subject), subject, longRun, solution);
            foreach (var part in subject.Parts.Where(part => part.Expedite && !longRun.Shelves.ContainsKey((part.Name, fleet.Site))))
                Try(new LossQueue(part), subject, longRun, solution);

            Stupak.AddTo(solution, subject);
            BiocaninPavlovic.AddTo(solution, subject);
            Iec61508.AddTo(solution, subject);
        }

        new ExactMetrics(model, run, sharing, longRun, solution).AddAll();
        GeorgievNikolov.AddTo(solution, model, sharing);
        Sherbrooke.AddTo(solution, model);
        FleetWarnings.AddTo(solution, model, sharing);
        return solution;
    }

    private static IClosedForm NearestForm(Subject subject)
    {
        if (subject.Fleet.Inspection is { AfterRepair: true })
            return new InspectionCycle();
        if (subject.Fleet.Inspection is { OnServiceClock: false } && subject.IsOnePosition && subject.RepairsTakeNoTime() is not null)
            return new ProofTestWithRepair();
        if (subject.Fleet.Inspection is not null || subject.NoHiddenModes() is not null)
            return new ProofTest(subject.HasRedundancy);
        if (subject.HasRedundancy)
            return new KOutOfN();

        var withPreventive = subject.NoPreventiveWork() is not null;
        var queues = subject.Parts.Any(part => part.IsSwapped ? !part.Expedite : new RepairLoop(subject, part).Bottleneck is not null);
        return queues && !withPreventive ? new FiniteSource() : new AlternatingRenewal(withPreventive);
    }

    private static void Try(IClosedForm form, Subject subject, LongRun longRun, Solution solution)
    {
        if ((KnownFeatures.Unmet(subject) ?? form.Unmet(subject)) is not { } reason)
            form.Solve(subject, longRun);
        else if (solution.Unmet.Count < MostUnmet && !solution.Unmet.Any(unmet => unmet.Reason == reason))
            solution.AddUnmet(form.Name, reason);
    }
}
