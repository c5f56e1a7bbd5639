using System.Globalization;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Applies changes to a scenario's tree. The shapes guide it, so a path may reach a key that the file does not have.</summary>
internal sealed class TreeEditor
{
    private readonly Change change;
    private readonly Layer layer;
    private readonly Faults faults;
    private readonly string[] steps;

    private TreeEditor(Change change, Layer layer, Faults faults) =>
        (this.change, this.layer, this.faults, steps) = (change, layer, faults, change.Path.Split('.'));

    /// <summary>The tree after each change in turn. A change with a fault is reported and left out.</summary>
    public static Mapping Apply(Mapping root, IReadOnlyList<Change> changes, Layer layer, Faults faults)
    {
        var edited = changes.Aggregate(root, (tree, change) => new TreeEditor(change, layer, faults).Apply(tree));
        return changes.Aggregate(edited, (tree, change) => NewNames.DropIfUnused(root, tree, change, faults));
    }

    /// <summary>Changes in an order that does not depend on the file's: a section before the keys inside it.</summary>
    public static Change[] OutsideIn(IEnumerable<Change> changes) => [.. changes.OrderBy(change => change.Path, StringComparer.Ordinal)];

    private Mapping Apply(Mapping root)
    {
        if (!steps.Contains(""))
            return (Mapping?)Set(root, ModelFormat.Root, 0) ?? root;
        Fail($"{Characters.Quote(change.Path)} is not a path such as parts.pump.spares");
        return root;
    }

    /// <summary>What takes the place of a node once the steps from <paramref name="step"/> on are set in it; null if nothing does.</summary>
    private Node? Set(Node? node, Shape shape, int step)
    {
        if (step == steps.Length)
            return change.Value;
        if (shape.As<ListShape>() is { } list && (node is Sequence || IsNumber(steps[step]) || shape == list))
            return SetItem(node, list, step);
        if (shape.As<SectionShape>() is { } section)
            return SetKey(node, section, step);
        if (shape.As<NamedShape>() is { } named)
            return SetName(node, named, step);
        return Fail($"{PathTo(step)} is {shape.Describe()}, and has no {Characters.Quote(steps[step])} inside it");
    }

    private Node? SetItem(Node? node, ListShape shape, int step)
    {
        List<Node> items = node is Sequence list ? [.. list.Items] : node is null or Blank ? [] : [node];
        var isNumbered = int.TryParse(steps[step], NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isNumbered && items.Count == 1)
            return Set(items[0], shape.Of, step) is { } only ? new Sequence([only], node!.Place) : null;
        if (number < 1 || number > items.Count + (step + 1 == steps.Length ? 1 : 0))
        {
            var example = string.Join('.', [PathTo(step), "1", .. steps[(isNumbered ? step + 1 : step)..]]);
            return Fail($"{PathTo(step)} is a list of {items.Count}; name an item by its number from 1, as in {Characters.Show(example)}");
        }

        if (Set(items.ElementAtOrDefault(number - 1), shape.Of, step + 1) is not { } item)
            return null;
        return new Sequence([.. items.Take(number - 1), .. item is Blank ? [] : new[] { item }, .. items.Skip(number)], node?.Place ?? change.Place);
    }

    private Mapping? SetKey(Node? node, SectionShape shape, int step)
    {
        if (shape.Find(steps[step]) is not { } key)
            return Fail($"unknown key {Characters.Quote(steps[step])}{(step > 0 ? $" in {PathTo(step)}" : "")}; {Advice.On(steps[step], shape.Names)}");

        var isFamily = shape == TimeKeys.Distribution && key.Name == TimeKeys.Family;
        var shorthand = isFamily ? "mean" : shape.Shorthand;
        var mapping = node as Mapping
            ?? new Mapping(node is Scalar && shorthand is not null ? [new Entry(shorthand, node, node.Place)] : [], change.Place);
        if (change.Value is not Blank && Displaced(key, mapping).ToArray() is [_, ..] displaced)
            mapping = mapping.Without(entry => entry.Layer < layer && displaced.Contains(entry.Key));
        return SetEntry(mapping, key.Name, key.Shape, step + 1);
    }

    private IEnumerable<string> Displaced(Key key, Mapping mapping) =>
        key.LeftBehindBy is { } leftBehindBy && change.Value is Scalar choice && choice.Text != (mapping[key.Name] as Scalar)?.Text
            ? leftBehindBy(choice.Text)
            : key.Excludes;

    private Mapping? SetName(Node? node, NamedShape shape, int step)
    {
        if (node is Scalar { Text: not "0" } plain)
        {
            var example = $"{PathTo(step)}={{{Characters.Show(steps[step])}: ...}}";
            return Fail($"{PathTo(step)} is {Characters.Quote(plain.Text)}, with no {shape.Noun} named; set all of it, as in {example}");
        }

        var mapping = node as Mapping ?? new Mapping([], change.Place);
        var end = shape.Naming == Naming.Dotted ? EndOfDottedKey(mapping, shape, step) : step + 1;
        var name = string.Join('.', steps[step..end]);
        var isWhole = end == steps.Length && change.Value is Mapping;
        var mustExist = change.Value is Blank ? shape.Of is not AnyShape : shape.Naming == Naming.Whole && !isWhole;
        if (mustExist && mapping[name] is null)
            return Fail($"unknown {shape.Noun} {Characters.Quote(name)} in {PathTo(step)}; {Advice.On(name, mapping.Entries.Select(entry => entry.Key))}");
        return SetEntry(mapping, name, shape.Of, end);
    }

    /// <summary>A dotted key is the rest of the path, but for a last step such as <c>min</c> that is a key inside it.</summary>
    private int EndOfDottedKey(Mapping mapping, NamedShape shape, int step) =>
        step + 1 < steps.Length && mapping[string.Join('.', steps[step..])] is null && shape.Of.As<SectionShape>()?.Find(steps[^1]) is not null
            ? steps.Length - 1
            : steps.Length;

    private Mapping? SetEntry(Mapping mapping, string key, Shape shape, int nextStep)
    {
        var old = mapping.Find(key);
        if (Set(old?.Value, shape, nextStep) is not { } value)
            return null;

        // A variant's own blank is a value: it removes the key when the variant is applied.
        if (change.Value is Blank && steps[0] != "variants" && (value is Blank || old is null))
            return mapping.Without(entry => entry.Key == key);
        return mapping.With(new Entry(key, value, old is null || nextStep == steps.Length ? change.Place : old.Place, layer));
    }

    private static bool IsNumber(string step) => step.All(char.IsAsciiDigit);

    private string PathTo(int step) => Characters.Show(string.Join('.', steps[..step]), longest: 500);

    private Mapping? Fail(string message)
    {
        faults.Add(change.Place, message);
        return null;
    }
}
