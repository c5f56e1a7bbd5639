namespace FleetSim.Engine.Statistics;

/// <summary>The moments of one metric in a case and in its baseline, over the replications that both have.</summary>
internal readonly record struct PairedMoments(Moments Case, Moments Baseline, CoMoments Between)
{
    public double Difference => Case.Ratio - Baseline.Ratio;

    public double Variance
    {
        get
        {
            var (ofCase, ofBaseline) = (Case.Variance, Baseline.Variance);
            var covariance = ofCase == 0 || ofBaseline == 0 ? 0 : Moments.Covariance(Case, Baseline, Between);
            return Math.Max(0, ofCase + ofBaseline - (2 * covariance));
        }
    }

    /// <param name="known">The moments of <paramref name="series"/>, where they are at hand.</param>
    public static PairedMoments Of(ObservationColumn series, ObservationColumn baseline, Moments? known = null)
    {
        var (ofCase, ofBaseline) = (known ?? Moments.Of(series), Moments.Of(baseline));
        return new(ofCase, ofBaseline, CoMoments.Of(series, ofCase.Mean, baseline, ofBaseline.Mean));
    }

    public PairedMoments Merge(in PairedMoments later)
    {
        if (Case.Count == 0 || later.Case.Count == 0)
            return Case.Count == 0 ? later : this;

        return new(
            Case.Merge(later.Case),
            Baseline.Merge(later.Baseline),
            Between + later.Between + Moments.BetweenStretches(Case, later.Case, Baseline, later.Baseline));
    }
}
