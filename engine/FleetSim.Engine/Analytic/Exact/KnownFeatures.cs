using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>
/// The features that the exact forms have been thought through for. Each record is rebuilt from them, so a feature that the model
/// gains later denies exactness wherever it is used, until it is weighed in every form and listed here.
/// </summary>
internal static class KnownFeatures
{
    public static string? Unmet(Subject subject) => Assumptions.Unless(
        IsKnown(subject.Fleet) && subject.Parts.All(IsKnown) && subject.Model.Shops.All(IsKnown) && subject.Model.Sites.All(IsKnown),
        $"fleets.{subject.Fleet.Name} uses a feature that no closed form covers");

    private static bool IsKnown(Fleet it) =>
        it == new Fleet(it.Name, it.Units, it.Parts)
        {
            Utilization = it.Utilization,
            Need = it.Need,
            Site = it.Site,
            CostPerTime = it.CostPerTime,
            Inspection = it.Inspection is { } inspection ? Known(inspection) : null,
        }
        && it.Parts.All(group => group == new PartGroup(group.Part, group.Count, group.Need, group.ColdStandby));

    private static Inspection Known(Inspection it) => new(it.Every, Known(it.Full))
    {
        CheckCount = it.CheckCount,
        Check = Known(it.Check),
        OnServiceClock = it.OnServiceClock,
        AfterRepair = it.AfterRepair,
        DeferMissed = it.DeferMissed,
    };

    private static Examination Known(Examination it) => new() { Time = it.Time, Coverage = it.Coverage, Cost = it.Cost, Shop = it.Shop };

    private static bool IsKnown(Part it) =>
        it == new Part(it.Name, it.Modes, it.Routes)
        {
            Spares = it.Spares,
            Swap = it.Swap,
            Price = it.Price,
            Expedite = it.Expedite && it.IsSwapped,
            Supply = it is { IsSwapped: true, Supply: { } supply } ? new(supply.LeadTime, supply.Quantity, supply.Scrap) : null,
            Preventive = it.Preventive is { } preventive ? Known(preventive) : null,
        }
        && it.Modes.All(mode => mode == new FailureMode(mode.Name, mode.Life, mode.Hidden))
        && it.Routes.All(IsKnown);

    private static Preventive Known(Preventive it) =>
        new(it.Interval, it.ByAge) { Time = it.Time, Cost = it.Cost, Shop = it.Shop, DeferMissed = it.DeferMissed };

    private static bool IsKnown(RepairRoute it) => it == new RepairRoute(it.Time)
    {
        Share = it.Share,
        Shop = it.Shop,
        Send = it.Send,
        Return = it.Return,
        Cost = it.Cost,
        Restores = it.Restores,
        RenewsModeOnly = it.RenewsModeOnly,
    };

    private static bool IsKnown(Shop it) => it == new Shop(it.Name, it.Stations) { Site = it.Site, Shift = it.Shift, Share = it.Share };

    private static bool IsKnown(Site it) => it == new Site(it.Name, it.Supplier) { Transit = it.Transit };
}
