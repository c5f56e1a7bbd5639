using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>What sets a case apart from the base case.</summary>
/// <param name="Name">Its variant's, if it has one.</param>
internal sealed record CaseChanges(string? Name, IReadOnlyList<Change> Changes)
{
    public override string ToString()
    {
        var changes = string.Join(", ", Changes.Select(change => $"{change.Path}={YamlWriter.Line(change.Value)}"));
        return Name is null ? $"the case {Characters.Show(changes, longest: 300)}" : $"the variant '{Name}'";
    }
}

/// <summary>Builds cases from the base case's tree, on any thread.</summary>
internal sealed class CaseBuilder(Mapping root, ReadingContext baseContext, CaseReader reader)
{
    /// <exception cref="InputException">The changes give no valid case.</exception>
    public StudyCase Build(CaseChanges plan)
    {
        var (built, context) = TryBuild(plan);
        context.Faults.ThrowIfAny();
        return built!;
    }

    public (StudyCase? Case, ReadingContext Context) TryBuild(CaseChanges plan)
    {
        var faults = new Faults();
        var tree = TreeEditor.Apply(root, TreeEditor.OutsideIn(plan.Changes), Layer.Case, faults);
        var context = new ReadingContext(tree, baseContext.Files, faults) { TimeUnit = baseContext.TimeUnit, Memo = baseContext.Memo };
        var built = reader.Read(new Field(tree, ModelFormat.Root, context));
        return built is null
            ? (null, context)
            : (built with { Name = plan.Name, Settings = [.. plan.Changes.Select(change => change.ToSetting(context.TimeUnit))] }, context);
    }
}
