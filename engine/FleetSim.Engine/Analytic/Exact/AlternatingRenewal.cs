using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// Parts in series that never wait. They age only in service, so on that clock each position is a renewal process of its own, and
/// their stops add up. Replaced at age t, a position has F(t) failures and R(t) preventive stops in ∫R of operating time; with no
/// such age that is one failure in a mean life.
/// </summary>
internal sealed class AlternatingRenewal(bool withPreventive) : IClosedForm
{
    /// <summary>Competing modes are integrated from each listed value to the next.</summary>
    private const int MostAtoms = 20_000;

    private enum Repair
    {
        Renews,
        RenewsMode,
        Minimal,
        Other,
    }

    public string Name => withPreventive ? "age replacement" : "alternating renewal";

    public string? Unmet(Subject subject) => subject.NothingWaits() ?? subject.Parts.FirstUnmet(part => part switch
    {
        { Preventive.ByAge: false } => $"parts.{part.Name}.preventive.every goes by the calendar, not by the part's age",
        _ when RepairOf(part) == Repair.Other => part.RoutesTaken().Any(route => route.Restores < 1)
            ? $"parts.{part.Name}.repair.restores is below 1, so a repaired part is not as good as new"
            : $"parts.{part.Name}.repair.renews is 'mode', so a repaired part is not as good as new",
        { Modes.Count: > 1 } when part.Modes.Sum(mode => mode.Life.Atoms.Count) > MostAtoms =>
            $"parts.{part.Name}.modes compete with more than {MostAtoms} listed lives",
        _ => null,
    });

    public void Solve(Subject subject, LongRun longRun)
    {
        var cycle = new Cycle(subject, Name) { [UnitState.Up] = 1 };
        foreach (var (index, part) in subject.Parts.Index())
        {
            var operatingTime = subject.Fleet.Parts[index].Count * subject.Fleet.Utilization;
            var (failures, preventives) = RatesOf(part);
            (cycle.Parts[index].Failures, cycle.Parts[index].Preventives) = (operatingTime * failures, operatingTime * preventives);
            cycle.Outages += operatingTime * failures;
            cycle.AddRepairs(index, operatingTime * failures);
            if (part.Preventive is { } preventive)
                cycle[UnitState.Preventive] += operatingTime * preventives * subject.Model.WorkTime(preventive.Time, preventive.Shop);
        }

        cycle.Ready = FallOutOfStep(subject, cycle) ? cycle.ReadyIfIndependent() : null;
        longRun.Add(cycle);
    }

    /// <summary>Of one position, per operating time.</summary>
    private static (double Failures, double Preventives) RatesOf(Part part)
    {
        var age = part.Preventive?.Interval ?? double.PositiveInfinity;
        switch (RepairOf(part))
        {
            case Repair.RenewsMode:
                return (part.Modes.Rate(), 0);
            case Repair.Minimal:
                return (part.Modes.HazardBefore(age) / age, 1 / age);
            default:
                var (fails, survives) = part.Modes.Before(age);
                var meanLife = part.Modes.MeanLife(age);
                return (fails / meanLife, survives / meanLife);
        }
    }

    private static Repair RepairOf(Part part)
    {
        RepairRoute[] routes = [.. part.RoutesTaken()];
        var restored = Array.TrueForAll(routes, route => route.Restores == 1);
        return part switch
        {
            _ when Array.TrueForAll(routes, route => route.IsPerfect) => Repair.Renews,
            { Preventive: null } when part.Modes.AreExponential() || (restored && part.Modes.Count == 1) => Repair.Renews,
            { Preventive: null, IsSwapped: false } when restored && Array.TrueForAll(routes, route => route.RenewsModeOnly) => Repair.RenewsMode,
            { Preventive.Interval: var age, IsSwapped: false } when Array.TrueForAll(routes, route => route.Restores == 0)
                && part.Modes.All(mode => mode.Life.HasDensity()) && double.IsFinite(part.Modes.HazardBefore(age)) => Repair.Minimal,
            _ => Repair.Other,
        };
    }

    /// <summary>All units start new. They drift apart if some stop has a random length, or if every renewal can come at a random age.</summary>
    private static bool FallOutOfStep(Subject subject, Cycle cycle) =>
        subject.Parts.Zip(cycle.Parts).Any(use =>
            (use.Second.Failures > 0 && use.First.TimesEmpty().Any(Lives.HasDensity))
            || (use.Second.Preventives > 0 && use.First.Preventive!.Time.HasDensity()))
        || subject.Parts.Zip(cycle.Parts).All(use =>
            use.Second.Failures > 0 && RepairOf(use.First) != Repair.Minimal && use.First.Modes.All(mode => mode.Life.HasDensity()));
}
