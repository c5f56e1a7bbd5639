using FleetSim.Engine.Analytic;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Validation.Demonstrations;

/// <summary>
/// Expected values are mpmath's at 30 digits, by other routes than the engine's: the noncentral t by conditioning on its numerator,
/// the binomial by summing its terms, and the sequential test by comparing exact rational likelihood ratios.
/// </summary>
public sealed class ExactOddsTests
{
    [Theory]
    [InlineData(1, 2, 3, 0.5248571617337, 0.4751428382663)]
    [InlineData(2, -1, 0.5, 0.9203042600685, 0.07969573993151)]
    [InlineData(19, 0, -1.7, 0.05272163329401, 0.947278366706)]
    [InlineData(29, 9, 9, 0.4761241741784, 0.5238758258216)]
    [InlineData(97, 16.3, 14.3, 0.07815243293294, 0.9218475670671)]
    [InlineData(29, -8, 9, 1, 2.558363329848e-36)]
    [InlineData(29, 20, 4, 7.747263604245e-44, 1)]
    [InlineData(5, 3, 60, 0.999997885896, 2.114104032565e-6)]
    [InlineData(4999, 116, 118, 0.901415939159, 0.09858406084096)]
    [InlineData(99999, 520, 517, 0.02482109831783, 0.9751789016822)]
    [InlineData(99999, 520, 535, 1, 2.847225958279e-22)]
    [InlineData(29, 1e15, 9, 0, 1)]
    [InlineData(29, -1e15, -9, 1, 0)]
    public void TheNoncentralTHasNineDigitsInBothTails(int freedom, double noncentrality, double t, double below, double above)
    {
        var tails = NoncentralT.Tails(freedom, noncentrality, t);

        AssertDigits(below, tails.Below);
        AssertDigits(above, tails.Above);
    }

    [Theory]
    [InlineData(19, 0.05, 1.729132811521)]
    [InlineData(1, 1e-9, 318309886.1838)]
    [InlineData(4, 1e-12, 1316.072746559)]
    [InlineData(99999, 0.001, 3.090313810242)]
    public void StudentsQuantileReachesTheFarTail(int freedom, double probability, double t) =>
        AssertDigits(t, NoncentralT.CentralUpperQuantile(freedom, probability));

    [Theory]
    [InlineData(23, 14, 0.5, 0.8949801921844, 0.1050198078156)]
    [InlineData(23, 14, 0.75, 0.09632327315924, 0.9036767268408)]
    [InlineData(100, 0, 1e-12, 0.9999999999, 9.999999999505e-11)]
    [InlineData(200, 3, 0.6, 1.156280108635e-73, 1)]
    [InlineData(100000, 50200, 0.5, 0.8976142344572, 0.1023857655428)]
    [InlineData(100000, 4, 1e-5, 0.9963403830949, 0.003659616905056)]
    public void TheBinomialHasNineDigitsInBothTails(int tasks, int acceptanceNumber, double share, double accept, double reject)
    {
        var odds = new BinomialRule(1, tasks, acceptanceNumber).OddsAt(share);

        AssertDigits(accept, odds.Accept);
        AssertDigits(reject, odds.Reject);
    }

    [Theory]
    [InlineData(0.22, 0.39, 0.06, 0.06, null, 0.22, 0.9508211684411, 39.32449821968)]
    [InlineData(0.22, 0.39, 0.06, 0.06, null, 0.3, 0.5108411263416, 60.55822639731)]
    [InlineData(0.22, 0.39, 0.06, 0.06, 40, 0.39, 0.1571154939638, 27.66158544756)]
    [InlineData(0.02, 0.1, 0.1, 0.1, null, 0.02, 0.9430865190513, 37.83622077315)]
    [InlineData(0.02, 0.1, 0.01, 0.2, 100, 0.1, 0.2046799886823, 41.85934210602)]
    [InlineData(0.25, 0.75, 0.1, 0.1, null, 0.5, 0.5, 4)]
    [InlineData(0.25, 0.75, 0.1, 0.1, 2, 0.5, 0.75, 2)]
    public void TheLatticeGivesTheSequentialOdds(
        double p0, double p1, double alpha, double beta, int? truncate, double share, double accept, double tasks)
    {
        var odds = SequentialRule.For(new SequentialTest(1, p0, p1, alpha, beta, truncate)).OddsAt(share);

        AssertDigits(accept, odds.Accept);
        AssertDigits(1 - accept, odds.Reject);
        AssertDigits(tasks, odds.Tasks);
    }

