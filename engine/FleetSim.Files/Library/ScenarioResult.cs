using System.Text;
using FleetSim.Engine.Results;
using FleetSim.Files.Library;
using FleetSim.Files.Output;

namespace FleetSim;

/// <summary>What running or solving a scenario gives.</summary>
public sealed class ScenarioResult
{
    private readonly StudyResult result;

    internal ScenarioResult(StudyResult result) => (this.result, Cases) = (result, [.. result.Cases.Select(one => new ScenarioCase(one))]);

    /// <summary>The cases in order. A scenario with no sweep and no variants has one.</summary>
    public IReadOnlyList<ScenarioCase> Cases { get; }

    /// <summary>What makes the figures less sure, such as a short run or a saturated shop. Show these to whoever reads the figures.</summary>
    public IReadOnlyList<string> Warnings => result.Warnings;

    /// <summary>The unit of every time and rate: <c>s</c>, <c>min</c>, <c>h</c>, <c>d</c>, <c>wk</c> or <c>y</c>.</summary>
    public string TimeUnit => result.TimeUnit.Symbol;

    /// <summary>The confidence of every interval, such as 0.95.</summary>
    public double Confidence => result.Confidence;

    /// <summary>A metric of the only case, by a name such as <c>fleets.vans.availability</c>.</summary>
    /// <exception cref="InvalidOperationException">There are several cases.</exception>
    /// <exception cref="KeyNotFoundException">There is no such metric.</exception>
    public MetricValue this[string metric] => Cases is [var only]
        ? only[metric]
        : throw new InvalidOperationException($"The result has {Cases.Count} cases. Choose one, as in Cases[0][\"{metric}\"].");

    /// <summary>The whole result, as the command prints it with <c>--format json</c>.</summary>
    public string ToJson() => HostCall.Make(() =>
    {
        using var bytes = new MemoryStream();
        JsonOutput.Write(bytes, json => json.WriteResult(result));
        return Encoding.UTF8.GetString(bytes.ToArray());
    });
}
