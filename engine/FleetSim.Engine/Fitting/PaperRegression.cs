namespace FleetSim.Engine.Fitting;

/// <summary>Plotting positions, and the least-squares line of (log) time over them.</summary>
internal static class PaperRegression
{
    private const int MostPoints = 10_000_000;

    /// <summary>Johnson's adjusted ranks. Each of the failures at one time comes a step after the one before.</summary>
    public static IEnumerable<(TimeCount Failure, double RankBefore, double Step)> Ranks(LifeSample sample)
    {
        var rank = 0.0;
        foreach (var (failure, atRisk) in sample.RiskSets())
        {
            var step = (sample.Units + 1 - rank) / (atRisk + 1);
            yield return (failure, rank, step);
            rank += step * failure.Count;
        }
    }

    public static double Position(double rank, double units, PlottingPositions positions) =>
        positions == PlottingPositions.Hazen ? (rank - 0.5) / units : (rank - 0.3) / (units + 0.4);

    public static Estimation Fit(Family family, LifeSample sample, PlottingPositions positions)
    {
        if (family.Paper is not { } paper)
            return Estimation.None("it has no probability paper; fit it by maximum likelihood");
        if (sample.Failed > MostPoints)
            return Estimation.None($"probability paper takes at most {MostPoints} failures; fit by maximum likelihood");
        if (sample.Failures.Length == 1 && !paper.ThroughOrigin)
            return Estimation.None("a line needs failures at two different times");

        // Welford's updates of the means, and of the sums of products about them.
        double n = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
        foreach (var (failure, rankBefore, step) in Ranks(sample))
        {
            var time = paper.LogTime ? Math.Log(failure.Time) : failure.Time;
            for (var i = 1; i <= failure.Count; i++)
            {
                var height = paper.Height(Position(rankBefore + (i * step), sample.Units, positions));
                var (dx, dy) = (height - x, time - y);
                n++;
                (x, y) = (x + (dx / n), y + (dy / n));
                (xx, xy, yy) = (xx + (dx * (height - x)), xy + (dx * (time - y)), yy + (dy * (time - y)));
            }
        }

        var slope = paper.ThroughOrigin ? (xy + (n * x * y)) / (xx + (n * x * x)) : xy / xx;
        var intercept = paper.ThroughOrigin ? 0 : y - (slope * x);
        var residual = yy - (2 * slope * xy) + (slope * slope * xx) + (n * Math.Pow(y - intercept - (slope * x), 2));
        return new(paper.Parameters(intercept, slope)) { RSquared = yy > 0 ? 1 - (residual / yy) : null };
    }
}
