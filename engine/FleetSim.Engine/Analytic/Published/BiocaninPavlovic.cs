namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// The preventive age t by Biočanin and Pavlović. With utilization u, and F = 1 − R at that age, the availability is
/// (t/u) / (t/u + preventive time + repair time·(F/R)²), and the cost per operating time (repair cost·F + preventive cost·R) / ∫R.
/// </summary>
internal static class BiocaninPavlovic
{
    private const string Name = ApproximationNames.BiocaninPavlovic;

    public static void AddTo(Solution solution, Subject subject)
    {
        if (!subject.IsOnePosition || subject.Parts[0] is not { Preventive: { ByAge: true } preventive } part)
            return;
        if (part.WaitsForSpares() || (subject.NoInspection() ?? subject.NoHiddenModes()) is not null)
            return;

        var (model, fleet) = (subject.Model, subject.Fleet);
        var (fails, survives) = part.Modes.Before(preventive.Interval);
        var inService = preventive.Interval / fleet.Utilization;
        var stopped = model.WorkTime(preventive.Time, preventive.Shop) + (model.TimeEmpty(part).Total * Math.Pow(fails / survives, 2));
        var cost = (part.RepairCost() * fails) + (preventive.Cost * survives);
        solution.AddAvailability(fleet, Name, inService / (inService + stopped));
        solution.AddApproximation($"fleets.{fleet.Name}.cost_per_operating_time", Name, cost / part.Modes.MeanLife(preventive.Interval));
    }
}
