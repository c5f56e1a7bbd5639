namespace FleetSim.Engine.Statistics;

/// <summary>
/// Sums of products of deviations from the mean, between the numerator (X) and denominator (Y) of one series and those of a second.
/// One series with itself goes through the same arithmetic, so the variance of the difference of two equal series is exactly 0.
/// </summary>
internal readonly record struct CoMoments(double Xx, double Xy, double Yx, double Yy)
{
    public static CoMoments operator +(CoMoments a, CoMoments b) => new(a.Xx + b.Xx, a.Xy + b.Xy, a.Yx + b.Yx, a.Yy + b.Yy);

    public static CoMoments Of(ObservationColumn first, Point firstMean, ObservationColumn second, Point secondMean)
    {
        CoMoments sum = default;
        for (var row = 0; row < first.Count; row++)
            sum += Product(Point.Of(first[row]) - firstMean, Point.Of(second[row]) - secondMean, 1);
        return sum;
    }

    public static CoMoments Product(Point a, Point b, double weight) =>
        new(a.X * b.X * weight, a.X * b.Y * weight, a.Y * b.X * weight, a.Y * b.Y * weight);

    /// <summary>The sum of products of the two series' residuals, X − ratio·Y.</summary>
    public double OfResiduals(double firstRatio, double secondRatio) =>
        Xx - (secondRatio * Xy) - (firstRatio * Yx) + (firstRatio * secondRatio * Yy);
}
