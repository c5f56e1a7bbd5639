namespace FleetSim.Engine.Statistics;

/// <summary>All that an estimate needs of a series of observations. Moments of two series merge into those of both.</summary>
/// <param name="WithDenominator">The observations with something below the line.</param>
/// <param name="AboveZero">Of those, the ones whose numerator is not 0.</param>
/// <param name="BelowWhole">Of those, the ones whose numerator is not the whole denominator.</param>
internal readonly record struct Moments(long Count, Point Mean, CoMoments Spread, long WithDenominator, long AboveZero, long BelowWhole)
{
    // What cancellation can leave of a sum of squared residuals that is truly 0, as a share of its terms.
    private const double Rounding = 2e-14;

    /// <summary>The ratio of the totals.</summary>
    public double Ratio => Mean.X / Mean.Y;

    /// <summary>The variance of <see cref="Ratio"/> by the delta method; for a plain mean that is the usual s²/n.</summary>
    public double Variance =>
        Spread.OfResiduals(Ratio, Ratio) < Rounding * Spread.Xx ? 0 : Covariance(this, this, Spread);

    public static Moments Of(ObservationColumn series)
    {
        // Summing deviations from the first keeps the mean of equal observations exact, and their spread 0.
        var origin = Point.Of(series[0]);
        Point sum = default;
        long withDenominator = 0, aboveZero = 0, belowWhole = 0;
        for (var row = 0; row < series.Count; row++)
        {
            var point = Point.Of(series[row]);
            sum += point - origin;
            if (point.Y == 0)
                continue;
            withDenominator++;
            aboveZero += point.X != 0 ? 1 : 0;
            belowWhole += point.X != point.Y ? 1 : 0;
        }

        var mean = origin + (sum / series.Count);
        return new(series.Count, mean, CoMoments.Of(series, mean, series, mean), withDenominator, aboveZero, belowWhole);
    }

    /// <summary>The covariance of two ratios taken from the same replications.</summary>
    public static double Covariance(in Moments a, in Moments b, CoMoments between) =>
        between.OfResiduals(a.Ratio, b.Ratio) / a.Mean.Y / b.Mean.Y / a.Count / (a.Count - 1);

    /// <summary>What the gaps between the means of two stretches add to the sum of their co-moments.</summary>
    public static CoMoments BetweenStretches(in Moments a, in Moments laterA, in Moments b, in Moments laterB) =>
        CoMoments.Product(laterA.Mean - a.Mean, laterB.Mean - b.Mean, (double)a.Count * laterA.Count / (a.Count + laterA.Count));

    public Moments Merge(in Moments later)
    {
        if (Count == 0 || later.Count == 0)
            return Count == 0 ? later : this;

        var count = Count + later.Count;
        return new(
            count,
            Mean + ((later.Mean - Mean) / ((double)count / later.Count)),
            Spread + later.Spread + BetweenStretches(this, later, this, later),
            WithDenominator + later.WithDenominator,
            AboveZero + later.AboveZero,
            BelowWhole + later.BelowWhole);
    }
}
