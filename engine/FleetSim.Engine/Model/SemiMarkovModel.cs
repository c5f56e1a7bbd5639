using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <param name="States">In the ordinal order of their names, as are the clocks and branches of each.</param>
internal sealed record SemiMarkovModel(string Start, IReadOnlyList<ProcessState> States) : SystemModel;

/// <summary>A state is left by a race, or after a stay. With neither it is absorbing.</summary>
internal sealed record ProcessState(string Name)
{
    public bool Up { get; init; }

    public double CostPerTime { get; init; }

    public double EntryCost { get; init; }

    public IReadOnlyList<RaceClock> Race { get; init; } = [];

    public Distribution? Stay { get; init; }

    /// <summary>Where a stay leads, with probabilities that sum to 1.</summary>
    public IReadOnlyList<Branch> Then { get; init; } = [];
}

internal sealed record RaceClock(string Target, Distribution Time);

internal sealed record Branch(string Target, double Probability);
