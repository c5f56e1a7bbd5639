using FleetSim.Engine.Results;
using static FleetSim.Validation.Analytic.Textbook;
using static FleetSim.Validation.Verification.Verifying;

namespace FleetSim.Validation.Verification;

public class VerdictTests
{
    private const string Availability = "fleets.f.availability";

    /// <summary>Up for 200 h and down for 50 h, so the availability is 0.8.</summary>
    private const string FourFifths = $"parts.p={{life: {Exponential}, repair: {{time: {{dist: exponential, mean: 50}}}}}}";

    /// <summary>The same with no closed form: a shop that is shut for one minute in the day.</summary>
    private const string Unsolved = $"{FourFifths}; shops.s={{hours: '00:00-23:59'}}; parts.p.repair.shop=s";

    [Theory]
    [InlineData(FourFifths, "0.8", "Agrees")]
    [InlineData(FourFifths, "0.805", "Disagrees")]
    [InlineData(FourFifths, "0.9", "Disagrees")]
    [InlineData(FourFifths, "{value: 0.805, tolerance: 0.006}", "Agrees")]
    [InlineData(FourFifths, "{value: 0.82, tolerance: 0.01}", "Disagrees")]
    [InlineData(Unsolved, "0.8", "Agrees")]
    [InlineData(Unsolved, "0.795", "Disagrees")]
    [InlineData($"{FourFifths}; run.replications=1", "0.8", "Inconclusive")]
    [InlineData($"{FourFifths}; run.replications=2", "0.8", "Inconclusive")]
    public void AnExpectationIsJudgedWithItsTolerance(string changes, string expected, string verdict) =>
        Assert.Equal(verdict, Verify(Study(Renewal, $"{changes}; expect={{{Availability}: {expected}}}")).On(Availability, Judgement.Expect).Verdict.ToString());

    [Fact]
    public void AWrongApproximationIsReportedAndFailsNothing()
    {
        var result = Verify(Study(Inspected));
        Assert.Equal(Verdict.Disagrees, result.On(Availability, "stupak").Verdict);
        Assert.Equal(Verdict.Agrees, result.On(Availability).Verdict);
        Assert.Empty(result.Failures());
    }

    /// <summary>Half-widths go with Student's quantile at 0.001 shared among the intervals; for one that is 3.56 at 39 degrees of freedom.</summary>
    [Fact]
    public void IntervalsWidenWithTheNumberJudged()
    {
        static double Errors(Estimate gap) => (gap.High!.Value - gap.Mean) / gap.StandardError!.Value;
        Assert.Equal(3.558, Errors(Verify(Study(Renewal, $"{Unsolved}; expect={{{Availability}: 0.8}}")).On(Availability, Judgement.Expect).Gap!), 0.001);
        Assert.InRange(Errors(Verify(Study(Renewal, FourFifths)).On(Availability).Gap!), 4.2, 4.6);
    }

    [Theory]
    [InlineData(Repairman, "run={horizon: 4000, warmup: 2000, replications: 12}", Availability)]
    [InlineData(Repairman, "run={horizon: 4000, warmup: 2000, replications: 12}", "shops.s.wait")]
    [InlineData(Palm, "run={horizon: 3000, warmup: 1000, replications: 40}; parts.p.spares=3", "parts.p.backorders")]
    [InlineData(Renewal, "run={horizon: 300, warmup: 200, replications: 20}; parts.p.life={dist: exponential, mean: 2000}", "fleets.f.failures")]
    public void TheReplicationsNamedSettleAnInconclusiveVerdictWithoutWaste(string form, string changes, string metric)
    {
        var study = Study(form, changes);
        var first = Verify(study);
        Assert.Equal(Verdict.Inconclusive, first.On(metric).Verdict);
        Assert.Contains(first.Warnings, warning => warning.Contains("replications would settle it", StringComparison.Ordinal));

        var needed = first.On(metric).ReplicationsNeeded!.Value;
        Assert.Equal(Verdict.Agrees, Verify(study.WithRun(run => run with { Replications = needed })).On(metric).Verdict);
        Assert.Equal(Verdict.Inconclusive, Verify(study.WithRun(run => run with { Replications = needed / 10 })).On(metric).Verdict);
    }

