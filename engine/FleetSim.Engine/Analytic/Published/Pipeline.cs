namespace FleetSim.Engine.Analytic.Published;

/// <summary>What one shelf gives with a certain stock.</summary>
/// <param name="Backorders">The mean number waiting: the site's own positions, and the orders of the sites that it supplies.</param>
/// <param name="FillRate">The chance of a spare on the shelf, at a demand or at any time.</param>
internal readonly record struct ShelfEstimate(double Backorders, double BackorderVariance, double FillRate);

/// <summary>The number X of parts due in to a shelf: Poisson, or negative binomial where the variance is above the mean.</summary>
internal readonly record struct Pipeline(double Mean, double Variance)
{
    private const double Negligible = 1e-18;
    private const double Underflow = 1e-300;

    /// <summary>The mean and variance of max(0, X − stock), and P(X &lt; stock). The terms are summed outward from the largest.</summary>
    public ShelfEstimate With(int stock)
    {
        if (stock == 0 || Mean == 0 || !double.IsFinite(Mean))
            return new(Mean, Math.Max(Mean, Variance), Mean == 0 && stock > 0 ? 1 : 0);

        // P(x + 1)/P(x) = (mean + x·excess) / ((1 + excess)(x + 1)), where 1 + excess is the variance over the mean.
        var excess = Math.Max(0, (Variance / Mean) - 1);
        if (Mean - stock > 40 * Math.Sqrt(Mean * (1 + excess)))
            return new(Mean - stock, Mean * (1 + excess), 0);

        double total = 0, below = 0, first = 0, second = 0;
        void Add(double x, double weight)
        {
            var waiting = Math.Max(0, x - stock);
            total += weight;
            below += x < stock ? weight : 0;
            first += waiting * weight;
            second += waiting * waiting * weight;
        }

        var mode = Math.Floor(Math.Max(0, Mean - excess));
        for (double x = mode, weight = 1; weight > Underflow && weight > first * Negligible; x++)
        {
            Add(x, weight);
            weight *= (Mean + (x * excess)) / ((1 + excess) * (x + 1));
        }

        for (double x = mode - 1, weight = 1; x >= 0 && weight > Underflow && weight > below * Negligible; x--)
        {
            weight *= (1 + excess) * (x + 1) / (Mean + (x * excess));
            Add(x, weight);
        }

        var backorders = first / total;
        return new(backorders, Math.Max(0, (second / total) - (backorders * backorders)), below / total);
    }
}
