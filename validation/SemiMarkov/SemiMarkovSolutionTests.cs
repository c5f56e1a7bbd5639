using FleetSim.Engine.Analytic;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using static FleetSim.Validation.SemiMarkov.Chains;

namespace FleetSim.Validation.SemiMarkov;

public sealed class SemiMarkovSolutionTests
{
    [Fact]
    public void SharesAndCostsFollowFromOneCycle()
    {
        const double Hit = 0.2322857611243, Overhaul = 0.4605952469023, Worn = 0.3071189919734 + (0.3 * Hit), Running = 560.7822868709;
        const double Cycle = Running + (30 * Hit) + (24 * Overhaul) + (120 * Worn);
        var solution = Solve(Wear());

        Assert.Equal(Running / Cycle, Exact(solution, "availability"), 1e-11);
        Assert.Equal(120 * Worn / Cycle, Exact(solution, "states.worn.share"), 1e-11);
        Assert.Equal(((5 * 120 * Worn) + (400 * Overhaul)) / Cycle, Exact(solution, "cost_rate"), 1e-11);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void ALongChainKeepsTheDigitsOfItsRarestStates()
    {
        const int Length = 5000;
        IEnumerable<(string, Distribution)> Clocks(int n) =>
            new[] { n - 1, n + 1 }.Where(to => to is >= 0 and < Length).Select(to => ($"s{to}", (Distribution)new Exponential(to > n ? 10 : 1)));
        var solution = Solve(Of([.. Enumerable.Range(0, Length).Reverse().Select(n => Racing($"s{n}", [.. Clocks(n)]))]));

        Assert.Equal(0.9, Exact(solution, "states.s0.share"), 1e-10);
        Assert.Equal(1, Exact(solution, "states.s250.share") / 0.9e-250, 1e-9);
    }

    [Fact]
    public void ADenseChainWithEqualFlowsInAndOutSharesTimeByItsStays()
    {
        const int Count = 30;
        var solution = Solve(Of([.. Enumerable.Range(0, Count).Select(n => Staying(
            $"s{n}", new Fixed(n + 1), [.. Enumerable.Range(0, Count).Select(k => ($"s{(n + k) % Count}", (k + 1) / 465.0))]))]));

        Assert.All(Enumerable.Range(0, Count), n => Assert.Equal((n + 1) / 465.0, Exact(solution, $"states.s{n}.share"), 1e-13));
    }

    [Fact]
    public void AStateThatNeverWinsARaceHasNoShareAndAWarning()
    {
        var solution = Solve(Of(Racing("a", ("b", new Uniform(1, 3)), ("late", new Fixed(3))), Staying("b", 6, "a"), new("late"), new("lost")));

        Assert.Equal(0.25, Exact(solution, "states.a.share"), 1e-12);
        Assert.Equal(0, Exact(solution, "states.late.share"));
        Assert.Contains("never reaches 'late', 'lost'", Assert.Single(solution.Warnings));
    }

    [Fact]
    public void SeveralEndsAreWeightedByTheirChances()
    {
        var solution = Solve(Of(
            Staying("test", new Fixed(10), ("scrap", 0.1), ("test", 0.5), ("work", 0.4)),
            new("scrap") { CostPerTime = 2, EntryCost = 1000 },
            Staying("work", 3, "rest") with { Up = true },
            Staying("rest", 1, "work") with { EntryCost = 8 }));

        Assert.Equal(0.8 * 0.75, Exact(solution, "availability"), 1e-13);
        Assert.Equal((0.2 * 2) + (0.8 * 2), Exact(solution, "cost_rate"), 1e-13);
        Assert.Equal(0, Exact(solution, "states.test.share"));
        Assert.Contains("after 20 h on average the process stays for good in 'rest', 'work' (chance 0.8) or 'scrap' (chance 0.2)", solution.Warnings[0]);
    }

    [Fact]
    public void AnAbsorbingStateTakesAllAndTheMeanTimeToItIsTold()
    {
        // Two units in parallel with one repairer last (3λ + μ)/(2λ²).
        var solution = Solve(Of(
            Racing("two", ("one", new Exponential(500))) with { Up = true },
            Racing("one", ("two", new Exponential(10)), ("none", new Exponential(1000))) with { Up = true },
            new("none")));

        Assert.Equal(0, Exact(solution, "availability"));
        Assert.Contains("after 51500 h on average", Assert.Single(solution.Warnings));
    }

    [Fact]
    public void StatesOfNoLengthCostButTakeNoTime()
    {
        var solution = Solve(Of(Staying("run", 5, "try"), Staying("try", Fixed.Zero, ("run", 0.25), ("try", 0.75)) with { EntryCost = 10 }));

        Assert.Equal(1, Exact(solution, "states.run.share"));
        Assert.Equal(8, Exact(solution, "cost_rate"), 1e-12);
    }

    [Fact]
    public void AClosedCycleOfNoLengthIsRefused()
    {
        var model = Of(Staying("a", 5, "b"), Staying("b", 0, "c"), Racing("c", ("a", new Exponential(1)), ("b", Fixed.Zero)));

        var problem = Assert.Single(Assert.Throws<InputException>(() => Solve(model)).Problems);
        Assert.Contains("time stands still: once in 'b', 'c'", problem.Message);
        Assert.Equal("states.b", problem.Key);
    }

    [Fact]
    public void ARaceBelowTheSmallestDoubleGetsNoExactValue()
    {
        var solution = Solve(Of(Racing("a", ("a", new Gamma(0.001, 1)), ("b", new Gamma(0.002, 1))), Staying("b", 1, "a")));

        Assert.Null(solution.ExactOf("availability"));
        Assert.Contains("states.a", Assert.Single(solution.Unmet).Reason);
    }

    private static Solution Solve(SemiMarkovModel model) => Solver.Solve(new StudyCase(model, TimeUnit.Hour, new RunSettings()));

    private static double Exact(Solution solution, string metric) => solution.ExactOf(metric)!.Value;
}
