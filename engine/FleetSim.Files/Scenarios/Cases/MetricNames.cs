using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <param name="Section">The path of the key that names the metric.</param>
internal sealed record MetricUse(string Name, string Section, Place Place)
{
    /// <summary>The varied paths that could stand in its place.</summary>
    public IEnumerable<string> Alternatives { get; init; } = [];

    /// <summary>Whether a value that goes with it has a unit of time.</summary>
    public bool HasUnit { get; init; }

    /// <summary>The use of a metric as a key, with its values under it.</summary>
    public static MetricUse AsKey(Field field) => new(field.Name, field.Parent!.Path, field.KeyPlace)
    {
        HasUnit = field.Node!.All().Any(node => node is Scalar value && Numbers.Split(value.Text).Unit is not null),
    };
}

/// <summary>Checks that a case has the metrics that the scenario names.</summary>
internal sealed class MetricNames
{
    private Known? last;

    public void Check(MetricUse use, SystemModel system, Faults faults)
    {
        // Listing a large model's metrics costs more than reading it, and most cases have those of the case before.
        var known = last;
        if (known is null || !HaveSameMetrics(known.System, system))
            last = known = new Known(system, List(system).ToDictionary(metric => metric.Name, metric => metric.Quantity));
        if (!known.Quantities.TryGetValue(use.Name, out var quantity))
            faults.Add(use.Place, $"unknown metric {Characters.Quote(use.Name)} in {use.Section}; {(faults.IsFull ? "" : Advise(use, known))}");
        else if (use.HasUnit && quantity != Quantity.Time)
            faults.Add(use.Place, $"{use.Name} is not a time, so its value in {use.Section} takes no unit");
    }

    private static IReadOnlyList<Metric> List(SystemModel system) => Simulations.MetricsOf(new StudyCase(system, TimeUnit.Hour, new RunSettings()));

    private static string Advise(MetricUse use, Known known)
    {
        if (use.Name.Split('.') is ["parts", var name, "stock_probability" or "fill_rate" or "backorders"]
            && known.System is FleetModel model && model.Parts.Any(part => part.Name == name))
        {
            return "only a part with 'spares' has it";
        }

        var longer = known.Quantities.Keys.FirstOrDefault(metric => metric.EndsWith($".{use.Name}", StringComparison.Ordinal));
        return longer is null ? Advice.On(use.Name, known.Quantities.Keys.Concat(use.Alternatives)) : $"did you mean '{longer}'?";
    }

    private static bool HaveSameMetrics(SystemModel a, SystemModel b) =>
        ReferenceEquals(a, b) || (a is FleetModel x && b is FleetModel y && Outline(x).SequenceEqual(Outline(y)));

    private static IEnumerable<(string Name, int Kind)> Outline(FleetModel model) =>
        model.Parts.Select(part => (part.Name, part.IsSwapped ? 0 : 1))
            .Concat(model.Fleets.Select(fleet => (fleet.Name, 2)))
            .Concat(model.Shops.Select(shop => (shop.Name, 3)))
            .Concat(model.Sites.Select(site => (site.Name, 4)));

    private sealed record Known(SystemModel System, Dictionary<string, Quantity> Quantities);
}
