using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <summary>
/// The handbook's plan for each method, after Ćosović's account of MIL-STD-471A. zα and zβ are the standard normal values exceeded
/// with the two risks, and zp is the one at the percentile.
/// </summary>
internal static class Planner
{
    /// <summary>The fewest tasks for which the handbook trusts the normal law of a mean.</summary>
    public const int FewestForAMean = 30;

    /// <summary>The fewest tasks that have a standard deviation.</summary>
    public const int FewestMeasured = 2;

    private const int MedianTasks = 20;
    private const int MaximumTasks = 30;

    /// <exception cref="InputException">The plan needs more than <see cref="Limits.Tasks"/>.</exception>
    public static TestRule Plan(DemonstrationTest test) => test switch
    {
        MeanTest mean => Mean(mean),
        PercentileTest percentile => Percentile(percentile),
        MedianTest median => Median(median),
        MaximumTest maximum => Maximum(maximum),
        SequentialTest sequential => Sequential(sequential),
        CriticalTimeTest critical when IsSizedByNormalLaw(critical) => CriticalTime(critical),
        ShareTest share => Binomial(share),
        _ => throw new ArgumentOutOfRangeException(nameof(test)),
    };

    public static double Z(double risk) => -StandardNormal.Quantile(risk);

    public static bool IsSizedByNormalLaw(CriticalTimeTest test) => test.P0 is > 0.2 and < 0.8;

    /// <summary>The standard deviation d that the plan expects of times with this mean.</summary>
    public static double Deviation(MeanTest test, double mean) => test switch
    {
        LognormalMeanTest lognormal => mean * Math.Sqrt(Elementary.Expm1(lognormal.LogVariance)),
        AnyMeanTest any => Math.Sqrt(any.Variance),
        _ => throw new ArgumentOutOfRangeException(nameof(test)),
    };

    /// <summary>The standard deviation d of one yes-or-no outcome.</summary>
    public static double Deviation(double share) => Math.Sqrt(share * (1 - share));

    /// <summary>√n times the standard error of the log of a percentile.</summary>
    public static double Deviation(PercentileTest test) => Math.Sqrt((1 + (Square(StandardNormal.Quantile(test.Percentile)) / 2)) * test.LogVariance);

    /// <summary>The standard error of m + zp·s, in standard deviations.</summary>
    public static double PercentileError(double zp, int tasks) => Math.Sqrt((1.0 / tasks) + (Square(zp) / (2 * (tasks - 1))));

    /// <summary>The share of exceedances that parts accepting from rejecting: (zβ·p0·d1 + zα·p1·d0)/(zα·d0 + zβ·d1).</summary>
    public static double CriticalShare(CriticalTimeTest test)
    {
        var (producer, consumer) = (Z(test.Alpha) * Deviation(test.P0), Z(test.Beta) * Deviation(test.P1));
        return ((consumer * test.P0) + (producer * test.P1)) / (producer + consumer);
    }

    private static MeasuredRule Mean(MeanTest test)
    {
        var needed = Needed(test, Deviation(test, test.Specified), Deviation(test, test.Maximum), test.Maximum - test.Specified);
        var tasks = test.Tasks ?? Math.Max(FewestForAMean, RoundUp(test, needed));
        return new MeasuredRule(tasks, StatisticScale.Time, test.Specified, 0, Z(test.Alpha) / Math.Sqrt(tasks));
    }

    private static MeasuredRule Percentile(PercentileTest test)
    {
        var needed = Needed(test, Deviation(test), Deviation(test), Math.Log(test.Maximum / test.Specified));
        var tasks = test.Tasks ?? Math.Max(FewestMeasured, RoundUp(test, needed));
        var zp = StandardNormal.Quantile(test.Percentile);
        return new MeasuredRule(tasks, StatisticScale.NaturalLog, test.Specified, zp, Z(test.Alpha) * PercentileError(zp, tasks));
    }

    /// <summary>The handbook's S/√(n − 1), where S divides by n, is s/√n.</summary>
    private static MeasuredRule Median(MedianTest test)
    {
        var tasks = test.Tasks ?? MedianTasks;
        var t = NoncentralT.CentralUpperQuantile(tasks - 1, test.Alpha);
        return new MeasuredRule(tasks, StatisticScale.CommonLog, test.Specified, 0, t / Math.Sqrt(tasks));
    }

    private static MeasuredRule Maximum(MaximumTest test) =>
        new(test.Tasks ?? MaximumTasks, StatisticScale.TimeFromLogs, test.Maximum, StandardNormal.Quantile(test.Percentile), 0);

    private static BinomialRule CriticalTime(CriticalTimeTest test)
    {
        var tasks = test.Tasks ?? Math.Max(1, RoundUp(test, Needed(test)));
        return new BinomialRule(test.Time, tasks, (int)Math.Floor((tasks * CriticalShare(test)) + 1e-9));
    }

    private static BinomialRule Binomial(ShareTest test) =>
        test.Tasks is { } tasks ? BinomialRule.KeepingAlpha(test, tasks) : BinomialRule.Smallest(test) ?? throw TooMany(test, Needed(test));

    private static SequentialRule Sequential(SequentialTest test)
    {
        var rule = SequentialRule.For(test);
        return double.IsFinite(rule.Slope + rule.AcceptIntercept + rule.RejectIntercept) && (test.Truncate is not null || rule.SlowestLength <= Limits.Tasks)
            ? rule
            : throw TooMany(test, rule.SlowestLength);
    }

    private static double Needed(ShareTest test) => Needed(test, Deviation(test.P0), Deviation(test.P1), test.P1 - test.P0);

    /// <summary>n = ((zα·d0 + zβ·d1)/gap)², where the gap parts the good design from the bad.</summary>
    private static double Needed(TwoRiskTest test, double d0, double d1, double gap) => Square(((Z(test.Alpha) * d0) + (Z(test.Beta) * d1)) / gap);

    private static int RoundUp(TwoRiskTest test, double tasks) => tasks <= Limits.Tasks ? (int)Math.Ceiling(tasks) : throw TooMany(test, tasks);

    private static InputException TooMany(TwoRiskTest test, double tasks)
    {
        var (good, bad) = test is ShareTest ? ("p0", "p1") : ("specified", "maximum");
        var size = tasks is > Limits.Tasks and < 1e15 ? $"about {tasks:N0} tasks, and the most is {Limits.Tasks:N0}" : $"more than {Limits.Tasks:N0} tasks";
        var cap = test is SequentialTest ? "truncate" : "tasks";
        return new InputException(new Problem(
            $"this {test.Method} test needs {size}; move '{bad}' further from '{good}', allow larger risks, or set '{cap}'",
            Key: $"{test.Key}.{bad}"));
    }

    private static double Square(double value) => value * value;
}
