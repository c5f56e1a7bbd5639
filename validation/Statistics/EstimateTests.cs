using FleetSim.Engine.Kernel;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Statistics;

namespace FleetSim.Validation.Statistics;

public class EstimateTests
{
    // Expected values are roots of the incomplete beta function, found by mpmath.
    [Theory]
    [InlineData(0.95, 1, 12.706204736175)]
    [InlineData(0.95, 2, 4.3026527297495)]
    [InlineData(0.95, 9, 2.2621571627982)]
    [InlineData(0.5, 30, 0.68275569332129)]
    [InlineData(0.999999, 1, 636619.77234875)]
    [InlineData(0.999, 999, 3.3002924403987)]
    [InlineData(0.999, 1000, 3.3002826484239)]
    [InlineData(0.9999999, 1000, 5.3660905534677)]
    [InlineData(0.95, 1_000_000, 1.9599663568141)]
    public void StudentsCriticalValueHasNineDigits(double confidence, long degrees, double expected) =>
        Assert.Equal(expected, StudentT.Critical(confidence, degrees), expected * 1e-9);

    [Fact]
    public void AMeanFarFromZeroKeepsItsSpread()
    {
        // 1 to 10 have variance 55/6.
        var estimate = Estimate(Quantity.Count, [.. Enumerable.Range(1, 10).Select(i => new Observation(1e12 + i))])!;
        Assert.Equal(1e12 + 5.5, estimate.Mean, 1e-3);
        Assert.Equal(Math.Sqrt(55.0 / 60), estimate.StandardError!.Value, 1e-4);
        Assert.Equal(2.2621571627982 * Math.Sqrt(55.0 / 60), estimate.High!.Value - estimate.Mean, 1e-3);
    }

    [Fact]
    public void ARatioIsOfTotalsWithTheDeltaMethodsError()
    {
        // The ratio is 60/10; the residuals are 4, -6, 2 and 0; the mean denominator is 2.5.
        var estimate = Estimate(Quantity.Time, [new(10, 1), new(12, 3), new(14, 2), new(24, 4)])!;
        Assert.Equal(6, estimate.Mean, 1e-14);
        Assert.Equal(Math.Sqrt(56.0 / 3 / 4) / 2.5, estimate.StandardError!.Value, 1e-14);
    }

    [Fact]
    public void EqualReplicationsHaveNoErrorAtAll() =>
        Assert.Equal(new Estimate(0.1 / 0.7, 0, 0.1 / 0.7, 0.1 / 0.7), Estimate(Quantity.Share, Times(1000, new(0.1, 0.7))));

    [Fact]
    public void AFixedTimePerEventHasNoErrorHoweverTheEventsVary() =>
        Assert.Equal(0, Estimate(Quantity.Time, [.. Enumerable.Range(1, 500).Select(i => new Observation(8.3 * (i % 17), i % 17))])!.StandardError);

    [Fact]
    public void ARatioWithNothingUnderItHasNoEstimate() => Assert.Null(Estimate(Quantity.Time, Times(5, new(3, 0))));

    [Fact]
    public void OneObservationGivesNoInterval()
    {
        Assert.Equal(new Estimate(3, null, null, null), Estimate(Quantity.Count, [new(3)]));
        Assert.Equal(new Estimate(1, null, null, null), Estimate(Quantity.YesOrNo, [new(1)]));
        Assert.Equal(new Estimate(2, null, null, null), Estimate(Quantity.Time, [new(4, 2), new(0, 0), new(0, 0), new(0, 0)]));
    }

    // Expected values are the roots of (p - k/n)² = z²·p(1 - p)/n.
    [Theory]
    [InlineData(7, 0.181191824101082, 0.567145723314764)]
    [InlineData(0, 0, 0.161125158052819)]
    [InlineData(20, 1 - 0.161125158052819, 1)]
    public void YesOrNoHasWilsonsInterval(int yes, double low, double high)
    {
        var estimate = Estimate(Quantity.YesOrNo, [.. Times(yes, new(1)), .. Times(20 - yes, new(0))])!;
        Assert.Equal(yes / 20.0, estimate.Mean);
        Assert.Equal(low, estimate.Low!.Value, 1e-12);
        Assert.Equal(high, estimate.High!.Value, 1e-12);
    }

