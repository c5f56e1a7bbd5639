using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Optimizing.Questions;

namespace FleetSim.Validation.Optimizing;

public sealed class FormulaSearchTests
{
    [Theory]
    [InlineData("converters", "georgiev-nikolov", new double[] { 5 }, new double[] { 6 })]
    [InlineData("modulators", "georgiev-nikolov", new double[] { 13 }, new double[] { 16 })]
    [InlineData("inspected-device", "stupak", new double[] { 2, 540 }, new double[] { 0, 1440 })]
    [InlineData("engine-overhaul", "biocanin-pavlovic", new double[] { 242 }, new double[] { 259 })]
    public void EachPapersQuestionHasItsPublishedAndItsExactAnswer(string example, string formula, double[] published, double[] exact)
    {
        var (byPaper, byDefault) = (Ask(Yaml.Example(example, $"optimize.using={formula}")), Ask(Yaml.Example(example)));

        Assert.Equal(published, byPaper.Chosen());
        Assert.Equal(exact, byDefault.Chosen());
        Assert.Equal((formula, "exact"), (byPaper.Method, byDefault.Method));
        Assert.Equal(byDefault.Answer.Case.Settings, byPaper.ExactBest!.Case.Settings);
        Assert.True(byPaper.Warns("by exact values the best is"));
        Assert.Empty(byDefault.Study.Warnings);
    }

    [Fact]
    public void AnApproximationThatBreaksARequirementIsCalledTooHopeful() =>
        Assert.True(Ask(Yaml.Example("converters", "optimize.using=georgiev-nikolov")).Warns("really gives parts.converter.stock_probability 0.989761"));

    [Fact]
    public void ASemiMarkovProcessFindsTheTextbookAge()
    {
        var result = Ask(Replacement);

        Assert.Equal([493], result.Chosen());
        Assert.Equal(0.00346204, result.Value("cost_rate"), 8);
        Assert.Empty(result.Edges);
    }

    [Fact]
    public void ADemonstrationFindsTheFewestTasksThatKeepTheRisk()
    {
        // At most none may exceed, and each does with chance 0.1: 0.9^21 = 0.109 and 0.9^22 = 0.098.
        var result = Ask("""
            model: demonstration
            test: {method: distribution-free, time: 90, p0: 0.0001, p1: 0.1, alpha: 0.1, beta: 0.1}
            truth: {dist: uniform, min: 0, max: 100}
            optimize: {vary: {test.tasks: {from: 15, to: 25, step: 1}}, minimize: test.tasks, require: {accept_probability: {max: 0.1}}}
            """);

        Assert.Equal([22], result.Chosen());
        Assert.Equal(Math.Pow(0.9, 22), result.Value("accept_probability"), 12);
    }

    [Fact]
    public void ACompromiseDividesEachCriterionByItsNorm()
    {
        var result = Ask(
            Pool, "optimize={vary: {parts.pump.spares: [1, 2, 3]}}", $"optimize.weigh=[{{maximize: {Availability}, weight: 9}}, {{minimize: investment}}]");

        double[] availabilities = [PoolAvailability(1), PoolAvailability(2), PoolAvailability(3)];
        var norm = Math.Sqrt(availabilities.Sum(each => each * each));
        for (var i = 0; i < 3; i++)
            Assert.Equal((9 * availabilities[i] / norm) + (1.0 / (i + 1) / (7.0 / 6)), result.Ratings[i].Score!.Value, 12);
    }

    [Theory]
    [InlineData("[300, 350, 400]", "400 is the highest")]
    [InlineData("[800, 600, 700]", "600 is the lowest")]
    public void ABestOnTheEdgeIsSaidToBe(string ages, string words)
    {
        var result = Ask(Replacement, $"optimize.vary.states.running.race.renewed={ages}");

        Assert.Equal(["states.running.race.renewed"], result.Edges);
        Assert.True(result.Warns($"on the edge of the range: {words}"));
    }

    [Fact]
    public void ALimitOfWhatIsPossibleIsNoEdge() =>
        Assert.Empty(Ask(Pool, "optimize={vary: {parts.pump.spares: [0, 1], shops.bay.stations: [1, 2]}, minimize: investment}").Edges);

    [Fact]
    public void OfCasesThatTieTheFirstIsTaken()
    {
        var result = Ask(Pool, "optimize.vary={parts.pump.price: [7, 8], parts.pump.spares: [8, 9]}");

        Assert.Equal([Standing.Best, Standing.Worse, Standing.Close, Standing.Worse], result.Ratings.Select(rating => rating.Standing));
        Assert.True(result.Warns("ties with the best"));
    }

    [Fact]
    public void WhenNothingMeetsTheClosestIsGivenWithItsMiss()
    {
        var result = Ask(Pool, $"optimize.require.{Availability}.min=0.99999");

        Assert.False(result.IsMet);
        Assert.Equal([9], result.Chosen());
        Assert.Equal(PoolAvailability(9), result.Value(Availability), 12);
        Assert.Contains("where at least 0.99999 is required", Assert.Single(result.Reasons), StringComparison.Ordinal);
    }

    [Fact]
    public void RequirementsThatExcludeEachOtherAreSaidTo() =>
        Assert.Contains("miss another requirement", Assert.Single(Ask(Pool, "optimize.require.investment.max=10").Reasons), StringComparison.Ordinal);

    [Theory]
    [InlineData("has no exact value", "optimize.using=exact", "parts.pump.life={dist: weibull, shape: 2, scale: 900}")]
    [InlineData("stupak does not apply", "optimize.using=stupak")]
    [InlineData("takes the reciprocal", "optimize.weigh=[{maximize: fleets.line.availability}, {minimize: investment}]")]
    [InlineData("needs run.horizon", "run=null", "parts.pump.life={dist: weibull, shape: 2, scale: 900}")]
    [InlineData("no 'optimize' section", "optimize=null")]
    public void AQuestionThatCannotBeAnsweredIsRefused(string words, params string[] settings) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Ask(Pool, settings)).Message, StringComparison.Ordinal);
}
