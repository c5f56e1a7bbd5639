using CsCheck;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using MathNet.Numerics;

namespace FleetSim.Validation.Demonstrations;

public sealed class PlanTests
{
    [Fact]
    public void SizesFollowTheHandbook()
    {
        Assert.Equal(32, Planner.Plan(new LognormalMeanTest(130, 180, 0.1, 0.1, 0.4)).PlannedTasks);
        Assert.Equal(30, Planner.Plan(new LognormalMeanTest(130, 400, 0.1, 0.1, 0.4)).PlannedTasks);
        Assert.Equal(53, Planner.Plan(new AnyMeanTest(130, 180, 0.1, 0.1, 20000)).PlannedTasks);
        Assert.Equal(98, Planner.Plan(new PercentileTest(0.95, 280, 360, 0.1, 0.1, 0.4)).PlannedTasks);
        Assert.Equal(new BinomialRule(110, 23, 14), Planner.Plan(new CriticalTimeTest(110, 0.5, 0.75, 0.1, 0.1)));
        Assert.Equal(new BinomialRule(110, 26, 16), Planner.Plan(new DistributionFreeTest(110, 0.5, 0.75, 0.1, 0.1)));
        Assert.Equal(Planner.Plan(new DistributionFreeTest(110, 0.2, 0.4, 0.1, 0.1)), Planner.Plan(new CriticalTimeTest(110, 0.2, 0.4, 0.1, 0.1)));
    }

    [Fact]
    public void TheSmallestBinomialPlanIsTheFirstThatAFullSearchFinds()
    {
        static double AtMost(int c, int n, double p) =>
            Enumerable.Range(0, c + 1).Sum(k => SpecialFunctions.Binomial(n, k) * Math.Pow(p, k) * Math.Pow(1 - p, n - k));

        var random = new PCG(1, 5);
        for (var trial = 0; trial < 60; trial++)
        {
            var (p0, gap, alpha, beta) = Gen.Select(Gen.Double[0.01, 0.7], Gen.Double[0.18, 0.29], Gen.Double[0.02, 0.4], Gen.Double[0.02, 0.4])
                .Generate(random, null, out _);
            var expected = Enumerable.Range(1, 200).SelectMany(n => Enumerable.Range(0, n), (n, c) => new BinomialRule(1, n, c))
                .First(plan => AtMost(plan.AcceptanceNumber, plan.Tasks, p0 + gap) <= beta + 1e-12
                    && AtMost(plan.AcceptanceNumber, plan.Tasks, p0) >= 1 - alpha - 1e-12);

            Assert.Equal(expected, BinomialRule.Smallest(new DistributionFreeTest(1, p0, p0 + gap, alpha, beta)));
        }
    }

    [Fact]
    public void APlanOfAbsurdSizeIsRefused()
    {
        DemonstrationTest[] tests =
        [
            new LognormalMeanTest(130, 130.001, 0.1, 0.1, 0.4), new AnyMeanTest(130, 180, 0.1, 0.1, 1e50),
            new PercentileTest(0.95, 280, 280.01, 0.1, 0.1, 0.4), new CriticalTimeTest(1, 0.5, 0.5001, 0.1, 0.1),
            new DistributionFreeTest(1, 0.5, 0.5001, 0.1, 0.1), new DistributionFreeTest(1, 1e-9, 1e-8, 0.1, 0.1),
            new SequentialTest(1, 0.5, 0.5001, 0.1, 0.1), new SequentialTest(1, 1e-300, 1e-6, 0.1, 0.1),
        ];

        Assert.All(tests, test => Assert.Contains("100,000", Assert.Throws<InputException>(() => Planner.Plan(test)).Message));
    }

