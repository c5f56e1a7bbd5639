using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>Names what the forms have found. A metric that spans several fleets or shelves needs them all.</summary>
internal sealed class ExactMetrics(FleetModel model, RunSettings run, Sharing sharing, LongRun longRun, Solution solution)
{
    /// <summary>A count is its long-run rate times this; with no horizon there is none.</summary>
    private readonly double span = run.Horizon > 0 ? run.Horizon - run.Warmup : double.NaN;

    public void AddAll()
    {
        solution.AddExact("investment", "sum of prices", model.Investment);
        foreach (var cycle in longRun.Cycles.Values)
            AddFleet(cycle);
        AddParts();
        foreach (var part in model.Parts.Where(part => part.IsSwapped && longRun.Shelves.Count > 0))
            AddStock(part);
        AddShops();
    }

    private static string Methods(IEnumerable<string> methods) => string.Join(", ", methods.Distinct());

    private bool AreSolved(IEnumerable<Fleet> fleets) => fleets.All(fleet => longRun.Cycles.ContainsKey(fleet.Name));

    private Func<Part, double> ShareKept(Cycle cycle) => part =>
        !part.Expedite ? 1 : longRun.Shelves.GetValueOrDefault((part.Name, cycle.Subject.Fleet.Site))?.FillRate ?? double.NaN;

    private void AddFleet(Cycle cycle)
    {
        var (fleet, length) = (cycle.Subject.Fleet, cycle.Length);
        void Add(string metric, double value) => solution.AddExact($"fleets.{fleet.Name}.{metric}", cycle.Method, value);

        Add("availability", cycle.Availability.Works);
        foreach (var state in UnitStates.All.Where(state => !(cycle.RepairHidesTransport && state is UnitState.Repair or UnitState.Transport)))
            Add($"share.{state.Key()}", cycle[state] / length);

        var failures = cycle.Parts.Sum(part => part.Failures);
        Add("failures", fleet.Units * span * failures / length);
        Add("outages", fleet.Units * span * cycle.Outages / length);
        Add("mtbf", cycle.OperatingTime / failures);
        Add("mdt", cycle.Parts.Sum(part => part.TimeInOutages) / cycle.Outages);

        var stepIsMoot = fleet.Units == 1 || fleet.Need == 0 || cycle.Availability.Fails == 0;
        Add("ready_probability", stepIsMoot ? cycle.ReadyIfIndependent() : Math.Min(1, cycle.Ready ?? double.NaN));

        var cost = cycle.Cost(ShareKept(cycle));
        Add("cost_rate", fleet.Units * cost / length);
        Add("cost_per_operating_time", cost / cycle.OperatingTime);
        Add("cost_per_up_time", cost / cycle[UnitState.Up]);
    }

    private void AddParts()
    {
        var uses = longRun.Cycles.Values
            .SelectMany(cycle => cycle.Subject.Parts.Zip(cycle.Parts), (cycle, use) =>
                (use.First.Name, Totals: use.Second, cycle.Method, Cycles: cycle.Subject.Fleet.Units / cycle.Length))
            .ToList();
        var allOutages = AreSolved(model.Fleets) ? uses.Sum(use => use.Cycles * use.Totals.TimeInOutages) : double.NaN;
        foreach (var part in uses.GroupBy(use => use.Name).Where(part => AreSolved(sharing.FleetsOfPart[part.Key])))
        {
            var method = Methods(part.Select(use => use.Method));
            solution.AddExact($"parts.{part.Key}.failures", method, span * part.Sum(use => use.Cycles * use.Totals.Failures));
            solution.AddExact($"parts.{part.Key}.downtime_share", method, part.Sum(use => use.Cycles * use.Totals.TimeInOutages) / allOutages);
        }
    }

    private void AddStock(Part part)
    {
        void Add(string prefix, ShelfFigures[] shelves)
        {
            var method = Methods(shelves.Select(shelf => shelf.Method));
            solution.AddExact($"{prefix}.stock_probability", method, shelves.Average(shelf => shelf.StockProbability));
            solution.AddExact($"{prefix}.fill_rate", method, shelves.Sum(shelf => shelf.Demand * shelf.FillRate) / shelves.Sum(shelf => shelf.Demand));
            solution.AddExact($"{prefix}.backorders", method, shelves.Sum(shelf => shelf.Backorders));
        }

        string[] sites = [.. sharing.FleetsOfPart[part.Name].Select(fleet => fleet.Site).Distinct()];
        string[] solved = [.. sites.Where(site => longRun.Shelves.ContainsKey((part.Name, site)))];
        if (sites.Length > 0 && solved.Length == sites.Length)
            Add($"parts.{part.Name}", [.. sites.Select(site => longRun.Shelves[(part.Name, site)])]);
        foreach (var site in model.HasSites ? solved : [])
            Add($"parts.{part.Name}.sites.{site}", [longRun.Shelves[(part.Name, site)]]);
    }

    private void AddShops()
    {
        var jobs = longRun.Cycles.Values.SelectMany(cycle => cycle.ShopJobs(ShareKept(cycle))).ToLookup(job => job.Shop);
        foreach (var shop in model.Shops.Where(shop => jobs.Contains(shop.Name)))
        {
            var uses = sharing.UsesOfShop[shop.Name];
            if (!AreSolved(uses.Select(use => use.Fleet)))
                continue;

            var method = Methods(uses.Select(MethodOf));
            var queue = sharing.CanQueueAt(shop.Name) ? longRun.Queues.GetValueOrDefault(shop.Name, double.NaN) : 0;
            var busy = jobs[shop.Name].Sum(job => job.Rate * job.WorkTime);
            solution.AddExact($"shops.{shop.Name}.utilization", method, Math.Min(1, busy / (shop.Stations ?? double.NaN)));
            solution.AddExact($"shops.{shop.Name}.queue", method, queue);
            solution.AddExact($"shops.{shop.Name}.wait", method, queue / jobs[shop.Name].Sum(job => job.Rate));
        }
    }

    private string MethodOf(ShopUse use) =>
        use.Repaired is { } part && longRun.Shelves.TryGetValue((part.Name, use.Fleet.Site), out var shelf)
            ? shelf.Method
            : longRun.Cycles[use.Fleet.Name].Method;
}
