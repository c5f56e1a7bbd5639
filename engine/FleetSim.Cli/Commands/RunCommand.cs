using System.CommandLine;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Commands;

internal sealed class RunCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly ScenarioOptions scenarioOptions;
    private readonly OutOption output = new();
    private readonly ShardOption shard;
    private readonly TraceOption trace = new();

    public RunCommand()
        : base(
            "run",
            "Simulate a scenario, with the exact values beside the result.",
            "run fleet.yaml",
            "run fleet.yaml --set parts.gearbox.spares=3 --replications 5000 --format json",
            "run fleet.yaml --engine simsharp --replications 20 --trace events.csv")
    {
        Arguments.Add(file);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
        shard = new ShardOption(output);
        Array.ForEach([trace, output, (Option)shard], Options.Add);
    }

    /// <summary>How a run ends, and so a merge too.</summary>
    public static ExitStatus Conclude(Invocation call, Study study, StudyResult result, StudyFolder? folder)
    {
        folder?.WriteResult(result);
        call.Print(study, result);
        ReportCommand.Follow(call, folder);
        return ExitStatus.Done;
    }

    public override ExitStatus Run(Invocation call)
    {
        var scenario = scenarioOptions.Load(call, call.Get(file));
        var options = scenarioOptions.RunOptions(call);

        // A folder that shards share cannot be given back, so a study that cannot run must not claim one.
        if (call.Get(shard) is not null)
            ScenarioOptions.Locating(scenario, () => StudyRunner.Check(scenario.Study, options, call.Cancellation));
        using var folder = output.Open(call, scenario, options.Engine, shared: call.Get(shard) is not null);
        return ScenarioOptions.Locating(scenario, () => call.Get(shard) is { } part
            ? RunShard(call, scenario.Study, options, folder!, part)
            : Conclude(call, scenario.Study, Simulate(call, scenario.Study, options, folder), folder));
    }

    private StudyResult Simulate(Invocation call, Study study, RunOptions options, StudyFolder? folder)
    {
        using var progress = new ProgressDisplay(call, "simulating");
        trace.Write(call, study, options);
        return folder is null
            ? StudyRunner.Run(study, options, progress, call.Cancellation)
            : StudyRunner.Merge(study, folder.Shards.Begun(), folder.Resuming(options), progress, call.Cancellation);
    }

    private ExitStatus RunShard(Invocation call, Study study, RunOptions options, StudyFolder folder, Shard part)
    {
        using (var progress = new ProgressDisplay(call, $"simulating shard {part}"))
        {
            trace.Write(call, study, options);
            folder.Shards.Run(part, checkpoints => StudyRunner.RunShard(study, part, checkpoints, options, progress, call.Cancellation));
        }

        call.Note($"shard {part} is done; once all are, 'fleetsim merge {ShellWords.Join([folder.Location])}' gives the result");
        return ExitStatus.Done;
    }
}