    /// <summary>Shares either side of a half make a fair walk between two walls, which lasts the square of their distance.</summary>
    [Fact]
    public void ALongTestThatDriftsNowhereIsTheGamblersRuin()
    {
        var steps = Math.Ceiling(Math.Log(19) / Math.Log(0.51 / 0.49));

        var odds = SequentialRule.For(new SequentialTest(1, 0.49, 0.51, 0.05, 0.05)).OddsAt(0.5);

        AssertDigits(0.5, odds.Accept);
        AssertDigits(steps * steps, odds.Tasks);
    }

    [Theory]
    [InlineData(0.22, 0.94, 29.54211692635)]
    [InlineData(0.27, 0.7494204457659, 40.22018342363)]
    [InlineData(0.39, 0.1, 30.18383647196)]
    [InlineData(0.6, 0.0005464856380635, 11.0342320834)]
    public void TheNominalSequentialOddsAreWalds(double share, double accept, double tasks)
    {
        var solution = Solve(new Uniform(0, 1), new SequentialTest(1 - share, 0.22, 0.39, 0.06, 0.1));

        AssertDigits(accept, Assert.Single(solution.ApproximationsOf("accept_probability")).Value);
        AssertDigits(tasks, Assert.Single(solution.ApproximationsOf("tasks")).Value);
    }

    [Fact]
    public void WaldsOddsPassSmoothlyThroughNoDrift()
    {
        foreach (var offset in new[] { 0, 1e-12, -1e-9, 1e-8 })
        {
            var solution = Solve(new Uniform(0, 1), new SequentialTest(0.5 + offset, 0.25, 0.75, 0.1, 0.1));

            Assert.Equal(0.5, solution.ApproximationsOf("accept_probability")[0].Value, 1e-6);
            Assert.Equal(4, solution.ApproximationsOf("tasks")[0].Value, 1e-6);
        }
    }

    [Fact]
    public void NominalOddsAreTheStatedRisksAtThePlannedSize()
    {
        TwoRiskTest[] tests =
        [
            new LognormalMeanTest(130, 133, 0.05, 0.2, 0.4), new AnyMeanTest(130, 133, 0.05, 0.2, 9000),
            new PercentileTest(0.9, 280, 290, 0.05, 0.2, 0.4), new CriticalTimeTest(110, 0.3, 0.31, 0.05, 0.2),
        ];
        foreach (var test in tests)
        {
            var designs = Designs.Of(test, Planner.Plan(test));

            Assert.Equal(0.95, Solve(designs.TimesAt(designs.Good), test).ApproximationsOf("accept_probability")[0].Value, 1e-4);
            Assert.Equal(0.2, Solve(designs.TimesAt(designs.Bad!.Value), test).ApproximationsOf("accept_probability")[0].Value, 1e-4);
        }
    }

    [Fact]
    public void OnlyPlansSizedByAnApproximationHaveNominalOdds()
    {
        DemonstrationTest[] tests =
        [
            new MedianTest(110, 0.05), new MaximumTest(0.95, 360), new DistributionFreeTest(110, 0.5, 0.75, 0.1, 0.1),
            new CriticalTimeTest(110, 0.2, 0.4, 0.1, 0.1),
        ];

        Assert.All(tests, test => Assert.Empty(Solve(new Lognormal(110, 0.6), test).ApproximationsOf("accept_probability")));
    }

    [Fact]
    public void NothingIsExactForAMeanOrForLogsThatAreNotNormal()
    {
        Solution[] solutions =
            [Solve(new Lognormal(110, 0.6), new LognormalMeanTest(130, 180, 0.1, 0.1, 0.4)), Solve(new Weibull(2, 100), new MedianTest(110, 0.05))];

        Assert.All(solutions, solution => Assert.Null(solution.ExactOf("accept_probability")));
        Assert.All(solutions, solution => Assert.Contains("needs simulation", Assert.Single(solution.Unmet).Reason));
    }

    [Fact]
    public void TwoTestsOfTheSameTimeAndSizeAcceptTogetherAsTheStricterDoes()
    {
        var solution = Solve(
            new Lognormal(110, 0.6), new CriticalTimeTest(110, 0.5, 0.75, 0.1, 0.1), new DistributionFreeTest(110, 0.6, 0.9, 0.1, 0.1) { Tasks = 23 });

        AssertDigits(0.8949801921844, solution.ExactOf("accept_probability")!.Value);
        Assert.True(solution.ExactOf("tests.2.accept_probability")!.Value > 0.99);
        Assert.Equal(23, solution.ExactOf("tasks")!.Value);
    }

    private static Solution Solve(Distribution truth, params DemonstrationTest[] tests) =>
        Solver.Solve(new StudyCase(new DemonstrationModel(tests) { Truth = truth }, TimeUnit.Minute, new RunSettings()));

    private static void AssertDigits(double expected, double actual) => Assert.Equal(expected, actual, 1e-9 * expected);
}
