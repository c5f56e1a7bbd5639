using static FleetSim.Files.Scenarios.Format.Shape;

namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys of the semi-Markov model.</summary>
internal static class SemiMarkovKeys
{
    private static readonly SectionShape State = new(
        new("up", Flag, "Whether time in this state counts as available. Default false."),
        new("race", new NamedShape("state", Naming.Open, Time), "A time for each next state, all drawn on entry; the earliest wins.")
        {
            Excludes = ["stay", "then"],
        },
        new("stay", Time, "In place of race: the time spent here.") { Excludes = ["race"] },
        new("then", new NamedShape("state", Naming.Open, Probability), "The probability of each next state after the stay.")
        {
            Excludes = ["race"],
        },
        new("cost_per_time", Cost, "The cost per time_unit in this state. Default 0."),
        new("cost", Cost, "The cost of each entry. Default 0."));

    public static IReadOnlyList<Key> Root { get; } =
    [
        new("start", Word, "The state at time 0."),
        new("states", new NamedShape("state", Naming.Used, State), "The states of a semi-Markov model."),
    ];
}
