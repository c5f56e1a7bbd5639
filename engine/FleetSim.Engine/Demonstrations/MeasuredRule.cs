using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Demonstrations;

/// <summary>What a statistic and its limit are expressed in.</summary>
internal enum StatisticScale
{
    Time,
    NaturalLog,
    CommonLog,

    /// <summary>Worked out on logs, and turned back into a time.</summary>
    TimeFromLogs,
}

/// <summary>
/// With m and s the mean and standard deviation of the times, or of their natural logs, accepts when
/// m + <paramref name="Reach"/>·s ≤ <paramref name="Bound"/> (or its log) + <paramref name="Allowance"/>·s.
/// </summary>
internal sealed record MeasuredRule(int Tasks, StatisticScale Scale, double Bound, double Reach, double Allowance) : TestRule
{
    public override int MostTasks => Tasks;

    public bool OnLogs => Scale != StatisticScale.Time;

    public override void Take(ref Tally tally, ReadOnlySpan<double> times)
    {
        times = times[..Math.Min(times.Length, Tasks - tally.Tasks)];
        if (times.IsEmpty)
            return;
        if (tally.Tasks == 0)
            tally.First = Measure(times[0]);

        var (first, sum, sumOfSquares) = (tally.First, tally.Sum, tally.SumOfSquares);
        foreach (var time in times)
        {
            var distance = Measure(time) - first;
            sum += distance;
            sumOfSquares += distance * distance;
        }

        (tally.Sum, tally.SumOfSquares, tally.Tasks) = (sum, sumOfSquares, tally.Tasks + times.Length);
        if (tally.Tasks == Tasks)
            tally.Decision = Accepts(tally.Mean, tally.Spread) ? Decision.Accept : Decision.Reject;
    }

    public double Statistic(Tally tally) => Express(tally.Mean + (Reach * tally.Spread));

    public double Limit(Tally tally) =>
        Scale == StatisticScale.TimeFromLogs && Allowance == 0 ? Bound : Express(Measure(Bound) + (Allowance * tally.Spread));

    public override Odds? ExactOdds(Distribution truth, CancellationToken cancellation = default)
    {
        if (truth.Atoms is [var least, ..] atoms && least == atoms[^1])
            return Accepts(Measure(least), 0) ? new Odds(1, 0, Tasks) : new Odds(0, 1, Tasks);
        if (!OnLogs || truth is not Lognormal lognormal)
            return null;

        // The rule is √n·(ln Bound − m)/s ≥ t, and the left side is a noncentral t with n − 1 degrees of freedom.
        var noncentrality = Math.Sqrt(Tasks) * (Math.Log(Bound) - Math.Log(lognormal.Median)) / lognormal.Sigma;
        var t = Math.Sqrt(Tasks) * (Reach - Allowance);
        var (below, above) = NoncentralT.Tails(Tasks - 1, noncentrality, t);
        return new Odds(above, below, Tasks);
    }

    private bool Accepts(double mean, double spread) =>
        mean + ((Reach - Allowance) * spread) <= Measure(Bound * (1 + Rounding));

    // A simulated time can underflow to zero, which has no log.
    private double Measure(double time) => OnLogs ? Math.Log(Math.Max(time, double.Epsilon)) : time;

    private double Express(double measure) => Scale switch
    {
        StatisticScale.CommonLog => measure / Math.Log(10),
        StatisticScale.TimeFromLogs => Math.Exp(measure),
        _ => measure,
    };
}
