using FleetSim.Engine.Analytic.Published;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// The best way to place each number of one part's spares. Backorders are not convex in a supplier's stock, so every level of a
/// supplier is tried. Given that, the branches below it are independent, and marginal analysis shares spares among them.
/// </summary>
/// <param name="negligible">A shelf that is short this rarely gets no more spares.</param>
internal sealed class PartFrontier(StockedPart part, double[] weights, double negligible, CancellationToken cancellation)
{
    private const int NoSupplier = -1;

    /// <summary>Whether trying every level takes more than so many terms of the formula, and more than exchanging does.</summary>
    public static bool IsTooLarge(StockedPart part, double mostWork)
    {
        var bare = part.Shelves(new int[part.SiteCount]);
        double Terms(int site) => 15 + (16 * Math.Sqrt(bare[site].BackorderVariance));
        double Work(int site) => (bare[site].Backorders + (Terms(site) / 2.5)) * (Terms(site) + part.Supplied[site].Sum(Work));

        var sites = part.Supply.Sites;
        var exchanging = (ExchangeSearch.LotsInPipeline + (8.0 * sites.Length)) * 4 * sites.Length * sites.Sum(Terms);
        return part.Supplied[NoSupplier].Sum(Work) > Math.Max(mostWork, exchanging);
    }

    /// <summary>By rising count and falling loss.</summary>
    public IReadOnlyList<StockOption> Options() => Below(NoSupplier, default);

    private static List<StockOption> Improving(List<StockOption?> byCount)
    {
        List<StockOption> options = new(byCount.Count);
        foreach (var option in byCount)
        {
            if (option is not null && (options.Count == 0 || option.Loss < options[^1].Loss))
                options.Add(option);
        }

        return options;
    }

    private List<StockOption> At(int site, ShelfEstimate atSupplier)
    {
        var pipeline = part.PipelineAt(site, atSupplier);
        var isLeaf = !part.Supplied.Contains(site);
        List<StockOption?> byCount = [];
        for (var (level, isAmple) = (0, false); !isAmple; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            var shelf = pipeline.With(level);
            var own = part.WeightedLoss(site, shelf, weights);
            isAmple = !(shelf.Backorders > negligible || 1 - shelf.FillRate > negligible);
            if (isLeaf)
            {
                byCount.Add(new StockOption.AtSite(site, level, own));
                continue;
            }

            foreach (var below in Below(site, shelf))
            {
                var count = level + below.Count;
                while (byCount.Count <= count)
                    byCount.Add(null);
                if (!(byCount[count]?.Loss <= own + below.Loss))
                    byCount[count] = new StockOption.AtSite(site, level, own, below);
            }
        }

        return Improving(byCount);
    }

    private List<StockOption> Below(int supplier, ShelfEstimate shelf)
    {
        List<List<StockOption>> branches = [.. part.Supplied[supplier].Select(site => At(site, shelf))];
        if (branches is [var only])
            return only;

        var path = new MarginalPath(branches, _ => 1);
        var (count, loss) = (branches.Sum(branch => branch[^1].Count), branches.Sum(branch => branch[^1].Loss));

        // Summing from the far end keeps the digits of the small losses.
        List<StockOption> options = new(path.Steps.Length + 1) { new StockOption.Shared(path, path.Steps.Length, count, loss) };
        for (var steps = path.Steps.Length - 1; steps >= 0; steps--)
        {
            var (_, from, to, _) = path.Steps[steps];
            (count, loss) = (count - (to.Count - from.Count), loss + (from.Loss - to.Loss));
            options.Add(new StockOption.Shared(path, steps, count, loss));
        }

        options.Reverse();
        return options;
    }
}
