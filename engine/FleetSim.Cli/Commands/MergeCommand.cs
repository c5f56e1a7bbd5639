using System.CommandLine;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Commands;

internal sealed class MergeCommand : CliCommand
{
    private readonly Argument<string> location = new("DIR") { Description = "The folder that the shards were given as --out." };
    private readonly Option<long?> threads = CommonOptions.Threads();

    public MergeCommand()
        : base("merge", "Join the shards of a study into the result of a single run.", "merge runs/pool")
    {
        Arguments.Add(location);
        Options.Add(threads);
    }

    public override ExitStatus Run(Invocation call)
    {
        var path = call.Get(location);
        var manifest = Manifest.Read(path);
        if (manifest.OtherMaker(Product.Version, ThisBuild.Id) is { } maker)
        {
            var advice = File.Exists(Path.Combine(path, FileNames.ResultJson))
                ? $"Its result is in {FileNames.ResultJson}, and 'fleetsim report' draws it"
                : "Merge it with the fleetsim that made it, or run the study again into a new folder";
            throw new InputException(new Problem($"this study cannot be merged here, since {maker}. {advice}", new Place(path)));
        }

        var shards = new StoredShards(path, manifest, warning => call.Warn(warning)).Gather();
        using var folder = StudyFolder.Open(path, manifest, StudyFolder.ReadInputs(path, manifest), warning => call.Warn(warning));
        var scenario = ScenarioFile.Load(Path.Combine(path, manifest.Inputs[0]), [], call.Cancellation);
        var options = folder.Resuming(ScenarioOptions.ForEngine(manifest.Engine) with { Threads = (int?)call.Get(threads) });
        return RunCommand.Conclude(call, scenario.Study, ScenarioOptions.Locating(scenario, () => Merge(call, scenario.Study, shards, options)), folder);
    }

    private static StudyResult Merge(Invocation call, Study study, IReadOnlyList<ICheckpoints> shards, RunOptions options)
    {
        using var progress = new ProgressDisplay(call, "merging");
        return StudyRunner.Merge(study, shards, options, progress, call.Cancellation);
    }
}
