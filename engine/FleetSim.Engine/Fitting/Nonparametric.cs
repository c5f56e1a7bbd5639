namespace FleetSim.Engine.Fitting;

/// <summary>What a sample shows with no distribution assumed.</summary>
internal static class Nonparametric
{
    public const int MostRows = 500;

    public static SampleSummary Summarize(LifeSample sample)
    {
        var (failures, n) = (sample.Failures, sample.Failed);
        var mean = failures.Sum(failure => failure.Count * failure.Time) / n;
        var squares = failures.Length == 1 ? 0 : failures.Sum(failure => failure.Count * (failure.Time - mean) * (failure.Time - mean));
        var median = (Ranked(failures, Math.Floor((n + 1) / 2)) + Ranked(failures, Math.Ceiling((n + 1) / 2))) / 2;
        return new(mean, n > 1 ? Math.Sqrt(squares / (n - 1)) : null, median, failures[0].Time, failures[^1].Time);
    }

    /// <param name="z">The normal quantile of the confidence bounds.</param>
    public static EmpiricalTables Tabulate(LifeSample sample, PlottingPositions positions, double z) =>
        new(Histogram(sample), KaplanMeier(sample, z), PaperPoints(sample, positions), sample.Failed > MostRows);

    private static double Ranked(TimeCount[] failures, double rank) => failures.First(failure => (rank -= failure.Count) <= 0).Time;

    /// <summary>The rows to keep, counted from 1: all, or evenly in the logit, since charts stretch both tails.</summary>
    private static Queue<double> Kept(double count)
    {
        double Row(int i) => Math.Round(1 + ((count - 1) / (1 + Math.Pow(4 * count, 1 - (2.0 * i / (MostRows - 1))))));
        return new(count <= MostRows ? Enumerable.Range(1, (int)count).Select(row => (double)row) : Enumerable.Range(0, MostRows).Select(Row).Distinct());
    }

    /// <summary>Bounds are Greenwood's, on ln(−ln R) so that they stay between 0 and 1.</summary>
    private static List<ReliabilityStep> KaplanMeier(LifeSample sample, double z)
    {
        List<ReliabilityStep> steps = [];
        var kept = Kept(sample.Failures.Length);
        var (reliability, greenwood, row) = (1.0, 0.0, 0);
        foreach (var ((time, failed), atRisk) in sample.RiskSets())
        {
            reliability *= (atRisk - failed) / atRisk;
            greenwood += failed / (atRisk * (atRisk - failed));
            if (!kept.TryPeek(out var next) || ++row != next)
                continue;

            kept.Dequeue();
            var factor = Math.Exp(z * Math.Sqrt(greenwood) / -Math.Log(reliability));
            var bounded = reliability > 0 ? new(reliability, Math.Pow(reliability, factor), Math.Pow(reliability, 1 / factor)) : new Bounded(0);
            steps.Add(new(time, (long)atRisk, (long)failed, bounded));
        }

        return steps;
    }

    private static List<PaperPoint> PaperPoints(LifeSample sample, PlottingPositions positions)
    {
        List<PaperPoint> points = [];
        var (kept, before) = (Kept(sample.Failed), 0.0);
        foreach (var (failure, rankBefore, step) in PaperRegression.Ranks(sample))
        {
            while (kept.TryPeek(out var next) && next <= before + failure.Count)
            {
                var rank = rankBefore + (step * (kept.Dequeue() - before));
                points.Add(new(failure.Time, rank, PaperRegression.Position(rank, sample.Units, positions)));
            }

            before += failure.Count;
        }

        return points;
    }

    /// <summary>Sturges' number of equal classes from the first failure to the last. A class holds its lower edge; the last holds both.</summary>
    private static List<HistogramClass> Histogram(LifeSample sample)
    {
        var (first, last, count) = (sample.Failures[0].Time, sample.Failures[^1].Time, 1 + (int)Math.Log2(sample.Failed));
        double[] edges = [.. Enumerable.Range(0, count).Select(i => first + ((last - first) * i / count)).Append(last).Distinct()];
        var (failed, after) = (new double[edges.Length - 1], new double[edges.Length - 1]);
        if (failed.Length == 0)
            return [];

        var (index, reliability) = (0, 1.0);
        foreach (var (failure, atRisk) in sample.RiskSets())
        {
            while (index < failed.Length - 1 && failure.Time >= edges[index + 1])
                after[++index] = reliability;
            failed[index] += failure.Count;
            after[index] = reliability *= (atRisk - failure.Count) / atRisk;
        }

        return
        [
            .. failed.Select((failures, i) => new HistogramClass(
                edges[i],
                edges[i + 1],
                (long)failures,
                ((i == 0 ? 1 : after[i - 1]) - after[i]) / (edges[i + 1] - edges[i]),
                failures / (Exposure(sample.Failures, edges[i], edges[i + 1]) + Exposure(sample.Suspensions, edges[i], edges[i + 1])),
                after[i])),
        ];
    }

    private static double Exposure(TimeCount[] records, double from, double to)
    {
        var sum = 0.0;
        for (var i = records.Length - 1; i >= 0 && records[i].Time > from; i--)
            sum += records[i].Count * (Math.Min(records[i].Time, to) - from);
        return sum;
    }
}
