using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>
/// About how often the units of a fleet call for work if nothing ever waits and repairs renew. Rates are those of one unit, per time
/// in service. They feed approximations and warnings.
/// </summary>
internal static class NominalRates
{
    public static double Removals(Fleet fleet, PartGroup group, Part part)
    {
        var modes = fleet.Inspection is null ? part.EvidentModes() : part.Modes;
        if (modes.Count == 0)
            return 0;

        var age = RenewalAge(fleet, part);
        var renewsModes = part is { Preventive: null, Supply: null } && part.Routes.All(route => route.RenewsModeOnly);
        var rate = renewsModes ? modes.Rate() : modes.Before(age).Fails / modes.MeanLife(age);
        var hiddenShare = modes.Where(mode => mode.Hidden).Rate() / modes.Rate();
        var timeHidden = hiddenShare > 0 ? hiddenShare * TimeToFind(fleet.Inspection!) : 0;
        return Running(group) / ((1 / (rate * fleet.Utilization)) + timeHidden);
    }

    public static double Preventives(Fleet fleet, PartGroup group, Part part) => part.Preventive switch
    {
        null => 0,
        { ByAge: true, Interval: var age } =>
            Running(group) * fleet.Utilization * part.EvidentModes().Before(age).Survives / part.EvidentModes().MeanLife(age),
        { Interval: var period } => group.Count / period,
    };

    public static double FullInspections(FleetModel model, Fleet fleet)
    {
        if (fleet.Inspection is not { } inspection)
            return 0;

        var period = inspection.Every * (inspection.CheckCount + 1.0);
        var outages = inspection.AfterRepair
            ? fleet.Parts.Where(group => !group.IsRedundant).Sum(group => Removals(fleet, group, model.PartNamed(group.Part)))
            : 0;

        // Each outage brings an inspection and starts the period again.
        return outages > 0 ? outages / Decay.Within(outages, period) : 1 / period;
    }

    /// <summary>The share of time in which a unit is not stopped for work. A redundant part is taken not to stop it.</summary>
    public static double ShareInService(FleetModel model, Fleet fleet)
    {
        // Stops by the calendar take a share of all time; the others come with time in service.
        double byCalendar = 0, byService = 0;
        foreach (var group in fleet.Parts)
        {
            var part = model.PartNamed(group.Part);
            if (!group.IsRedundant)
                byService += Removals(fleet, group, part) * model.TimeEmpty(part).Total;
            if (part.Preventive is { } preventive)
                (preventive.ByAge ? ref byService : ref byCalendar) += Preventives(fleet, group, part) * model.WorkTime(preventive.Time, preventive.Shop);
        }

        if (fleet.Inspection is { } inspection)
        {
            var checks = inspection.CheckCount / (inspection.CheckCount + 1.0) / inspection.Every;
            (inspection.OnServiceClock ? ref byService : ref byCalendar) +=
                (FullInspections(model, fleet) * model.WorkTime(inspection.Full.Time, inspection.Full.Shop)) + (checks * inspection.Check.Time.Mean);
        }

        return Math.Max(0, 1 - byCalendar) / (1 + byService);
    }

    /// <summary>The positions that age while all are filled.</summary>
    public static int Running(PartGroup group) => group.ColdStandby ? group.Need : group.Count;

    /// <summary>The operating time that a fleet puts on a part in each unit of time, while no unit is stopped.</summary>
    public static double PositionsAtWork(this Fleet fleet, Part part) =>
        fleet.Utilization * fleet.Units * Running(fleet.Parts.First(group => group.Part == part.Name));

    private static double RenewalAge(Fleet fleet, Part part) =>
        part.Preventive is { } preventive ? preventive.Interval * (preventive.ByAge ? 1 : fleet.Utilization) : double.PositiveInfinity;

    /// <summary>Half an interval to the next stop, and a whole one for each stop that misses the fault.</summary>
    private static double TimeToFind(Inspection inspection)
    {
        var coverage = ((inspection.CheckCount * inspection.Check.Coverage) + inspection.Full.Coverage) / (inspection.CheckCount + 1.0);
        return inspection.Every * ((1 / Math.Max(coverage, 1e-9)) - 0.5);
    }
}
