using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads the semi-Markov model.</summary>
internal static class SemiMarkovReader
{
    public static SemiMarkovModel? Read(Field root)
    {
        var names = new Names(root["states"].Required());
        var start = names.ValueOf(root["start"].Required());
        var states = root.Context.Memo.ReadEach(names.Entries, string.Join('\n', names.All), state => ReadState(state, names));
        if (start is null || states.Count < names.Entries.Count)
            return null;

        var model = new SemiMarkovModel(start, states);
        CheckThatTimePasses(model, root.Context);
        if (!states.Exists(state => state.Up))
            root.Context.Unused.Add("no state has 'up: true', so availability is 0");
        return model;
    }

    private static ProcessState ReadState(Field state, Names names)
    {
        if (state["stay"].IsGiven != state["then"].IsGiven && !state["race"].IsGiven)
            state[state["stay"].IsGiven ? "then" : "stay"].Required();
        if (state["race"].Node is Blank or Mapping { Entries: [] })
            state["race"].Fail("is empty; give it a next state and the time to it, or remove it for a state that is never left");

        return new ProcessState(state.Name)
        {
            Up = state["up"].Flag() ?? false,
            CostPerTime = state["cost_per_time"].Number() ?? 0,
            EntryCost = state["cost"].Number() ?? 0,
            Race = [.. Targets(state["race"], names).Select(clock => new RaceClock(clock.Name, clock.Time() ?? Fixed.Zero))],
            Stay = state["stay"].Time(),
            Then = state["then"].IfSound(then => ReadBranches(then, names)) ?? [],
        };
    }

    private static IReadOnlyList<Field> Targets(Field section, Names names)
    {
        var targets = section.Entries();
        foreach (var target in targets)
            names.HasKeyOf(target);
        return targets;
    }

    private static Branch[]? ReadBranches(Field then, Names names)
    {
        var targets = Targets(then, names);
        if (then.Node is not Blank && targets.Count != (then.Node as Mapping)?.Entries.Count)
            return null;
        return Shares.Normalize(then, "probabilities", targets.Select(target => target.Number())) is { } shares
            ? [.. targets.Zip(shares, (target, share) => new Branch(target.Name, share)).Where(branch => branch.Probability > 0)]
            : null;
    }

    private static bool TakesNoTime(ProcessState state) => state.Stay is { Mean: 0 } || state.Race.Any(clock => clock.Time.Mean == 0);

    private static IEnumerable<string> Next(ProcessState state) =>
        state.Race.FirstOrDefault(clock => clock.Time.Mean == 0) is { } winner
            ? [winner.Target]
            : state.Race.Select(clock => clock.Target).Concat(state.Then.Select(branch => branch.Target));

    private static void CheckThatTimePasses(SemiMarkovModel model, ReadingContext context)
    {
        var before = model.States.SelectMany(Next, (state, next) => (state.Name, Next: next)).ToLookup(step => step.Next, step => step.Name);
        var escaping = Reached(model.States.Where(state => !TakesNoTime(state)).Select(state => state.Name), name => before[name]);
        string[] trapped = [.. model.States.Select(state => state.Name).Where(name => !escaping.Contains(name))];
        if (trapped.Length > 0)
            context.Fail($"states.{trapped[0]}", $"leads to a cycle that takes no time ({Advice.List(trapped)}); give one of its states a time above 0");
    }

    private static HashSet<string> Reached(IEnumerable<string> from, Func<string, IEnumerable<string>> next)
    {
        HashSet<string> reached = [.. from];
        for (var open = new Stack<string>(reached); open.TryPop(out var name);)
        {
            foreach (var other in next(name).Where(reached.Add))
                open.Push(other);
        }

        return reached;
    }
}
