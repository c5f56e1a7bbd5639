using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Validation.SemiMarkov;

/// <summary>Builds small semi-Markov models.</summary>
internal static class Chains
{
    /// <summary>The first state is the start.</summary>
    public static SemiMarkovModel Of(params ProcessState[] states) =>
        new(states[0].Name, [.. states.OrderBy(state => state.Name, StringComparer.Ordinal)]);

    public static ProcessState Racing(string name, params (string Target, Distribution Time)[] clocks) =>
        new(name) { Race = [.. clocks.OrderBy(clock => clock.Target, StringComparer.Ordinal).Select(c => new RaceClock(c.Target, c.Time))] };

    public static ProcessState Staying(string name, double time, string next) => Staying(name, new Fixed(time), (next, 1));

    public static ProcessState Staying(string name, Distribution time, params (string Target, double Chance)[] branches) =>
        new(name) { Stay = time, Then = [.. branches.Select(branch => new Branch(branch.Target, branch.Chance))] };

    /// <summary>The first race of <see cref="RaceTests"/>, with costs and a branch.</summary>
    public static SemiMarkovModel Wear() => Of(
        Racing("running", ("worn", new Weibull(3, 900)), ("hit", new Lognormal(1500, 1.2)), ("overhaul", new Fixed(700))) with { Up = true },
        Staying("worn", new Gamma(2, 60), ("running", 1)) with { CostPerTime = 5 },
        Staying("hit", new Uniform(10, 50), ("running", 0.7), ("worn", 0.3)),
        Staying("overhaul", 24, "running") with { EntryCost = 400 });
}
