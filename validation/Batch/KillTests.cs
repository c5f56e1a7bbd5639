namespace FleetSim.Validation.Batch;

public class KillTests
{
    // SIGINT comes last: a process that a shell starts in the background ignores it, and so do its children.
    private static readonly (string Signal, bool AfterCheckpoint)[] Blows = [("KILL", false), ("KILL", true), ("TERM", false), ("KILL", false), ("INT", false)];

    private readonly Random random = new(6);

    [SkippableFact]
    public void ARunKilledAtRandomMomentsResumesToTheSameBytes()
    {
        Skip.If(OperatingSystem.IsWindows(), "Signals are POSIX's.");

        // A run must outlast its first checkpoint, on a machine of any speed.
        for (var replications = 3000; replications < 1_000_000; replications *= 3)
        {
            using var work = new Workspace($"{{horizon: 20000, replications: {replications}}}");
            if (!WasKilledPartWay(work))
                continue;

            var resumed = work.Run("--out", work.Out);
            Assert.DoesNotContain("damaged", resumed.Error);
            Assert.Equal(work.Run().Output, resumed.Output);
            Assert.Empty(Directory.GetFiles(work.Out, ".*", SearchOption.AllDirectories));
            return;
        }

        Assert.Fail("No run wrote a checkpoint before its end.");
    }

    /// <summary>Some signals come at any moment of the start, and one just after a checkpoint.</summary>
    private bool WasKilledPartWay(Workspace work)
    {
        var checkpoint = work.Stored("checkpoints", "run-1.0.checkpoint");
        foreach (var (signal, afterCheckpoint) in Blows)
        {
            using var process = ChildProcess.Start(ChildProcess.FleetSim, ["run", work.Scenario, "--threads", "1", "--out", work.Out]);
            while (afterCheckpoint && !File.Exists(checkpoint) && !process.HasExited)
                Thread.Sleep(5);
            if (!process.WaitForExit(random.Next(afterCheckpoint ? 30 : 900)))
                ChildProcess.Run("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]);

            // A SIGTERM that comes before the program has started gives 143.
            var outcome = ChildProcess.Finish(process);
            Assert.True(outcome.Status is 0 or 130 or 137 or 143, outcome.Error);
            Assert.DoesNotContain("damaged", outcome.Error);
            if (afterCheckpoint && (outcome.Status == 0 || HasFinished(checkpoint)))
                return false;
        }

        return true;
    }

    private static bool HasFinished(string checkpoint) =>
        Engine.Studies.TallyFormat.ReadPage(Files.Stored.SealedFile.Read(checkpoint)!.Content).Values.All(tally => tally.Next == tally.End);
}
