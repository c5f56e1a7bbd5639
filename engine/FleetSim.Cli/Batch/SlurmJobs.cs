using System.Runtime.InteropServices;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Batch;

/// <summary>A batch script, and the arguments with which sbatch is to take it.</summary>
/// <param name="File">The script's path within the stored folder.</param>
internal sealed record SlurmJob(string File, string Script, IReadOnlyList<string> Arguments)
{
    public string CommandLine => $"sbatch {ShellWords.Join(Arguments)}";
}

/// <summary>The shards that were sent to Slurm, and the number of each job that was needed.</summary>
internal sealed record Submission(IReadOnlyList<int> Shards, string? ShardsJob, string? MergeJob);

/// <summary>The two jobs of a sharded study: an array of shards, and the merge that waits for it.</summary>
/// <param name="Folder">The full path of the stored folder.</param>
/// <param name="Options">The user's own options for sbatch.</param>
/// <param name="Threads">By default, the cores that Slurm gives the job.</param>
internal sealed record SlurmJobs(string Folder, Manifest Manifest, int Shards, IReadOnlyList<string> Options, long? Threads)
{
    private const string Subfolder = "slurm";

    /// <summary>Where the scripts and logs are. It is the jobs' working folder, by which they are known in the queue.</summary>
    public string WorkingFolder => Path.Combine(Folder, Subfolder);

    /// <exception cref="InputException">An option would undo what submit arranges.</exception>
    public static void CheckOptions(IEnumerable<string> options)
    {
        string[] reserved = ["--array", "--chdir", "--wrap", "--test-only"];
        Problem[] problems = [.. options
            .Where(option => reserved.Contains(option.Split('=')[0]) || option is ['-', 'a' or 'D', ..])
            .Select(option => new Problem($"leave out sbatch's {option}: submit sets the array, the scripts and their folder, and has --dry-run"))];
        if (problems.Length > 0)
            throw new InputException(problems);
    }

    public SlurmJob Array(IReadOnlyList<int> shards) => Job(
        "shards",
        $"{ShellWords.Join(["run", Path.Combine(Folder, Manifest.Inputs[0]), "--engine", Manifest.Engine!, "--out", Folder])} --shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"",
        "shard-%a.log",
        $"--array={StoredShards.Ranges(shards)}");

    /// <param name="arrayJob">The number of the job to wait for, if there is one. Should a shard fail, the merge leaves the queue.</param>
    public SlurmJob Merge(string? arrayJob) =>
        Job("merge", ShellWords.Join(["merge", Folder]), "merge.log", arrayJob is null ? [] : [$"--dependency=afterok:{arrayJob}", "--kill-on-invalid-dep=yes"]);

    /// <summary>This very fleetsim, since shards of different builds do not merge.</summary>
    private static string[] Program() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "fleetsim"
        ? [Environment.ProcessPath!]
        : [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, "fleetsim.dll")];

    /// <summary>Where .NET is not installed in its usual place, these find it, and sbatch --export=NONE would leave them behind.</summary>
    private static string RuntimeSettings() => string.Concat(
        from name in (string[])["DOTNET_ROOT", $"DOTNET_ROOT_{RuntimeInformation.ProcessArchitecture.ToString().ToUpperInvariant()}"]
        let value = Environment.GetEnvironmentVariable(name)
        where !string.IsNullOrEmpty(value)
        select $"export {name}={ShellWords.Join([value])}\n");

    /// <summary>Slurm reads the whole path as a pattern. %% stands for %; but a backslash, which must be doubled, turns every pattern off.</summary>
    private string LogPattern(string name) => WorkingFolder.Contains('\\', StringComparison.Ordinal)
        ? Path.Combine(WorkingFolder.Replace(@"\", @"\\", StringComparison.Ordinal), name.Replace("-%a", "s", StringComparison.Ordinal))
        : Path.Combine(WorkingFolder.Replace("%", "%%", StringComparison.Ordinal), name);

    /// <summary>Of two equal options sbatch takes the later, so the user's replace the defaults but not what is required.</summary>
    private SlurmJob Job(string name, string command, string log, params string[] required)
    {
        var file = $"{Subfolder}/{name}.sh";
        var threads = Threads is { } count ? $"{count}" : "\"${SLURM_CPUS_ON_NODE:-1}\"";

        // With exec, the signal that Slurm sends at the time limit reaches fleetsim, which then saves its progress.
        return new SlurmJob(
            file,
            $"#!/bin/sh\n{RuntimeSettings()}exec {ShellWords.Join(Program())} {command} --threads {threads}\n",
            [
                $"--job-name=fleetsim-{name}", $"--output={LogPattern(log)}", "--open-mode=append", .. Options,
                "--parsable", $"--chdir={WorkingFolder}", .. required, Path.Combine(Folder, file),
            ]);
    }
}
