using FleetSim.Engine.Results;

namespace FleetSim;

/// <summary>All that is known of one metric in one case. A figure that does not exist is null, never 0 or NaN.</summary>
public sealed class MetricValue
{
    private readonly MetricResult result;

    internal MetricValue(MetricResult result) => this.result = result;

    /// <summary>The simulated value. Null where nothing was simulated, and for a ratio with nothing under it.</summary>
    public double? Mean => Finite(result.Estimate?.Mean);

    /// <summary>The standard error of <see cref="Mean"/>. One replication gives none.</summary>
    public double? StandardError => Finite(result.Estimate?.StandardError);

    /// <summary>The lower end of the confidence interval.</summary>
    public double? Low => Finite(result.Estimate?.Low);

    /// <summary>The upper end of the confidence interval.</summary>
    public double? High => Finite(result.Estimate?.High);

    /// <summary>Whether too few replications saw the events behind this metric for its interval to be trusted.</summary>
    public bool FewEvents => result.FewEvents;

    /// <summary>The long-run value, where every assumption of a closed form holds.</summary>
    public double? Exact => Finite(result.Exact?.Value);

    /// <summary>The name of the closed form behind <see cref="Exact"/>.</summary>
    public string? ExactMethod => result.Exact?.Method;

    /// <summary>What published approximations give, by their names. Their assumptions may not hold.</summary>
    public IReadOnlyDictionary<string, double> Approximations =>
        field ??= result.Approximations.Where(one => double.IsFinite(one.Value)).ToDictionary(one => one.Name, one => one.Value);

    /// <summary>This case less the first, simulated on the same random numbers, with the interval of that difference. Null in the first case.</summary>
    public MetricValue? Difference =>
        result.Difference is { } difference ? new(new MetricResult(result.Metric) { Estimate = difference, FewEvents = FewEvents }) : null;

    /// <summary>The value with its interval, and the exact value, to six digits in the current culture.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Mean is null ? null : Low is null || High is null ? $"{Mean:G6}" : $"{Mean:G6} ({Low:G6} to {High:G6})",
            Exact is null ? null : $"exact {Exact:G6}",
            .. Mean is null && Exact is null ? Approximations.Select(one => $"{one.Key} {one.Value:G6}") : [],
        ];
        return string.Join("; ", parts.OfType<string>().DefaultIfEmpty("no value"));
    }

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
