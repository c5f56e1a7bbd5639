using System.CommandLine;
using System.Text;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class DemoCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly ScenarioOptions scenarioOptions;
    private readonly Option<long?> replications = CommonOptions.WholeNumber(
        "--replications", "Tests to simulate for each risk that has no formula; by default up to 200,000.", 1, ScenarioLimits.Replications);

    private readonly OutOption output = new() { Description = "Store the inputs, the result and report.html in this folder." };

    public DemoCommand()
        : base(
            "demo",
            "Plan a maintainability demonstration, show its true risks, and judge its data.",
            "demo acceptance-test.yaml",
            "demo acceptance-test.yaml --set test.tasks=40 --format json")
    {
        Arguments.Add(file);
        scenarioOptions = new ScenarioOptions(this, ownReplications: replications);
        Options.Add(output);
    }

    public override ExitStatus Run(Invocation call)
    {
        var scenario = ScenarioFile.Load(call.Get(file), scenarioOptions.Settings(call), call.Cancellation);
        if (scenario.Study.Base.System is not DemonstrationModel)
            throw scenario.Locate(new InputException(new Problem("demo needs 'model: demonstration'; for this scenario, use 'fleetsim run'", Key: "model")));

        using var folder = output.Open(call, [.. OutOption.InputsOf(scenario), .. StoredOptions(call)]);
        var result = Demonstrate(call, scenario.Study);
        if (folder is not null)
            Store(folder, result);
        call.Print(page => new DemonstrationView(page, result).Show(), json => DemonstrationJson.Write(json, result), csv => DemonstrationCsv.WriteTests(csv, result));
        call.Warn(result.Warnings);
        ReportCommand.Follow(call, folder);
        return result.Decision == Decision.Reject ? ExitStatus.Refuted : ExitStatus.Done;
    }

    private static void Store(StudyFolder folder, DemonstrationResult result)
    {
        folder.WriteCsv(FileNames.Curve, csv => DemonstrationCsv.WriteCurves(csv, result));
        if (result.Allocation is { } allocation)
            folder.WriteCsv(FileNames.Allocation, csv => DemonstrationCsv.WriteAllocation(csv, allocation));
        folder.WriteResult(json => DemonstrationJson.Write(json, result), csv => DemonstrationCsv.WriteTests(csv, result));
    }

    /// <summary>The one option that the result follows from and the scenario does not hold.</summary>
    private StoredInput[] StoredOptions(Invocation call) => call.Get(replications) is { } count
        ? [new(StoredInput.OptionsName, Encoding.UTF8.GetBytes($"{ResolvedScenario.FileName}\n{replications.Name} {count}\n"))]
        : [];

    private DemonstrationResult Demonstrate(Invocation call, Study study)
    {
        using var progress = new ProgressDisplay(call, "finding the true risks");
        var effort = new Effort(call.Get(replications), scenarioOptions.RunOptions(call).Threads);
        return Demonstrator.Run(study, effort, progress, call.Cancellation);
    }
}
