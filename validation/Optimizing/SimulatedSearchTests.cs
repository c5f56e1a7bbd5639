using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Optimizing.Questions;

namespace FleetSim.Validation.Optimizing;

public sealed class SimulatedSearchTests
{
    private const string BySimulation = "optimize.using=simulation";
    private const string Ages = "optimize.vary.states.running.race.renewed";

    [Fact]
    public void EverySeedFindsTheTrueFewestSpares()
    {
        var target = (PoolAvailability(3) + PoolAvailability(4)) / 2;
        for (var seed = 1; seed <= 5; seed++)
            Assert.Equal([4], Ask(Pool, BySimulation, $"optimize.require.{Availability}.min={target}", $"run.seed={seed}").Chosen());
    }

    [Fact]
    public void AutoSimulatesWhereAnyCaseHasNoExactValue() =>
        Assert.Equal("simulation", Ask(Pool, "optimize.vary={parts.pump.spares: [6], parts.pump.swap: [0, 1]}", "run.replications=16").Method);

    [Fact]
    public void ReplicationsGoToTheContenders()
    {
        var result = Ask(Replacement, BySimulation, $"{Ages}=[100, 200, 490, 500, 1500, 3000]");

        Assert.Equal([16, 16, 256, 256, 16, 16], result.Study.Cases.Select(each => each.Replications));
        Assert.Equal(Standing.Close, result.RunnerUp!.Rating.Standing);
        Assert.True(result.Warns("is within the noise of the best"));
    }

    [Fact]
    public void AClearWinnerLeavesNoDoubt()
    {
        var result = Ask(Replacement, BySimulation, $"{Ages}=[300, 500, 900]");

        Assert.Equal([500], result.Chosen());
        Assert.True(result.RunnerUp!.Metric("cost_rate")!.Difference!.Low > 0);
        Assert.False(result.Warns("noise"));
    }

    [Fact]
    public void TheWinnersFiguresAreThoseOfAPlainRunOnAnotherSeed()
    {
        var result = Ask(Pool, BySimulation);
        var plain = Yaml.Study(Pool, $"parts.pump.spares={result.Chosen()[0]}", $"run.seed={result.ConfirmationSeed}");

        Assert.NotEqual(1, result.ConfirmationSeed);
        Assert.Equal(
            StudyRunner.Run(plain, new RunOptions()).Cases[0].Metrics.Single(metric => metric.Metric.Name == Availability).Estimate,
            result.Answer.Metric(Availability)!.Estimate);
    }

    /// <summary>The cases differ only in their luck, and the luckiest of 20 lies about 1.9 standard errors too low.</summary>
    [Fact]
    public void WinningDoesNotFlatterTheFigure()
    {
        const int Searches = 12;
        var errors = Enumerable.Range(0, Searches).Select(search =>
        {
            var seeds = $"optimize.vary={{run.seed: {{from: {20 * search}, to: {(20 * search) + 19}, step: 1}}}}";
            var cost = Ask(Replacement, BySimulation, seeds, "run.replications=30").Answer.Metric("cost_rate")!;
            return (cost.Estimate!.Mean - cost.Exact!.Value) / cost.Estimate.StandardError!.Value;
        });

        Assert.InRange(errors.Sum() / Math.Sqrt(Searches), -3.5, 3.5);
    }

    /// <summary>Whichever side of the bound chance puts the case on, the doubt must be told; only one interval in twenty misses the truth.</summary>
    [Fact]
    public void ARequirementOnTheTrueValueIsSaidToBeWithinTheNoise()
    {
        var results = Enumerable.Range(1, 10).Select(seed => Ask(
            Pool, BySimulation, "optimize.vary.parts.pump.spares=[3, 6]", $"optimize.require.{Availability}.min={PoolAvailability(3)}",
            "run.replications=64", $"run.seed={seed}")).ToList();

        Assert.InRange(results.Count(result => result.Warns("within the noise")), 8, 10);
        Assert.All(results, result => Assert.True(result.Value(Availability) >= PoolAvailability(3)));
    }

    [Fact]
    public void TheClosestCaseGetsAllItsReplicationsAndItsWarnings()
    {
        var result = Ask(Pool, BySimulation, "parts.pump.repair.time.mean=80", "run.replications=64");

        Assert.False(result.IsMet);
        Assert.Equal(64, result.Answer.Case.Replications);
        Assert.True(result.Warns("shop 'bay' is overloaded"));
    }

    [Fact]
    public void ACaseWithoutAValueIsNeverTheBest()
    {
        var result = Ask(Pool, "optimize={vary: {parts.pump.life.mean: [1e15, 1000]}, minimize: fleets.line.mdt, using: simulation}", "run.replications=16");

        Assert.Equal([Standing.Unknown, Standing.Best], result.Ratings.Select(rating => rating.Standing));
        Assert.True(result.Warns("could not be judged"));
    }
}
