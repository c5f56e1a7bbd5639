using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Fitting;

/// <summary>
/// Maximum likelihood for the normal, lognormal and Weibull. With y the (log) time, z = b·y − a has a standard normal or smallest
/// extreme value distribution, and the log-likelihood is concave in a and b: there is one maximum, and Newton's method finds it.
/// </summary>
internal static class LocationScaleLikelihood
{
    public static Estimation Maximize(Family family, LifeSample sample)
    {
        // Measured from the first failure and in units of the spread, times of any size give the same problem.
        var (origin, logTime) = (sample.Failures[0].Time, family != Family.Normal);
        TimeCount[] Shift(IEnumerable<TimeCount> records) =>
            [.. records.Select(record => record with { Time = logTime ? Math.Log(record.Time / origin) : record.Time - origin })];
        var (failures, suspensions) = (Shift(sample.Failures), Shift(sample.Suspensions.Where(record => record.Time > 0 || !logTime)));
        var (centre, spread) = Standardize(failures, suspensions);

        var isExtreme = family == Family.Weibull;
        if (NewtonAscent.Maximize((a, b) => Evaluate(failures, suspensions, isExtreme, a, b), 0, 1) is not var (a, b, at))
            return Estimation.NoMaximum;

        var (location, scale) = (centre + (spread * a / b), spread / b);
        var ofLocation = (scale, -scale * a / b);
        return isExtreme
            ? new([1 / scale, origin * Math.Exp(location)]) { Covariance = at.Covariance.Transform((0, 1 / b), ofLocation) }
            : new([logTime ? origin * Math.Exp(location) : origin + location, scale]) { Covariance = at.Covariance.Transform(ofLocation, (0, -1 / b)) };
    }

    private static (double Centre, double Spread) Standardize(TimeCount[] failures, TimeCount[] suspensions)
    {
        var failed = failures.Sum(failure => failure.Count);
        var centre = failures.Sum(failure => failure.Count * failure.Time) / failed;
        var sd = Math.Sqrt(failures.Sum(failure => failure.Count * (failure.Time - centre) * (failure.Time - centre)) / failed);

        // No z starts far out in the upper tail, where the extreme value's terms explode.
        var spread = Math.Max(sd, (Math.Max(failures[^1].Time, suspensions.LastOrDefault().Time) - centre) / 4);
        foreach (var records in new[] { failures, suspensions })
        {
            foreach (ref var record in records.AsSpan())
                record = record with { Time = (record.Time - centre) / spread };
        }

        return (centre, spread);
    }

    private static Curvature Evaluate(TimeCount[] failures, TimeCount[] suspensions, bool isExtreme, double a, double b)
    {
        var (sum, failed) = (new Curvature(), 0.0);
        foreach (var (y, count) in failures)
        {
            Add(ref sum, y, count, LogDensity((b * y) - a, isExtreme));
            failed += count;
        }

        foreach (var (y, count) in suspensions)
            Add(ref sum, y, count, LogSurvival((b * y) - a, isExtreme));
        return sum with { Value = sum.Value + (failed * Math.Log(b)), B = sum.B + (failed / b), BB = sum.BB - (failed / (b * b)) };
    }

    private static void Add(ref Curvature sum, double y, double count, (double Value, double Slope, double Bend) term)
    {
        sum.Value += count * term.Value;
        sum.A -= count * term.Slope;
        sum.B += count * term.Slope * y;
        sum.AA += count * term.Bend;
        sum.AB -= count * term.Bend * y;
        sum.BB += count * term.Bend * y * y;
    }

    private static (double Value, double Slope, double Bend) LogDensity(double z, bool isExtreme)
    {
        if (!isExtreme)
            return (-z * z / 2, -z, -1);

        var hazard = Math.Exp(z);
        return (z - hazard, 1 - hazard, -hazard);
    }

    private static (double Value, double Slope, double Bend) LogSurvival(double z, bool isExtreme)
    {
        var log = isExtreme ? -Math.Exp(z) : StandardNormal.LogSurvival(z);
        if (isExtreme)
            return (log, log, log);

        // Far out, the difference of two huge logarithms would lose the hazard's small excess over z.
        var excess = z > 100 ? (1 - (2 / (z * z))) / z : Math.Exp(StandardNormal.LogDensity(z) - log) - z;
        var hazard = z > 0 ? z + excess : Math.Exp(StandardNormal.LogDensity(z) - log);
        return (log, -hazard, -hazard * excess);
    }
}
