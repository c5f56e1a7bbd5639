namespace FleetSim.Engine.Studies;

/// <summary>Keeps tallies a few cases to a page, so that a checkpoint rewrites only what has changed.</summary>
/// <param name="shard">Whose pages they are.</param>
internal sealed class CheckpointPages(ICheckpoints store, StudyPlan study, Shard shard)
{
    private const int MetricsPerPage = 2048;
    private const int MostCasesPerPage = 64;

    private readonly Dictionary<int, List<CaseTally>> pages = [];
    private readonly SortedSet<int> changed = [];
    private int pageInHand = -1;
    private Dictionary<int, byte[]> recordsInHand = [];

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

    public void Save()
    {
        foreach (var page in changed)
            store.Write(page, TallyFormat.WritePage(pages[page]));
        changed.Clear();
    }

    private CaseTally Restore(CaseTally tally)
    {
        if (PageOf(tally.Plan) != pageInHand)
        {
            pageInHand = PageOf(tally.Plan);
            recordsInHand = store.Read(pageInHand) is { } page ? TallyFormat.SplitPage(page) : [];
        }

        if (recordsInHand.Remove(tally.Plan.Index, out var record))
            TallyFormat.Restore(tally, record);
        return tally;
    }

    private int PageOf(CasePlan plan)
    {
        var place = shard.DealsCases(study.Cases.Count) ? plan.Index / shard.Count : plan.Index;
        return place / Math.Clamp(MetricsPerPage / study.Cases[0].Metrics.Count, 1, MostCasesPerPage);
    }
}
