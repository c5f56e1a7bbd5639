namespace FleetSim.Engine.Studies;

/// <summary>
/// The order of a study's blocks. It goes a window of replications at a time, and case by case within a window, so that only one window
/// of the first case's observations is held for pairing. Most studies fit in one window.
/// </summary>
internal static class BlockSchedule
{
    private const int ObservationsPerWindow = 8 * BlockLayout.ObservationsPerBlock;
    private const int SmallestWindow = 64;

    /// <summary>The blocks still to run. It is lazy: a case that has stopped meanwhile gets no more.</summary>
    /// <param name="tallies">The first case comes first.</param>
    public static IEnumerable<BlockJob> Of(IReadOnlyList<CaseTally> tallies)
    {
        var baseline = tallies[0];
        var cursors = tallies.Where(tally => !tally.IsFinished).Select(tally => new Cursor(tally)).ToList();
        while (cursors.Count > 0)
        {
            var windowEnd = WindowEnd(baseline.Plan, cursors);
            var isPaired = cursors[^1].Tally != baseline;
            Dictionary<long, BlockJob> baselineBlocks = [];
            foreach (var cursor in cursors)
            {
                for (var tally = cursor.Tally; cursor.Next < windowEnd && !cursor.IsDone;)
                {
                    List<BlockJob> partners = [];
                    var pairedUntil = tally == baseline ? 0 : Math.Min(tally.Plan.Layout.BlockEnd(cursor.Next), baseline.End);
                    for (var at = cursor.Next; at < pairedUntil; at = partners[^1].To)
                    {
                        // A block that an earlier run or another shard has summed is run again, for its observations.
                        var start = baseline.Plan.Layout.BlockStart(at);
                        if (!baselineBlocks.TryGetValue(start, out var partner))
                            yield return partner = baselineBlocks[start] = new BlockJob(baseline, start) { KeepsObservations = true };
                        partners.Add(partner);
                    }

                    var job = new BlockJob(tally, cursor.Next) { Baseline = partners, KeepsObservations = isPaired && tally == baseline };
                    if (job.KeepsObservations)
                        baselineBlocks[job.From] = job;
                    cursor.Next = tally.FirstToRun(job.To);
                    yield return job;
                }
            }

            cursors.RemoveAll(cursor => cursor.IsDone);
        }
    }

    /// <summary>Windows and blocks are aligned powers of two, so no block crosses the end of a window.</summary>
    private static long WindowEnd(CasePlan baseline, List<Cursor> cursors)
    {
        var start = cursors.Min(cursor => cursor.Next);
        var size = BlockLayout.PowerOfTwoWithin(Math.Max(SmallestWindow, ObservationsPerWindow / baseline.Metrics.Count));

        // Short windows let a case be judged before much is run past its stop.
        if (cursors.TrueForAll(cursor => cursor.Tally.Plan.Layout.Grows))
            size = Math.Min(size, BlockLayout.PowerOfTwoWithin(Math.Max(SmallestWindow, start / 2)));
        return start - (start % size) + size;
    }

    private sealed class Cursor(CaseTally tally)
    {
        public CaseTally Tally => tally;

        public long Next { get; set; } = tally.Next;

        public bool IsDone => tally.IsFinished || Next >= tally.End;
    }
}
