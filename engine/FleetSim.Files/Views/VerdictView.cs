using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Engine.Studies.Verification;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>The answer of <c>verify</c>: for each file the claims that matter most, and a conclusion.</summary>
internal static class VerdictView
{
    private const int MostRows = 40;

    public static void Write(Page page, IReadOnlyList<(string File, Study Study, StudyResult Result)> files)
    {
        foreach (var (file, study, result) in files)
        {
            ResultView.WriteTitle(page, study, files.Count == 1 ? result : result with { Name = $"{file}: {result.Name}" });
            WriteClaims(page, result);
            page.Break();
            var conclusion = Conclusion(result);
            page.Line(conclusion.Text, conclusion.Tone);
        }

        if (files.Count == 1)
            return;

        var table = new Table("", "");
        foreach (var (file, _, result) in files)
            table.Add(file, Conclusion(result) is var conclusion ? conclusion with { Text = conclusion.Text.Split(':')[0] } : "");
        page.Heading(Figures.Count(files.Count, "file"));
        page.Table(table);
    }

    public static int Failures(StudyResult result) => RowsOf(result).Count(row => row.Judgement.Fails);

    /// <summary>The metrics that have claims, each with the index of its case.</summary>
    public static IEnumerable<(int Case, MetricResult Metric)> MostUrgentFirst(StudyResult result) =>
        RowsOf(result).OrderBy(Urgency).DistinctBy(row => (row.Case, row.Metric.Metric.Name)).Select(row => (row.Case, row.Metric));

    public static Cell Conclusion(StudyResult result)
    {
        var rows = RowsOf(result).ToLookup(row => row.Judgement.IsBinding, row => row.Judgement.Verdict);
        static string Tally(IEnumerable<Verdict> verdicts) => string.Join(", ", verdicts.CountBy(verdict => verdict).OrderBy(pair => pair.Key).Select(pair =>
            $"{pair.Value:N0} {(pair.Value == 1 ? pair.Key.Key() : pair.Key.Key().TrimEnd('s'))}"));

        string[] tallies =
        [
            .. rows[true].Any() ? [$"of the exact and expected values, {Tally(rows[true])}"] : Array.Empty<string>(),
            .. rows[false].Any() ? [$"of the approximations, {Tally(rows[false])}"] : Array.Empty<string>(),
        ];
        var (word, tone) = rows[true].Contains(Verdict.Disagrees) ? ("Failed", Tone.Bad)
            : rows[true].Contains(Verdict.Inconclusive) ? ("No disagreement, but not all is settled", Tone.Doubtful)
            : rows[true].Any() ? ("Verified", Tone.Good)
            : rows[false].Any() ? ("Only approximations to judge", Tone.Doubtful)
            : ("Nothing to verify", Tone.Doubtful);
        return new($"{word}: {(tallies.Length > 0 ? string.Join("; ", tallies) : "no closed form holds, and the file has no 'expect:' section")}.", tone);
    }

    private static IEnumerable<Row> RowsOf(StudyResult result) =>
        from each in result.Cases.Index()
        from metric in each.Item.Metrics
        from judgement in VerdictWarnings.Telling(metric)
        select new Row(each.Index, metric, judgement);

    private static int Urgency(Row row) => row.Judgement switch
    {
        { Fails: true } => 0,
        { Claim: Judgement.Expect } => 1,
        _ when row.Metric.Metric.Name.EndsWith("availability", StringComparison.Ordinal) => 2,
        { Verdict: Verdict.Disagrees } => 3,
        { Verdict: Verdict.Inconclusive } => 4,
        _ => 5,
    };

