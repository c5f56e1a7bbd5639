using FleetSim.Engine.Distributions;

namespace FleetSim.Validation.Distributions;

/// <summary>A continuous distribution of each family, and of each kind of shape that its code treats apart.</summary>
internal static class Examples
{
    public static IReadOnlyDictionary<string, Distribution> ByName { get; } = new Dictionary<string, Distribution>
    {
        ["exponential"] = new Exponential(50),
        ["weibull 0.3"] = new Weibull(0.3, 100),
        ["weibull 2.5"] = new Weibull(2.5, 1000),
        ["rayleigh"] = Weibull.Rayleigh(300),
        ["lognormal"] = Lognormal.WithMean(40, 0.6),
        ["normal"] = new TruncatedNormal(10, 8),
        ["gamma 0.4"] = new Gamma(0.4, 5),
        ["gamma 2"] = new Gamma(2, 30),
        ["gamma 900"] = new Gamma(900, 0.1),
        ["uniform"] = new Uniform(2, 10),
        ["triangular"] = new Triangular(10, 20, 60),
    };
}
