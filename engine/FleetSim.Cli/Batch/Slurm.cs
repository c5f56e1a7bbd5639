using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using FleetSim.Engine.Model;

namespace FleetSim.Cli.Batch;

/// <summary>Slurm's own commands. No shell comes between, so every argument stays one word.</summary>
internal static class Slurm
{
    /// <summary>Gives the job's number. The arguments must hold --parsable, which prints it as "12" or "12;cluster".</summary>
    /// <exception cref="InputException">There is no sbatch, or it refuses the job.</exception>
    public static string Submit(IReadOnlyList<string> arguments, Action<string> remark, CancellationToken cancellation)
    {
        var outcome = Call("sbatch", arguments, cancellation) ?? throw new InputException(new Problem(
            "sbatch was not found; submit from a login node of the cluster, or see the scripts with --dry-run"));
        var job = outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).LastOrDefault()?.Split(';')[0];
        if (outcome.Status != 0 || job is null || !job.All(char.IsAsciiDigit))
            throw new InputException(new Problem($"sbatch did not take the job: {(outcome.Error + outcome.Output).Trim()}"));

        foreach (var line in outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            remark(line);
        return job;
    }

    /// <summary>The user's jobs that wait or run in a working folder; none if squeue cannot say.</summary>
    public static IReadOnlyList<string> JobsIn(string folder, CancellationToken cancellation)
    {
        var listing = Call("squeue", ["--noheader", "--all", $"--user={Environment.UserName}", "--format=%F %Z"], cancellation)?.Output ?? "";

        // The listing is not split into lines, since the folder's name may hold a line break.
        return [.. Regex.Matches(listing, $@"^(\d+) {Regex.Escape(folder)}$", RegexOptions.Multiline).Select(job => job.Groups[1].Value).Distinct()];
    }

    /// <summary>Null if there is no such program.</summary>
    private static Outcome? Call(string program, IReadOnlyList<string> arguments, CancellationToken cancellation)
    {
        using var process = new Process { StartInfo = new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            return null;
        }

        using var onCancel = cancellation.Register(process.Kill);
        var error = process.StandardError.ReadToEndAsync(CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return new Outcome(process.ExitCode, output, error.Result);
    }

    private sealed record Outcome(int Status, string Output, string Error);
}