    [Fact]
    public void ASoundPlanKeepsBothRisksAndOneTaskFewerDoesNot()
    {
        TwoRiskTest[] tests =
        [
            new PercentileTest(0.95, 280, 360, 0.1, 0.1, 0.4) { Tasks = 60 }, new PercentileTest(0.3, 50, 70, 0.1, 0.1, 0.4),
            new SequentialTest(180, 0.22, 0.39, 0.06, 0.06, 30), new LognormalMeanTest(130, 180, 0.1, 0.1, 0.4) { Tasks = 20 },
        ];
        foreach (var test in tests)
        {
            var sound = Assess(test).SoundPlan!;
            var size = sound.Rule.MostTasks;
            var smaller = Assess(sound.Test is SequentialTest sequential ? sequential with { Truncate = size - 1 } : sound.Test with { Tasks = size - 1 });

            Assert.True(sound.Producer.True!.Most <= test.Alpha && sound.Consumer.True!.Most <= test.Beta);
            Assert.True(smaller.Producer.True!.Most > test.Alpha || smaller.Consumer!.True!.Most > test.Beta);
        }
    }

    [Fact]
    public void AMeanOfTimesWithLittleSkewMissesAlphaAndGetsATighterOne()
    {
        // The rule takes z where Student's t belongs: with five near-normal times it rejects 13.5% of good designs.
        var result = Assess(new LognormalMeanTest(130, 140, 0.1, 0.1, 1e-6) { Tasks = 5 });

        Assert.InRange(0.1346, result.Producer.True!.Least - 0.002, result.Producer.True.Most + 0.002);
        Assert.InRange(result.SoundPlan!.Test.Alpha, 0.055, 0.0627);
    }

    [Fact]
    public void APlanThatKeepsItsRisksIsLeftAlone()
    {
        var result = Assess(new MedianTest(110, 0.05));

        Assert.Equal((true, null), (result.Producer.IsKept, result.SoundPlan));
        Assert.Equal(0.05, result.Producer.True!.Value, 1e-12);
    }

    [Fact]
    public void ATruncatedTestKnowsWhenItCanNoLongerAccept()
    {
        var rule = SequentialRule.For(new SequentialTest(360, 0.02, 0.1, 0.1, 0.1, Truncate: 30));

        Assert.Equal(26, rule.TasksToAccept(default));
        Assert.Equal(30, rule.TasksToAccept(new Tally { Tasks = 20, Exceeded = 1 }));
        Assert.Null(rule.TasksToAccept(new Tally { Tasks = 20, Exceeded = 2 }));
    }

    [Fact]
    public void TasksGoToTheLargestRatesRoundedUp()
    {
        FailureClass[] classes = [new("b", "x", 0.1), new("a", "x", 0.1), new("c", "x", 0.45), new("d", "x", 0), new("e", "x", 0.35)];
        static string Shares(Allocation allocation) => string.Join(' ', allocation.Classes.Select(each => $"{each.Class.Module}{each.Tasks}"));

        Assert.Equal("c5 e4 a1", Shares(Allocation.Of(classes, 10)));
        Assert.Equal("c9 e7 a2 b2", Shares(Allocation.Of(classes, 20)));
        Assert.Equal("c2 e1", Shares(Allocation.Of(classes, 3)));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    public void TheLognormalCheckDoubtsOneLognormalSampleInTwenty(int size) =>
        Assert.InRange(DoubtedShare(new Lognormal(100, 0.6), size), 0.04, 0.06);

    [Fact]
    public void TheLognormalCheckDoubtsUniformTimes() => Assert.InRange(DoubtedShare(new Uniform(0, 100), 48), 0.95, 1);

    private static double DoubtedShare(Distribution times, int size) => Enumerable.Range(0, 10_000).Average(sample =>
    {
        var block = new double[48];
        times.Sample(new RandomStream(1, sample, 0), 0, block);
        return LognormalCheck.Of(block[..size])!.Passes ? 0 : 1;
    });

    private static TestResult Assess(DemonstrationTest test)
    {
        var studyCase = new StudyCase(new DemonstrationModel([test]), TimeUnit.Minute, new RunSettings());
        return Demonstrator.Run(new Study("", studyCase, [studyCase]), new Effort(Replications: 40_000)).Tests[0];
    }
}
