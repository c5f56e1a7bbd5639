using FleetSim.Engine.Results;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Analytic.Textbook;
using static FleetSim.Validation.Verification.Verifying;

namespace FleetSim.Validation.Verification;

/// <summary>The simulation is given a small fault that the formulas know nothing of, and verify finds it.</summary>
public class PowerTests
{
    private const string Chain = """
        model: semi-markov
        start: up
        states:
          up: {up: true, race: {down: {dist: weibull, shape: 2, scale: 200}, service: 150}}
          down: {stay: {dist: lognormal, mean: 30, sigma: 0.5}, then: {up: 1}}
          service: {stay: 8, then: {up: 1}}
        run: {horizon: 1000000, warmup: 10000, replications: 60}
        """;

    [Theory]
    [InlineData(Pool, "parts.p.repair.time.mean=30.6", "shops.s.utilization")]
    [InlineData(Loss, "parts.p.repair.time.mean=30.6", "parts.p.stock_probability")]
    [InlineData(Repairman, "parts.p.repair.time.mean=30.6", "fleets.f.availability")]
    [InlineData(Renewal, "parts.p.repair.time.mean=30.6", "fleets.f.availability")]
    [InlineData(Age, "parts.p.preventive.age=153", "fleets.f.share.preventive")]
    [InlineData(Age, "parts.p.repair.cost=71.4", "fleets.f.cost_rate")]
    [InlineData(Inspected, "fleets.f.inspection.checks.coverage=0.43", "fleets.f.share.hidden")]
    [InlineData(Proof, "fleets.f.inspection.coverage=0.98", "fleets.f.share.hidden")]
    public void ASmallFaultFailsAndTheSoundModelAgrees(string form, string fault, string metric)
    {
        var study = Study(form, "run.replications=50");
        Assert.True(Verify(study, Study(form, fault).Base.System).On(metric).Fails);

        var sound = Verify(study);
        Assert.Equal(Verdict.Agrees, sound.On(metric).Verdict);
        Assert.Empty(sound.Failures());
    }

    [Fact]
    public void ALongerStayInASemiMarkovModelFails()
    {
        Assert.True(Verify(Yaml.Study(Chain), Yaml.Case(Chain, "states.down.stay.mean=30.6").System).On("states.down.share").Fails);
        Assert.Equal(Verdict.Agrees, Verify(Yaml.Study(Chain)).On("states.down.share").Verdict);
    }

    [Fact]
    public void AFaultIsNotExcusedByAMissingWarmUp()
    {
        var study = Study(Renewal, "run={horizon: 3000, replications: 3000}");
        Assert.True(Verify(study, Study(Renewal, "parts.p.repair.time.mean=33").Base.System).On("fleets.f.availability").Fails);
    }
}
