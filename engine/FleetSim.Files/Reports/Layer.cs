using FleetSim.Engine.Results;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>A metric in every case, all by one method. A curve never joins figures that were found in different ways.</summary>
internal sealed record Layer(string Name, IReadOnlyList<Estimate?> Values)
{
    public const string Simulated = "simulated";

    /// <summary>The simulated, the exact and then the approximate values, where there are any.</summary>
    public static IReadOnlyList<Layer> Of(MetricSeries series)
    {
        Layer By(string name, Func<MetricResult, Estimate?> read) => new(name, [.. series.Values.Select(metric => metric is null ? null : read(metric))]);

        var approximations = series.Values.SelectMany(metric => metric?.Approximations ?? [], (_, each) => each.Name).Distinct();
        Layer[] all =
        [
            // An interval from too few events can span a thousand times what the curve does.
            By(Simulated, metric => metric.FewEvents ? Measure.Point(metric.Estimate?.Mean) : metric.Estimate),
            By(Judgement.Exact, metric => Measure.Point(metric.Exact?.Value)),
            .. approximations.Select(name => By(
                MetricTables.NameOfApproximation(name),
                metric => Measure.Point(metric.Approximations.FirstOrDefault(each => each.Name == name)?.Value))),
        ];
        return [.. all.Where(layer => layer.Values.Any(value => value is not null))];
    }

    public Estimate? At(int? index) => index is { } known ? Values[known] : null;
}
