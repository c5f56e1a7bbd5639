using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>One case: its answer, its headline figures, and charts of where the time goes, of the stock and of the shops.</summary>
internal sealed class CaseReport(SystemModel system, CaseResult result, TimeUnit unit)
{
    private const int MostTiles = 5;

    private readonly Dictionary<string, MetricResult> metrics =
        result.Metrics.Where(metric => MetricTables.ValueOf(metric) is not null).ToDictionary(metric => metric.Metric.Name);

    private FleetModel Model => system as FleetModel ?? new([], []);

    /// <summary>The least available first.</summary>
    private Item[] Fleets => [.. Items(Model.Fleets.Select(fleet => (fleet.Name, $"fleets.{fleet.Name}.availability"))).OrderBy(each => each.Value)];

    private Item[] Causes => Model.Parts.Count < 2 ? [] : Largest(Model.Parts.Select(part => (part.Name, $"parts.{part.Name}.downtime_share")));

    public IReadOnlyList<string> Answer() => Sentences().ToList() is [_, ..] sentences ? sentences
        : Headline().FirstOrDefault() is { } first ? [$"{MeasureOf(first).Name}: {Stated(first)}."]
        : ["No closed form holds for this scenario, so it has to be simulated."];

    /// <param name="first">Metrics that the study asks about.</param>
    public IEnumerable<Tile> Tiles(IEnumerable<string> first) =>
        Named(first).Concat(Headline()).Distinct().Take(MostTiles).Select(metric => MeasureOf(metric).Tile(metric));

    public void Draw(ReportPage page, string suffix = "")
    {
        var fleets = Fleets;
        var states = (system as SemiMarkovModel)?.States.Select(state => (state.Up ? state.Name : $"{state.Name} (down)", $"states.{state.Name}.share"));
        page.Section((states is null ? "Downtime" : "States") + suffix);
        page.Charts([
            fleets.Length > 1 ? Bars("Availability of each fleet", "The least available first.", "Availability", fleets, toFull: true) : null,
            .. fleets.Take(fleets.Length == 2 ? 2 : 1).Select(fleet => Bars(
                fleets.Length == 1 ? "Where the downtime goes" : $"Where the downtime of {fleet.Name} goes",
                "What keeps a unit from being up.",
                "Share of all time",
                Downtime(fleet.Name))),
            Bars("The parts that cause the outages", "An outage is a stop for a failure, not a scheduled one.", "Share of outage time", Causes),
            Bars("Where the time goes", "", "Share of all time", Largest(states ?? []))]);

        page.Section("Stock and shops" + suffix);

        // Many parts are rightly never held at a base, so an empty shelf alone does not mark the ones that hurt.
        var stocks = Model.Parts.Where(part => part.IsSwapped)
            .OrderByDescending(part => Value($"parts.{part.Name}.backorders") ?? 0)
            .ThenBy(part => Value($"parts.{part.Name}.stock_probability"))
            .Select(part => ($"{part.Name} ({part.Spares!.Values.Sum(count => (long)count):N0})", $"parts.{part.Name}.stock_probability"));
        var where = Model.HasSites ? " The time is the mean over the sites that use the part." : "";
        var shops = Model.Shops.Select(shop => ($"{shop.Name} ({shop.Stations:N0})", $"shops.{shop.Name}.utilization"));
        page.Charts(
            Bars("Stock", "The most waited for first; spares in brackets." + where, "Time with a spare", [.. Items(stocks)], toFull: true),
            Bars("Shop load", "The busiest first; stations in brackets.", "Open time at work", Largest(shops), toFull: true));
    }

