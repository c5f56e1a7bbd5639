using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// One swapped part in the supply trees, by Sherbrooke's METRIC or VARI-METRIC. Build it once and ask for any stock levels: that
/// allocates nothing. Sites are numbered as in <see cref="FleetModel.Sites"/>.
/// </summary>
internal sealed class PartSupply
{
    private readonly bool withVariance;
    private readonly int[] supplier;
    private readonly double[] ownDemand;
    private readonly double[] demand;
    private readonly double[] orders;

    // What is due in to each site even if its supplier always has a spare.
    private readonly Pipeline[] unhindered;

    /// <param name="withVariance">VARI-METRIC's negative binomial pipelines, in place of METRIC's Poisson ones.</param>
    public PartSupply(FleetModel model, Part part, bool withVariance)
    {
        (Part, this.withVariance) = (part, withVariance);
        var count = model.Sites.Count;
        supplier = [.. model.Sites.Select(site => site.Supplier is null ? -1 : model.IndexOfSite(site.Supplier))];
        (ownDemand, demand, orders, unhindered) = (new double[count], new double[count], new double[count], new Pipeline[count]);

        Uses = [.. UsesIn(model, part)];
        foreach (var use in Uses)
            ownDemand[use.Site] += use.Demand;
        for (var site = 0; site < count; site++)
        {
            if (ownDemand[site] > 0)
                Spread(model, site);
        }

        Sites = [.. Enumerable.Range(0, count).Where(site => demand[site] > 0).OrderBy(site => model.SupplyChain(model.Sites[site].Name).Count())];
        if (part.Supply is { Scrap: > 0, Quantity: > 1 and var quantity })
        {
            // From 0 to quantity − 1 discards, each as likely, have not yet placed their order.
            foreach (var top in Sites.Where(site => supplier[site] < 0))
                AddDue(top, (quantity - 1) / 2.0, (((double)quantity * quantity) - 1) / 12);
        }
    }

    public Part Part { get; }

    public IReadOnlyList<PartUse> Uses { get; }

    /// <summary>The sites that meet any demand or order, each after its supplier. Stock elsewhere does nothing.</summary>
    public int[] Sites { get; }

    /// <summary>The site that this one orders from; −1 if it never orders.</summary>
    public int SupplierOf(int site) => orders[site] > 0 ? supplier[site] : -1;

    /// <summary>The rate of demands by the site's own positions.</summary>
    public double OwnDemandAt(int site) => ownDemand[site];

    /// <summary>The part of a site's backorders that are its own positions, and not other sites' orders.</summary>
    public double OwnShareAt(int site) => ownDemand[site] > 0 ? ownDemand[site] / demand[site] : 0;

    /// <summary>What is due in to a site, given the shelf of <see cref="SupplierOf"/> it, if any.</summary>
    public Pipeline PipelineAt(int site, ShelfEstimate atSupplier)
    {
        // Each of the supplier's backorders is owed to this site with probability f.
        var f = orders[site] > 0 ? orders[site] / demand[supplier[site]] : 0;
        var mean = unhindered[site].Mean + (f * atSupplier.Backorders);
        var variance = unhindered[site].Variance + (f * (1 - f) * atSupplier.Backorders) + (f * f * atSupplier.BackorderVariance);
        return new(mean, withVariance ? variance : mean);
    }

    /// <summary>Fills in the shelves of <see cref="Sites"/> for the given stock. Both spans are by site number.</summary>
    public void Evaluate(ReadOnlySpan<int> stock, Span<ShelfEstimate> shelves)
    {
        foreach (var site in Sites)
            shelves[site] = PipelineAt(site, orders[site] > 0 ? shelves[supplier[site]] : default).With(stock[site]);
    }

    /// <summary>
    /// The share of a fleet's units that do not lack this part, (1 − EBO/(N·Z))^Z for Z positions in series, given the backorders
    /// of its site.
    /// </summary>
    public double AvailabilityOf(PartUse use, double backordersAtSite)
    {
        var waiting = use.Demand > 0 ? backordersAtSite * use.Demand / demand[use.Site] : 0;
        return Chance.OfFailing(Math.Min(1, waiting / use.Units / use.Group.Count)).AtLeast(use.Group.Need, use.Group.Count).Works;
    }

    private static IEnumerable<PartUse> UsesIn(FleetModel model, Part part)
    {
        foreach (var (number, fleet) in model.Fleets.Index())
        {
            if (fleet.Parts.FirstOrDefault(group => group.Part == part.Name) is { } group)
                yield return new(number, fleet.Units, group, model.IndexOfSite(fleet.Site), fleet.Units * NominalRates.Removals(fleet, group, part));
        }
    }

    private void Spread(FleetModel model, int site)
    {
        var name = model.Sites[site].Name;
        foreach (var route in Part.RoutesTaken())
            Send(model.HomeOf(route, name), route.Share, model.TurnaroundOf(route).Total);
        if (Part.Supply is { Scrap: > 0 } supply)
            Send(model.HomeOfScrap(name), supply.Scrap, supply.LeadTime.Mean);

        void Send(string home, double share, double turnaround)
        {
            var (at, rate) = (site, ownDemand[site] * share);
            for (; model.Sites[at].Name != home; at = supplier[at])
            {
                demand[at] += rate;
                orders[at] += rate;
                AddDue(at, rate * model.Sites[at].Transit.Mean, rate * model.Sites[at].Transit.Mean);
            }

            demand[at] += rate;
            AddDue(at, rate * turnaround, rate * turnaround);
        }
    }

    private void AddDue(int site, double mean, double variance) =>
        unhindered[site] = new(unhindered[site].Mean + mean, unhindered[site].Variance + variance);
}

/// <summary>One fleet's use of a part.</summary>
/// <param name="Fleet">Its number in <see cref="FleetModel.Fleets"/>.</param>
/// <param name="Demand">The whole fleet's rate of demands, were no unit ever stopped.</param>
internal sealed record PartUse(int Fleet, int Units, PartGroup Group, int Site, double Demand);
