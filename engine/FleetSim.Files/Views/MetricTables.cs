using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>Lays out the metrics of one case, with the closed forms beside them, and remembers which it showed.</summary>
internal sealed class MetricTables(Page page, StudyResult study, CaseResult result)
{
    public const string FewEventsMark = "?";
    public const int FullWorth = 2;

    private readonly Dictionary<string, MetricResult> metrics = result.Metrics.ToDictionary(metric => metric.Metric.Name);
    private readonly List<MetricResult> shown = [];

    public IReadOnlyList<MetricResult> Shown => shown;

    /// <summary>The best figure there is of a metric, to sort and select by.</summary>
    public static double? ValueOf(MetricResult? metric) =>
        metric?.Estimate?.Mean ?? metric?.Exact?.Value ?? (metric?.Approximations is [var first, ..] ? first.Value : null);

    public static string WithUnit(string label, Metric metric, TimeUnit unit) => metric.Quantity switch
    {
        Quantity.Time => $"{label} ({unit.Symbol})",
        Quantity.MoneyPerTime => $"{label} (per {unit.Symbol})",
        Quantity.Count => $"{label} (per run)",
        _ => label,
    };

    /// <summary>The estimate and its interval in one cell.</summary>
    public static Cell Simulated(MetricResult? metric, CaseResult result) => metric is null || result.Replications == 0 ? ""
        : metric.FewEvents && metric.Estimate is not null ? new Cell($"{Figures.WithInterval(metric.Estimate)} {FewEventsMark}", Tone.Doubtful)
        : Figures.WithInterval(metric.Estimate);

    public static string Exact(MetricResult? metric) => metric?.Exact is { } exact ? Figures.Significant(exact.Value) : "";

    public static string Approximate(MetricResult? metric, string name) =>
        metric?.Approximations.FirstOrDefault(each => each.Name == name) is { } found ? Figures.Significant(found.Value) : "";

    /// <summary>The approximations of some metrics, the most telling first, but for any that would only repeat another's figures.</summary>
    public static string[] ApproximationNames(IEnumerable<MetricResult?> metrics) =>
    [
        .. metrics.SelectMany(metric => metric?.Approximations ?? [], (_, approximation) => approximation.Name).Distinct()
            .DistinctBy(name => string.Join(' ', metrics.Select(metric => Approximate(metric, name))))
            .OrderByDescending(WorthOf),
    ];

    public static string NameOfApproximation(string name) => $"≈ {name}";

    public MetricResult? Find(string name) => metrics.GetValueOrDefault(name);

    public double? Value(string name) => ValueOf(Find(name));

    /// <summary>A row for each of the metrics that the case has; nothing at all if it has none.</summary>
    /// <param name="shareOf">A whole, of which each row then shows its share.</param>
    public void List(string heading, string prefix, IEnumerable<string> keys, double? shareOf = null)
    {
        List<(string Key, MetricResult Metric)> rows = [.. keys.Where(key => Find(prefix + key) is not null).Select(key => (key, metrics[prefix + key]))];
        if (rows.Count == 0)
            return;

        var approximations = ApproximationNames(rows.Select(row => row.Metric));
        var hasFigure = result.Replications > 0 || rows.TrueForAll(row => row.Metric.Exact is not null);
        var table = new Table([
            "", Column.Right("simulated"), $"{Figures.Percent(study.Confidence, 6)} interval", Column.Right("exact"),
            .. approximations.Select((name, index) => Column.Right(NameOfApproximation(name)) with { IsOptional = index > 0 || hasFigure }),
            Column.Right("of all"), new("") { IsOptional = true }]);
        foreach (var (key, metric) in rows)
        {
            var share = ValueOf(metric) / shareOf;
            var doubt = metric.FewEvents && metric.Estimate is not null;
            table.Add([
                WithUnit(key, metric.Metric, study.TimeUnit),
                new(result.Replications > 0 ? Figures.Mean(metric.Estimate) : "", doubt ? Tone.Doubtful : Tone.Plain),
                doubt ? new Cell($"{Figures.Interval(metric.Estimate)} {FewEventsMark}".TrimStart(), Tone.Doubtful) : Figures.Interval(metric.Estimate),
                Exact(metric),
                .. approximations.Select(name => new Cell(Approximate(metric, name))),
                share is null ? "" : Figures.Percent(Math.Round(share.Value, 3)),
                Page.Bar(share ?? 0, 10)]);
            shown.Add(metric);
        }

        page.Heading(heading);
        page.Table(table);
    }

    /// <summary>A row for each of the first few things, and columns for each of their metrics.</summary>
    /// <param name="factHeader">The header over the things' <see cref="Thing.Fact"/>.</param>
    public void Grid(string heading, string noun, string factHeader, IReadOnlyList<Thing> things, params string[] keys)
    {
        const int MostRows = 10;

        // To leave out one or two would save no room.
        List<Thing> rows = [.. things.Take(things.Count <= MostRows + 2 ? things.Count : MostRows)];
        List<(Column Column, Func<Thing, Cell> Cell)> columns = [(noun, thing => thing.Name), (Column.Right(factHeader), thing => thing.Fact)];
        var before = shown.Count;
        foreach (var key in keys)
        {
            List<MetricResult> found = [.. rows.Select(thing => Find(thing.Prefix + key)).OfType<MetricResult>().Where(each => ValueOf(each) is not null)];
            if (found.Count == 0)
                continue;

            var label = WithUnit(key, found[0].Metric, study.TimeUnit);
            columns.Add((label, thing => Simulated(Find(thing.Prefix + key), result)));
            columns.Add((Beside("exact", label, result.Replications > 0), thing => Exact(Find(thing.Prefix + key))));
            var hasFigure = result.Replications > 0 || found.Exists(each => each.Exact is not null);
            foreach (var (index, name) in ApproximationNames(found).Index())
                columns.Add((Beside(name, label, hasFigure || index > 0), thing => Approximate(Find(thing.Prefix + key), name)));
            shown.AddRange(found);
        }

        if (shown.Count == before)
            return;

        var table = new Table([.. columns.Select(column => column.Column)]);
        foreach (var thing in rows)
            table.Add([.. columns.Select(column => column.Cell(thing))]);
        page.Heading(heading);
        page.Table(table);
        if (rows.Count < things.Count)
            page.Item($"and {things.Count - rows.Count:N0} more; --format csv has them all", Tone.Faint);
    }

    /// <summary>The column of a closed form. It names its metric only where no column to its left does.</summary>
    public static Column Beside(string form, string label, bool hasNeighbour) =>
        (form == Judgement.Exact, hasNeighbour) switch
        {
            (true, true) => new(form) { StaysWithLast = true },
            (true, false) => new(label),
            (false, true) => new(NameOfApproximation(form)) { StaysWithLast = true, IsOptional = true, Worth = WorthOf(form) },
            (false, false) => new($"{label} {NameOfApproximation(form)}"),
        };

    /// <summary>VARI-METRIC refines METRIC, and both appear with any spares, where the others suit one kind of system.</summary>
    private static int WorthOf(string approximation) =>
        approximation switch { Engine.Analytic.ApproximationNames.Metric => 0, Engine.Analytic.ApproximationNames.VariMetric => 1, _ => FullWorth };

    /// <summary>A fleet, part, shelf, shop or state.</summary>
    /// <param name="Prefix">What its metrics' names start with.</param>
    /// <param name="Fact">A figure from the scenario, such as its spares.</param>
    internal sealed record Thing(string Name, string Prefix, string Fact = "");
}
