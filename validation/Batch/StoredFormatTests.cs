using System.Text.Json;
using FleetSim.Engine.Statistics;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Batch;

/// <summary>
/// What each command stored in each released format keeps opening, every file of it. Fixtures/store.sh makes the fixture of a new format.
/// No test here expects today's engine to draw the stored numbers.
/// </summary>
public sealed class StoredFormatTests : IDisposable
{
    private static readonly string Fixtures = Path.Combine(Yaml.Examples, "..", "validation", "Fixtures");

    private readonly Workspace work = new();

    public static TheoryData<int> Formats => [.. Enumerable.Range(1, Manifest.Format)];

    public static TheoryData<int, string> Folders(string commands)
    {
        TheoryData<int, string> folders = [];
        for (var format = 1; format <= Manifest.Format; format++)
            Array.ForEach(commands.Split(' '), command => folders.Add(format, command));
        return folders;
    }

    public void Dispose() => work.Dispose();

    [Theory]
    [MemberData(nameof(Folders), "run solve verify optimize fit demo")]
    public void TheInputsAreIntactAndStillValid(int format, string command)
    {
        var manifest = Copy(format, command);
        Assert.Equal(command, manifest.Command);
        Assert.Equal(2, StudyFolder.ReadInputs(work.Out, manifest).Count);
        Assert.Equal(0, Support.Cli.Run(command == "fit" ? "fit" : "check", work.Stored(manifest.Inputs[0])).Status);
    }

    [Theory]
    [MemberData(nameof(Folders), "run solve verify optimize fit")]
    public void TheResultIsReadWithNothingLost(int format, string command)
    {
        Copy(format, command);
        var stored = File.ReadAllBytes(work.Stored("result.json"));
        using var again = new MemoryStream();
        JsonOutput.Write(again, command switch
        {
            "optimize" => json => json.WriteOptimization(OptimizationJsonReader.Read(stored, command)),
            "fit" => json => json.WriteFit(FitJsonReader.Read(stored, command)),
            _ => json => json.WriteResult(ResultJsonReader.Read(stored, command)),
        });
        Assert.Empty(Leaves(JsonElement.Parse(stored), "").Except(Leaves(JsonElement.Parse(again.ToArray()), "")));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheShardsAddUpToTheStoredResult(int format)
    {
        var shards = new StoredShards(work.Out, Copy(format, "run"), Assert.Fail);
        Assert.Empty(shards.Missing(2));
        var segments = shards.Gather().SelectMany(shard => TallyFormat.ReadPage(shard.Read(0)!)[1].Segments).OrderBy(segment => segment.Key);
        AssertGivesTheStoredResult(segments.Select(segment => segment.Value).Aggregate(Summary.Join), caseIndex: 1);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheCheckpointHoldsTheStoredResult(int format)
    {
        var checkpoints = new CheckpointFiles(work.Stored("checkpoints"), "run-1", Copy(format, "verify").Fingerprint, Assert.Fail);
        AssertGivesTheStoredResult(TallyFormat.ReadPage(checkpoints.Read(0)!)[0].Total!, caseIndex: 0);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheStoredScenarioStillMeansTheSame(int format)
    {
        Copy(format, "run");
        const string Availability = "cases/0/metrics/fleets.line.availability";
        var then = new Support.Cli.Outcome(0, File.ReadAllText(work.Stored("result.json")), "");
        var now = Support.Cli.Run("run", work.Stored("scenario.yaml"), "--format", "json");
        Assert.Equal(then.At($"{Availability}/exact").GetDouble(), now.At($"{Availability}/exact").GetDouble(), 1e-9);
        Assert.Equal(then.At($"{Availability}/mean").GetDouble(), now.At($"{Availability}/mean").GetDouble(), 7 * then.At($"{Availability}/se").GetDouble());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void OnlyTheBuildThatMadeItWritesThere(int format)
    {
        var isOurs = Copy(format, "run").Build == FleetSim.Cli.Batch.ThisBuild.Id;
        var stored = File.ReadAllText(work.Stored("result.json"));
        Assert.Equal(isOurs ? 0 : 2, work.Merge().Status);
        Assert.Equal(isOurs ? 0 : 2, Support.Cli.Run("run", work.Stored("scenario.yaml"), "--out", work.Out).Status);
        Assert.Equal(stored, File.ReadAllText(work.Stored("result.json")));
    }

    /// <summary>Each value with its path, but for those that name the writer.</summary>
    private static IEnumerable<string> Leaves(JsonElement json, string path) => json.ValueKind switch
    {
        _ when path is "/format" or "/version" => [],
        JsonValueKind.Object => json.EnumerateObject().SelectMany(member => Leaves(member.Value, $"{path}/{member.Name}")),
        JsonValueKind.Array => json.EnumerateArray().SelectMany((item, index) => Leaves(item, $"{path}/{index}")),
        _ => [$"{path} = {json.GetRawText()}"],
    };

    private Manifest Copy(int format, string command)
    {
        var fixture = Path.Combine(Fixtures, $"stored-{format}", command);
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
        {
            var copy = work.Stored(Path.GetRelativePath(fixture, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        return Manifest.Read(work.Out);
    }

    private void AssertGivesTheStoredResult(Summary total, int caseIndex)
    {
        var stored = ResultJsonReader.Read(File.ReadAllBytes(work.Stored("result.json")), "result.json").Cases[caseIndex];
        Assert.Equal((stored.Replications, stored.Metrics.Count), (total.Replications, total.Moments.Length));
        foreach (var (place, metric) in stored.Metrics.Index())
        {
            AssertClose(metric.Estimate, Estimates.Of(metric.Metric, total.Moments[place], 0.95));
            AssertClose(metric.Difference, caseIndex == 0 ? null : Estimates.Difference(metric.Metric, total.Pairs[place], 0.95));
        }

        static void AssertClose(Engine.Results.Estimate? expected, Engine.Results.Estimate? actual)
        {
            Assert.Equal(expected?.Mean ?? double.NaN, actual?.Mean ?? double.NaN, 1e-9);
            Assert.Equal(expected?.StandardError ?? double.NaN, actual?.StandardError ?? double.NaN, 1e-9);
        }
    }
}
