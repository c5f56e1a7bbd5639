using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <summary>The odds by the approximation that sized a plan: the normal law, or Wald's for a sequential test.</summary>
internal static class Nominal
{
    /// <summary>Null for a plan that no approximation sized.</summary>
    public static Odds? OddsOf(DemonstrationTest test, TestRule rule, Distribution truth) => (test, rule) switch
    {
        (MeanTest mean, _) => Normal(
            rule,
            mean.Specified - truth.Mean,
            Planner.Z(mean.Alpha) * Planner.Deviation(mean, mean.Specified),
            Planner.Deviation(mean, truth.Mean)),
        (PercentileTest percentile, _) => Normal(
            rule,
            Math.Log(percentile.Specified / truth.Quantile(percentile.Percentile)),
            Planner.Z(percentile.Alpha) * Planner.Deviation(percentile),
            Planner.Deviation(percentile)),
        (CriticalTimeTest critical, CountingRule counting) when Planner.IsSizedByNormalLaw(critical) => Normal(
            rule,
            Planner.CriticalShare(critical) - counting.ShareExceeding(truth),
            0,
            Planner.Deviation(counting.ShareExceeding(truth))),
        (_, SequentialRule sequential) => Wald(sequential, sequential.ShareExceeding(truth)),
        _ => null,
    };

    /// <summary>Φ((margin + allowance/√n)/(d/√n)).</summary>
    private static Odds Normal(TestRule rule, double margin, double allowance, double deviation)
    {
        var z = ((margin * Math.Sqrt(rule.MostTasks)) + allowance) / deviation;
        return new Odds(StandardNormal.Cdf(z), StandardNormal.Survival(z), rule.MostTasks);
    }

    /// <summary>
    /// Supposes that a test ends exactly on a line, and is never truncated. With X = exceedances − slope·tasks, e^(hX) is a martingale
    /// for the h at which share = (e^(h·slope) − 1)/(e^h − 1). Optional stopping gives the odds, and Wald's identity the tasks.
    /// </summary>
    private static Odds Wald(SequentialRule rule, double share)
    {
        var (toAccept, toReject, slope) = (-rule.AcceptIntercept, rule.RejectIntercept, rule.Slope);
        var width = toAccept + toReject;
        if (share is 0 or 1)
            return share == 0 ? new Odds(1, 0, toAccept / slope) : new Odds(0, 1, toReject / (1 - slope));
        if (Math.Abs(share - slope) * width < 1e-8 * slope * (1 - slope))
            return new Odds(toReject / width, toAccept / width, toAccept * toReject / (slope * (1 - slope)));

        var h = Math.Sinh(Search.Boundary(y => Ratio(Math.Sinh(y), slope, 1) <= share, -50, 50));
        var (accept, reject) = (Ratio(-h, toReject, width), Ratio(h, toAccept, width));
        return new Odds(accept, reject, ((reject * toReject) - (accept * toAccept)) / (share - slope));
    }

    /// <summary>(e^(h·part) − 1)/(e^(h·whole) − 1), without overflow.</summary>
    private static double Ratio(double h, double part, double whole) =>
        h == 0 ? part / whole
        : h < 0 ? Elementary.Expm1(h * part) / Elementary.Expm1(h * whole)
        : Math.Exp(h * (part - whole)) * Ratio(-h, part, whole);
}
