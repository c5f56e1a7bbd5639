using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;

namespace FleetSim.Validation.Studies;

public class StudyRunnerTests
{
    private static readonly Toy Plain = new();

    [Theory]
    [InlineData(2)]
    [InlineData(101)]
    [InlineData(20_003)]
    public void EveryReplicationCountsOnce(int replications)
    {
        var (mean, error) = MeanAndError(replications, i => Toy.Uniform(7, i));
        var result = Run(Plain.Case(replications, seed: 7)).Cases[0];
        Assert.Equal(replications, result.Replications);
        Assert.Equal(mean, result.Metrics[0].Estimate!.Mean, 1e-13);
        Assert.Equal(error, result.Metrics[0].Estimate!.StandardError!.Value, 1e-13);
    }

    [Fact]
    public void AnEqualCaseDiffersByExactlyNothing()
    {
        var result = Run(Plain.Case(5000), Plain.Case(5000), Plain.Case(333), Plain.Case(9000));
        Assert.All(result.Cases[0].Metrics, metric => Assert.Null(metric.Difference));
        Assert.All(result.Cases.Skip(1).SelectMany(one => one.Metrics), metric => Assert.Equal(new Estimate(0, 0, 0, 0), metric.Difference));
    }

    [Theory]
    [InlineData(1000, 1, 10)]
    [InlineData(777, 1, 1e6)]
    [InlineData(1500, 2, 500)]
    public void DifferencesPairTheReplicationsThatBothCasesHave(int replications, long seed, double events)
    {
        var other = new Toy { Scale = 1.5, EventsPerReplication = events, Metrics = [new("new", Quantity.Level), new("mean", Quantity.Level)] };
        var (mean, error) = MeanAndError(Math.Min(1000, replications), i => (1.5 * Toy.Uniform(seed, i)) - Toy.Uniform(1, i));

        var metrics = Run(Plain.Case(1000), other.Case(replications, seed)).Cases[1].Metrics;

        Assert.Null(metrics[0].Difference);
        Assert.Equal(mean, metrics[1].Difference!.Mean, 1e-13);
        Assert.Equal(error, metrics[1].Difference!.StandardError!.Value, 1e-13);
    }

    [Fact]
    public void PairingGoesOnFromWindowToWindow()
    {
        var wide = new Toy { Metrics = [.. Enumerable.Range(0, 16_000).Select(i => new Metric($"m{i}", Quantity.Level))] };
        var (mean, error) = MeanAndError(150, i => Toy.Uniform(1, i));
        var difference = Run(wide.Case(150), (wide with { Scale = 2 }).Case(150)).Cases[1].Metrics[^1].Difference!;
        Assert.Equal(mean, difference.Mean, 1e-13);
        Assert.Equal(error, difference.StandardError!.Value, 1e-13);
    }

    [Fact]
    public void StepsGoToTheTimeline()
    {
        var toy = new Toy { Metrics = [new("mean", Quantity.Share), new("mean", Quantity.Share) { Step = new(0, 5) }] };
        var result = Run(toy.Case(20), toy.Case(20)).Cases[1];
        Assert.Equal(new TimelinePoint("mean", new(0, 5), Assert.Single(result.Metrics).Estimate!), Assert.Single(result.Timeline));
    }

    [Fact]
    public void PrecisionStopsNearWhereTheHalfWidthIsReached()
    {
        // A uniform number has variance 1/12, so ±0.005 takes 1.96²/12/0.005² = 12,805 replications.
        var result = Run(Plain.Until("mean", 0.005));
        var estimate = result.Cases[0].Metrics[0].Estimate!;
        Assert.InRange(result.Cases[0].Replications, 12_400, 13_500);
        Assert.InRange(estimate.High!.Value - estimate.Mean, 0.0049, 0.005);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void PrecisionOnALevelWaitsForEnoughEvents()
    {
        var result = Run(new Toy { Chance = 0.002, Metrics = [new("rare", Quantity.Level)] }.Until("rare", 1)).Cases[0];
        Assert.InRange(result.Metrics[0].Estimate!.Mean * result.Replications, 9.99, 12.01);
    }

    // The upper 97.5% Poisson limits of 0, 1 and 5 events are 3.689, 5.572 and 11.668. A run is judged every 3% or sooner.
    [Theory]
    [InlineData(nameof(Quantity.Count), 0, 3689)]
    [InlineData(nameof(Quantity.Share), 1, 5572)]
    [InlineData(nameof(Quantity.YesOrNo), 5, 11_669)]
    public void PrecisionWithFewEventsStopsOnceTheirNumberBoundsTheMetric(string quantity, int events, long needed)
    {
        var toy = new Toy { Draw = (_, replication) => replication < events ? 0 : 1, Metrics = [new("rare", Enum.Parse<Quantity>(quantity))] };
        var result = Run(toy.Until("rare", 0.001));
        Assert.InRange(result.Cases[0].Replications, needed, 1.035 * needed);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("precision"));
        Assert.Contains(Run(toy.Until("rare", 0.001, cap: needed - 1)).Warnings, warning => warning.Contains("too few of them saw"));
    }

    [Fact]
    public void ADifferenceEndsWhereTheFirstCaseStops()
    {
        var result = Run(Plain.Until("mean", 0.02), (Plain with { Scale = 3 }).Until("mean", 0.02));
        Assert.True(result.Cases[1].Replications > 5 * result.Cases[0].Replications);
        Assert.Equal(2 * result.Cases[0].Metrics[0].Estimate!.Mean, result.Cases[1].Metrics[0].Difference!.Mean, 1e-13);
    }

