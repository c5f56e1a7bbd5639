using FleetSim.Engine.Model;

namespace FleetSim.Files.Reports;

/// <summary>The names of metrics, paths and states, for a reader who has never seen a scenario.</summary>
internal static class MetricWords
{
    /// <summary>The fleet, part or shop is named only where the model has several.</summary>
    public static string Of(string metric, SystemModel system) => (metric.Split('.'), system as FleetModel) switch
    {
        (["fleets", var fleet, "share", var state], var model) => $"Time in the state '{State(state)}'{Among(fleet, model?.Fleets.Count)}",
        (["fleets", var fleet, var key], var model) => Of(key) + Among(fleet, model?.Fleets.Count),
        (["parts", var part, "sites", var site, var key], _) => $"{Of(key)} for {part} at {site}",
        (["parts", var part, var key], var model) => Of(key) + Among(part, model?.Parts.Count),
        (["shops", var shop, var key], var model) => Of(key) + Among(shop, model?.Shops.Count),
        (["states", var state, "share"], _) => $"Time in the state '{state}'",
        ([var key], _) => Of(key),
        _ => metric,
    };

    /// <summary>"pump repair time mean" for parts.pump.repair.time.mean.</summary>
    public static string Path(string path) =>
        string.Join(' ', path.Split('.') is ["fleets" or "parts" or "shops" or "sites" or "states" or "run", _, ..] and var words ? words[1..] : path.Split('.'));

    public static string Capital(string words) => words is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : words;

    public static string State(string key) => key switch
    {
        "hidden" => "hidden faults",
        "waiting_spare" => "waiting for a spare",
        "waiting_shop" => "waiting for the shop",
        "repair" => "repair or swap",
        "preventive" => "preventive work",
        "check" => "partial checks",
        "inspection" => "inspections",
        _ => key,
    };

    private static string Among(string name, int? count) => count == 1 ? "" : $" for {name}";

    private static string Of(string key) => key switch
    {
        "availability" => "Availability",
        "failures" => "Failures in a run",
        "outages" => "Outages in a run",
        "mtbf" => "Mean time between failures",
        "mdt" => "Mean outage",
        "ready_probability" => "Time with enough units up",
        "cost_rate" => "Running cost",
        "cost_per_operating_time" => "Cost of operating time",
        "cost_per_up_time" => "Cost of up time",
        "stock_probability" => "Time with a spare in stock",
        "fill_rate" => "Demands met from stock",
        "backorders" => "Mean backorders",
        "downtime_share" => "Share of outage time",
        "utilization" => "Shop load",
        "queue" => "Mean queue",
        "wait" => "Mean wait for a station",
        "investment" => "Investment in spares",
        "accept_probability" => "Chance of acceptance",
        "tasks" => "Mean number of tasks",
        _ => key,
    };
}
