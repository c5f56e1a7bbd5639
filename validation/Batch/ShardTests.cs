namespace FleetSim.Validation.Batch;

public sealed class ShardTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("{horizon: 20000, replications: 400}")]
    [InlineData("{horizon: 20000, precision: {fleets.line.availability: 0.0005}}")]
    public void ShardsThatStartTogetherMergeToTheBytesOfOneRun(string run)
    {
        using var together = new Workspace(run);
        var outcomes = new Support.Cli.Outcome[4];
        var threads = Enumerable.Range(0, 4).Select(i => new Thread(() => outcomes[i] = together.RunShard($"{i + 1}/4"))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(outcomes, outcome => Assert.True(outcome.Status == 0, outcome.Error));

        var expected = together.Run().Output;
        File.Delete(together.Scenario);
        File.Delete(together.In("repair times.csv"));
        Assert.Equal(expected, together.Merge().Output);
        Assert.Equal(expected, File.ReadAllText(together.Stored("result.json")));
        Assert.False(Directory.Exists(together.Stored("checkpoints")), "The merge had to simulate.");
    }

    [Theory]
    [InlineData("inspection-chain", "sweep={run.horizon: [51000, 52000]}")]
    [InlineData("rut1-demonstration", "sweep={truth.mean: [130, 160]}")]
    public void TheOtherModelsMergeToTheBytesOfOneRun(string example, string sweep)
    {
        string[] run = ["run", Path.Combine(Support.Yaml.Examples, $"{example}.yaml"), "--set", sweep, "--replications", "2000", "--format", "json"];
        Assert.All(["2/2", "1/2"], shard => Assert.Equal(0, Support.Cli.Run([.. run, "--out", work.Out, "--shard", shard]).Status));
        Assert.Contains("\"difference\"", work.Merge().Output);
        Assert.Equal(Support.Cli.Run(run).Output, work.Merge().Output);
    }

    [Fact]
    public void MissingShardsAreNamed()
    {
        RunShards("1/7", "6/7");
        AssertMergeFails("shards 2-5,7 of 7 are missing");
    }

    [Fact]
    public void ADoubledShardIsNamed()
    {
        RunShards("1/2", "2/2");
        Directory.CreateDirectory(work.Stored("shards", "copy"));
        File.Copy(work.Stored("shards", "2-of-2", "done"), work.Stored("shards", "copy", "done"));
        AssertMergeFails("copy: this is a copy of shard 2/2");
    }

    [Theory]
    [InlineData("2/2", "this is shard 2/2 of another study", "--seed", "9")]
    [InlineData("2/3", "shard 2/3 doubles the work")]
    public void AShardFromElsewhereIsNamed(string shard, string message, params string[] options)
    {
        using var other = new Workspace();
        other.RunShard(shard, options);
        RunShards("1/2");
        var name = shard.Replace("/", "-of-");
        Directory.Move(other.Stored("shards", name), work.Stored("shards", name));
        AssertMergeFails(message);
    }

    [Fact]
    public void AnotherNumberOfShardsIsRefused()
    {
        RunShards("1/2");
        var before = work.Listing();
        Assert.Contains("keep to 2 shards", work.RunShard("1/3").Error);
        Assert.Equal(before, work.Listing());
    }

    [Fact]
    public void TheMergeComputesADamagedShardAgain()
    {
        RunShards("1/2", "2/2");
        File.WriteAllText(Directory.GetFiles(work.Stored("shards", "2-of-2"), "*.checkpoint")[0], "a disk fault");
        var merged = work.Merge();
        Assert.Equal(work.Run().Output, merged.Output);
        Assert.Contains("is damaged", merged.Error);
    }

    [Fact]
    public void AWholeRunGoesOnFromTheShardsThereAre()
    {
        RunShards("1/3", "3/3");
        Assert.Equal(work.Run().Output, work.Run("--out", work.Out).Output);
    }

    [Fact]
    public void AnEditedScenarioIsNotMerged()
    {
        RunShards("1/1");
        File.WriteAllText(work.Stored("scenario.yaml"), File.ReadAllText(work.Stored("scenario.yaml")).Replace("900", "901"));
        AssertMergeFails("have been changed");
    }

    [Fact]
    public void AFolderWithoutShardsIsNotMerged()
    {
        AssertMergeFails("no such folder");
        work.Run("--out", work.Out);
        AssertMergeFails("no shards");
    }

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("2")]
    [InlineData("1/99999999999")]
    public void AShardThatIsNoneIsRefused(string shard)
    {
        Assert.Contains("--shard takes I/N", work.RunShard(shard).Error);
        Assert.False(Directory.Exists(work.Out));
    }

    [Fact]
    public void AShardThatCannotRunClaimsNoFolder()
    {
        Assert.Equal(2, work.RunShard("1/2", "--set", "run.horizon=1e13").Status);
        Assert.False(Directory.Exists(work.Out));
    }

    [Fact]
    public void AShardNeedsAFolder() => Assert.Contains("--shard needs --out", work.Run("--shard", "1/2").Error);

    private void RunShards(params string[] shards) => Assert.All(shards, shard => Assert.Equal(0, work.RunShard(shard).Status));

    private void AssertMergeFails(string message)
    {
        var outcome = work.Merge();
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }
}
