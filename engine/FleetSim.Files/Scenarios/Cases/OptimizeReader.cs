using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Reads the <c>optimize</c> section.</summary>
internal sealed class OptimizeReader(Field section)
{
    public CaseGrid Grid { get; } = CaseGrid.Read(section["vary"]);

    /// <summary>The metrics that every candidate must have.</summary>
    public List<MetricUse> Metrics { get; } = [];

    /// <summary>All but the candidates; null if there is no such section.</summary>
    /// <param name="system">The base case's; null if it has a fault.</param>
    public Optimization? Read(SystemModel? system)
    {
        if (section.Node is null)
            return null;

        section.NeedsOneOf("vary", "stock");
        section.NeedsOneOf("maximize", "minimize", "weigh");
        if (section["vary"].Node is Blank or Mapping { Entries: [] })
            section["vary"].Fail("is empty; give it a path and its values, such as {parts.pump.spares: [1, 2, 3]}");

        Requirement[] requirements = [.. section["require"].Entries().Select(ReadRequirement)];
        return new Optimization(ReadGoals(), requirements, section["using"].Text() ?? "auto")
        {
            Vary = Grid.ToAxes(section.Context.TimeUnit),
            Stock = system is null ? [] : section["stock"].IfSound(stock => ReadStock(stock, system)) ?? [],
        };
    }

    private static string[] ReadStock(Field stock, SystemModel system)
    {
        if (system is not FleetModel model)
        {
            stock.Fail("allocates spares, which only a fleet model has; use 'vary'");
            return [];
        }

        string[] swapped = [.. model.Parts.Where(part => part.IsSwapped).Select(part => part.Name)];
        if (stock.Node is Scalar { Text: "all" })
        {
            if (swapped.Length == 0)
                stock.Fail("finds no part with 'spares'; give 'spares: 0' to each part that may be stocked");
            return swapped;
        }

        var parts = new Names(stock.Parent!.Parent!["parts"]);
        SortedSet<string> chosen = new(StringComparer.Ordinal);
        foreach (var item in stock.Items())
        {
            if (parts.ValueOf(item) is { } name && chosen.Add(name) && !model.PartNamed(name).IsSwapped)
                item.Fail($"names '{name}', which is repaired in place; give it 'spares: 0' if it may be stocked");
        }

        return [.. chosen];
    }

    private Goal[] ReadGoals()
    {
        if (!section["weigh"].IsGiven)
            return ReadGoal(section, 1) is { } only ? [only] : [];

        var items = section["weigh"].Items();
        foreach (var item in items)
            item.NeedsOneOf("maximize", "minimize");
        Goal[] goals = [.. items.Select(item => ReadGoal(item, item["weight"].Number() ?? 1)).OfType<Goal>()];
        if (goals.Length > 0 && goals.All(goal => goal.Weight == 0))
            section["weigh"].Fail("needs a weight above 0");
        return goals;
    }

    private Goal? ReadGoal(Field goal, double weight)
    {
        var field = goal[goal["maximize"].IsGiven ? "maximize" : "minimize"];
        if (field.Text() is not { } target)
            return null;

        if (!IsVaried(target))
            Metrics.Add(new MetricUse(target, field.Path, field.Place) { Alternatives = Grid.Paths });
        else if (Grid.ToAxes(goal.Context.TimeUnit).Any(axis => axis.Path == target && axis.Values.Any(value => value.Number is null)))
            field.Fail($"names {Characters.Show(target)}, whose values are not all numbers");
        return new Goal(target, field.Name == "maximize", weight);
    }

    private Requirement ReadRequirement(Field bounds)
    {
        bounds.NeedsOneOf("min", "max");
        var (min, max) = (bounds["min"].Number(), bounds["max"].Number());
        if (min > max)
            bounds.Fail("has its min above its max");
        Metrics.Add(MetricUse.AsKey(bounds));
        return new Requirement(bounds.Name, min, max);
    }

    private bool IsVaried(string path) => (section["vary"].Node as Mapping)?[path] is not null;
}
