using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Fleets;

/// <summary>The metrics of a fleet model: their names, and how each follows from a replication's totals.</summary>
internal sealed class FleetMetrics
{
    private readonly List<Metric> metrics = [];
    private readonly List<Func<FleetTotals, Observation>> observers = [];
    private readonly FleetModel model;
    private readonly double span;
    private readonly bool leavesNothingToChance;

    public FleetMetrics(FleetModel model, RunSettings run)
    {
        this.model = model;
        span = run.Horizon - run.Warmup;
        leavesNothingToChance = model.Times().All(time => time.Time is Fixed) && !model.HasRandomChoices();

        var sitesOfParts = model.Fleets.SelectMany(fleet => fleet.Parts, (fleet, group) => (group.Part, Site: model.IndexOfSite(fleet.Site)))
            .Distinct().ToLookup(use => use.Part, use => use.Site);
        for (var fleet = 0; fleet < model.Fleets.Count; fleet++)
            AddFleet(fleet);
        for (var part = 0; part < model.Parts.Count; part++)
            AddPart(part, [.. sitesOfParts[model.Parts[part].Name]]);
        var shopsInUse = model.ShopsInUse().ToHashSet();
        for (var shop = 0; shop < model.Shops.Count; shop++)
            AddShop(shop, idle: !shopsInUse.Contains(model.Shops[shop].Name));

        var investment = model.Investment;
        Add("investment", Quantity.Money, _ => new(investment), isCertain: true);
        for (var fleet = 0; fleet < model.Fleets.Count; fleet++)
            AddTimeline(fleet, run.TimelineEnds());
    }

    public IReadOnlyList<Metric> Metrics => metrics;

    public void Observe(FleetTotals totals, Span<Observation> observations)
    {
        for (var i = 0; i < observers.Count; i++)
            observations[i] = observers[i](totals);
    }

    private void Add(string name, Quantity quantity, Func<FleetTotals, Observation> observe, bool isCertain = false, TimelineStep? step = null)
    {
        metrics.Add(new Metric(name, quantity) { IsCertain = isCertain || leavesNothingToChance, Step = step });
        observers.Add(observe);
    }

    private void AddFleet(int index)
    {
        var fleet = model.Fleets[index];
        var possible = model.StatesThatTakeTime(fleet);
        var alwaysUp = possible.Count == 1;
        var costsNothing = !model.HasCosts(fleet);
        var unitTime = fleet.Units * span;
        var costPerTime = UnitStates.All.Select(state => fleet.CostPerTime.GetValueOrDefault(state)).ToArray();

        void Metric(string name, Quantity quantity, Func<FleetTotal, Observation> observe, bool isCertain = false) =>
            Add($"fleets.{fleet.Name}.{name}", quantity, totals => observe(totals.Fleets[index]), isCertain);
        static double UpTime(FleetTotal total) => total.TimeIn[(int)UnitState.Up];
        double OperatingTime(FleetTotal total) => (UpTime(total) + total.TimeIn[(int)UnitState.Hidden]) * fleet.Utilization;
        double Cost(FleetTotal total)
        {
            var cost = total.WorkCost;
            for (var state = 0; state < costPerTime.Length; state++)
                cost += costPerTime[state] * total.TimeIn[state];
            return cost;
        }

        Metric("availability", Quantity.Share, total => Share(UpTime(total), unitTime), alwaysUp);
        foreach (var state in UnitStates.All)
            Metric($"share.{state.Key()}", Quantity.Share, total => Share(total.TimeIn[(int)state], unitTime), alwaysUp || !possible.Contains(state));
        Metric("failures", Quantity.Count, total => new(total.Failures));
        Metric("outages", Quantity.Count, total => new(total.Outages));
        Metric("mtbf", Quantity.Time, total => new(OperatingTime(total), total.Failures));
        Metric("mdt", Quantity.Time, total => new(total.TimeInOutages, total.Outages), !possible.Any(UnitStates.CanBeOutage));
        Metric("ready_probability", Quantity.Share, total => Share(span - total.TimeNotReady, span), alwaysUp || fleet.Need == 0);
        Metric("cost_rate", Quantity.MoneyPerTime, total => new(Cost(total), span), costsNothing);
        Metric("cost_per_operating_time", Quantity.MoneyPerTime, total => new(Cost(total), OperatingTime(total)), costsNothing);
        Metric("cost_per_up_time", Quantity.MoneyPerTime, total => new(Cost(total), UpTime(total)), costsNothing);
    }

