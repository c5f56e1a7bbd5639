namespace FleetSim.Engine.Studies.Optimizing.Stock;

/// <summary>One way to stock a part, or a branch of its tree: so many spares for so much weighted loss.</summary>
internal abstract class StockOption(int count, double loss)
{
    public int Count { get; } = count;

    public double Loss { get; } = loss;

    /// <summary>Puts its levels into an array by site. Few options are ever chosen, so they are not spelt out before.</summary>
    public abstract void WriteTo(int[] levels);

    /// <summary>A level at one site, with an option for the sites that it supplies.</summary>
    internal sealed class AtSite(int site, int level, double loss, StockOption? below = null)
        : StockOption(level + (below?.Count ?? 0), loss + (below?.Loss ?? 0))
    {
        public override void WriteTo(int[] levels)
        {
            levels[site] = level;
            below?.WriteTo(levels);
        }
    }

    /// <summary>Spares shared among branches, as so many steps of a path leave them.</summary>
    internal sealed class Shared(MarginalPath path, int steps, int count, double loss) : StockOption(count, loss)
    {
        public override void WriteTo(int[] levels) => Array.ForEach(path.After(steps), branch => branch.WriteTo(levels));
    }

    internal sealed class Listed(int[] own, double loss) : StockOption(own.Sum(), loss)
    {
        public override void WriteTo(int[] levels) => own.CopyTo(levels, 0);
    }
}
