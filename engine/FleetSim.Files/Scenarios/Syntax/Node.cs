using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>A value of a scenario and where it was written. Immutable, so cases share all that they do not change.</summary>
internal abstract class Node(Place place)
{
    public Place Place { get; } = place;

    /// <summary>This node and all those inside it.</summary>
    public IEnumerable<Node> All() =>
        ((this as Sequence)?.Items ?? (this as Mapping)?.Entries.Select(entry => entry.Value) ?? []).SelectMany(inner => inner.All()).Prepend(this);
}

/// <summary>No value: <c>null</c>, <c>~</c> or nothing at all.</summary>
internal sealed class Blank(Place place) : Node(place);

/// <summary>A word or a number. The key decides which, so quotes change nothing.</summary>
internal sealed class Scalar(string text, Place place) : Node(place)
{
    public string Text { get; } = text;
}

internal sealed class Sequence(IReadOnlyList<Node> items, Place place) : Node(place)
{
    public IReadOnlyList<Node> Items { get; } = items;
}

/// <summary>A library user's own distribution, in place of a time.</summary>
internal sealed class OwnDistribution(Distribution distribution, Place place) : Node(place)
{
    public Distribution Distribution { get; } = distribution;
}

/// <summary>Who gave a key its value. A later layer overrides an earlier one.</summary>
internal enum Layer
{
    File,
    CommandLine,
    Case,
}

/// <param name="Place">Where the key is.</param>
internal sealed record Entry(string Key, Node Value, Place Place, Layer Layer = Layer.File);

internal sealed class Mapping(Entry[] entries, Place place) : Node(place)
{
    public IReadOnlyList<Entry> Entries => entries;

    public Node? this[string key] => Find(key)?.Value;

    public Entry? Find(string key) => IndexOf(key) is >= 0 and var index ? entries[index] : null;

    /// <summary>With the entry in place of the one that has its key, or else at the end.</summary>
    public Mapping With(Entry entry)
    {
        var index = IndexOf(entry.Key);
        return new(index < 0 ? [.. entries, entry] : [.. entries.AsSpan(0, index), entry, .. entries.AsSpan(index + 1)], Place);
    }

    public Mapping Without(Predicate<Entry> drop) => new(Array.FindAll(entries, entry => !drop(entry)), Place);

    /// <summary>The place of a dotted path, or of as much of it as there is.</summary>
    public Place PlaceOf(string path) => PlaceOf(this, path) ?? new Place(Place.File);

    private static Place? PlaceOf(Node node, string path)
    {
        // Some keys are dotted paths themselves, so try each prefix.
        for (var end = path.Length; end > 0; end = path.LastIndexOf('.', end - 1))
        {
            var (head, rest) = (path[..end], path[Math.Min(end + 1, path.Length)..]);
            if (node is Mapping mapping && mapping.Find(head) is { } entry)
                return PlaceOf(entry.Value, rest) ?? entry.Place;
            if (node is Sequence list && int.TryParse(head, out var number) && number >= 1 && number <= list.Items.Count)
                return PlaceOf(list.Items[number - 1], rest) ?? list.Items[number - 1].Place;
        }

        return null;
    }

    private int IndexOf(string key)
    {
        for (var i = 0; i < entries.Length; i++)
        {
            if (entries[i].Key == key)
                return i;
        }

        return -1;
    }
}
