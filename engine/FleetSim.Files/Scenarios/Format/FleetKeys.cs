using FleetSim.Engine.Model;
using static FleetSim.Files.Scenarios.Format.Shape;

namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys of the fleet model.</summary>
internal static class FleetKeys
{
    public const string PartsTable = "parts_table";

    private static readonly Key Missed =
        new("missed", Choice("skip", "defer"), "A slot that finds the unit stopped is skipped (default), or done when the unit is back.");

    private static readonly Key Coverage = new("coverage", Probability, "The chance of finding each hidden fault. Default 1.");
    private static readonly Key StopTime = new("time", Time, "How long it stops the unit. Default 0.");
    private static readonly Key StopCost = new("cost", Cost, "The cost of each stop. Default 0.");
    private static readonly Key Life = new("life", Time, "Operating time to failure.");
    private static readonly NumberShape Positions = Whole(1, Limits.Positions);
    private static readonly NumberShape Stock = Whole(0, Limits.Spares);

    private static readonly SectionShape Checks = new(
        new("count", Whole(0, 1_000_000), "Partial checks between two full inspections.") { IsRequired = true },
        StopTime,
        Coverage,
        StopCost);

    private static readonly SectionShape Inspection = new(
        new("every", PositiveDuration, "The time between any two stops, checks included.") { IsRequired = true },
        StopTime,
        Coverage,
        StopCost,
        new("shop", Word, "The shop that does the full inspection. Default: no waiting."),
        new("checks", Checks, "Partial checks between the full inspections."),
        new("clock", Choice("calendar", "service"), "Whether 'every' counts all time (default), or only time in service."),
        new("after_repair", Flag, "A full inspection follows each outage, and the schedule starts again. Default false."),
        Missed);

    private static readonly SectionShape Mode = new(
        Life with { IsRequired = true },
        new("hidden", Flag, "The failure goes unnoticed until a check or an inspection finds it. Default false."));

    private static readonly SectionShape Route = new(
        new("time", Time, "The work of one repair.") { IsRequired = true },
        new("shop", Word, "The shop that does it. Default: no waiting."),
        new("send", Time, "The time on the way to the shop. Default 0."),
        new("return", Time, "The time on the way back. Default 0."),
        new("cost", Cost, "The cost of one repair. Default 0."),
        new("restores", Probability, "The share of its age that a repair takes off the part. Default 1, as good as new."),
        new("renews", Choice("part", "mode"), "Whether a repair renews the whole part (default), or only the failed mode."),
        new("share", Probability, "In a list of routes: the share of repairs that take this one."));

    private static readonly SectionShape Supply = new(
        new("lead_time", Time, "From an order to its delivery.") { IsRequired = true },
        new("quantity", Whole(1, Limits.Spares), "So many discards place one order, for as many parts. Default 1."),
        new("scrap", Probability, "The share of failed parts that is discarded; 1 for a part with no repair."));

    private static readonly SectionShape Preventive = new(
        new("age", PositiveDuration, "Renew the part at this operating time since its last renewal.") { Excludes = ["every"] },
        new("every", PositiveDuration, "Renew the part at each multiple of this calendar time.") { Excludes = ["age"] },
        StopTime,
        StopCost,
        new("shop", Word, "The shop that does it. Default: no waiting."),
        Missed);

    private static readonly SectionShape Shop = new(
        new("stations", Whole(1, Limits.Positions), "Jobs that it can work on at once. Default: unlimited."),
        new("site", Word, "Where it is. Default: it serves each site on the spot."),
        new("hours", Word, "Opening hours, such as \"08:00-16:00\". Default: always open.") { Excludes = ["share"] },
        new("days", new EitherShape(Word, new ListShape(Word)), "The days on which it opens, such as mon-fri. Default: all seven.")
        {
            Excludes = ["share"],
        },
        new("share", new NumberShape(0, 1) { AboveMin = true }, "In place of hours: it never closes, and work takes time / share.")
        {
            Excludes = ["hours", "days"],
        });

    private static readonly SectionShape Site = new(
        new("supplier", Word, "The site that replaces the parts that this one sends away."),
        new("transit", Time, "The time that a spare takes from the supplier. Default 0."));

    private static readonly Shape Table = new EitherShape(Word, new SectionShape(
        new("file", Word, "A CSV file or a workbook.") { IsRequired = true },
        new("ignore", new EitherShape(Word, new ListShape(Word)), "Columns that are not for fleetsim, by name or number."),
        TableKeys.Sheet,
        TableKeys.Decimal)
    {
        Shorthand = "file",
    });

    /// <summary>The positions of one part in a unit.</summary>
    public static Shape Group { get; } = new EitherShape(Positions, new SectionShape(
        new("count", Positions, "How many of the part each unit has.") { IsRequired = true },
        new("need", Positions, "How many of them must work. Default: all."),
        new("standby", Choice("hot", "cold"), "Whether those beyond 'need' age too (hot, the default) or wait (cold)."))
    {
        Shorthand = "count",
    });

    public static SectionShape Fleet { get; } = new(
        new("units", Whole(1, Limits.Units), "The number of identical units.") { IsRequired = true },
        new("parts", new NamedShape("part", Naming.Open, Group), "The parts of one unit, each with its count."),
        new("utilization", new NumberShape(0, 1000) { AboveMin = true }, "Operating time per unit of time in service. Default 1."),
        new("need", Whole(0, Limits.Units), "The units that must be up for the fleet to be ready. Default: all."),
        new("site", Word, "Where the fleet stands."),
        new(
            "cost_per_time",
            new SectionShape([.. UnitStates.All.Select(state => new Key(state.Key(), Cost, "The cost per unit and time in this state."))]),
            "What a unit costs per time_unit in each state."),
        new("inspection", Inspection, "Scheduled stops that look for hidden faults."));

    public static SectionShape Part { get; } = new(
        Life with { Excludes = ["modes"] },
        new("modes", new NamedShape("mode", Naming.Whole, Mode), "In place of life: failure modes that compete.") { Excludes = ["life"] },
        new("repair", new EitherShape(Route, new ListShape(Route)), "How a failed part is repaired: one route, or a list with shares."),
        new(
            "spares",
            new EitherShape(Stock, new NamedShape("site", Naming.Open, Stock)),
            "The stock, or the stock at each site. With it the part is swapped; without it, repaired in place."),
        new("swap", Time, "The time to fit a spare. Default 0."),
        new("price", Cost, "The price of one spare."),
        new("shortage", Choice("wait", "expedite"), "A demand on an empty shelf waits (default), or is met from outside at once."),
        new("supply", Supply, "How discarded parts are bought again."),
        new("preventive", Preventive, "Renewal before failure, by age or by the calendar."));

    public static IReadOnlyList<Key> Root { get; } =
    [
        new("fleets", new NamedShape("fleet", Naming.Whole, Fleet), "Groups of identical units."),
        new("parts", new NamedShape("part", Naming.Used, Part), "The kinds of part: how each fails, and how it is mended or replaced."),
        new(PartsTable, Table, "A table with a row for each part, and the parts' keys as its columns."),
        new("shops", new NamedShape("shop", Naming.Used, Shop), "Where work is done, and may have to wait."),
        new("sites", new NamedShape("site", Naming.Used, Site), "Bases and the depots that supply them."),
    ];
}
