using FleetSim.Engine.Results;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Optimizing.Questions;

namespace FleetSim.Validation.Optimizing;

public sealed class StockSimulationTests
{
    private const string AsStock = "optimize={stock: all, minimize: investment, require: {fleets.line.availability: {min: 0.99}}}";
    private const string BySimulation = "optimize.using=simulation";

    [Fact]
    public void TheSimulationShowsWhatTheQueueTakesFromThePromise()
    {
        var result = Ask(Pool, AsStock);
        var promise = Assert.Single(result.Stock!.Promises);
        var unqueued = Engine.Analytic.Solver.Solve(Yaml.Case(Pool, "shops.bay.stations=null", $"parts.pump.spares={result.Chosen()[0]}"));

        Assert.True(promise.Promised >= 0.99);
        AssertNear(PoolAvailability((int)result.Chosen()[0]), promise.Simulated!);
        AssertNear(unqueued.ExactOf(Availability)!.Value, promise.WithoutQueues!);
        Assert.True(result.Warns("vari-metric is too hopeful"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    public void BySimulationItGoesOnToTheTrueFewestSpares(int spares)
    {
        var target = (PoolAvailability(spares - 1) + PoolAvailability(spares)) / 2;
        var result = Ask(Pool, AsStock, BySimulation, $"optimize.require.{Availability}.min={target}", "run.replications=512");

        Assert.Equal([spares], result.Chosen());
        Assert.NotNull(result.ConfirmationSeed);
        Assert.True(result.IsMet && result.Value(Availability) >= target);
    }

    [Fact]
    public void BySimulationABudgetGoesToThePartThatQueues()
    {
        string[] twoParts =
        [
            "fleets.line.parts.valve=1", "parts.valve={life: {dist: exponential, mean: 1000}, repair: {time: 30}, spares: 0, price: 10}",
            $"optimize={{stock: all, maximize: {Availability}, require: {{investment: {{max: 80}}}}}}", "run.replications=64",
        ];
        var (byFormula, bySimulation) = (Ask(Pool, twoParts), Ask(Pool, [.. twoParts, BySimulation]));

        Assert.Equal([4, 4], byFormula.Chosen());
        Assert.True(bySimulation.Chosen() is [> 4 and var pumps, var valves] && pumps + valves == 8);
        Assert.True(bySimulation.Answer.Metric(Availability)!.Estimate!.Low > byFormula.Answer.Metric(Availability)!.Estimate!.High);
    }

    [Fact]
    public void NoStockMakesUpForAnOverloadedShop()
    {
        var result = Ask(Pool, AsStock, BySimulation, "parts.pump.repair.time.mean=100", "run.replications=8", "run.horizon=200000");

        Assert.False(result.IsMet);
        Assert.Contains(result.Reasons, reason => reason.Contains("queues are the cause", StringComparison.Ordinal));
        Assert.True(result.Warns("shop 'bay' is overloaded"));
    }

    [Fact]
    public void TheHelicoptersReachTheirTargetsInSimulation()
    {
        var result = Ask(Yaml.Example("helicopters", BySimulation, "run.replications=10", "run.horizon=15 y"));

        Assert.True(result.IsMet);
        Assert.All(result.Stock!.Promises, promise => Assert.InRange(promise.Simulated!.Mean, 0.94, 0.955));
    }

    private static void AssertNear(double truth, Estimate estimate) => Assert.InRange((estimate.Mean - truth) / estimate.StandardError!.Value, -3.5, 3.5);
}
