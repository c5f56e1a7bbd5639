namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>
/// Marginal analysis is exact only at its own steps. Between two of them, this finds the mixes that do better, by dynamic programming
/// over the parts. A mix is dropped once its regret, the loss it adds beyond what its cost is worth at the margin, rules it out.
/// </summary>
/// <param name="gainPerCost">That of the step at which the path stopped.</param>
internal sealed class Knapsack(MarginalPath path, Func<int, double> priceOf, double gainPerCost, int mostMixes)
{
    private const int MostChangesOfPart = 100;

    /// <summary>The mixes near a point of the path of which none has both less cost and less loss than another.</summary>
    public IReadOnlyList<Mix> Near(StockOption[] point, double mostRegret, CancellationToken cancellation)
    {
        double Regret(Mix mix) => mix.Loss + (gainPerCost * mix.Cost);

        List<Mix> mixes = [Mix.Unchanged];
        foreach (var (part, current) in point.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            List<Mix> changes = [.. path.Members[part].Where(option => option.Count != current.Count)
                .Select(option => new Mix(priceOf(part) * (option.Count - current.Count), option.Loss - current.Loss, part, option, null))
                .Where(change => Regret(change) <= mostRegret).OrderBy(Regret).Take(MostChangesOfPart)];
            var before = mixes;
            foreach (var change in changes)
                mixes = Merge(mixes, before, change, mix => Regret(mix) + Regret(change) <= mostRegret);
            if (mixes.Count <= mostMixes)
                continue;

            // Regret only grows, so what is crowded out now would be later too.
            mixes = [.. mixes.OrderBy(Regret).Take(mostMixes)];
            mostRegret = Regret(mixes[^1]);
            mixes = [.. mixes.OrderBy(mix => mix.Cost)];
        }

        return mixes;
    }

    /// <summary>The efficient ones among some mixes, and those others that may take the change. All lists go by rising cost.</summary>
    private static List<Mix> Merge(List<Mix> mixes, List<Mix> others, Mix change, Func<Mix, bool> mayChange)
    {
        List<Mix> efficient = new(mixes.Count);
        bool Improves(double loss) => efficient.Count == 0 || loss < efficient[^1].Loss;
        var next = 0;
        void KeepUpTo(double cost, double loss)
        {
            for (; next < mixes.Count && (mixes[next].Cost < cost || (mixes[next].Cost == cost && mixes[next].Loss <= loss)); next++)
            {
                if (Improves(mixes[next].Loss))
                    efficient.Add(mixes[next]);
            }
        }

        foreach (var other in others.Where(mayChange))
        {
            var (cost, loss) = (other.Cost + change.Cost, other.Loss + change.Loss);
            KeepUpTo(cost, loss);
            if (Improves(loss))
                efficient.Add(change with { Cost = cost, Loss = loss, Rest = other });
        }

        KeepUpTo(double.PositiveInfinity, 0);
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
