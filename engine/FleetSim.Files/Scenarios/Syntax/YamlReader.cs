using FleetSim.Engine.Model;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>Turns YAML into nodes, with aliases and merge keys resolved.</summary>
internal sealed class YamlReader
{
    private const string MergeKey = "<<";
    private const int CharactersPerValue = 64;

    private readonly Dictionary<string, (Node Node, long Values, int Height)> anchors = [];
    private readonly Parser parser;
    private readonly Func<Mark, Place> placeOf;
    private readonly Faults faults;
    private long values;
    private int deepest;

    private YamlReader(string text, Func<Mark, Place> placeOf, Faults faults) =>
        (parser, this.placeOf, this.faults) = (new Parser(new StringReader(text)), placeOf, faults);

    /// <param name="faults">Receives the faults that reading can get past.</param>
    /// <exception cref="InputException">The text is not YAML, or is past a limit.</exception>
    public static Node ReadFile(string text, string name, Faults faults)
    {
        SyntaxAdvice.RefuseOddCharacters(text, name);
        return Read(text, mark => new Place(name, (int)mark.Line, (int)mark.Column), faults);
    }

    /// <summary>Reads an option's value or a table's cell, all of which is at one place.</summary>
    public static Node ReadValue(string text, Place place, Faults faults) =>
        text.AsSpan().TrimStart() is ['{' or '[' or '"' or '\'', ..] ? Read(text, _ => place, faults) : Plain(text.Trim(), place);

    public static bool IsNull(string plain) => plain is "" or "~" or "null" or "Null" or "NULL";

    private static Node Plain(string text, Place place) => IsNull(text) ? new Blank(place) : new Scalar(text, place);

