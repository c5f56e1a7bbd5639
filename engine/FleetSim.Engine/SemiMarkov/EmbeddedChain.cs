using FleetSim.Engine.Model;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>The jumps of a semi-Markov process, over the states that it can reach. They are numbered as found, with the start at 0.</summary>
internal sealed class EmbeddedChain
{
    private const int MostNamesShown = 6;

    private readonly List<ChainState> states = [];

    /// <exception cref="InputException">The process can enter a cycle that takes no time and has no way out.</exception>
    public EmbeddedChain(SemiMarkovModel model)
    {
        var byName = model.States.ToDictionary(state => state.Name);
        List<string> found = [model.Start];
        Dictionary<string, int> numbers = new() { [model.Start] = 0 };
        int NumberOf(string name)
        {
            if (numbers.TryAdd(name, found.Count))
                found.Add(name);
            return numbers[name];
        }

        while (states.Count < found.Count)
            states.Add(Examine(byName[found[states.Count]], NumberOf));

        Unreachable = [.. model.States.Where(state => !numbers.ContainsKey(state.Name))];
        ClosedClasses = FindClosedClasses();
        Problem[] standstills = [.. ClosedClasses.Where(members => members.All(state => states[state].MeanStay == 0)).Select(Standstill)];
        if (standstills.Length > 0)
            throw new InputException(standstills);
    }

    public IReadOnlyList<ChainState> States => states;

    public IReadOnlyList<ProcessState> Unreachable { get; }

    /// <summary>The smallest sets of states that the process never leaves. An absorbing state is one by itself.</summary>
    public IReadOnlyList<int[]> ClosedClasses { get; }

    public static string List(IEnumerable<ProcessState> states)
    {
        string[] names = [.. states.Select(state => state.Name).Order(StringComparer.Ordinal).Select(name => $"'{name}'")];
        return string.Join(", ", names.Take(MostNamesShown)) + (names.Length > MostNamesShown ? $" and {names.Length - MostNamesShown} more" : "");
    }

    public string List(IEnumerable<int> numbers) => List(numbers.Select(number => states[number].Source));

    private static ChainState Examine(ProcessState state, Func<string, int> numberOf)
    {
        Exit[] Exits(IEnumerable<Branch> ways) =>
            [.. ways.Where(way => way.Probability > 0).Select(way => new Exit(numberOf(way.Target), way.Probability))];

        if (state.Race.Count == 0)
            return new(state, state.Stay?.Mean ?? double.PositiveInfinity, Exits(state.Then));

        var race = new Race([.. state.Race.Select(clock => clock.Time)]);
        return new(state, race.MeanTime, Exits(state.Race.Zip(race.Chances, (clock, chance) => new Branch(clock.Target, chance))));
    }

    private Problem Standstill(int[] members) => new(
        $"time stands still: once in {List(members)}, the process goes round for ever with no time passing. "
        + "Give one of these states a time above 0, or a way out; a state with neither 'race' nor 'stay' is kept for good",
        Key: $"states.{states[members[0]].Source.Name}");

    /// <summary>Kosaraju's idea: a search against the arrows finishes last in a closed class. Drop all that leads to it, and repeat.</summary>
    private List<int[]> FindClosedClasses()
    {
        var sources = states.SelectMany((state, number) => state.Exits.Select(exit => (exit.Target, number)))
            .ToLookup(link => link.Target, link => link.number);
        HashSet<int> searched = [];
        List<int> roots = [.. Enumerable.Range(0, states.Count).Where(root => Spread(root, state => sources[state], searched))];

        searched.Clear();
        List<int[]> classes = [];
        foreach (var root in Enumerable.Reverse(roots).Where(root => Spread(root, state => sources[state], searched)))
        {
            HashSet<int> members = [];
            Spread(root, state => states[state].Exits.Select(exit => exit.Target), members);
            classes.Insert(0, [.. members.Order()]);
        }

        return classes;
    }

    /// <summary>Adds all that can be reached from the root. False if the root was there already.</summary>
    private static bool Spread(int root, Func<int, IEnumerable<int>> neighbours, HashSet<int> reached)
    {
        if (!reached.Add(root))
            return false;

        for (Stack<int> open = new([root]); open.TryPop(out var state);)
        {
            foreach (var next in neighbours(state).Where(reached.Add))
                open.Push(next);
        }

        return true;
    }
}

/// <param name="MeanStay">Infinite for an absorbing state.</param>
/// <param name="Exits">Only those that can be taken.</param>
internal sealed record ChainState(ProcessState Source, double MeanStay, IReadOnlyList<Exit> Exits);
