using System.Diagnostics;

namespace FleetSim.Validation.Batch;

/// <summary>Runs programs apart from the tests, for what takes signals or an environment of its own.</summary>
internal static class ChildProcess
{
    public static string FleetSim => Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "fleetsim.exe" : "fleetsim");

    /// <summary>The child sees no Slurm setting of the machine that the tests run on.</summary>
    public static Process Start(string program, IEnumerable<string> arguments, Dictionary<string, string>? variables = null)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.Split('_')[0] is "SLURM" or "SBATCH" or "SQUEUE" or "SCANCEL" or "SINFO").ToList())
            start.Environment.Remove(name);
        foreach (var (name, value) in variables ?? [])
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static Support.Cli.Outcome Run(string program, IEnumerable<string> arguments, Dictionary<string, string>? variables = null)
    {
        using var process = Start(program, arguments, variables);
        return Finish(process);
    }

    public static Support.Cli.Outcome Finish(Process process, int minutes = 2)
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(minutes)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{process.StartInfo.FileName} did not end.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}
