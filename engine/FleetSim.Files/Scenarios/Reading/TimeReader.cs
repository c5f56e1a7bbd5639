using FleetSim.Engine.Distributions;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads a duration or a distribution.</summary>
internal static class TimeReader
{
    // At this sigma the mean is 90 times the median: far more often a spread in hours given by mistake.
    private const double DoubtfulSigma = 3;

    private static readonly NumberShape LogSpread = new(0, ScenarioLimits.Magnitude);

    public static Distribution? Read(Field time)
    {
        var distribution = time.Node switch
        {
            OwnDistribution own => own.Distribution,
            Mapping keys => ReadFamily(time, keys),
            _ => time.Number() is { } value ? new Fixed(value) : null,
        };
        if (distribution is { Mean: not (>= 0 and <= ScenarioLimits.Magnitude * 10) })
            time.Fail("has no mean that can be computed with; check its parameters");
        return distribution;
    }

    private static Distribution? ReadFamily(Field time, Mapping keys)
    {
        if (time[TimeKeys.Family].Text() is not { } family)
            return null;

        var own = TimeKeys.Of(family);
        var foreign = keys.Entries.Where(entry => entry.Key != TimeKeys.Family && !own.Contains(entry.Key) && TimeKeys.Distribution.Find(entry.Key) is not null).ToList();
        foreach (var entry in foreign)
            time[entry.Key].Forbid($"does not go with dist: {family}, which takes {string.Join(", ", own.Except(TimeKeys.OfTable))}");
        if (foreign.Count > 0)
            return null;
        if (family is "empirical" or "best" || time["fit"].IsGiven)
            return DataTimeReader.Read(time, family);

        foreach (var key in TimeKeys.OfTable)
            time[key].Forbid("has no effect without 'fit'");
        return family switch
        {
            "exponential" => ReadExponential(time),
            "weibull" => (Need(time, "shape"), Need(time, "scale")) is ({ } shape, { } scale) ? new Weibull(shape, scale) : null,
            "rayleigh" => time["sigma"].Required().Number(Shape.PositiveDuration) is { } sigma ? Weibull.Rayleigh(sigma) : null,
            "lognormal" => ReadLognormal(time),
            "normal" => ReadNormal(time),
            "gamma" => ReadGamma(time),
            _ => ReadBounded(time, hasMode: family == "triangular"),
        };
    }

    private static double? Need(Field time, string key) => time[key].Required().Number();

    private static Exponential? ReadExponential(Field time)
    {
        time.NeedsOneOf("mean", "rate");
        return (time["mean"].Number() ?? 1 / time["rate"].Number()) is { } mean ? new Exponential(mean) : null;
    }

    private static Distribution? ReadLognormal(Field time)
    {
        const string Meaning = "it is the standard deviation of the natural log of the time, usually 0.2 to 1.5";
        time.NeedsOneOf("mean", "median");
        var (mean, median, sigma) = (time["mean"].Number(), time["median"].Number(), time["sigma"].Required().Number(LogSpread));
        if (sigma > 10)
            time["sigma"].Fail($"must be at most 10: {Meaning}");
        else if (sigma > DoubtfulSigma)
            time["sigma"].Warn($"is very large: {Meaning}");

        if (sigma is not { } spread || spread > 10 || (mean ?? median) is not { } centre)
            return null;
        return spread == 0 ? new Fixed(centre) : mean is null ? new Lognormal(centre, spread) : Lognormal.WithMean(centre, spread);
    }

    private static Distribution? ReadNormal(Field time)
    {
        if ((Need(time, "mean"), Need(time, "sd")) is not ({ } mean, { } sd))
            return null;
        if (sd > mean / 2)
            time.Warn("is a normal cut off at zero, and so wide that its true mean is more than 2% above 'mean'; a lognormal or gamma keeps it");
        return sd == 0 ? new Fixed(mean) : new TruncatedNormal(mean, sd);
    }

    private static Gamma? ReadGamma(Field time)
    {
        time.NeedsOneOf("scale", "mean");
        var shape = Need(time, "shape");
        return (shape, time["scale"].Number() ?? time["mean"].Number() / shape) is ({ } k, { } scale) ? new Gamma(k, scale) : null;
    }

    private static Distribution? ReadBounded(Field time, bool hasMode)
    {
        var (least, most) = (Need(time, "min"), Need(time, "max"));
        if ((least, most, hasMode ? Need(time, "mode") : least) is not ({ } min, { } max, { } mode))
            return null;
        if (max < min)
            time["max"].Fail($"must not be below min, which is {Numbers.Show(min)}");
        else if (mode < min || mode > max)
            time["mode"].Fail($"must lie between min and max, {Numbers.Show(min)} and {Numbers.Show(max)}");
        else
            return min == max ? new Fixed(min) : hasMode ? new Triangular(min, mode, max) : new Uniform(min, max);
        return null;
    }
}
