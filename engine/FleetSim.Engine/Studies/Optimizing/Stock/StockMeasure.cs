using FleetSim.Engine.Analytic.Published;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>A metric that spares improve, put as a loss that is a sum over parts and sites. That is what marginal analysis needs.</summary>
internal abstract record StockMeasure(string Name)
{
    public virtual bool HigherIsBetter => true;

    /// <summary>The loss that is left when no shelf is ever empty.</summary>
    public virtual double Floor => 0;

    /// <summary>Null for a metric that the formulas do not give.</summary>
    public static StockMeasure? Of(string name, FleetModel model)
    {
        foreach (var (number, fleet) in model.Fleets.Index())
        {
            if (name == $"fleets.{fleet.Name}.availability" || name == $"fleets.{fleet.Name}.share.up")
                return new Availability(name, number, Sherbrooke.MaintenanceAvailability(model, fleet));
        }

        return name.Split('.') switch
        {
            ["parts", var part, var figure] => OfShelves(name, part, null, figure),
            ["parts", var part, "sites", var site, var figure] when model.Sites.Any(each => each.Name == site) =>
                OfShelves(name, part, model.IndexOfSite(site), figure),
            _ => null,
        };
    }

    public abstract double LossOf(double value);

    public abstract double ValueOf(double loss);

    /// <summary>What the shelves of one part add to the loss.</summary>
    public abstract IEnumerable<(int Site, Func<ShelfEstimate, double> Loss)> Terms(PartSupply supply);

    private static IEnumerable<int> SitesOfUse(PartSupply supply) => supply.Sites.Where(site => supply.OwnDemandAt(site) > 0);

    private static StockMeasure? OfShelves(string name, string part, int? site, string figure) => figure switch
    {
        "backorders" => new Backorders(name, part, site),
        "fill_rate" or "stock_probability" => new Stocked(name, part, site, ByDemand: figure == "fill_rate"),
        _ => null,
    };

    /// <summary>Availability is a product over parts, so its logarithm is a sum.</summary>
    internal sealed record Availability(string Name, int Fleet, double Ceiling) : StockMeasure(Name)
    {
        private const double Least = 1e-300;

        public override double Floor => LossOf(Ceiling);

        public override double LossOf(double value) => -Math.Log(Math.Max(Least, value));

        public override double ValueOf(double loss) => loss < LossOf(Least) ? Math.Exp(-Math.Max(0, loss)) : 0;

        public override IEnumerable<(int Site, Func<ShelfEstimate, double> Loss)> Terms(PartSupply supply) =>
            from use in supply.Uses
            where use.Fleet == Fleet && use.Demand > 0
            select (use.Site, (Func<ShelfEstimate, double>)(shelf => LossOf(supply.AvailabilityOf(use, shelf.Backorders))));
    }

    private sealed record Backorders(string Name, string Part, int? Site) : StockMeasure(Name)
    {
        public override bool HigherIsBetter => false;

        public override double LossOf(double value) => value;

        public override double ValueOf(double loss) => Math.Max(0, loss);

        public override IEnumerable<(int Site, Func<ShelfEstimate, double> Loss)> Terms(PartSupply supply) =>
            from site in Site is null ? SitesOfUse(supply) : supply.Sites.Where(site => site == Site)
            where supply.Part.Name == Part
            let share = Site is null ? supply.OwnShareAt(site) : 1
            select (site, (Func<ShelfEstimate, double>)(shelf => share * shelf.Backorders));
    }

    private sealed record Stocked(string Name, string Part, int? Site, bool ByDemand) : StockMeasure(Name)
    {
        public override double LossOf(double value) => 1 - value;

        public override double ValueOf(double loss) => Math.Clamp(1 - loss, 0, 1);

        public override IEnumerable<(int Site, Func<ShelfEstimate, double> Loss)> Terms(PartSupply supply)
        {
            int[] sites = supply.Part.Name != Part ? [] : [.. Site is null ? SitesOfUse(supply) : supply.Sites.Where(site => site == Site)];
            double Weight(int site) => ByDemand && Site is null ? supply.OwnDemandAt(site) : 1;
            var total = sites.Sum(Weight);
            return sites.Select(site => (site, (Func<ShelfEstimate, double>)(shelf => Weight(site) / total * (1 - shelf.FillRate))));
        }
    }
}
