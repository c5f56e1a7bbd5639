using FleetSim.Files.Stored;

namespace FleetSim.Validation.Batch;

public sealed class StoredStudyTests : IDisposable
{
    private readonly Workspace work = new();

    private string Checkpoint => work.Stored("checkpoints", "run-1.0.checkpoint");

    public void Dispose() => work.Dispose();

    [Fact]
    public void TheFolderHoldsWhatIsPrintedAndAllThatItFollowsFrom()
    {
        var plain = work.Run("--seed", "5").Output;
        Assert.Equal(plain, work.Run("--seed", "5", "--out", work.Out).Output);
        Assert.Equal(plain, File.ReadAllText(work.Stored("result.json")));
        Assert.Equal(Support.Cli.Run("run", work.Scenario, "--seed", "5", "--format", "csv").Output, File.ReadAllText(work.Stored("result.csv")));
        Assert.Contains("'=fourth station", File.ReadAllText(work.Stored("result.csv")));

        File.Delete(work.In("repair times.csv"));
        Assert.Equal(plain, Support.Cli.Run("run", work.Stored("scenario.yaml"), "--format", "json", "--out", work.Out).Output);
    }

    [Fact]
    public void AFinishedStudyIsNotSimulatedAgain()
    {
        var first = work.Run("--out", work.Out).Output;
        var written = File.GetLastWriteTimeUtc(Checkpoint);
        Assert.Equal(first, work.Run("--out", work.Out, "--threads", "1").Output);
        Assert.Equal(written, File.GetLastWriteTimeUtc(Checkpoint));
    }

    [Theory]
    [InlineData("settings differ", "--seed", "2")]
    [InlineData("settings differ", "--set", "parts.pump.spares=4")]
    [InlineData("--engine fast", "--engine", "simsharp")]
    public void AnotherStudyIsRefusedAndTheFolderUntouched(string reason, params string[] options)
    {
        work.Run("--out", work.Out);
        AssertRefused(reason, options);
    }

    [Fact]
    public void ChangedDataMakeAnotherStudy()
    {
        work.Run("--out", work.Out);
        File.AppendAllText(work.In("repair times.csv"), "91\n");
        AssertRefused("data");
    }

    [Fact]
    public void AFolderOfOtherFilesIsRefused()
    {
        Directory.CreateDirectory(work.Out);
        File.WriteAllText(work.Stored("result.json"), "mine");
        AssertRefused("other files, such as 'result.json'");
    }

    [Fact]
    public void AFolderInUseIsRefused()
    {
        work.Run("--out", work.Out);
        using var held = FolderLock.Take(work.Out, shared: true);
        AssertRefused("in use");
    }

    [Fact]
    public void ALaterFormatIsRefused()
    {
        work.Run("--out", work.Out);
        File.WriteAllText(work.Stored("study.json"), File.ReadAllText(work.Stored("study.json")).Replace("\"format\": 1", "\"format\": 2"));
        AssertRefused("format 2");
    }

    [Theory]
    [InlineData("0.0.1", "made by fleetsim 0.0.1")]
    [InlineData(null, "made by another build")]
    public void NothingGoesOnFromTheWorkOfAnotherBuild(string? version, string reason)
    {
        work.RunShard("1/2");
        var ours = Manifest.Read(work.Out);
        Manifest.Of(ours.Command, version ?? ours.Version, "other", ours.Engine, StudyFolder.ReadInputs(work.Out, ours)).Write(work.Out);

        AssertRefused(reason);
        AssertRefused(reason, "--shard", "2/2");
        Assert.Contains(reason, work.Merge().Error);
        Assert.Contains(reason, Support.Cli.Run("submit", work.Scenario, "--shards", "2", "--out", work.Out, "--dry-run").Error);
    }

    [Fact]
    public void ACheckpointOfAnotherStudyIsNamedAndComputedAgain()
    {
        using var other = new Workspace();
        other.Run("--out", other.Out, "--set", "parts.pump.spares=1");
        var expected = work.Run("--out", work.Out).Output;
        File.Copy(other.Stored("checkpoints", "run-1.0.checkpoint"), Checkpoint, overwrite: true);

        var again = work.Run("--out", work.Out);

        Assert.Equal(expected, again.Output);
        Assert.Contains("belongs to another study", again.Error);
    }

    [Fact]
    public void AStudyThatCouldNotStartLeavesTheFolderFree()
    {
        Assert.Equal(2, work.Run("--out", work.Out, "--set", "run.horizon=1e13").Status);
        Assert.Equal(0, work.Run("--out", work.Out).Status);
    }

    [Theory]
    [InlineData("flipped")]
    [InlineData("cut")]
    [InlineData("emptied")]
    public void ADamagedCheckpointIsNamedAndComputedAgain(string damage)
    {
        var expected = work.Run("--out", work.Out).Output;
        var bytes = File.ReadAllBytes(Checkpoint);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(Checkpoint, damage switch { "flipped" => bytes, "cut" => bytes[..200], _ => [] });

        var again = work.Run("--out", work.Out);

        Assert.Equal(expected, again.Output);
        Assert.Contains("run-1.0.checkpoint is damaged", again.Error);
    }

    [Fact]
    public void AnyOneDamagedFileIsMended()
    {
        var expected = work.Run("--out", work.Out).Output;
        foreach (var file in Directory.GetFiles(work.Out, "*", SearchOption.AllDirectories).Where(file => new FileInfo(file).Length > 0))
        {
            var sound = File.ReadAllBytes(file);
            File.WriteAllBytes(file, sound[..(sound.Length / 2)]);
            Assert.Equal(expected, work.Run("--out", work.Out).Output);
            Assert.Equal(sound, File.ReadAllBytes(file));
        }
    }

    [Fact]
    public void AFailedWriteKeepsTheOldFileAndLeavesNothingBehind()
    {
        work.Run("--out", work.Out);
        var before = work.Listing();
        var fault = Assert.Throws<Engine.Model.InputException>(() => AtomicFile.Write(Checkpoint, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        Assert.Contains("No space left on device. Once that is put right, the same command resumes", fault.Message);
        Assert.Equal(before, work.Listing());
    }

    private void AssertRefused(string reason, params string[] options)
    {
        var before = work.Listing();
        var outcome = work.Run(["--out", work.Out, .. options]);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(reason, outcome.Error);
        Assert.Equal(before, work.Listing());
    }
}
