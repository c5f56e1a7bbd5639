namespace FleetSim.Engine.Distributions;

/// <summary>Resamples observed values, each as likely as the next.</summary>
internal sealed class Empirical : Distribution
{
    // An age has been through the clock's ticks, so the value that just failed may lie a rounding error above it.
    private const double AgeRounding = 1 + 1e-9;

    private readonly double[] sorted;

    public Empirical(IEnumerable<double> values)
    {
        sorted = [.. values.Select(value => NotNegative(value, nameof(values))).Order()];
        ArgumentOutOfRangeException.ThrowIfZero(sorted.Length, nameof(values));
        Mean = sorted.Average();
    }

    public override double Mean { get; }

    internal override IReadOnlyList<double> Atoms => sorted;

    public override double Cdf(double time) => (double)CountUpTo(time) / sorted.Length;

    public override double Survival(double time) => (double)(sorted.Length - CountUpTo(time)) / sorted.Length;

    public override double Quantile(double probability) => Pick(0, probability);

    internal override double RemainingLife(double age, double uniform)
    {
        var outlived = CountUpTo(age * AgeRounding);
        return outlived == sorted.Length ? 0 : Pick(outlived, uniform) - age;
    }

    internal override double LimitedMean(double limit) => sorted.Average(value => Math.Min(value, limit));

    private double Pick(int lowest, double probability) =>
        sorted[Math.Clamp(lowest + (int)Math.Ceiling(probability * (sorted.Length - lowest)) - 1, lowest, sorted.Length - 1)];

    private int CountUpTo(double time)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sorted[middle] <= time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
