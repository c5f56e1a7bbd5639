using FleetSim.Engine.Results;
using FleetSim.Files.Text;

namespace FleetSim;

/// <summary>The result of one case: the scenario as written, a variant, or a point of a sweep.</summary>
public sealed class ScenarioCase
{
    private readonly CaseResult result;

    internal ScenarioCase(CaseResult result) => this.result = result;

    /// <summary>The variant's name; null if the case is no variant.</summary>
    public string? Name => result.Name;

    /// <summary>The paths that the sweep or the variant changed, each with its value as YAML.</summary>
    public IReadOnlyDictionary<string, string> Settings => field ??= result.Settings.ToDictionary(setting => setting.Path, setting => setting.Text);

    /// <summary>The number of replications; 0 where nothing was simulated.</summary>
    public long Replications => result.Replications;

    /// <summary>Every metric, by its name.</summary>
    public IReadOnlyDictionary<string, MetricValue> Metrics => field ??= result.Metrics.ToDictionary(one => one.Metric.Name, one => new MetricValue(one));

    /// <summary>A metric, by a name such as <c>fleets.vans.availability</c>.</summary>
    /// <exception cref="KeyNotFoundException">There is no such metric. The message names the nearest.</exception>
    public MetricValue this[string metric] => Metrics.GetValueOrDefault(metric) ?? throw new KeyNotFoundException(WhyMissing(metric));

    private string WhyMissing(string metric)
    {
        var advice = Spelling.Advice(metric, Metrics.Keys);
        return Replications > 0
            ? $"unknown metric '{metric}'; {advice}"
            : string.Join('\n', result.Unmet.Select(unmet => $"{unmet.Method}: {unmet.Reason}").Prepend($"no closed form gives '{metric}'; {advice}"));
    }
}
