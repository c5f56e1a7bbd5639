using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>The assumptions that closed forms make. Each gives null if it holds, and else says what breaks it.</summary>
internal static class Assumptions
{
    /// <summary>The forms step through the checks one by one.</summary>
    private const int MostChecks = 20_000;

    public static string? Unless(bool holds, string reason) => holds ? null : reason;

    public static string? FirstUnmet<T>(this IEnumerable<T> items, Func<T, string?> assumption) =>
        items.Select(assumption).FirstOrDefault(reason => reason is not null);

    public static bool TakesTime(this Distribution time) => time.Mean > 0;

    public static string? OneKindOfPart(this Subject subject) =>
        Unless(subject.Parts.Count == 1, $"fleets.{subject.Fleet.Name}.parts has more than one kind of part");

    public static string? OnePosition(this Subject subject) =>
        Unless(subject.IsOnePosition, $"fleets.{subject.Fleet.Name}.parts has more than one part in a unit");

    public static string? NoInspection(this Subject subject) =>
        Unless(subject.Fleet.Inspection is null, $"fleets.{subject.Fleet.Name}.inspection stops the units");

    public static string? FewChecks(this Subject subject) =>
        Unless(subject.Fleet.Inspection!.CheckCount <= MostChecks, $"fleets.{subject.Fleet.Name}.inspection.checks.count is above {MostChecks}");

    public static string? InspectionFindsAll(this Subject subject) =>
        Unless(subject.Fleet.Inspection!.Full.Coverage == 1, $"fleets.{subject.Fleet.Name}.inspection.coverage is below 1");

    public static string? NoHiddenModes(this Subject subject) => subject.Parts.FirstUnmet(NoHiddenModes);

    public static string? NoHiddenModes(this Part part) =>
        part.Modes.FirstUnmet(mode => mode.Hidden ? $"parts.{part.Name}.modes.{mode.Name} is hidden" : null);

    public static string? NoPreventiveWork(this Subject subject) => subject.Parts.FirstUnmet(NoPreventiveWork);

    public static string? NoPreventiveWork(this Part part) =>
        part.Preventive is null ? null : $"parts.{part.Name}.preventive renews parts before they fail";

    public static string? ExponentialLives(this Subject subject) => subject.Parts.FirstUnmet(ExponentialLife);

    public static string? ExponentialLife(this Part part) =>
        part.Modes.FirstUnmet(mode => mode.Life.IsExponential() ? null : $"{LifeKey(part, mode)} is not exponential");

    public static string? RepairsClearFaults(this Subject subject) => subject.Parts.FirstUnmet(part =>
        part.Modes.Count > 1 && part.Modes.Any(mode => mode.Hidden) && part.RoutesTaken().Any(route => route.RenewsModeOnly)
            ? $"parts.{part.Name}.repair.renews is 'mode', so a hidden fault can outlast a repair"
            : null);

    public static string? RepairsTakeNoTime(this Subject subject) => subject.Parts.FirstUnmet(TakesNoTime);

    public static string? TakesNoTime(this Part part) =>
        part.TimesEmpty().Any(TakesTime) ? $"parts.{part.Name}.{(part.IsSwapped ? "swap" : "repair")} takes time" : null;

    /// <summary>How long a stop lasts owes nothing to other units or to the time of day.</summary>
    public static string? NothingWaits(this Subject subject) =>
        subject.RepairsNeverWait()
        ?? subject.Parts.FirstUnmet(part => part.Preventive is { } work ? subject.NeverWaitsAt(work.Shop, work.Time) : null)
        ?? (subject.Fleet.Inspection?.Full is { } full ? subject.NeverWaitsAt(full.Shop, full.Time) : null);

    public static string? RepairsNeverWait(this Subject subject) => subject.Parts.FirstUnmet(part => part switch
    {
        { IsSwapped: false } => part.RoutesTaken().FirstUnmet(route => subject.NeverWaitsAt(route.Shop, route.Time)),
        { Expedite: false } => $"parts.{part.Name}.spares can run out, and units then wait for one another's parts",
        _ => null,
    });

    public static string? NeverCloses(this FleetModel model, string? shop, Distribution work) =>
        shop is not null && model.ShopNamed(shop).Shift is { OpenShare: < 1 } && work.TakesTime()
            ? $"shops.{shop}.hours closes the shop, so the length of a job depends on when it comes"
            : null;

    public static string LifeKey(Part part, FailureMode mode) =>
        mode.Name == FailureMode.Sole ? $"parts.{part.Name}.life" : $"parts.{part.Name}.modes.{mode.Name}.life";

    private static string? NeverWaitsAt(this Subject subject, string? shop, Distribution work) =>
        subject.Model.NeverCloses(shop, work)
        ?? (subject.Sharing.CanQueueAt(shop) ? $"shops.{shop}.stations can all be busy, so jobs wait for one another" : null);
}
