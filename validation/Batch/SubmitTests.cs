using System.Runtime.Versioning;

namespace FleetSim.Validation.Batch;

public sealed class SubmitTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void ADryRunShowsBothJobsAndTouchesNothing()
    {
        var text = DryRun("--", "--time=1:00:00", "--comment", "a b").Output;
        Assert.Equal(2, text.Split("#!/bin/sh").Length - 1);
        Assert.Equal(2, text.Split("--time=1:00:00 --comment 'a b'").Length - 1);
        Assert.Contains("--array=1-4 ", text);
        Assert.Contains("--dependency=afterok:", text);
        Assert.False(Directory.Exists(work.Out));
    }

    [Fact]
    public void OnlyWhatIsMissingIsSubmitted()
    {
        work.RunShard("2/4");
        Assert.Contains("--array=1,3,4 ", DryRun().Output);

        Array.ForEach(["1/4", "3/4", "4/4"], shard => work.RunShard(shard));
        Assert.DoesNotContain("--array", DryRun().Output);
        Assert.Contains("merge.sh", DryRun().Output);

        File.Delete(Directory.GetFiles(work.Stored("shards", "3-of-4"), "*.checkpoint")[0]);
        Assert.Contains("--array=3 ", DryRun().Output);

        work.Merge();
        Assert.DoesNotContain("sbatch", DryRun().Output);
    }

    [Theory]
    [InlineData("leave out sbatch's --array=1-9", "--", "--array=1-9")]
    [InlineData("after --", "--partition=long")]
    [InlineData("'long' is no option", "--", "long")]
    [InlineData("one replication would take", "--set", "run.horizon=2e11", "--set", "fleets.line.units=40000")]
    public void WhatWouldFailOnTheClusterIsRefusedAtOnce(string message, params string[] options)
    {
        var outcome = DryRun(options);
        Assert.Equal(2, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [SkippableFact]
    [SupportedOSPlatform("linux")]
    public void ARealSlurmGivesTheBytesOfOneRun()
    {
        Skip.If(SlurmCluster.Obstacle is not null && Environment.GetEnvironmentVariable("FLEETSIM_REQUIRE_TOOLS") != "1", SlurmCluster.Obstacle);
        Assert.True(SlurmCluster.Obstacle is null, SlurmCluster.Obstacle);
        using var cluster = new SlurmCluster();
        cluster.Start();
        Support.Cli.Outcome Submit(params string[] options) => ChildProcess.Run(
            ChildProcess.FleetSim,
            ["submit", work.Scenario, "--shards", "3", "--out", work.Out, "--seed", "8", "--format", "json", "--", .. options],
            cluster.Variables);

        Assert.Contains("invalid partition", Submit("--partition=none").Error);

        // Held jobs show the user's options, and cannot finish before the second submission meets them.
        var held = Submit("--hold", "--job-name=it's mine");
        var (array, merge) = (held.At("shards_job").GetString()!, held.At("merge_job").GetString()!);
        Assert.Equal(["it's mine", "it's mine"], cluster.Call("squeue", "--noheader", "--format=%j").Split('\n'));
        Assert.Contains("still in the queue", Submit().Error);

        Assert.Equal("", cluster.Call("scancel", $"{array}_2"));
        Assert.Equal("", cluster.Call("scontrol", "release", $"{array}_1,{array}_3"));
        cluster.Call("scontrol", "release", merge);
        cluster.WaitForEmptyQueue();
        Assert.True(work.Merge().Error.Contains("shard 2 of 3 is missing"), work.Merge().Error + Logs());

        var slashed = work.In(@"50%a\b");
        ChildProcess.Run(ChildProcess.FleetSim, ["submit", work.Scenario, "--shards", "1", "--out", slashed], cluster.Variables);
        Assert.Equal(2, Assert.Single(Submit("--export=NONE").At("shards").EnumerateArray()).GetInt32());
        cluster.WaitForEmptyQueue();
        Assert.Equal(work.Run("--seed", "8").Output, File.ReadAllText(work.Stored("result.json")));
        Assert.Contains("availability", File.ReadAllText(work.Stored("slurm", "merge.log")));
        Assert.True(File.Exists(work.Stored("slurm", "shard-2.log")));
        Assert.False(File.Exists(work.Stored("slurm", "x")));
        Assert.Contains("is done", File.ReadAllText(Path.Combine(slashed, "slurm", "shards.log")));
    }

    private string Logs() => string.Concat(Directory.GetFiles(work.Stored("slurm"), "*.log").Select(File.ReadAllText));

    private Support.Cli.Outcome DryRun(params string[] options) =>
        Support.Cli.Run(["submit", work.Scenario, "--shards", "4", "--out", work.Out, "--dry-run", .. options]);
}
