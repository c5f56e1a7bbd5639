namespace FleetSim.Engine.Fitting;

/// <summary>A function of a and b at one point: its value, slopes and second derivatives.</summary>
internal record struct Curvature(double Value, double A, double B, double AA, double AB, double BB)
{
    public readonly double Determinant => (AA * BB) - (AB * AB);

    public readonly bool IsConcave => AA < 0 && Determinant > 0;

    /// <summary>At a log-likelihood's maximum, the inverse of the observed information.</summary>
    public readonly Covariance Covariance => new(-BB / Determinant, -AA / Determinant, AB / Determinant);
}

/// <summary>Newton's method for the maximum of a log-likelihood in two parameters, halving any step that does not climb.</summary>
internal static class NewtonAscent
{
    private const int MostEvaluations = 500;

    // A step's squared length in standard errors. Below the first, rounding may hide the climb, and a full step is safe.
    private const double Near = 1e-3;
    private const double Settled = 1e-13;

    /// <param name="longestStep">Bounds a step where the function need not be concave.</param>
    /// <returns>Null if the search does not settle.</returns>
    public static (double A, double B, Curvature At)? Maximize(
        Func<double, double, Curvature> function, double a, double b, double longestStep = double.MaxValue)
    {
        var (here, share, lastGain) = (function(a, b), 1.0, double.PositiveInfinity);
        for (var evaluation = 0; evaluation < MostEvaluations && double.IsFinite(here.Value); evaluation++)
        {
            var (da, db) = here.IsConcave ? NewtonStep(here) : RidgeStep(here, longestStep);
            var gain = (here.A * da) + (here.B * db);
            var isNear = here.IsConcave && gain < Math.Max(Near, 1e-12 * Math.Abs(here.Value));
            var atNoiseFloor = isNear && gain > lastGain / 2 && gain < Math.Max(1e-8, 1e-15 * Math.Abs(here.Value));
            if (isNear && (gain < Settled || atNoiseFloor))
                return (a + da, b + db, here);

            share = Math.Min(share, longestStep / Math.Max(Math.Abs(da), Math.Abs(db)));
            var there = function(a + (share * da), b + (share * db));
            if (double.IsFinite(there.Value) && (isNear || there.Value >= here.Value))
                (a, b, here, share, lastGain) = (a + (share * da), b + (share * db), there, 1, gain);
            else
                share /= 2;
        }

        return null;
    }

    private static (double A, double B) NewtonStep(Curvature at) =>
        (((at.AB * at.B) - (at.BB * at.A)) / at.Determinant, ((at.AB * at.A) - (at.AA * at.B)) / at.Determinant);

    /// <summary>For a function that is concave in b alone: uphill along the ridge of its maxima over b.</summary>
    private static (double A, double B) RidgeStep(Curvature at, double length)
    {
        var da = Math.CopySign(Math.Min(1, length), at.A - (at.AB * at.B / at.BB));
        return (da, -(at.B + (at.AB * da)) / at.BB);
    }
}
