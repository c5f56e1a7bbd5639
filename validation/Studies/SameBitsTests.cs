using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;

namespace FleetSim.Validation.Studies;

/// <summary>However a study is divided, stopped or resumed, its result is that of one undisturbed thread.</summary>
public class SameBitsTests
{
    private int simulated;

    public static TheoryData<string> Shapes => ["one", "long", "mixed", "many", "precision", "precise baseline", "precise variant", "many precise"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void WithAnyNumberOfThreads(string shape) => Assert.Equal(Undisturbed(shape), Toy.Digits(StudyRunner.Run(Build(shape), Toy.Options(9))));

    [Theory]
    [MemberData(nameof(Shapes))]
    public void InShardsThatLeaveTheMergeNothingToSimulate(string shape)
    {
        var expected = Undisturbed(shape);
        foreach (var count in (int[])[1, 2, 3, 7])
        {
            var shards = RunShards(shape, count);
            simulated = 0;
            Assert.Equal(expected, Merge(shape, shards));
            Assert.Equal(0, simulated);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void WhenAShardHasLostAPage(string shape)
    {
        var expected = Undisturbed(shape);
        for (var damaged = 0; damaged < 3; damaged++)
        {
            var shards = RunShards(shape, 3);
            shards[damaged].Pages.Remove(0);
            Assert.Equal(expected, Merge(shape, shards));
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void WhenInterruptedAgainAndAgain(string shape)
    {
        var expected = Undisturbed(shape);
        var (slice, store) = (simulated / 5, new MemoryCheckpoints());
        Persist(shape, slice, (study, token) => StudyRunner.Run(study, Into(store), null, token));
        simulated = 0;
        Assert.Equal(expected, Toy.Digits(StudyRunner.Run(Build(shape), Into(store))));
        Assert.Equal(0, simulated);

        MemoryCheckpoints[] shards = [new(), new()];
        foreach (var (index, shard) in shards.Index())
            Persist(shape, slice, (study, token) => StudyRunner.RunShard(study, new(index + 1, 2), shard, Toy.Options(), null, token));
        Assert.Equal(expected, Merge(shape, shards));
    }

    [Fact]
    public void WhenOnlyThePageOfTheFirstCaseIsLost()
    {
        var store = new MemoryCheckpoints();
        var expected = Toy.Digits(StudyRunner.Run(Build("many precise"), Into(store)));
        Assert.True(store.Pages.Remove(0) && store.Pages.Count > 0);
        Assert.Equal(expected, Toy.Digits(StudyRunner.Run(Build("many precise"), Into(store))));
    }

    [Fact]
    public void WhenTheCheckpointsAreOfAnotherPlan()
    {
        var store = new MemoryCheckpoints();
        StudyRunner.Run(Build("long"), Into(store));
        Assert.Equal(Undisturbed("one"), Toy.Digits(StudyRunner.Run(Build("one"), Into(store))));
    }

    [Theory]
    [InlineData("long", 1.05)]
    [InlineData("mixed", 1.25)]
    [InlineData("many", 1.25)]
    [InlineData("precision", 1.35)]
    public void ShardsShareTheWorkEvenly(string shape, double mostOverFairShare)
    {
        Undisturbed(shape);
        var fairShare = simulated / 4.0;
        for (var number = 1; number <= 4; number++)
        {
            simulated = 0;
            StudyRunner.RunShard(Build(shape), new(number, 4), new MemoryCheckpoints(), Toy.Options(1), null, default);
            Assert.InRange(simulated, 0.75 * fairShare, mostOverFairShare * fairShare);
        }
    }

    private static RunOptions Into(MemoryCheckpoints store) => Toy.Options() with { Checkpoints = () => store };

    private string Undisturbed(string shape) => Toy.Digits(StudyRunner.Run(Build(shape), Toy.Options(1)));

    private string Merge(string shape, MemoryCheckpoints[] shards) => Toy.Digits(StudyRunner.Merge(Build(shape), shards, Toy.Options(), null, default));

    private MemoryCheckpoints[] RunShards(string shape, int count) => [.. Enumerable.Range(1, count).Select(number =>
    {
        var store = new MemoryCheckpoints();
        StudyRunner.RunShard(Build(shape), new(number, count), store, Toy.Options(), null, default);
        return store;
    })];

    /// <summary>Runs until done, cancelling each attempt after so many replications.</summary>
    private void Persist(string shape, int replicationsPerAttempt, Action<Study, CancellationToken> run)
    {
        for (var attempt = 0; attempt < 10_000; attempt++)
        {
            using var source = new CancellationTokenSource();
            var left = replicationsPerAttempt;
            var study = Build(shape, () =>
            {
                if (Interlocked.Decrement(ref left) == 0)
                    source.Cancel();
            });
            if (Record.Exception(() => run(study, source.Token)) is not { } fault)
                return;
            Assert.IsAssignableFrom<OperationCanceledException>(fault);
        }

        Assert.Fail("The run makes no headway.");
    }

    private Study Build(string shape, Action? onRun = null)
    {
        var toy = new Toy
        {
            OnRun = (_, _) =>
            {
                Interlocked.Increment(ref simulated);
                onRun?.Invoke();
            },
        };
        var (light, heavy) = (toy with { Scale = 2, EventsPerReplication = 2000 }, toy with { Scale = 0.5, EventsPerReplication = 1e6 });
        return Toy.StudyOf(shape switch
        {
            "one" => [toy.Case(1003)],
            "long" => [toy.Case(20_000)],
            "mixed" => [toy.Case(2000), light.Case(2000), heavy.Case(2000), light.Case(2222, seed: 5), heavy.Case(30)],
            "many" => [.. Enumerable.Range(1, 150).Select(scale => (toy with { Scale = scale }).Case(20))],
            "precision" => [toy.Until("mean", 0.005)],
            "precise baseline" => [toy.Until("mean", 0.02), light.Until("ratio", 0.02), heavy.Until("mean", 0.02), light.Case(1500)],
            "precise variant" => [toy.Case(701), light.Until("mean", 0.03), heavy.Until("mean", 1e-6, cap: 100)],
            _ => [.. Enumerable.Range(0, 260).Select(i => (toy with { Scale = 1 + (i % 3 / 4.0) }).Until("mean", 0.11))],
        });
    }

    private sealed class MemoryCheckpoints : ICheckpoints
    {
        public Dictionary<int, byte[]> Pages { get; } = [];

        public byte[]? Read(int page) => Pages.GetValueOrDefault(page);

        public void Write(int page, ReadOnlySpan<byte> content) => Pages[page] = content.ToArray();
    }
}
