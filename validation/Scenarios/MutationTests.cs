using System.Globalization;
using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios;
using FleetSim.Validation.Support;
using Xunit.Abstractions;

namespace FleetSim.Validation.Scenarios;

/// <summary>
/// Spoilt scenarios and parts tables give a result or a refusal with its place: never a crash, a hang or NaN.
/// Each mutant follows from its number alone. FLEETSIM_MUTANTS=FIRST-LAST tries others than the usual ones.
/// </summary>
public sealed partial class MutationTests(ITestOutputHelper output) : IDisposable
{
    private const double MostEvents = 1e5;
    private const long MostBytes = 200_000_000;
    private const int MostCases = 30;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private static readonly (string Text, string[] Paths)[] Parents =
    [
        .. Directory.GetFiles(Yaml.Examples, "*.yaml").Order(StringComparer.Ordinal).Select(File.ReadAllText)
            .Concat([Samples.Pool, Samples.Fleet, .. Samples.All, .. Samples.All])
            .Select(text => (Comment().Replace(text, "").TrimStart(), Spot.In(text).Skip(1).Select(spot => spot.Path).ToArray())),
    ];

    private readonly Desk desk = Samples.Desk();
    private int refused;
    private int simulated;

    [Fact]
    public async Task EveryMutantGivesAResultOrACause()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Yaml.Examples, "data")))
            desk.Write($"data/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        var range = (Environment.GetEnvironmentVariable("FLEETSIM_MUTANTS") ?? "1-2000").Split('-');
        var (first, last) = (int.Parse(range[0], CultureInfo.InvariantCulture), int.Parse(range[^1], CultureInfo.InvariantCulture));

        List<string> failures = [];
        for (var number = first; number <= last; number++)
        {
            var mutator = new Mutator(new Random(number));
            var (scenario, settings) = Mutate(mutator);
            using var timeout = new CancellationTokenSource(Patience);
            var clock = System.Diagnostics.Stopwatch.StartNew();
            try
            {
                await Task.Run(() => Try(scenario, settings, mutator, timeout.Token)).WaitAsync(2 * Patience);
            }
            catch (Exception failure)
            {
                failures.Add($"mutant {number}: {string.Join("; ", mutator.Edits)}\n{string.Join('\n', $"{failure.GetBaseException()}".Split('\n').Take(5))}");
                if (failure is TimeoutException)
                    break;
            }

            if (clock.Elapsed.TotalSeconds > 1)
                output.WriteLine($"mutant {number} took {clock.Elapsed.TotalSeconds:F0} s: {string.Join("; ", mutator.Edits)}");
        }

        output.WriteLine($"{refused} were refused at loading, and {simulated} simulated");
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
        Assert.True(Math.Min(refused, simulated) >= (last - first) / 20, $"{refused} were refused at loading, and {simulated} simulated");
    }

    public void Dispose() => desk.Dispose();

    [GeneratedRegex(" *#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\bNaN\b(?! and infinity)|Infinity|∞")]
    private static partial Regex NotANumber();

    /// <summary>A valid scenario may ask for hours of work. One that the engine refuses costs nothing.</summary>
    private static double Events(IEnumerable<StudyCase> cases)
    {
        try
        {
            return cases.Select(one => (one.Run, Plan: Simulations.For(one))).Sum(one => one.Plan.BytesPerReplicator > MostBytes
                ? double.PositiveInfinity
                : one.Run.Replications * (one.Plan.EventsPerReplication + (10.0 * one.Plan.Metrics.Count)));
        }
        catch (InputException)
        {
            return 0;
        }
    }

    private (string File, string[] Settings) Mutate(Mutator mutator)
    {
        var (text, paths) = mutator.Pick(Parents);
        mutator.Edits.Add(text.Split('\n')[0]);
        var target = mutator.Pick(["text", "text", "text", "text", "setting", text.Contains("file: parts.csv") ? "table" : "text"]);
        desk.Write("parts.csv", target == "table" ? mutator.Spoil(Samples.PartsTable) : Samples.PartsTable);
        var file = desk.Write("s.yaml", target == "text" ? mutator.Spoil(text) : text);
        return (file, target == "setting" ? ["run.replications=3", mutator.Setting(paths)] : ["run.replications=3"]);
    }

    private Study? Load(string file, string[] settings, CancellationToken cancellation)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            var study = ScenarioFile.Load(file, settings, cancellation).Study;
            var cases = study.Cases.Count + (study.Optimization?.Candidates.Count ?? 0);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes * (1 + (cases / 1000)));
            return study;
        }
        catch (InputException refusal)
        {
            Assert.True(refusal.Problems.Take(ScenarioLimits.FaultsShown).All(problem => problem.Place is not null), refusal.Message);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
            refused++;
            return null;
        }
    }

    private void Try(string file, string[] settings, Mutator mutator, CancellationToken cancellation)
    {
        if (Load(file, settings, cancellation) is not { Cases.Count: <= MostCases } study)
            return;

        List<string> commands = ["solve"];
        var events = Events(study.Cases);
        if (events <= MostEvents)
            commands.AddRange(["run", "run", "run", .. study.Base.System is DemonstrationModel ? ["demo", "demo"] : Array.Empty<string>()]);

        // It runs a case again, and for much longer, where a value is missed.
        if (events <= MostEvents / 20)
            commands.Add("verify");
        if (study.Optimization is { Candidates.Count: <= MostCases } question && Events(question.Candidates.Append(study.Base)) <= MostEvents / 10)
            commands.AddRange(["optimize", "optimize", "optimize"]);

        var command = mutator.Pick(commands);
        string[] options = ["--threads", "1", "--format", mutator.Pick(["table", "json", "csv"]), .. command == "demo" ? ["--replications", "100"] : Array.Empty<string>()];
        mutator.Edits.Add($"{command} {options[3]}");
        var outcome = Support.Cli.Run([command, file, .. options, .. settings.SelectMany(setting => new[] { "--set", setting })], 120, cancellation);
        simulated += command != "solve" && outcome.Status < 2 ? 1 : 0;

        Assert.True(outcome.Status is 0 or 1 ? outcome.Output != "" : outcome.Status == 2, $"status {outcome.Status}: {outcome.Error}");
        Assert.False(outcome.Status == 2 && (outcome.Error == "" || outcome.Error.Contains("fleetsim: ")), outcome.Error);
        Assert.Null(Array.Find((outcome.Error + outcome.Output).Split('\n'), NotANumber().IsMatch));
    }
}
