using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// Stands in for <see cref="PartFrontier"/> where a tree is too deep or a pipeline too long to try every level. It adds spares where
/// they help most, and after each moves others while that helps. It may miss the best placing.
/// </summary>
internal sealed class ExchangeSearch(StockedPart part, double[] weights, double negligible, CancellationToken cancellation)
{
    /// <summary>Spares move in lots, so that filling a huge pipeline takes no more steps than this.</summary>
    public const double LotsInPipeline = 300;

    private const int MostLots = 100_000;
    private const int None = -1;

    /// <summary>By rising count and falling loss.</summary>
    public IReadOnlyList<StockOption> Options()
    {
        var levels = new int[part.SiteCount];
        var lot = (int)Math.Ceiling(Math.Max(1, part.Shelves(levels).Sum(shelf => shelf.Backorders) / LotsInPipeline));
        List<StockOption> options = [];
        for (var lots = 0; lots < MostLots && (long)lots * lot <= Limits.Spares; lots++)
        {
            var loss = LossOf(levels);
            options.Add(new StockOption.Listed([.. levels], loss));
            if (loss <= negligible * weights.Max() || !(Change(levels, lot) < loss))
                break;
            Exchange(levels, lot);
        }

        return options;
    }

    private void Exchange(int[] levels, int lot)
    {
        for (var move = 0; move < part.Supply.Sites.Length; move++)
        {
            var trial = (int[])levels.Clone();
            var emptied = BestSite(trial, -lot, except: None).Site;
            trial[emptied] -= lot;
            if (!(Change(trial, lot, except: emptied) < LossOf(levels)))
                return;
            trial.CopyTo(levels, 0);
        }
    }

    /// <summary>Changes the level at the site where that leaves the least loss, and gives that loss.</summary>
    private double Change(int[] levels, int by, int except = None)
    {
        var (loss, site) = BestSite(levels, by, except);
        if (site != None)
            levels[site] += by;
        return loss;
    }

    private (double Loss, int Site) BestSite(int[] levels, int by, int except)
    {
        var best = (Loss: double.PositiveInfinity, Site: None);
        foreach (var site in part.Supply.Sites.Where(site => site != except && levels[site] + by >= 0))
        {
            levels[site] += by;
            best = LossOf(levels) is var loss && loss < best.Loss ? (loss, site) : best;
            levels[site] -= by;
        }

        return best;
    }

    private double LossOf(int[] levels)
    {
        cancellation.ThrowIfCancellationRequested();
        var shelves = part.Shelves(levels);
        return part.Supply.Sites.Sum(site => part.WeightedLoss(site, shelves[site], weights));
    }
}
