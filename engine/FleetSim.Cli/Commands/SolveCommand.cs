using System.CommandLine;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Studies;

namespace FleetSim.Cli.Commands;

internal sealed class SolveCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly ScenarioOptions scenarioOptions;
    private readonly OutOption output = new();

    public SolveCommand()
        : base(
            "solve",
            "Give the closed forms at once, or the assumption that fails.",
            "solve fleet.yaml",
            "solve fleet.yaml --set parts.gearbox.spares=3 --format csv")
    {
        Arguments.Add(file);
        scenarioOptions = new ScenarioOptions(this, simulates: false);
        Options.Add(output);
    }

    public override ExitStatus Run(Invocation call)
    {
        var scenario = scenarioOptions.Load(call, call.Get(file));
        var threads = scenarioOptions.RunOptions(call).Threads;
        using var folder = output.Open(call, scenario);
        var result = ScenarioOptions.Locating(scenario, () => StudyRunner.Solve(scenario.Study, threads, call.Cancellation));
        folder?.WriteResult(result);
        call.Print(scenario.Study, result);
        ReportCommand.Follow(call, folder);
        return ExitStatus.Done;
    }
}
