using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Commands;

internal sealed class SubmitCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly Argument<string[]> sbatchOptions = new("SBATCH_OPTION") { Description = "After --, options for sbatch.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<long?> shards = CommonOptions.WholeNumber("--shards", "How many jobs share the study.", 1, Shard.MostShards);
    private readonly OutOption output = new() { Required = true, Description = "The folder for the shards, the logs and the result." };
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print the scripts, and change nothing.", Arity = ArgumentArity.Zero };
    private readonly ScenarioOptions scenarioOptions;

    public SubmitCommand()
        : base(
            "submit",
            "Send a study to Slurm, as an array of shards and a job that merges them.",
            "submit fleet.yaml --shards 50 --out runs/pool -- --partition=long --cpus-per-task=16")
    {
        shards.Required = true;
        Array.ForEach([file, (Argument)sbatchOptions], Arguments.Add);
        Array.ForEach([shards, output, (Option)dryRun], Options.Add);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
    }

    public override string UnknownOptionHint => " (options for sbatch go after --)";

    public override ExitStatus Run(Invocation call)
    {
        var passedOn = PassedOn(call);
        var scenario = scenarioOptions.Load(call, call.Get(file));
        var options = scenarioOptions.RunOptions(call);
        ScenarioOptions.Locating(scenario, () => StudyRunner.Check(scenario.Study, options, call.Cancellation));
        call.Warn(scenario.Study.Warnings);

        // The shards are runs, so the folder is one of theirs.
        var (location, inputs) = (call.Get(output)!, OutOption.InputsOf(scenario));
        var manifest = ThisBuild.ManifestOf("run", options.Engine, inputs);
        var isFinished = StudyFolder.Holds(location, manifest, inputs) && File.Exists(Path.Combine(location, FileNames.ResultJson));
        var jobs = new SlurmJobs(Path.TrimEndingDirectorySeparator(Path.GetFullPath(location)), manifest, (int)call.Get(shards)!, passedOn, options.Threads);
        IReadOnlyList<int> Missing() => new StoredShards(location, manifest, warning => call.Warn(warning)).Missing(jobs.Shards);

        if (isFinished)
            SubmissionView.Print(call, location, new Submission([], null, null));
        else if (call.Get(dryRun))
            SubmissionView.PrintScripts(call, jobs, Missing());
        else
            SubmissionView.Print(call, location, Submit(call, jobs, inputs, Missing));
        return ExitStatus.Done;
    }

    private static Submission Submit(Invocation call, SlurmJobs jobs, IReadOnlyList<StoredInput> inputs, Func<IReadOnlyList<int>> findMissing)
    {
        if (Directory.Exists(jobs.WorkingFolder) && Slurm.JobsIn(jobs.WorkingFolder, call.Cancellation) is [_, ..] queued)
        {
            throw new InputException(new Problem(
                $"its jobs are still in the queue; wait for them, or end them with 'scancel {string.Join(' ', queued)}'", new Place(jobs.Folder)));
        }

        // The folder is let go before any job can start.
        IReadOnlyList<int> missing;
        using (var folder = StudyFolder.Open(jobs.Folder, jobs.Manifest, inputs, warning => call.Warn(warning)))
        {
            missing = findMissing();
            foreach (var job in (SlurmJob[])[jobs.Array(missing), jobs.Merge(null)])
                folder.Write(job.File, stream => stream.Write(Encoding.UTF8.GetBytes(job.Script)));
        }

        var array = missing.Count == 0 ? null : Slurm.Submit(jobs.Array(missing).Arguments, call.Note, call.Cancellation);
        try
        {
            return new Submission(missing, array, Slurm.Submit(jobs.Merge(array).Arguments, call.Note, call.Cancellation));
        }
        catch (InputException fault) when (array is not null)
        {
            throw new InputException([.. fault.Problems, new($"the shards are queued as job {array}, but their merge is not; run 'fleetsim merge' when they end")]);
        }
    }

    private string[] PassedOn(Invocation call)
    {
        var words = call.Get(sbatchOptions);
        if (words.Length > call.Parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count())
            throw new InputException(new Problem($"'{words[0]}' is one word too many; options for sbatch go after --"));
        if (words is [not ['-', ..] and var first, ..])
            throw new InputException(new Problem($"'{first}' is no option of sbatch; write options as --partition=long"));
        SlurmJobs.CheckOptions(words);
        return words;
    }
}
