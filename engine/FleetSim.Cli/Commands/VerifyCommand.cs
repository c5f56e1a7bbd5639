using System.CommandLine;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Verification;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;

namespace FleetSim.Cli.Commands;

internal sealed class VerifyCommand : CliCommand
{
    private readonly Argument<string[]> files = CommonOptions.ScenarioFiles();
    private readonly ScenarioOptions scenarioOptions;

    public VerifyCommand()
        : base(
            "verify",
            "Judge every exact value, approximation and 'expect:' entry against the simulation.",
            "verify fleet.yaml",
            "verify fleet.yaml --set expect.fleets.line.availability=0.9892 --engine simsharp")
    {
        Arguments.Add(files);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
    }

    public override ExitStatus Run(Invocation call)
    {
        var paths = call.Get(files);
        var scenarios = LoadAll(call, paths);
        var results = Verify(call, paths, scenarios);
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

    /// <summary>Every file is simulated before any is judged, since the width of each interval depends on how many there are.</summary>
    private StudyResult[] Verify(Invocation call, string[] paths, List<ScenarioFile> scenarios)
    {
        var verifier = new Verifier(scenarioOptions.RunOptions(call), call.Cancellation);
        StudyResult[] ForEachFile(string activity, Func<int, Study, IProgress<double>, StudyResult> work) => [.. scenarios.Select((scenario, index) =>
        {
            using var progress = new ProgressDisplay(call, paths.Length == 1 ? activity : $"{activity}, file {index + 1} of {paths.Length}");
            return ScenarioOptions.Locating(scenario, () => work(index, scenario.Study, progress));
        })];

        var simulated = ForEachFile("simulating", (_, study, progress) => verifier.Simulate(study, progress));
        var intervals = scenarios.Zip(simulated, (scenario, result) => Verifier.CountIntervals(scenario.Study, result)).Sum();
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