    private static Node Read(string text, Func<Mark, Place> placeOf, Faults faults)
    {
        var reader = new YamlReader(text, placeOf, faults);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error) when (error.End != Mark.Empty)
        {
            throw new InputException(SyntaxAdvice.Explain(text, error.Message, error.Start, error.End, placeOf));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // YamlDotNet's scanner gives no place for some broken input, such as a tab or a bracket that is never closed.
            var mark = reader.parser.Current?.End ?? Mark.Empty;
            throw new InputException(SyntaxAdvice.Explain(text, (error as YamlException)?.Message ?? "it breaks off near here", mark, mark, placeOf));
        }
    }

    private Node ReadDocument()
    {
        var start = parser.Consume<StreamStart>();
        Node root = new Blank(placeOf(start.Start));
        while (parser.TryConsume<DocumentStart>(out var document))
        {
            var node = ReadNode(1);
            parser.Consume<DocumentEnd>();
            if (root is not Blank && node is not Blank)
                throw Refuse(placeOf(document.Start), "a second YAML document starts here; a file holds one scenario, so remove the '---'");
            root = node is Blank ? root : node;
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
            return Resolve(alias, depth);

        var start = parser.Consume<NodeEvent>();
        var place = placeOf(start.Start);
        var (valuesBefore, deepestBefore) = (values, deepest);
        deepest = 0;
        Count(1 + (((start as ScalarEvent)?.Value.Length ?? 0) / CharactersPerValue), depth, place);
        if (start.Tag is { IsEmpty: false, IsLocal: true })
            faults.Add(place, $"the tag {Characters.Quote(start.Tag.Value)} has no meaning here; put text that starts with ! in quotes");

        var node = start switch
        {
            ScalarEvent { Style: ScalarStyle.Plain } scalar => Plain(scalar.Value, place),
            ScalarEvent scalar => new Scalar(scalar.Value, place),
            SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = (node, values - valuesBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Node Resolve(AnchorAlias alias, int depth)
    {
        var (name, place) = (alias.Value.Value, placeOf(alias.Start));
        if (!anchors.TryGetValue(name, out var anchor))
            throw Refuse(place, $"no anchor {Characters.Quote("&" + name)} is complete before this alias; {Advice.On(name, anchors.Keys)}");
        Count(anchor.Values, depth + anchor.Height, place);
        return anchor.Node;
    }

    private void Count(long added, int depth, Place place)
    {
        (values, deepest) = (values + added, Math.Max(deepest, depth));
        if (depth > ScenarioLimits.Nesting)
            throw Refuse(place, $"nested more than {ScenarioLimits.Nesting} deep, which is the limit; look for brackets that are not closed");
        if (values > ScenarioLimits.Values)
            throw Refuse(place, $"with its aliases written out, the file has more than {ScenarioLimits.Values:N0} values, which is the limit");
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        List<Node> items = [], joined = [];
        var hasInnerCommas = false;
        for (ScalarEvent? previous = null; !parser.TryConsume<SequenceEnd>(out _);)
        {
            var current = parser.Current as ScalarEvent;
            items.Add(ReadNode(depth + 1));
            var split = IsSplitNumber(previous, current);
            hasInnerCommas |= split ? current!.Value is ['0', >= '0' and <= '9', ..] : current is not null && current.Start.Line == previous?.End.Line;
            if (split)
                joined[^1] = Join(joined[^1], current!);
            else
                joined.Add(items[^1]);
            previous = current;
        }

        // [1,2,3] is three numbers, but in [0,5, 1,5] and [1,000] the commas with no space after them are inside numbers.
        return new Sequence(hasInnerCommas ? joined : items, place);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        List<Entry> entries = [];
        for (ScalarEvent? previous = null; !parser.TryConsume<MappingEnd>(out _);)
        {
            var keyEvent = parser.Current as ScalarEvent;
            var key = ReadNode(depth + 1);
            var valueEvent = parser.Current as ScalarEvent;
            var value = ReadNode(depth + 1);
            if (value is Blank && IsSplitNumber(previous, keyEvent))
            {
                entries[^1] = entries[^1] with { Value = Join(entries[^1].Value, keyEvent!) };
                previous = keyEvent;
            }
            else if ((keyEvent?.Value ?? (key as Scalar)?.Text) is { } name)
            {
                entries.Add(new Entry(name, value, key.Place));
                previous = valueEvent;
            }
            else
            {
                faults.Add(key.Place, "a key must be a word, not a list or a pair of braces");
                previous = null;
            }
        }

        return new Mapping(Merge(entries), place);
    }

    /// <summary>Whether a comma between digits made two values of what was meant as one.</summary>
    private static bool IsSplitNumber(ScalarEvent? before, ScalarEvent? after) =>
        before is { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] }
        && after is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
        && after.Start.Index == before.End.Index + 1;

    private static Node Join(Node before, ScalarEvent after) =>
        before is Scalar { Text.Length: < CharactersPerValue } number ? new Scalar($"{number.Text},{after.Value}", number.Place) : before;

    /// <summary>A mapping's own entries, then those of its merge keys that it lacks.</summary>
    private Entry[] Merge(List<Entry> written)
    {
        Dictionary<string, Place> taken = [];
        List<Entry> entries = [];
        foreach (var entry in written)
        {
            var advice = entry.Key == MergeKey ? "give one a list, as in <<: [*first, *second]" : "keep one";
            if (!taken.TryAdd(entry.Key, entry.Place))
                faults.Add(entry.Place, $"duplicate key {Characters.Quote(entry.Key)}, first given at {taken[entry.Key]}; {advice}");
            else if (entry.Key != MergeKey)
                entries.Add(entry);
        }

        foreach (var merge in written.Where(entry => entry.Key == MergeKey))
        {
            foreach (var source in (merge.Value as Sequence)?.Items ?? [merge.Value])
            {
                if (source is not Mapping mapping)
                    throw Refuse(merge.Place, "the merge key << takes an alias of a set of keys, such as '<<: *pump', or a list of them");
                entries.AddRange(mapping.Entries.Where(entry => taken.TryAdd(entry.Key, entry.Place)));
            }
        }

        return [.. entries];
    }

    private static InputException Refuse(Place place, string message) => new(new Problem(message, place));
}
