using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;
using FleetSim.Validation.Studies;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Batch;

/// <summary>
/// A folder of each stored format stays readable. Its checkpoints hold a toy's numbers, not an engine's: replication i of the first
/// case saw i + 1 over i + 3, and the second case twice the numerator.
/// </summary>
public class StoredFormatTests
{
    private static readonly string Format1 = Path.Combine(Yaml.Examples, "..", "validation", "Fixtures", "stored-1");

    private readonly Manifest manifest = Manifest.Read(Format1);

    [Fact]
    public void TheManifestAndInputsOfFormat1()
    {
        Assert.Equal(("run", "0.1.0", "fast"), (manifest.Command, manifest.Version, manifest.Engine));
        Assert.Equal(2, StudyFolder.ReadInputs(Format1, manifest).Count);
        Assert.Equal(2, ScenarioFile.Load(Path.Combine(Format1, manifest.Inputs[0])).Study.Cases.Count);
    }

    [Fact]
    public void TheCheckpointsOfFormat1() => AssertIsTheToys(StudyRunner.Run(
        Unrunnable(),
        Toy.Options() with { Checkpoints = () => new CheckpointFiles(Path.Combine(Format1, "checkpoints"), "run-1", manifest.Fingerprint, Assert.Fail) }));

    [Fact]
    public void TheShardsOfFormat1()
    {
        var shards = new StoredShards(Format1, manifest, Assert.Fail);
        Assert.Empty(shards.Missing(2));
        AssertIsTheToys(StudyRunner.Merge(Unrunnable(), shards.Gather(), Toy.Options(), null, default));
    }

    [Fact]
    public void TheResultOfFormat1() => AssertIsTheToys(ResultJsonReader.Read(File.ReadAllBytes(Path.Combine(Format1, "result.json")), "result.json"));

    private static Study Unrunnable()
    {
        var toy = new Toy { EventsPerReplication = 1e9, OnRun = (_, _) => Assert.Fail("The checkpoint was not read.") };
        return Toy.StudyOf(toy.Case(4), toy.Case(4));
    }

    private static void AssertIsTheToys(StudyResult result)
    {
        // The ratio is 10/18, and its residuals are -6, -2, 2 and 6 ninths.
        var error = Math.Sqrt(80.0 / 81 / 3 / 4) / 4.5;
        var (first, second) = (result.Cases[0].Metrics[1], result.Cases[1].Metrics[1]);
        Assert.Equal(4, result.Cases[1].Replications);
        Assert.Equal((false, true), (first.FewEvents, result.Cases[0].Metrics[2].FewEvents));
        foreach (var (estimate, times) in new[] { (first.Estimate!, 1), (second.Estimate!, 2), (second.Difference!, 1) })
        {
            Assert.Equal(times * 10.0 / 18, estimate.Mean, 1e-14);
            Assert.Equal(times * error, estimate.StandardError!.Value, 1e-14);
        }
    }
}