    [Fact]
    public void NothingSeenNeverAgrees()
    {
        var result = Verify(Study(Renewal, "parts.p.life={dist: exponential, mean: 1.0e+11}; expect={fleets.f.availability: 1}"));
        Assert.Equal(1, result.Metric(Availability).Estimate!.Mean);
        Assert.Empty(result.Failures());
        Assert.Equal(Verdict.Inconclusive, result.On(Availability, Judgement.Expect).Verdict);
        Assert.Contains(result.Warnings, warning => warning.Contains("only within a tolerance", StringComparison.Ordinal));
        Assert.All([Availability, "fleets.f.failures", "fleets.f.mdt"], metric =>
        {
            Assert.Equal(Verdict.Inconclusive, result.On(metric).Verdict);
            Assert.True(result.On(metric).ReplicationsNeeded > 100_000);
        });
    }

    [Fact]
    public void AQueueThatCannotFormLeavesNothingOpen()
    {
        var result = Verify(Study(Repairman, "shops.s.stations=5"));
        Assert.Equal(Verdict.Agrees, result.On("shops.s.queue").Verdict);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(Renewal, "run={horizon: 600, replications: 2000}")]
    [InlineData(Age, "run={horizon: 300, replications: 300}")]
    [InlineData(Pool, "run={horizon: 400, replications: 3000}")]
    [InlineData(Repairman, "fleets.f.units=60; parts.p.life.mean=1700; run={horizon: 3000, replications: 300}")]
    [InlineData(Proof, "fleets.f.inspection.coverage=0.2; run={horizon: 1000, replications: 1000}")]
    public void StartUpBiasIsNotBlamedOnTheFormulaAndTheWarmUpNamedCuresIt(string form, string changes)
    {
        var study = Study(form, changes);
        var first = Verify(study);
        var biased = first.On(Availability);
        Assert.Empty(first.Failures());
        Assert.Equal(Verdict.Inconclusive, biased.Verdict);
        Assert.True(biased.Gap!.Low > 0);
        Assert.Contains(first.Warnings, warning => warning.Contains($"run.warmup {biased.WarmupNeeded} h", StringComparison.Ordinal));

        var cured = Verify(study.WithRun(run => run with { Warmup = biased.WarmupNeeded!.Value, Horizon = biased.HorizonNeeded!.Value, Seed = 2 }));
        Assert.InRange(0, cured.On(Availability).Gap!.Low!.Value, cured.On(Availability).Gap!.High!.Value);
    }

    /// <summary>From new, A(t) = 0.8 + 0.2·e^(−t/40), whose mean over 200 h is 0.8 + 0.04·(1 − e^−5).</summary>
    [Theory]
    [InlineData(0.83973, "Agrees")]
    [InlineData(0.8, "Inconclusive")]
    [InlineData(0.76, "Disagrees")]
    [InlineData(0.87, "Disagrees")]
    public void AnExpectationMayBeOfTheWindowOrOfTheLongRun(double expected, string verdict)
    {
        var study = Study(Renewal, $"{FourFifths}; run={{horizon: 200, replications: 4000}}; expect={{{Availability}: {expected}}}");
        Assert.Equal(verdict, Verify(study).On(Availability, Judgement.Expect).Verdict.ToString());
    }

    [Fact]
    public void ClockworkThatEndsInMidCycleIsNotBlamed()
    {
        var result = Verify(Study(Renewal, "parts.p={life: 200, repair: {time: 50}}; run={horizon: 1100, replications: 1}"));
        Assert.Equal(900.0 / 1100, result.Metric(Availability).Estimate!.Mean, 12);
        Assert.Empty(result.Failures());
        Assert.NotNull(result.On(Availability).HorizonNeeded);
    }

    [Theory]
    [InlineData(Renewal, "fleets.f={units: 1, parts: {p: 3}}; parts.p={life: 13, repair: {time: 12}}; run={horizon: 20000, warmup: 2000}")]
    [InlineData(Age, "parts.p={life: {dist: weibull, shape: 20, scale: 400}, repair: {time: 0, cost: 1.0e+6}, preventive: {age: 150, cost: 1}}")]
    public void EqualReplicationsDoNotRefuteARightFormula(string form, string changes) => Assert.Empty(Verify(Study(form, changes)).Failures());

    [Fact]
    public void ClockworkRefutesAWrongExpectation() => Assert.True(
        Verify(Study(Renewal, $"parts.p={{life: 200, repair: {{time: 50}}}}; expect={{{Availability}: 0.801}}")).On(Availability, Judgement.Expect).Fails);

    [Fact]
    public void NoClaimIsSaidSo() =>
        Assert.StartsWith("nothing to verify", Assert.Single(Verify(Study(Renewal, Unsolved)).Warnings), StringComparison.Ordinal);
}
