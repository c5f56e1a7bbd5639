using FleetSim.Engine.Kernel;
using MathNet.Numerics.Integration;

namespace FleetSim.Engine.Distributions;

/// <summary>The distribution of a time that is never negative, in the scenario's time unit. Several threads use it at once.</summary>
internal abstract class Distribution
{
    /// <summary>Blocks of variates start at, and are as long as, a multiple of this.</summary>
    internal const int BlockStep = 16;

    /// <summary>The expected value.</summary>
    public abstract double Mean { get; }

    /// <summary>The values that have a probability of their own, ascending, each as likely as the next. Empty if there is a density.</summary>
    internal virtual IReadOnlyList<double> Atoms => [];

    /// <summary>The probability of a value of at most <paramref name="time"/>.</summary>
    public abstract double Cdf(double time);

    /// <summary>The probability of a value above <paramref name="time"/>. Override it where 1 − <see cref="Cdf"/> loses the tail.</summary>
    public virtual double Survival(double time) => 1 - Cdf(time);

    /// <summary>The smallest time at which <see cref="Cdf"/> reaches <paramref name="probability"/>.</summary>
    public abstract double Quantile(double probability);

    internal virtual double LogSurvival(double time) => Math.Log(Survival(time));

    /// <summary>The inverse of <see cref="LogSurvival"/>, which reaches further into the tail than <see cref="Quantile"/> can.</summary>
    internal virtual double TimeAtLogSurvival(double logSurvival) => Quantile(-Elementary.Expm1(logSurvival));

    /// <summary>The life left to a part that has reached <paramref name="age"/>; 0 if no part lives longer.</summary>
    internal virtual double RemainingLife(double age, double uniform)
    {
        var logSurvival = LogSurvival(age);
        return double.IsNegativeInfinity(logSurvival) ? 0 : Math.Max(0, TimeAtLogSurvival(logSurvival + Math.Log(uniform)) - age);
    }

    /// <summary>The mean of the smaller of this time and <paramref name="limit"/>: the integral of survival up to the limit.</summary>
    internal virtual double LimitedMean(double limit)
    {
        var belowLimit = Cdf(limit);
        var meanBelow = belowLimit > 0 ? DoubleExponentialTransformation.Integrate(p => Math.Min(limit, Quantile(p)), 0, belowLimit, 1e-11) : 0;
        return meanBelow + (limit * Survival(limit));
    }

    /// <summary>Fills a block with the stream's variates from number <paramref name="first"/> on.</summary>
    internal virtual void Sample(RandomStream stream, long first, Span<double> block)
    {
        for (var i = 0; i < block.Length; i++)
            block[i] = Quantile(stream.Uniform(first + i));
    }

    private protected static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, value, "must be positive and finite");

    private protected static double NotNegative(double value, string name) => value == 0 ? 0 : Positive(value, name);
}
