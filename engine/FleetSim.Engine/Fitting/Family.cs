using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Fitting;

/// <summary>A parameter, by its name in a scenario.</summary>
/// <param name="IsPositive">A positive parameter is estimated, and bounded, as its logarithm.</param>
internal sealed record FamilyParameter(string Name, bool IsTime, bool IsPositive = true);

/// <summary>A family of distributions that can be fitted.</summary>
/// <param name="With">The member that has these values of the parameters.</param>
internal sealed record Family(string Name, IReadOnlyList<FamilyParameter> Parameters, Func<IReadOnlyList<double>, Distribution> With, Paper? Paper)
{
    public static Family Exponential { get; } = new("exponential", [new("mean", true)], p => new Exponential(p[0]), Paper.Exponential);

    public static Family Weibull { get; } = new("weibull", [new("shape", false), new("scale", true)], p => new Weibull(p[0], p[1]), Paper.Weibull);

    public static Family Rayleigh { get; } = new("rayleigh", [new("sigma", true)], p => Distributions.Weibull.Rayleigh(p[0]), Paper.Rayleigh);

    public static Family Lognormal { get; } =
        new("lognormal", [new("median", true), new("sigma", false)], p => new Lognormal(p[0], p[1]), Paper.Lognormal);

    public static Family Normal { get; } =
        new("normal", [new("mean", true, IsPositive: false), new("sd", true)], p => new PlainNormal(p[0], p[1]), Paper.Normal);

    public static Family Gamma { get; } = new("gamma", [new("shape", false), new("scale", true)], p => new Gamma(p[0], p[1]), null);

    public static IReadOnlyList<Family> All { get; } = [Exponential, Weibull, Rayleigh, Lognormal, Normal, Gamma];

    public static Family? Called(string name) => All.FirstOrDefault(family => family.Name == name);
}
