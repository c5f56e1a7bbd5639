namespace FleetSim.Engine.Fitting;

/// <summary>The parameters that a method finds for a family, or the reason why it finds none.</summary>
internal sealed record Estimation(double[] Values, string? Reason = null)
{
    public static Estimation NoMaximum { get; } = None("the search for the likelihood's maximum does not settle on these times");

    /// <summary>Of the positive parameters' logarithms, and of the others as they are.</summary>
    public Covariance? Covariance { get; init; }

    public double? RSquared { get; init; }

    public static Estimation None(string reason) => new([], reason);

    public static Estimation Of(Family family, LifeSample sample, FitSettings settings)
    {
        if (sample.Failures[0].Time == 0 && family != Family.Exponential && family != Family.Normal)
            return None("it allows no failure at time 0");

        var found = settings.Method == FitMethod.Plot ? PaperRegression.Fit(family, sample, settings.Positions) : Likelihood.Maximize(family, sample);
        var inRange = found.Values.Zip(family.Parameters).All(each => Math.Abs(each.First) < 1e300 && (each.First > 1e-300 || !each.Second.IsPositive));
        return inRange ? found : None("its parameters are beyond the range of numbers");
    }
}

/// <summary>Of two estimates.</summary>
internal readonly record struct Covariance(double First, double Second = 0, double Mixed = 0)
{
    /// <summary>The variance of a·first + b·second.</summary>
    public double Along(double a, double b) => (a * a * First) + (2 * a * b * Mixed) + (b * b * Second);

    /// <summary>Of two new estimates, each given by its derivatives with respect to the old ones.</summary>
    public Covariance Transform((double A, double B) one, (double A, double B) other) => new(
        Along(one.A, one.B),
        Along(other.A, other.B),
        (one.A * other.A * First) + (((one.A * other.B) + (one.B * other.A)) * Mixed) + (one.B * other.B * Second));
}
