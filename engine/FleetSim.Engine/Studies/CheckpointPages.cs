namespace FleetSim.Engine.Studies;

/// <summary>Keeps tallies a few cases to a page, so that a checkpoint rewrites only what has changed.</summary>
/// <param name="shard">Whose pages they are.</param>
internal sealed class CheckpointPages(ICheckpoints store, StudyPlan study, Shard shard)
{
    // About 2 MB.
    private const int MetricsPerPage = 8192;
    private const int MostCasesPerPage = 256;

    private readonly Dictionary<int, List<CaseTally>> pages = [];
    private readonly SortedSet<int> changed = [];
    private Task writing = Task.CompletedTask;
    private int pageInHand = -1;
    private Dictionary<int, StoredTally> recordsInHand = [];

    /// <summary>The case as this shard left it, or at its start. Read cases in order: one page is held at a time.</summary>
    public CaseTally Read(CasePlan plan) => Restore(new CaseTally(plan, shard.DealsCases(study.Cases.Count) ? null : shard));

    /// <summary>Only the segments that this shard has finished of the case.</summary>
    public Dictionary<long, Summary> ReadSegments(CasePlan plan) => Restore(new CaseTally(plan)).Segments;

    /// <summary>Makes the tally one of those that <see cref="Save"/> writes.</summary>
    public void Keep(CaseTally tally)
    {
        if (!pages.TryGetValue(PageOf(tally.Plan), out var page))
            pages[PageOf(tally.Plan)] = page = [];
        page.Add(tally);
    }

    public void MarkChanged(CaseTally tally) => changed.Add(PageOf(tally.Plan));

    /// <summary>Writes what has changed on another thread, so that a slow disk leaves no worker idle. Does nothing while it is still writing.</summary>
    public void StartSaving()
    {
        if (!writing.IsCompleted)
            return;

        writing.GetAwaiter().GetResult();
        if (TakeChanged() is [_, ..] contents)
            writing = Task.Factory.StartNew(() => Write(contents), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Save()
    {
        writing.GetAwaiter().GetResult();
        Write(TakeChanged());
    }

    /// <summary>Waits until nothing is being written, however that ends.</summary>
    public void Settle() => Task.WaitAny(writing);

    private (int Page, byte[] Content)[] TakeChanged()
    {
        var contents = changed.Select(page => (page, TallyFormat.WritePage(pages[page]))).ToArray();
        changed.Clear();
        return contents;
    }

    private void Write((int Page, byte[] Content)[] contents)
    {
        foreach (var (page, content) in contents)
            store.Write(page, content);
    }

    private CaseTally Restore(CaseTally tally)
    {
        if (PageOf(tally.Plan) != pageInHand)
        {
            pageInHand = PageOf(tally.Plan);
            recordsInHand = store.Read(pageInHand) is { } page ? TallyFormat.ReadPage(page) : [];
        }

        if (recordsInHand.Remove(tally.Plan.Index, out var record) && record.Stamp == TallyFormat.Stamp(tally.Plan))
            tally.Restore(record);
        return tally;
    }

    private int PageOf(CasePlan plan)
    {
        var first = study.Cases[0];
        var (place, summaries) = shard.DealsCases(study.Cases.Count) ? (plan.Index / shard.Count, 1) : (plan.Index, 1 + (first.Layout.Segments / shard.Count));
        return place / (int)Math.Clamp(MetricsPerPage / (summaries * first.Metrics.Count), 1, MostCasesPerPage);
    }
}
