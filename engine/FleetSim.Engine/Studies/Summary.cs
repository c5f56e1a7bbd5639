using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>The moments of each metric of a case over a stretch of its replications.</summary>
/// <param name="Pairs">Empty for the first case, and past the end of the first case.</param>
internal sealed record Summary(Moments[] Moments, PairedMoments[] Pairs)
{
    public long Replications => Moments[0].Count;

    /// <summary>Adds a later stretch to an earlier one, which it changes and returns.</summary>
    public static Summary Join(Summary? earlier, Summary later)
    {
        if (earlier is null)
            return later;

        for (var metric = 0; metric < later.Moments.Length; metric++)
            earlier.Moments[metric] = earlier.Moments[metric].Merge(later.Moments[metric]);
        for (var metric = 0; metric < later.Pairs.Length; metric++)
            earlier.Pairs[metric] = earlier.Pairs[metric].Merge(later.Pairs[metric]);
        return earlier;
    }

    public Summary Copy() => new((Moments[])Moments.Clone(), (PairedMoments[])Pairs.Clone());
}
