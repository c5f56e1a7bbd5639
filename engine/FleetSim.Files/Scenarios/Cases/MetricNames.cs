using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <param name="Section">The path of the key that names the metric.</param>
internal sealed record MetricUse(string Name, string Section, Place Place)
{
    /// <summary>The varied paths that could stand in its place.</summary>
    public IEnumerable<string> Alternatives { get; init; } = [];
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
            last = known = new Known(system, [.. List(system)]);
        if (!known.Names.Contains(use.Name))
            faults.Add(use.Place, $"unknown metric {Characters.Quote(use.Name)} in {use.Section}; {(faults.IsFull ? "" : Advise(use, known))}");
    }

    private static IEnumerable<string> List(SystemModel system) =>
        Simulations.MetricsOf(new StudyCase(system, TimeUnit.Hour, new RunSettings())).Select(metric => metric.Name);

    private static string Advise(MetricUse use, Known known)
    {
        if (use.Name.Split('.') is ["parts", var name, "stock_probability" or "fill_rate" or "backorders"]
            && known.System is FleetModel model && model.Parts.Any(part => part.Name == name))
        {
            return "only a part with 'spares' has it";
        }

        var longer = known.Names.FirstOrDefault(metric => metric.EndsWith($".{use.Name}", StringComparison.Ordinal));
        return longer is null ? Advice.On(use.Name, known.Names.Concat(use.Alternatives)) : $"did you mean '{longer}'?";
    }

    private static bool HaveSameMetrics(SystemModel a, SystemModel b) =>
        ReferenceEquals(a, b) || (a is FleetModel x && b is FleetModel y && Outline(x).SequenceEqual(Outline(y)));

    private static IEnumerable<(string Name, int Kind)> Outline(FleetModel model) =>
        model.Parts.Select(part => (part.Name, part.IsSwapped ? 0 : 1))
            .Concat(model.Fleets.Select(fleet => (fleet.Name, 2)))
            .Concat(model.Shops.Select(shop => (shop.Name, 3)))
            .Concat(model.Sites.Select(site => (site.Name, 4)));

    private sealed record Known(SystemModel System, HashSet<string> Names);
}
