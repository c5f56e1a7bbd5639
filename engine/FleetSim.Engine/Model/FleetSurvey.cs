using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <summary>What can be told of a fleet model by looking at it.</summary>
internal static class FleetSurvey
{
    /// <summary>Every time in the model, with its scenario key.</summary>
    public static IEnumerable<(string Key, Distribution Time)> Times(this FleetModel model)
    {
        foreach (var part in model.Parts)
        {
            foreach (var mode in part.Modes)
                yield return (mode.Name == FailureMode.Sole ? $"parts.{part.Name}.life" : $"parts.{part.Name}.modes.{mode.Name}.life", mode.Life);
            foreach (var route in part.Routes)
            {
                yield return ($"parts.{part.Name}.repair.send", route.Send);
                yield return ($"parts.{part.Name}.repair.time", route.Time);
                yield return ($"parts.{part.Name}.repair.return", route.Return);
            }

            yield return ($"parts.{part.Name}.swap", part.Swap);
            if (part.Supply is { } supply)
                yield return ($"parts.{part.Name}.supply.lead_time", supply.LeadTime);
            if (part.Preventive is { } preventive)
                yield return ($"parts.{part.Name}.preventive.time", preventive.Time);
        }

        foreach (var fleet in model.Fleets)
        {
            if (fleet.Inspection is not { } inspection)
                continue;
            yield return ($"fleets.{fleet.Name}.inspection.time", inspection.Full.Time);
            yield return ($"fleets.{fleet.Name}.inspection.checks.time", inspection.Check.Time);
        }

        foreach (var site in model.Sites)
            yield return ($"sites.{site.Name}.transit", site.Transit);
    }

    /// <summary>Whether chance picks a route, scraps a part or finds a fault.</summary>
    public static bool HasRandomChoices(this FleetModel model) =>
        model.Parts.Any(part => part.Routes.Any(route => IsChance(route.Share)) || IsChance(part.Supply?.Scrap ?? 0))
        || model.Fleets.Any(fleet => fleet.Inspection is { } inspection && (IsChance(inspection.Full.Coverage) || IsChance(inspection.Check.Coverage)));

    public static IEnumerable<Part> PartsOf(this FleetModel model, Fleet fleet) => fleet.Parts.Select(group => model.PartNamed(group.Part));

    public static IEnumerable<string> ShopsInUse(this FleetModel model) =>
        model.Fleets
            .SelectMany(fleet => model.PartsOf(fleet)
                .SelectMany(part => part.Routes.Select(route => route.Shop).Append(part.Preventive?.Shop))
                .Append(fleet.Inspection?.Full.Shop))
            .OfType<string>();

    public static bool HasCosts(this FleetModel model, Fleet fleet) =>
        fleet.CostPerTime.Values.Any(cost => cost != 0)
        || (fleet.Inspection is { } inspection && (inspection.Full.Cost != 0 || inspection.Check.Cost != 0))
        || model.PartsOf(fleet).Any(part => part.Routes.Any(route => route.Cost != 0) || part.Preventive is { Cost: not 0 });

    /// <summary>The states in which a unit of the fleet may spend time. It surely spends none in any other.</summary>
    public static HashSet<UnitState> StatesThatTakeTime(this FleetModel model, Fleet fleet)
    {
        HashSet<UnitState> states = [UnitState.Up, .. model.PartsOf(fleet).SelectMany(model.StatesThatTakeTime)];
        if (fleet.Inspection is { } inspection)
        {
            if (TakesTime(inspection.Full.Time))
                states.Add(UnitState.Inspection);
            if (inspection.CheckCount > 0 && TakesTime(inspection.Check.Time))
                states.Add(UnitState.Check);
            if (model.CanQueueAt(inspection.Full.Shop))
                states.Add(UnitState.WaitingShop);
        }

        return states;
    }

    /// <summary>The states other than up in which this part may keep a unit.</summary>
    public static IEnumerable<UnitState> StatesThatTakeTime(this FleetModel model, Part part)
    {
        var inPlace = part.IsSwapped ? [] : part.Routes;
        if (part.Modes.Any(mode => mode.Hidden))
            yield return UnitState.Hidden;
        if (part.IsSwapped && !part.Expedite)
            yield return UnitState.WaitingSpare;
        if (inPlace.Any(route => model.CanQueueAt(route.Shop)) || model.CanQueueAt(part.Preventive?.Shop))
            yield return UnitState.WaitingShop;
        if (inPlace.Any(route => TakesTime(route.Send) || TakesTime(route.Return)))
            yield return UnitState.Transport;
        if (inPlace.Any(route => TakesTime(route.Time)) || (part.IsSwapped && TakesTime(part.Swap)))
            yield return UnitState.Repair;
        if (part.Preventive is { } preventive && TakesTime(preventive.Time))
            yield return UnitState.Preventive;
    }

    private static bool CanQueueAt(this FleetModel model, string? shop) => shop is not null && model.ShopNamed(shop).Stations is not null;

    private static bool TakesTime(Distribution time) => time is not Fixed { Value: 0 };

    private static bool IsChance(double probability) => probability is > 0 and < 1;
}