    private IEnumerable<string> Sentences()
    {
        if (metrics.GetValueOrDefault("availability") is { } process)
            yield return $"The system is available {Stated(process)} of the time.";
        if (metrics.GetValueOrDefault("accept_probability") is { } accepts)
            yield return $"The demonstration accepts with a probability of {Stated(accepts)}.";

        if (Fleets is [var worst, .. var others])
        {
            yield return others.Length == 0
                ? $"The fleet '{worst.Name}' is available {Stated(worst.Metric)} of the time."
                : $"The least available fleet, '{worst.Name}', is up {Stated(worst.Metric)} of the time; the best, '{others[^1].Name}', {Stated(others[^1].Metric)}.";
            // Closed forms may give only some of the states, or give them by different methods.
            if (result.Replications > 0 && Downtime(worst.Name) is [var state, ..] && worst.Value < 1)
            {
                var share = Figures.Percent(Math.Min(1, state.Value / (1 - worst.Value)), 2);
                yield return $"The largest cause of downtime{(others.Length == 0 ? "" : $" in '{worst.Name}'")} is {state.Name}, with {share} of it.";
            }
        }

        if (result.Replications > 0 && Causes is [var cause, ..])
            yield return $"Of the parts, '{cause.Name}' causes the most time in outages: {Figures.Percent(cause.Value, 2)}.";
        if (OnlyStock() is { } part && metrics.GetValueOrDefault($"parts.{part}.stock_probability") is { } stock)
            yield return $"A spare '{part}' is on the shelf {Stated(stock)} of the time.";
    }

    private IEnumerable<MetricResult> Headline()
    {
        var fleet = Model.Fleets.FirstOrDefault(each => each.Name == Fleets.FirstOrDefault()?.Name);
        var prefix = fleet is null ? "" : $"fleets.{fleet.Name}.";
        return Named([prefix + "availability", "accept_probability", "tasks", $"parts.{OnlyStock()}.stock_probability"])
            .Concat(Named(fleet?.Need is null ? [] : [prefix + "ready_probability"]))
            .Concat(Named([prefix + "cost_rate", LeadingMetrics.Investment, prefix + "mdt", prefix + "mtbf"]).Where(each => MetricTables.ValueOf(each) != 0));
    }

    private string? OnlyStock() => Model.Parts.Where(part => part.IsSwapped).ToList() is [var only] ? only.Name : null;

    private Item[] Downtime(string fleet) => Largest(UnitStates.All.Where(state => state != UnitState.Up)
        .Select(state => (MetricWords.State(state.Key()), $"fleets.{fleet}.share.{state.Key()}")));

    /// <param name="toFull">Whether the axis runs to 100%, so that a bar shows what room is left.</param>
    private Chart? Bars(string title, string note, string axis, Item[] items, bool toFull = false)
    {
        if (items.Length == 0)
            return null;

        var measure = MeasureOf(items[0].Metric);
        Row RowOf(Item item) => new(item.Name, Measure.FigureOf(item.Metric), item.Metric switch
        {
            { Estimate: null, Exact: null } => "≈ ",
            { FewEvents: true, Estimate: not null } => MetricTables.FewEventsMark + " ",
            _ => "",
        } + measure.Brief(Measure.FigureOf(item.Metric)));

        var rest = items.Length > RowChart.MostRows ? $" These are the first {RowChart.MostRows} of {items.Length:N0}; result.csv has them all." : "";
        var scale = measure.Scale(fromZero: true, axis);
        scale.Place(toFull ? 1 : 0);
        return RowChart.Bars(title, note + rest, scale, [.. items.Take(RowChart.MostRows).Select(RowOf)]);
    }

    private Item[] Largest(IEnumerable<(string Name, string Metric)> things) =>
        [.. Items(things).Where(each => each.Value > 0).OrderByDescending(each => each.Value)];

    private IEnumerable<Item> Items(IEnumerable<(string Name, string Metric)> things) =>
        things.Where(thing => metrics.ContainsKey(thing.Metric)).Select(thing => new Item(thing.Name, metrics[thing.Metric]));

    private IEnumerable<MetricResult> Named(IEnumerable<string> names) => names.Where(metrics.ContainsKey).Select(name => metrics[name]);

    private double? Value(string name) => MetricTables.ValueOf(metrics.GetValueOrDefault(name));

    private Measure MeasureOf(MetricResult metric) => Measure.Of(metric.Metric, system, unit);

    private string Stated(MetricResult metric) => MeasureOf(metric).Stated(metric);

    private sealed record Item(string Name, MetricResult Metric)
    {
        public double Value => MetricTables.ValueOf(Metric)!.Value;
    }
}
