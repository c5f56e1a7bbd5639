namespace FleetSim.Engine.Fitting;

/// <summary>So many units at one time.</summary>
internal readonly record struct TimeCount(double Time, double Count);

/// <summary>Times to failure, and the ages of units still running. Each list ascends, with equal times joined.</summary>
internal sealed class LifeSample
{
    /// <summary>Times other than 0 lie between this and its reciprocal, so that their squares and sums stay in range.</summary>
    public const double LongestTime = 1e100;

    public const double MostUnits = 1e12;

    public LifeSample(IEnumerable<TimeCount> failures, IEnumerable<TimeCount> suspensions)
    {
        (Failures, Suspensions) = (Join(failures), Join(suspensions));
        (Failed, Suspended) = (Failures.Sum(failure => failure.Count), Suspensions.Sum(suspension => suspension.Count));
    }

    public TimeCount[] Failures { get; }

    public TimeCount[] Suspensions { get; }

    public double Failed { get; }

    public double Suspended { get; }

    public double Units => Failed + Suspended;

    public double Longest => Math.Max(Failures[^1].Time, Suspensions.Length > 0 ? Suspensions[^1].Time : Failures[^1].Time);

    public static LifeSample Complete(IEnumerable<double> times) => new(times.Select(time => new TimeCount(time, 1)), []);

    /// <summary>Each failure time with the units under observation just before it. A suspension at that very time is among them.</summary>
    public IEnumerable<(TimeCount Failure, double AtRisk)> RiskSets()
    {
        var (atRisk, next) = (Units, 0);
        foreach (var failure in Failures)
        {
            for (; next < Suspensions.Length && Suspensions[next].Time < failure.Time; next++)
                atRisk -= Suspensions[next].Count;
            yield return (failure, atRisk);
            atRisk -= failure.Count;
        }
    }

    private static TimeCount[] Join(IEnumerable<TimeCount> records)
    {
        var all = records.Where(record => record.Count > 0).ToArray();
        Array.Sort(Array.ConvertAll(all, record => record.Time), all);
        var length = 0;
        foreach (var record in all)
        {
            if (length > 0 && all[length - 1].Time == record.Time)
                all[length - 1] = record with { Count = all[length - 1].Count + record.Count };
            else
                all[length++] = record;
        }

        return length == all.Length ? all : all[..length];
    }
}
