namespace FleetSim.Engine.Studies;

/// <summary>One of <paramref name="Count"/> parts of a study, numbered from 1, which can run on different machines.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MostShards = 10_000;

    // Each shard with cases of its own must repeat the first case, which from here on adds an eighth to its work at most.
    private const int CasesToDealWhole = 8;

    public static Shard Whole => new(1, 1);

    /// <summary>Reads "2/3"; null for anything else.</summary>
    public static Shard? TryParse(string text) =>
        text.Split('/') is [var first, var second] && int.TryParse(first, out var number) && int.TryParse(second, out var count)
        && number >= 1 && number <= count && count <= MostShards
            ? new Shard(number, count)
            : null;

    /// <summary>Whether shards take whole cases in turn. Otherwise each takes some segments of every case.</summary>
    public bool DealsCases(int cases) => Count == 1 || cases >= CasesToDealWhole * (long)Count;

    /// <summary>Where cases are dealt whole, the shard that has this one.</summary>
    public int OwnerOf(int caseIndex) => (caseIndex % Count) + 1;

    /// <summary>Where segments are dealt, the shard that has the one starting at this replication.</summary>
    public int OwnerOf(CasePlan plan, long replication)
    {
        // A shard has the same replications of every case, so that it seldom repeats the first case for the sake of pairing.
        // Segments go in turn where the end is unknown, and cases too short to reach every shard take turns themselves.
        var layout = plan.Layout;
        var slices = Math.Min(Count, layout.Segments);
        var slice = layout.Grows ? layout.SegmentNumber(replication) : layout.SegmentNumber(replication) * slices / layout.Segments;
        return (int)((slice + (plan.Index * slices)) % Count) + 1;
    }

    public override string ToString() => $"{Number}/{Count}";
}
