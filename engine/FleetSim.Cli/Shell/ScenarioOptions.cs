using System.CommandLine;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios;
using FleetSim.Reference;

namespace FleetSim.Cli.Shell;

/// <summary>The options that change a scenario, and those that say how to simulate it.</summary>
internal sealed class ScenarioOptions
{
    private const string SimSharp = "simsharp";

    private readonly Option<string[]> set = CommonOptions.Set();
    private readonly Option<long?> replications = CommonOptions.Replications();
    private readonly Option<long?> seed = CommonOptions.Seed();
    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly Option<string?> engine = CommonOptions.Choice(
        "--engine", "simsharp is a second, slower engine for fleets, written apart from the fast one.", "fast", SimSharp);

    /// <summary>Adds the options to a command: --set and --threads, and for one that simulates --replications, --seed and --engine.</summary>
    public ScenarioOptions(Command command, bool simulates)
    {
        // These two are short for a --set, so a line that ran can be solved or checked as it stands.
        replications.Hidden = seed.Hidden = !simulates;
        Option[] options = simulates ? [set, replications, seed, threads, engine] : [set, replications, seed, threads];
        Array.ForEach(options, command.Options.Add);
    }

    /// <summary>For a command whose --replications means something other than run.replications.</summary>
    public ScenarioOptions(Command command, Option ownReplications) => Array.ForEach([set, ownReplications, seed, threads], command.Options.Add);

    /// <summary>Does some work on a scenario. A fault that the engine finds gets its place in the file.</summary>
    public static T Locating<T>(ScenarioFile scenario, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            throw scenario.Locate(fault);
        }
    }

    public static void Locating(ScenarioFile scenario, Action work) => Locating(scenario, () =>
    {
        work();
        return true;
    });

    public static RunOptions ForEngine(string? name) =>
        name == SimSharp ? new RunOptions { Engine = SimSharp, Simulate = OnSimSharp } : new RunOptions();

    /// <summary>Each PATH=VALUE that the command line asks for.</summary>
    public IReadOnlyList<string> Settings(Invocation call)
    {
        List<string> settings = [.. call.Get(set) ?? []];
        if (call.Get(replications) is { } count)
            settings.Add($"run.replications={count}");
        if (call.Get(seed) is { } number)
            settings.Add($"run.seed={number}");
        return settings;
    }

    public ScenarioFile Load(Invocation call, string path)
    {
        var scenario = ScenarioFile.Load(path, Settings(call), call.Cancellation);
        call.Warn(scenario.Notes);
        return scenario;
    }

    public RunOptions RunOptions(Invocation call) => ForEngine(call.Get(engine)) with { Threads = (int?)call.Get(threads) };

    private static ReferenceFleetSimulation OnSimSharp(StudyCase studyCase) => studyCase.System is FleetModel model
        ? new ReferenceFleetSimulation(model, studyCase.TimeUnit, studyCase.Run)
        : throw new InputException(new Problem($"the {SimSharp} engine runs fleet models only; leave out --engine", Key: "model"));
}
