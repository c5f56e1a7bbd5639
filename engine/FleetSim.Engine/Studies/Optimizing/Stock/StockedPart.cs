using FleetSim.Engine.Analytic.Published;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>One part's supply tree, and what its shelves add to the loss of each measure. Stock levels go by site number.</summary>
internal sealed record StockedPart
{
    // Where a loss is at its worst and flat, a trace of the backorders still shows which way is down.
    private const double Nudge = 1e-9;

    private readonly (int Measure, Func<ShelfEstimate, double> Loss)[][] termsAt;
    private readonly int measures;

    public StockedPart(PartSupply supply, int sites, IReadOnlyList<StockMeasure> measures)
    {
        (Supply, this.measures) = (supply, measures.Count);
        var terms = measures.SelectMany((measure, number) => measure.Terms(supply).Select(term => (term.Site, Term: (number, term.Loss))))
            .ToLookup(each => each.Site, each => each.Term);
        termsAt = [.. Enumerable.Range(0, sites).Select(site => terms[site].ToArray())];
        Supplied = supply.Sites.ToLookup(supply.SupplierOf);
    }

    public PartSupply Supply { get; }

    public double Price => Supply.Part.Price;

    public int SiteCount => termsAt.Length;

    /// <summary>The sites that order from a site. Those under −1 never order.</summary>
    public ILookup<int, int> Supplied { get; }

    /// <summary>A factor on every pipeline, by which a simulation corrects the formula.</summary>
    public double Stretch { get; init; } = 1;

    public bool Affects(int measure) => termsAt.Any(terms => terms.Any(term => term.Measure == measure));

    public Pipeline PipelineAt(int site, ShelfEstimate atSupplier)
    {
        var pipeline = Supply.PipelineAt(site, atSupplier);
        return new(pipeline.Mean * Stretch, pipeline.Variance * Stretch);
    }

    public ShelfEstimate[] Shelves(int[] levels)
    {
        var shelves = new ShelfEstimate[SiteCount];
        foreach (var site in Supply.Sites)
            shelves[site] = PipelineAt(site, Supply.SupplierOf(site) is >= 0 and var supplier ? shelves[supplier] : default).With(levels[site]);
        return shelves;
    }

    public double WeightedLoss(int site, ShelfEstimate shelf, double[] weights)
    {
        var loss = 0.0;
        foreach (var term in termsAt[site])
            loss += weights[term.Measure] * (term.Loss(shelf) + (Nudge * shelf.Backorders));
        return loss;
    }

    /// <summary>By measure.</summary>
    public double[] Losses(int[] levels)
    {
        var (shelves, losses) = (Shelves(levels), new double[measures]);
        foreach (var site in Supply.Sites)
        {
            foreach (var term in termsAt[site])
                losses[term.Measure] += term.Loss(shelves[site]);
        }

        return losses;
    }

    /// <summary>The part, stretched so that these levels leave so many positions waiting.</summary>
    public StockedPart FittedTo(int[] levels, double backorders)
    {
        var (low, high) = (0.1, 1000.0);
        for (var step = 0; step < 16; step++)
        {
            var middle = Math.Sqrt(low * high);
            var shelves = (this with { Stretch = middle }).Shelves(levels);
            (low, high) = Supply.Sites.Sum(site => Supply.OwnShareAt(site) * shelves[site].Backorders) < backorders ? (middle, high) : (low, middle);
        }

        return this with { Stretch = high };
    }
}
