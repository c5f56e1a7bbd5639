namespace FleetSim.Engine.Studies;

/// <summary>Takes what shards have computed into the tallies of a whole run, in the order in which that run would have added it.</summary>
internal sealed class ShardMerger(StudyPlan study, IReadOnlyList<ICheckpoints> stores)
{
    private readonly Shard dealer = new(1, stores.Count);
    private readonly CheckpointPages[] shards = [.. stores.Select((store, index) => new CheckpointPages(store, study, new(index + 1, stores.Count)))];

    /// <summary>The case's tally, as far on as the shards can bring it. Call it for each case in order.</summary>
    /// <param name="baseline">The first case's tally; null for the first case itself.</param>
    public CaseTally Advance(CaseTally tally, CaseTally? baseline)
    {
        var plan = tally.Plan;
        if (shards.Length == 0 || tally.IsFinished)
            return tally;
        if (dealer.DealsCases(study.Cases.Count))
            return shards[dealer.OwnerOf(plan.Index) - 1].Read(plan) is var whole && whole.Next > tally.Next ? whole : tally;

        // Where the first case may yet stop for its precision, it is not known which of the later segments pair with it.
        var pairingKnownUntil = baseline is { IsFinished: false, Plan.Layout.Grows: true } ? baseline.Next : long.MaxValue;
        Dictionary<int, Dictionary<long, Summary>> slices = [];
        while (!tally.IsFinished && tally.Next < pairingKnownUntil)
        {
            var owner = dealer.OwnerOf(plan, tally.Next);
            if (!slices.TryGetValue(owner, out var slice))
                slices[owner] = slice = shards[owner - 1].ReadSegments(plan);
            if (!slice.Remove(tally.Next, out var segment))
                break;
            tally.Add(segment, (baseline ?? tally).End);
        }

        return tally;
    }
}