    private static void WriteClaims(Page page, StudyResult result)
    {
        List<Row> all = [.. RowsOf(result)];
        var chosen = all.OrderBy(Urgency).Take(MostRows).ToHashSet();
        foreach (var rows in all.Where(chosen.Contains).GroupBy(row => row.Case))
        {
            if (result.Cases.Count > 1)
                page.Heading($"In {CaseNames.Of(result.Cases[rows.Key].Name, result.Cases[rows.Key].Settings)}");
            else
                page.Break();
            page.Table(TableOf(rows));
        }

        if (chosen.Count < all.Count)
            page.Item($"and {all.Count - chosen.Count:N0} more; --format csv has them all", Tone.Faint);
        if (all.Count == 0)
            return;

        page.Break();
        page.Line("Each value is the exact one unless named. A gap is the simulated mean less the value. The intervals hold all together.", Tone.Faint);
        if (all.Exists(row => MayBeRounded(row.Judgement)))
            page.Line("An expected value that is rounded needs a tolerance: {value: 0.8667, tolerance: 0.0001}.", Tone.Faint);
    }

    private static bool MayBeRounded(Judgement judgement) =>
        judgement is { Claim: Judgement.Expect, Fails: true, Tolerance: 0 } && Math.Abs(judgement.Gap!.Mean) < 1e-4 * Math.Abs(judgement.Value);

    /// <summary>A row for each metric, with its exact value, and under it a row for each other claim.</summary>
    private static Table TableOf(IEnumerable<Row> rows)
    {
        var table = new Table(
            "", Column.Right("simulated") with { IsOptional = true }, Column.Right("value"), Column.Right("gap"),
            new("99.9% interval") { IsOptional = true, Worth = 1 }, "verdict", new("needs") { IsOptional = true });
        var owner = "";
        foreach (var claims in rows.GroupBy(row => row.Metric, row => row.Judgement))
        {
            var words = claims.Key.Metric.Name.Split('.');
            var inOwner = words is ["fleets" or "parts" or "shops" or "tests", _, _, ..] ? 2 : words is ["states", _, _] ? 1 : 0;
            if (string.Join('.', words[..inOwner]) is var next && next != owner)
                table.AddSubheading((owner = next).Length > 0 ? owner : "in all");

            var exact = claims.FirstOrDefault(judgement => judgement.Claim == Judgement.Exact);
            table.Add([string.Join('.', words[inOwner..]), Figures.Mean(claims.Key.Estimate), .. exact is null ? [] : CellsOf(exact)]);
            foreach (var other in claims.Where(judgement => judgement.Claim != Judgement.Exact))
                table.Add([$"  {(other.IsBinding ? other.Claim : MetricTables.NameOfApproximation(other.Claim))}", "", .. CellsOf(other)]);
        }

        return table;
    }

    private static Cell[] CellsOf(Judgement judgement)
    {
        var tolerance = judgement.Tolerance > 0 ? $" ± {Figures.Significant(judgement.Tolerance, 2)}" : "";
        var (gap, interval) = judgement.Gap switch
        {
            null => (Figures.None, ""),
            { Low: null } or { High: null } => (Figures.Significant(judgement.Gap.Mean, 2), "unbounded"),
            _ when Figures.HalfWidth(judgement.Gap) == 0 && Math.Abs(judgement.Gap.Mean) <= 1e-9 * Math.Abs(judgement.Value) => ("0", ""),
            _ => (Figures.Mean(judgement.Gap), Figures.Interval(judgement.Gap)),
        };
        Cell verdict = judgement.Verdict switch
        {
            Verdict.Agrees => new("agrees", Tone.Good),
            Verdict.Disagrees => judgement.Fails ? new("DISAGREES", Tone.Bad) : new("disagrees"),
            _ => new("inconclusive", Tone.Doubtful),
        };
        var needs = judgement.WarmupNeeded is not null ? "warm-up" : judgement.ReplicationsNeeded is { } runs ? $"{Figures.Significant(runs, 2)} runs" : "";
        return [Figures.Significant(judgement.Value) + tolerance, gap, interval, verdict, needs];
    }

    private sealed class Row(int index, MetricResult metric, Judgement judgement)
    {
        public int Case => index;

        public MetricResult Metric => metric;

        public Judgement Judgement => judgement;
    }
}
