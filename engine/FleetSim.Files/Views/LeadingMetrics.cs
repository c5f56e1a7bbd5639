using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Views;

/// <summary>One metric in every case of a study; null where a case lacks it. At least one case has a value.</summary>
internal sealed record MetricSeries(string Name, IReadOnlyList<MetricResult?> Values)
{
    public string Label { get; init; } = Name;

    public int Lowest => Known.MinBy(Rank).Index;

    public int Highest => Known.MaxBy(Rank).Index;

    public double Range => Known.Max(each => each.Value) - Known.Min(each => each.Value);

    private IEnumerable<(int Index, double Value)> Known =>
        Values.Select(MetricTables.ValueOf).Index().Where(each => each.Item is not null).Select(each => (each.Index, each.Item!.Value));

    /// <summary>How many other cases have just the figure of this one.</summary>
    public int TiesWith(int index) => Known.Count(each => each.Index != index && each.Value == MetricTables.ValueOf(Values[index]));

    /// <summary>Cases that saw no outage all tie, and then only their exact values can order them.</summary>
    private (double, double?) Rank((int Index, double Value) known) => (known.Value, Values[known.Index]!.Exact?.Value);
}

/// <summary>Picks the few metrics that a row of a sweep has room for.</summary>
internal static class LeadingMetrics
{
    public const string Investment = "investment";

    private const int Most = 6;

    public static IReadOnlyList<MetricSeries> Of(Study study, StudyResult result)
    {
        string[] askedFor = [.. study.Base.Run.Precision.Select(goal => goal.Metric), .. study.Base.Expectations.Select(each => each.Metric)];
        string[] changed = [.. result.Cases.SelectMany(each => each.Settings, (_, setting) => setting.Path).Distinct()];
        var all = SeriesOf(result);
        IEnumerable<MetricSeries> Named(IEnumerable<string> names) => names.Select(name => all.GetValueOrDefault(name)).OfType<MetricSeries>();
        IEnumerable<MetricSeries> MostMoved(int count, IEnumerable<string> names) => Named(names).OrderByDescending(each => each.Range).Take(count);

        var usual = study.Base.System is FleetModel model
            ? MostMoved(2, model.Fleets.Select(fleet => $"fleets.{fleet.Name}.availability"))
                .Concat(MostMoved(1, StockOfInterest(model, changed)))
                .Concat(MostMoved(1, model.Fleets.Where(fleet => fleet.Need is not null).Select(fleet => $"fleets.{fleet.Name}.ready_probability")))
                .Concat(MostMoved(1, model.Fleets.Select(fleet => $"fleets.{fleet.Name}.cost_rate")).Concat(Named([Investment])).Where(each => each.Range > 0))
            : Named(["availability", .. all.Keys.Where(name => name.EndsWith("accept_probability", StringComparison.Ordinal))])
                .Concat(Named(["cost_rate", "tasks"]).Where(each => each.Range > 0));

        // Where only minor metrics have a closed form, those are the answer.
        List<MetricSeries> chosen = [.. usual.Take(1).Concat(Named(askedFor)).Concat(usual).DistinctBy(each => each.Name).Take(Most)];
        if (chosen.TrueForAll(each => each.Name == Investment))
            chosen.InsertRange(0, MostMoved(2, all.Keys.Where(name => name != Investment)));

        string[] names = [.. chosen.Select(each => each.Name)];
        var isOfOneFleet = study.Base.System is FleetModel { Fleets.Count: 1 };
        var isOfOnePart = study.Base.System is FleetModel { Parts.Count: 1 };
        return [.. chosen.Select(each => each with { Label = Label(each.Name, names, isOfOneFleet, isOfOnePart) })];
    }

    /// <summary>The fewest last words of a dotted path that tell it from the others.</summary>
    public static string ShortName(string path, IReadOnlyList<string> all)
    {
        var words = path.Split('.');

        // These say nothing without the word before them.
        var fewest = words[^1] is "mean" or "rate" or "median" or "scale" or "shape" or "sigma" or "sd" or "time" or "count" or "cost" ? 2 : 1;
        for (var count = fewest; count < words.Length; count++)
        {
            var ending = string.Join('.', words[^count..]);
            if (all.All(other => other == path || !$".{other}".EndsWith($".{ending}", StringComparison.Ordinal)))
                return ending;
        }

        return path;
    }

    private static string Label(string name, string[] all, bool isOfOneFleet, bool isOfOnePart) => name.Split('.') switch
    {
        ["fleets", _, .. var rest] when isOfOneFleet => string.Join('.', rest),
        ["parts", _, .. var rest] when isOfOnePart && rest is not ["failures"] => string.Join('.', rest),
        [_, _, _, ..] words => string.Join('.', words[1..]),
        _ => ShortName(name, all),
    };

    /// <summary>The stock of the parts that the cases change, or of the only part that has any.</summary>
    private static IEnumerable<string> StockOfInterest(FleetModel model, string[] changed) => model.Parts
        .Where(part => Array.Exists(changed, path => path.StartsWith($"parts.{part.Name}.", StringComparison.Ordinal)))
        .Concat(model.Parts.Count(part => part.IsSwapped) == 1 ? model.Parts.Where(part => part.IsSwapped) : [])
        .Select(part => $"parts.{part.Name}.stock_probability");

    private static Dictionary<string, MetricSeries> SeriesOf(StudyResult result)
    {
        Dictionary<string, MetricResult?[]> values = [];
        foreach (var (index, each) in result.Cases.Index())
        {
            foreach (var metric in each.Metrics)
            {
                if (!values.TryGetValue(metric.Metric.Name, out var series))
                    values[metric.Metric.Name] = series = new MetricResult?[result.Cases.Count];
                series[index] = metric;
            }
        }

        return values.Where(pair => Array.Exists(pair.Value, metric => MetricTables.ValueOf(metric) is not null))
            .ToDictionary(pair => pair.Key, pair => new MetricSeries(pair.Key, pair.Value));
    }
}
