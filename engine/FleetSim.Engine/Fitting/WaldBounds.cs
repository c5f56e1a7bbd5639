namespace FleetSim.Engine.Fitting;

/// <summary>Confidence bounds from the observed information, by the delta method; for a positive quantity, on its logarithm.</summary>
/// <param name="z">The normal quantile of the bounds.</param>
internal sealed class WaldBounds(Family family, Estimation estimation, double z)
{
    // Derivatives are central differences over this share of a standard error.
    private const double Step = 1e-4;

    public Bounded Of(Func<double[], double> quantity, bool isPositive)
    {
        var value = quantity(estimation.Values);
        if (estimation.Covariance is not { } covariance)
            return new(value);

        double Slope(int parameter, double variance)
        {
            var step = Math.Max(Step * Math.Sqrt(variance), 1e-11 * (family.Parameters[parameter].IsPositive ? 1 : estimation.Values[parameter]));
            var (above, below) = (quantity(Moved(parameter, step)), quantity(Moved(parameter, -step)));
            return (isPositive ? Math.Log(above / below) : above - below) / (2 * step);
        }

        var reach = z * Math.Sqrt(covariance.Along(Slope(0, covariance.First), estimation.Values.Length > 1 ? Slope(1, covariance.Second) : 0));
        var (low, high) = isPositive ? (value * Math.Exp(-reach), value * Math.Exp(reach)) : (value - reach, value + reach);
        return double.IsFinite(low) && double.IsFinite(high) ? new(value, low, high) : new(value);
    }

    private double[] Moved(int parameter, double step)
    {
        double[] values = [.. estimation.Values];
        values[parameter] = family.Parameters[parameter].IsPositive
            ? values[parameter] * Math.Exp(Math.Clamp(step, -1, 1))
            : values[parameter] + step;
        return values;
    }
}