    [Fact]
    public void IntervalsStayWithinTheQuantitysRange()
    {
        Assert.Equal(1, Estimate(Quantity.Share, [new(1), new(1), new(0.9)])!.High);
        Assert.Equal(0, Estimate(Quantity.Level, [new(0), new(0), new(5)])!.Low);
    }

    [Fact]
    public void NothingSeenIsNotCertainty()
    {
        var fiftyTimesNothing = Math.Pow(0.025, 1.0 / 50);
        Assert.Equal(fiftyTimesNothing, Estimate(Quantity.Share, Times(50, new(8, 8)))!.Low!.Value, 1e-12);
        Assert.Equal(1 - fiftyTimesNothing, Estimate(Quantity.Share, Times(50, new(0, 8)))!.High!.Value, 1e-12);
        Assert.Equal(0.025, Math.Exp(-50 * Estimate(Quantity.Count, Times(50, new(0)))!.High!.Value), 1e-12);

        var certain = new Metric("m", Quantity.Share) { IsCertain = true };
        Assert.Equal(new Estimate(1, 0, 1, 1), Estimates.Of(certain, MomentsOf(Times(50, new(8, 8))), 0.95));
        Assert.False(Estimates.HasFewEvents(certain, MomentsOf(Times(50, new(8, 8)))));
    }

    [Theory]
    [InlineData(0, 100, true)]
    [InlineData(9, 100, true)]
    [InlineData(10, 100, false)]
    [InlineData(1, 2, true)]
    [InlineData(2, 2, false)]
    public void FewEventsCountsTheReplicationsThatSawAny(int seeing, int replications, bool expected)
    {
        bool Few(Quantity quantity, Observation something, Observation nothing) =>
            Estimates.HasFewEvents(new("m", quantity), MomentsOf([.. Times(seeing, something), .. Times(replications - seeing, nothing)]));

        Assert.Equal(expected, Few(Quantity.Share, new(7, 8), new(8, 8)));
        Assert.Equal(expected, Few(Quantity.Share, new(1, 8), new(0, 8)));
        Assert.Equal(expected, Few(Quantity.Count, new(2), new(0)));
        Assert.Equal(expected, Few(Quantity.Time, new(90, 1), new(100, 0)));
    }

    [Fact]
    public void TheDifferenceOfTwoRatiosHasTheErrorOfItsPairedResiduals()
    {
        const int Count = 200;
        var random = new RandomStream(1, 0, 0);
        var baseline = Enumerable.Range(0, Count).Select(i => new Observation(5 + random.Uniform(i), 1 + random.Uniform(i + Count))).ToArray();
        var other = baseline.Select((o, i) => new Observation(o.Numerator + random.Uniform(i + (2 * Count)), o.Denominator * 2)).ToArray();
        static double Ratio(Observation[] all) => all.Sum(o => o.Numerator) / all.Sum(o => o.Denominator);
        static double Residual(Observation[] all, int i) => (all[i].Numerator - (Ratio(all) * all[i].Denominator)) / all.Average(o => o.Denominator);
        var squares = Enumerable.Range(0, Count).Sum(i => Math.Pow(Residual(other, i) - Residual(baseline, i), 2));

        PairedMoments Over(Range range) => PairedMoments.Of(new(other.AsSpan(range), 1, 0), new(baseline.AsSpan(range), 1, 0));
        var difference = Estimates.Difference(new("m", Quantity.Time), Over(..1).Merge(Over(1..77)).Merge(Over(77..)), 0.95)!;

        Assert.Equal(Ratio(other) - Ratio(baseline), difference.Mean, 1e-13);
        Assert.Equal(Math.Sqrt(squares / (Count - 1) / Count), difference.StandardError!.Value, 1e-13);
    }

    private static Observation[] Times(int count, Observation observation) => [.. Enumerable.Repeat(observation, count)];

    private static Estimate? Estimate(Quantity quantity, Observation[] observations) => Estimates.Of(new("m", quantity), MomentsOf(observations), 0.95);

    /// <summary>Merged from stretches of three, so that every test covers merging too.</summary>
    private static Moments MomentsOf(Observation[] observations) =>
        observations.Chunk(3).Aggregate(default(Moments), (sum, stretch) => sum.Merge(Moments.Of(new(stretch, 1, 0))));
}
