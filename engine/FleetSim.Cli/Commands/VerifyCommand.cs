using System.CommandLine;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Verification;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class VerifyCommand : CliCommand
{
    private readonly Argument<string[]> files = CommonOptions.ScenarioFiles();
    private readonly ScenarioOptions scenarioOptions;
    private readonly TraceOption trace = new();
    private readonly OutOption output = new();

    public VerifyCommand()
        : base(
            "verify",
            "Judge every exact value, approximation and 'expect:' entry against the simulation.",
            "verify fleet.yaml --set expect.fleets.vans.availability=0.9882",
            "verify fleet.yaml converters.yaml --out runs/checked")
    {
        Arguments.Add(files);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
        Options.Add(trace);
        Options.Add(output);
    }

    public override ExitStatus Run(Invocation call)
    {
        var paths = call.Get(files);
        if (paths.Length > 1 && call.Get(trace) is not null)
            throw new InputException(new Problem("--trace follows one scenario; give one FILE with it"));

        var scenarios = LoadAll(call, paths);
        List<StudyFolder?> folders = [];
        try
        {
            var status = Conclude(call, paths, scenarios, VerifyAndStore(call, paths, scenarios, folders));
            folders.ForEach(folder => ReportCommand.Follow(call, folder));
            return status;
        }
        finally
        {
            folders.ForEach(folder => folder?.Dispose());
        }
    }

    private static ExitStatus Conclude(Invocation call, string[] paths, List<ScenarioFile> scenarios, StudyResult[] results)
    {
        List<(string File, StudyResult Result)> named = [.. paths.Zip(results)];
        call.Print(
            page => VerdictView.Write(page, [.. paths.Zip(scenarios.Select(scenario => scenario.Study), results)]),
            json =>
            {
                if (results is [var only])
                    json.WriteResult(only);
                else
                    json.WriteResults(named);
            },
            csv => csv.WriteVerdicts(named));
        call.Warn(named.SelectMany(each => each.Result.Warnings, (each, warning) => paths.Length == 1 ? warning : $"{each.File}: {warning}"));

        var failing = named.Where(each => VerdictView.Failures(each.Result) > 0).ToList();
        foreach (var (file, result) in call.Format == OutputFormat.Table ? [] : failing)
            call.Terminal.Tell($"{PlainText.Of(file)}: {VerdictView.Conclusion(result).Text}");
        return failing.Count > 0 ? ExitStatus.Refuted : ExitStatus.Done;
    }

    /// <summary>One file takes the --out folder itself. Several take a folder each within it, named after the file.</summary>
    private static IEnumerable<string> Subfolders(string[] paths)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var path in paths)
        {
            var stem = Path.GetFileNameWithoutExtension(path).Trim('.') is { Length: > 0 } name ? name : "scenario";
            yield return paths.Length == 1 ? "" : Enumerable.Range(1, paths.Length).Select(number => number == 1 ? stem : $"{stem}-{number}").First(taken.Add);
        }
    }

    /// <param name="folders">Gets each folder as it is opened, for the caller to close.</param>
    private StudyResult[] VerifyAndStore(Invocation call, string[] paths, List<ScenarioFile> scenarios, List<StudyFolder?> folders)
    {
        if (paths.Length > 1 && call.Get(output) is { } location && (File.Exists(location) || Manifest.TryRead(location) is not null))
            throw new InputException(new Problem("this holds another study, or is a file. Give --out a new or empty folder", new Place(location)));

        var engine = scenarioOptions.RunOptions(call).Engine;
        foreach (var (scenario, subfolder) in scenarios.Zip(Subfolders(paths)))
            folders.Add(call.Get(output) is null ? null : output.Open(call, OutOption.InputsOf(scenario), engine, subfolder: subfolder));

        var results = Verify(call, scenarios, folders);
        foreach (var (path, result, folder) in paths.Zip(results, folders))
            folder?.WriteResult(json => json.WriteResult(result), csv => csv.WriteVerdicts([(path, result)]));
        return results;
    }

    /// <summary>Every file is simulated before any is judged, since the width of each interval depends on how many there are.</summary>
    private StudyResult[] Verify(Invocation call, List<ScenarioFile> scenarios, List<StudyFolder?> folders)
    {
        var options = scenarioOptions.RunOptions(call);
        StudyResult[] ForEachFile(string activity, Func<int, Study, IProgress<double>, StudyResult> work) => [.. scenarios.Select((scenario, index) =>
        {
            using var progress = new ProgressDisplay(call, scenarios.Count == 1 ? activity : $"{activity}, file {index + 1} of {scenarios.Count}");
            return ScenarioOptions.Locating(scenario, () => work(index, scenario.Study, progress));
        })];

        var simulated = ForEachFile("simulating", (index, study, progress) =>
        {
            trace.Write(call, study, options);
            return new Verifier(folders[index]?.Resuming(options) ?? options, call.Cancellation).Simulate(study, progress);
        });
        var intervals = scenarios.Zip(simulated, (scenario, result) => Verifier.CountIntervals(scenario.Study, result)).Sum();
        var verifier = new Verifier(options, call.Cancellation);
        return ForEachFile("checking gaps in longer runs", (index, study, progress) => verifier.Judge(study, simulated[index], intervals, progress));
    }

    /// <exception cref="InputException">With the faults of all the files, before any time goes into simulating.</exception>
    private List<ScenarioFile> LoadAll(Invocation call, string[] paths)
    {
        List<ScenarioFile> scenarios = [];
        List<Problem> problems = [];
        foreach (var path in paths)
        {
            try
            {
                var scenario = scenarioOptions.Load(call, path);
                ScenarioOptions.Locating(scenario, () => scenarioOptions.RunOptions(call).Simulate(scenario.Study.Cases[0]));
                scenarios.Add(scenario);
            }
            catch (InputException fault)
            {
                problems.AddRange(fault.Problems);
            }
        }

        return problems.Count == 0 ? scenarios : throw new InputException([.. problems.Distinct()]);
    }
}
