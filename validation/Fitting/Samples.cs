using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fitting;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Fitting;

internal static class Samples
{
    /// <summary>A one-column table of scenarios/data, named without its extension.</summary>
    public static string PathOf(string name) => Path.Combine(Yaml.Examples, "data", $"{name}.csv");

    public static double[] Times(string name) => [.. File.ReadLines(PathOf(name)).Skip(1).Select(line => double.Parse(line, null))];

    /// <summary>Lives that are each watched up to a limit.</summary>
    public static LifeSample Censor(IEnumerable<(double Life, double Limit)> units)
    {
        var byFailure = units.ToLookup(unit => unit.Life <= unit.Limit, unit => new TimeCount(Math.Min(unit.Life, unit.Limit), 1));
        return new(byFailure[true], byFailure[false]);
    }

    /// <summary>By inversion, so that the product's samplers play no part. Units are watched up to quantiles between the two given.</summary>
    public static LifeSample Draw(Distribution law, int units, Random random, double leastWatched = 1, double mostWatched = 1)
    {
        double Limit() => leastWatched == 1 ? double.PositiveInfinity : law.Quantile(leastWatched + ((mostWatched - leastWatched) * random.NextDouble()));
        return Censor(Enumerable.Range(0, units).Select(_ => (law.Quantile(random.NextDouble()), Limit())));
    }

    public static Fit Fit(this LifeSample sample, string family, FitSettings? settings = null) =>
        Fitter.Rank(sample, (settings ?? new()) with { Families = [Family.Called(family)!] }).Best;

    public static void AssertClose(double expected, double? actual, double share) => Assert.Equal(expected, actual!.Value, share * Math.Abs(expected));
}
