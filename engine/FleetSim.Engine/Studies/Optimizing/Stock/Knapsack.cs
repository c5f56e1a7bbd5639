namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// Marginal analysis is exact only at its own steps. Between two of them, this finds the mixes that do better, by dynamic programming
/// over the parts. A mix is dropped once its regret, the loss it adds beyond what its cost is worth at the margin, rules it out.
/// </summary>
internal static class Knapsack
{
    // Small problems stay within this and so are solved exactly. Large ones keep their most promising mixes.
    private const int MixesOverAllParts = 100_000;
    private const int FewestMixes = 100;

    /// <summary>The mixes near a point of the path of which none has both less cost and less loss than another.</summary>
    /// <param name="gainPerCost">That of the step at which the path stopped.</param>
    public static IReadOnlyList<Mix> Near(
        MarginalPath path, StockOption[] point, Func<int, double> priceOf, double gainPerCost, double mostRegret, CancellationToken cancellation)
    {
        var mostMixes = Math.Max(FewestMixes, MixesOverAllParts / point.Length);
        double Regret(Mix mix) => mix.Loss + (gainPerCost * mix.Cost);

        List<Mix> mixes = [Mix.Unchanged];
        foreach (var (part, current) in point.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            List<Mix> changes = [.. path.Members[part].Where(option => option.Count != current.Count)
                .Select(option => new Mix(priceOf(part) * (option.Count - current.Count), option.Loss - current.Loss, part, option, null))
                .Where(change => Regret(change) <= mostRegret).OrderBy(Regret).Take(FewestMixes)];
            if (changes.Count == 0)
                continue;

            var changed = mixes.SelectMany(mix => changes.TakeWhile(change => Regret(mix) + Regret(change) <= mostRegret)
                .Select(change => change with { Cost = mix.Cost + change.Cost, Loss = mix.Loss + change.Loss, Rest = mix }));
            var efficient = Efficient(mixes.Concat(changed));
            mixes = efficient.Count <= mostMixes ? efficient : [.. efficient.OrderBy(Regret).Take(mostMixes)];
        }

        return mixes;
    }

    private static List<Mix> Efficient(IEnumerable<Mix> mixes)
    {
        List<Mix> efficient = [];
        foreach (var mix in mixes.OrderBy(mix => mix.Cost).ThenBy(mix => mix.Loss))
        {
            if (efficient.Count == 0 || mix.Loss < efficient[^1].Loss)
                efficient.Add(mix);
        }

        return efficient;
    }

    /// <summary>A chain of changes, each of one part's option, and what they add to cost and loss together.</summary>
    internal sealed record Mix(double Cost, double Loss, int Part, StockOption? Option, Mix? Rest)
    {
        public static Mix Unchanged { get; } = new(0, 0, -1, null, null);

        public IEnumerable<(int Part, StockOption Option)> Changes()
        {
            for (var mix = this; mix is { Option: { } option }; mix = mix.Rest)
                yield return (mix.Part, option);
        }
    }
}
