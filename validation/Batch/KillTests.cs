using System.Diagnostics;

namespace FleetSim.Validation.Batch;

public class KillTests
{
    [SkippableFact]
    public void ARunKilledAtRandomMomentsResumesToTheSameBytes()
    {
        Skip.If(OperatingSystem.IsWindows(), "Signals are POSIX's.");
        using var work = new Workspace();
        string[] plain = ["run", work.Scenario, "--format", "json", "--threads", "1", "--replications", $"{ReplicationsFor(work, seconds: 3)}"];
        var checkpoint = work.Stored("checkpoints", "run-1.0.checkpoint");
        var random = new Random(6);
        var partial = new HashSet<DateTime>();

        // Some signals come at any moment of the start, and some just after a checkpoint, however slow the machine is.
        foreach (var (signal, afterCheckpoint) in new[] { ("KILL", false), ("KILL", true), ("TERM", false), ("INT", false), ("KILL", false), ("TERM", true) })
        {
            var before = File.GetLastWriteTimeUtc(checkpoint);
            using var process = ChildProcess.Start(ChildProcess.FleetSim, [.. plain, "--out", work.Out]);
            while (afterCheckpoint && File.GetLastWriteTimeUtc(checkpoint) == before && !process.HasExited)
                Thread.Sleep(5);
            if (!process.WaitForExit(random.Next(afterCheckpoint ? 50 : 600)))
                ChildProcess.Run("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]);

            var outcome = ChildProcess.Finish(process);
            Assert.True(outcome.Status is 0 or 130 or 137 or 143, outcome.Error);
            Assert.DoesNotContain("damaged", outcome.Error);
            if (outcome.Status != 0 && File.Exists(checkpoint))
                partial.Add(File.GetLastWriteTimeUtc(checkpoint));
        }

        Assert.NotEmpty(partial);
        Assert.Equal(Support.Cli.Run(plain).Output, Support.Cli.Run([.. plain, "--out", work.Out]).Output);
    }

    /// <summary>The run must outlast a checkpoint on a fast machine, without taking minutes on a slow one.</summary>
    private static long ReplicationsFor(Workspace work, double seconds)
    {
        const int Trial = 1000;
        var fastest = Enumerable.Range(0, 3).Min(_ =>
        {
            var clock = Stopwatch.StartNew();
            work.Run("--threads", "1", "--replications", $"{Trial}");
            return clock.Elapsed.TotalSeconds;
        });
        return Math.Max(10 * Trial, (long)(Trial * seconds / fastest));
    }
}