    private void AddTimeline(int index, IReadOnlyList<double> ends)
    {
        var fleet = model.Fleets[index];
        foreach (var (number, end) in ends.Index())
        {
            var step = new TimelineStep(number == 0 ? 0 : ends[number - 1], end);
            var unitTime = fleet.Units * (step.To - step.From);
            Add(
                $"fleets.{fleet.Name}.availability",
                Quantity.Share,
                totals => Share(unitTime - totals.Fleets[index].TimeNotUpByStep[number], unitTime),
                step: step);
        }
    }

    private void AddPart(int index, int[] sitesOfUse)
    {
        var part = model.Parts[index];
        var prefix = $"parts.{part.Name}";
        var unused = sitesOfUse.Length == 0;
        Add($"{prefix}.failures", Quantity.Count, totals => new(totals.Parts[index].Failures), unused);
        if (part.IsSwapped)
            AddStock(index, sitesOfUse);

        var neverHolds = unused || !model.StatesThatTakeTime(part).Any(UnitStates.CanBeOutage);
        Add(
            $"{prefix}.downtime_share",
            Quantity.Share,
            totals => Share(totals.Parts[index].TimeInOutages, totals.TimeInOutages),
            neverHolds || model.Parts.Count == 1);
    }

    /// <summary>A part's own figures are what its positions meet: the shelves at the sites where it is used.</summary>
    private void AddStock(int index, int[] sitesOfUse)
    {
        var part = model.Parts[index];
        var prefix = $"parts.{part.Name}";
        var shelves = sitesOfUse.Length > 0 ? sitesOfUse : [.. Enumerable.Range(0, model.Sites.Count)];
        var idle = sitesOfUse.Length == 0;
        var neverStocked = Array.TrueForAll(shelves, site => part.SparesAt(model.Sites[site].Name) == 0);
        double Sum(FleetTotals totals, Func<ShelfTotal, double> figure)
        {
            var sum = 0.0;
            foreach (var site in shelves)
                sum += figure(totals.Parts[index].Shelves[site]);
            return sum;
        }

        var shelfTime = span * shelves.Length;
        Add($"{prefix}.stock_probability", Quantity.Share, totals => Share(shelfTime - Sum(totals, s => s.TimeEmpty), shelfTime), idle || neverStocked);
        Add($"{prefix}.fill_rate", Quantity.Share, totals => Share(Sum(totals, s => s.DemandsMetAtOnce), Sum(totals, s => s.Demands)), idle || neverStocked);
        Add($"{prefix}.backorders", Quantity.Level, totals => new(Sum(totals, s => s.TimeDemandsWaited), span), idle || part.Expedite);
        if (!model.HasSites)
            return;

        var supplied = sitesOfUse.SelectMany(site => model.SupplyChain(model.Sites[site].Name)).ToHashSet();
        foreach (var (number, site) in model.Sites.Index())
            AddShelf($"{prefix}.sites.{site.Name}", totals => totals.Parts[index].Shelves[number], part.SparesAt(site.Name), !supplied.Contains(site));
    }

    private void AddShelf(string prefix, Func<FleetTotals, ShelfTotal> shelfOf, int spares, bool idle)
    {
        void Metric(string name, Quantity quantity, Func<ShelfTotal, Observation> observe, bool isCertain) =>
            Add($"{prefix}.{name}", quantity, totals => observe(shelfOf(totals)), isCertain);

        Metric("stock_probability", Quantity.Share, shelf => Share(span - shelf.TimeEmpty, span), idle || spares == 0);
        Metric("fill_rate", Quantity.Share, shelf => Share(shelf.DemandsMetAtOnce + shelf.OrdersMetAtOnce, shelf.Demands + shelf.Orders), idle || spares == 0);
        Metric("backorders", Quantity.Level, shelf => new(shelf.TimeDemandsWaited + shelf.TimeOrdersWaited, span), idle);
    }

    private void AddShop(int index, bool idle)
    {
        var shop = model.Shops[index];
        var noQueue = idle || shop.Stations is null;

        void Metric(string name, Quantity quantity, Func<ShopTotal, Observation> observe) =>
            Add($"shops.{shop.Name}.{name}", quantity, totals => observe(totals.Shops[index]), noQueue);

        // Unlimited stations leave utilization with nothing under it.
        Metric("utilization", Quantity.Share, total => Share(total.TimeWorked, total.TimeOpen * (shop.Stations ?? 0)));
        Metric("queue", Quantity.Level, total => new(total.TimeQueued, span));
        Metric("wait", Quantity.Time, total => new(total.TimeQueued, total.Jobs));
    }

    /// <summary>Totals come from ticks and wholes from the scenario, so "none" and "all" can each be off by a rounding error.</summary>
    private static Observation Share(double part, double whole)
    {
        const double Rounding = 2e-14;
        return new(part < whole * Rounding ? 0 : part > whole * (1 - Rounding) ? whole : part, whole);
    }
}