    [Fact]
    public void TheCapComingFirstIsWarnedOfOnce()
    {
        var result = Run([.. Enumerable.Range(1, 30).Select(scale => (Plain with { Scale = scale }).Until("mean", 0.001, cap: 50))]);
        Assert.All(result.Cases, one => Assert.Equal(50, one.Replications));
        Assert.StartsWith("in the base case (and likewise in 29 more): mean did not reach the precision", Assert.Single(result.Warnings));
    }

    [Fact]
    public void PrecisionOnAnUnknownMetricIsRefused() =>
        Assert.Contains("'maen' is no metric", Assert.Throws<InputException>(() => Run(Plain.Until("maen", 1))).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void TheEarliestFaultComesOutAndNamesItsCase(int threads)
    {
        var faulty = Plain with { OnRun = (replication, _) => FailFrom(20, replication) };
        var study = Toy.StudyOf(Plain.Case(500), faulty.Case(500), faulty.Case(500));
        Assert.Equal("in the case 'v1': at 20", Assert.Throws<InputException>(() => StudyRunner.Run(study, Toy.Options(threads))).Message);
    }

    [Fact]
    public void AFaultPastThePrecisionStopIsNeverSeen()
    {
        var stop = Run(Plain.Until("mean", 0.05)).Cases[0].Replications;
        var faulty = Plain with { OnRun = (replication, _) => FailFrom(stop, replication) };
        Assert.Equal(stop, StudyRunner.Run(Toy.StudyOf(faulty.Until("mean", 0.05), Plain.Case(900)), Toy.Options(7)).Cases[0].Replications);
    }

    [Fact]
    public void TwoLongReplicationsRunSideBySide()
    {
        using var both = new Barrier(2);
        var toy = new Toy { EventsPerReplication = 1e7, OnRun = (_, token) => Assert.True(both.SignalAndWait(TimeSpan.FromSeconds(30), token)) };
        Assert.Equal(2, Run(toy.Case(2)).Cases[0].Replications);
    }

    [Fact]
    public void CancellingReachesAReplicationUnderWay()
    {
        using var source = new CancellationTokenSource();
        using var reached = new ManualResetEventSlim();
        var toy = Plain with
        {
            OnRun = (_, token) =>
            {
                token.Register(reached.Set);
                source.Cancel();
                token.WaitHandle.WaitOne();
            },
        };
        Assert.ThrowsAny<OperationCanceledException>(() => StudyRunner.Run(Toy.StudyOf(toy.Case(9)), Toy.Options(1), null, source.Token));
        Assert.True(reached.IsSet);
    }

    [Theory]
    [InlineData(1_100_000_000, 1)]
    [InlineData(3_500_000_000, 2)]
    public void ThereAreNoMoreReplicatorsThanFitInMemory(long memory, int most)
    {
        var created = 0;
        var toy = new Toy { BytesPerReplicator = 1_000_000_000, OnCreate = () => Interlocked.Increment(ref created), OnRun = (_, _) => Thread.Yield() };
        StudyRunner.Run(Toy.StudyOf(toy.Case(4000)), Toy.Options(16) with { MemoryBytes = memory });
        Assert.InRange(created, 1, most);
    }

    [Theory]
    [InlineData(100_000, 4)]
    [InlineData(100_000_000, 1)]
    public void ASmallReplicatorIsBuiltAnewAfterACollectionButOnlyEvery32Blocks(long bytes, int expected)
    {
        var created = 0;
        var toy = new Toy { BytesPerReplicator = bytes, OnCreate = () => created++, OnRun = (replication, _) => CollectEvery(128, replication) };
        StudyRunner.Run(Toy.StudyOf(toy.Case(4 * 32 * 8)), Toy.Options(1));
        Assert.Equal(expected, created);
    }

    [Fact]
    public void AModelThatCannotFitIsRefusedWithItsEstimate()
    {
        var study = Toy.StudyOf(new Toy { BytesPerReplicator = 3_000_000_000 }.Case(1));
        var fault = Assert.Throws<InputException>(() => StudyRunner.Run(study, Toy.Options() with { MemoryBytes = 2_000_000_000 }));
        Assert.Contains("about 3000 MB of memory, and 2000 MB are available", fault.Message);
    }

    [Fact]
    public void ACheckpointIsWrittenWhileAReplicationIsUnderWayAndItsFailureEndsTheRun()
    {
        var toy = Plain with { OnRun = (replication, token) => Assert.True(replication < 8 || token.WaitHandle.WaitOne(TimeSpan.FromSeconds(30))) };
        var options = Toy.Options() with { Checkpoints = () => new FullDisk() };
        Assert.Throws<IOException>(() => StudyRunner.Run(Toy.StudyOf(toy.Case(16)), options));
    }

    [Fact]
    public void TheTraceIsOfTheFirstReplication()
    {
        List<TraceEvent> events = [];
        StudyRunner.Trace(Toy.StudyOf(Plain.Case(50, seed: 4)), Toy.Options(), events.Add);
        Assert.Equal(new TraceEvent(0, "seed 4"), Assert.Single(events));
    }

    private static StudyResult Run(params StudyCase[] cases) => StudyRunner.Run(Toy.StudyOf(cases), Toy.Options());

    private static void CollectEvery(long step, long replication)
    {
        if (replication % step == 0)
            GC.Collect(0);
    }

    private static void FailFrom(long first, long replication)
    {
        if (replication >= first)
            throw new InputException(new Problem($"at {replication}"));
    }

    private static (double Mean, double Error) MeanAndError(int count, Func<int, double> valueOf)
    {
        var values = Enumerable.Range(0, count).Select(valueOf).ToArray();
        var mean = values.Average();
        return (mean, Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (count - 1) / count));
    }

    private sealed class FullDisk : ICheckpoints
    {
        public byte[]? Read(int page) => null;

        public void Write(int page, ReadOnlySpan<byte> content) => throw new IOException("No space left on device");
    }
}
