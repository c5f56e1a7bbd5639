using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>A study of several cases: a row a case, with its leading metrics and how they differ from the first case's.</summary>
internal sealed class SweepView(Page page, StudyResult result)
{
    private const int MostRows = 120;
    private const int RowsInSample = 25;
    private const string RealMark = "*";

    private IReadOnlyList<CaseResult> Cases => result.Cases;

    /// <returns>The metrics that it showed.</returns>
    public IReadOnlyList<MetricResult> Write(Study study)
    {
        var series = LeadingMetrics.Of(study, result);
        if (series.Count == 0)
            return [];

        var rows = Cases.Count <= MostRows ? [.. Enumerable.Range(0, Cases.Count)] : Sample(series);
        var keys = KeyColumns(study);
        var columns = keys.Concat(series.SelectMany((each, index) => ColumnsOf(each, leads: index == 0))).ToList();
        var table = new Table([.. columns.Select(column => column.Column)]) { KeyColumns = keys.Count };
        foreach (var row in rows)
            table.Add([.. columns.Select(column => column.Cell(row))]);

        page.Heading(rows.Length == Cases.Count ? Figures.Count(Cases.Count, "case") : $"{rows.Length} of {Figures.Count(Cases.Count, "case")}");
        page.Table(table);
        if (rows.Length < Cases.Count)
        {
            page.Item("These are spread over the sweep, with its extremes; --format csv has every case.", Tone.Faint);
            WriteExtremes(series);
        }

        if (Cases.Any(each => each.Timeline.Count > 0))
            page.Item("--format csv has each case's availability over time.", Tone.Faint);
        if (result.Engine is not null)
        {
            page.Break();
            page.Line(
                $"A change is from case 1, on the same random numbers. {RealMark} It is real: its {Figures.Percent(result.Confidence, 6)} interval excludes 0.",
                Tone.Faint);
        }

        return [.. series.SelectMany(each => rows.Select(row => each.Values[row])).OfType<MetricResult>()];
    }

    /// <summary>Where both cases saw few events, the interval of their difference is no better than their own.</summary>
    private static Cell Change(MetricResult? metric, MetricResult? first)
    {
        if (metric?.Difference is not { } difference)
            return "";

        var isReal = metric.Metric.IsCertain && difference.StandardError is null or 0
            ? Math.Abs(difference.Mean) > 1e-12 * Math.Abs(metric.Estimate!.Mean)
            : (difference.Low > 0 || difference.High < 0) && !(metric.FewEvents && first is { FewEvents: true });
        var figure = Figures.Mean(difference);
        var text = difference.Mean > 0 && figure.AsSpan().ContainsAnyInRange('1', '9') ? "+" + figure : figure;
        return isReal ? new($"{text} {RealMark}", Tone.Strong) : new(text, Tone.Faint);
    }

    /// <summary>Steps by the golden ratio, which unlike an even stride cannot fall in with the period of a swept path.</summary>
    private int[] Sample(IReadOnlyList<MetricSeries> series) =>
    [
        .. Enumerable.Range(0, RowsInSample).Select(step => (int)(step * 0.6180339887498949 % 1 * Cases.Count))
            .Concat(series.SelectMany(each => new[] { each.Lowest, each.Highest }))
            .Append(Cases.Count - 1)
            .Distinct()
            .Order(),
    ];

    private List<(Column Column, Func<int, Cell> Cell)> KeyColumns(Study study)
    {
        string[] paths = [.. study.Sweep.Select(axis => axis.Path)];
        var hasVariants = Cases.Any(each => each.Name is not null);
        return
        [
            (Column.Right("#"), row => $"{row + 1}"),
            ("variant", row => Cases[row].Name ?? (hasVariants ? "(base)" : "")),
            .. paths.Select(path => (
                Column.Right(LeadingMetrics.ShortName(path, paths)),
                (Func<int, Cell>)(row => Cases[row].Settings.LastOrDefault(setting => setting.Path == path)?.Text ?? ""))),
            .. Cases.All(each => each.Replications == Cases[0].Replications)
                ? []
                : new (Column, Func<int, Cell>)[] { (Column.Right("runs"), row => $"{Cases[row].Replications:N0}") },
        ];
    }

    private IEnumerable<(Column Column, Func<int, Cell> Cell)> ColumnsOf(MetricSeries series, bool leads)
    {
        var isSimulated = result.Engine is not null;
        var label = MetricTables.WithUnit(series.Label, series.Values.First(metric => metric is not null)!.Metric, result.TimeUnit);
        if (series.Name == LeadingMetrics.Investment)
        {
            yield return (Column.Right(label), row => StockView.Money(MetricTables.ValueOf(series.Values[row])));
            yield break;
        }

        yield return (label, row => MetricTables.Simulated(series.Values[row], Cases[row]));
        yield return (new Column("change") { StaysWithLast = true }, row => Change(series.Values[row], series.Values[0]));
        yield return (MetricTables.Beside("exact", label, isSimulated), row => MetricTables.Exact(series.Values[row]));
        var hasNeighbour = isSimulated || series.Values.Any(metric => metric?.Exact is not null);
        foreach (var (index, name) in MetricTables.ApproximationNames(series.Values).Index())
        {
            // Where an exact value shows an approximation's error, that is worth a second piece of table.
            var column = MetricTables.Beside(name, label, hasNeighbour || index > 0);
            var isTelling = column.Worth == MetricTables.FullWorth && series.Values.Any(metric => metric?.Exact is not null);

            // The decision hangs on the first metric, so what a formula promises for it is the last to be left out.
            var worth = leads && index == 0 ? MetricTables.FullWorth + 1 : column.Worth;
            yield return (column with { IsOptional = column.IsOptional && !isTelling, Worth = worth }, row => MetricTables.Approximate(series.Values[row], name));
        }
    }

    private void WriteExtremes(IReadOnlyList<MetricSeries> series)
    {
        string Figure(MetricSeries each, int row) => each.Values[row]!.Estimate is { } estimate
            ? Figures.Mean(estimate)
            : Figures.Significant(MetricTables.ValueOf(each.Values[row])!.Value);

        var table = new Table("", Column.Right("lowest"), Column.Right("in case"), Column.Right("highest"), Column.Right("in case"));
        foreach (var each in series)
            table.Add(each.Label, Figure(each, each.Lowest), $"{each.Lowest + 1}", Figure(each, each.Highest), $"{each.Highest + 1}");
        page.Heading("Over all cases");
        page.Table(table);
    }
}
