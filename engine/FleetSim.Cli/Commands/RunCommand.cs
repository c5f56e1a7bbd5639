using System.CommandLine;
using FleetSim.Cli.Shell;
using FleetSim.Cli.Views;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;

namespace FleetSim.Cli.Commands;

internal sealed class RunCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly ScenarioOptions scenarioOptions;
    private readonly Option<string?> trace = new("--trace")
    {
        Description = "Write the events of the first replication (of the first case) as CSV.",
        HelpName = "FILE",
    };

    public RunCommand()
        : base(
            "run",
            "Simulate a scenario, with the exact values beside the result.",
            "run fleet.yaml",
            "run fleet.yaml --set parts.pump.spares=6 --replications 1000 --format json")
    {
        Arguments.Add(file);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
        Options.Add(trace);
    }

    public override ExitStatus Run(Invocation call)
    {
        var scenario = scenarioOptions.Load(call, call.Get(file));
        var result = ScenarioOptions.Locating(scenario, () => Simulate(call, scenario.Study, scenarioOptions.RunOptions(call)));
        ResultView.Print(call, scenario.Study, result);
        return ExitStatus.Done;
    }

    private StudyResult Simulate(Invocation call, Study study, RunOptions options)
    {
        using var progress = new ProgressDisplay(call, "simulating");
        if (call.Get(trace) is { } path)
            TraceCsv.Write(path, write => StudyRunner.Trace(study, options, write, call.Cancellation));
        return StudyRunner.Run(study, options, progress, call.Cancellation);
    }
}
