using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Tells a part, shop, site or state that a change means to add from one that it misspelt: nothing uses the latter.</summary>
internal static class NewNames
{
    public static Mapping DropIfUnused(Mapping before, Mapping after, Change change, Faults faults)
    {
        if (change.Path.Split('.', 3) is not [var section, var name, ..]
            || ModelFormat.Root.Find(section)?.Shape is not NamedShape { Naming: Naming.Used } shape
            || (before[section] as Mapping)?[name] is not null
            || after.Find(section) is not { Value: Mapping things } entry
            || things[name] is null)
        {
            return after;
        }

        var others = things.Without(thing => thing.Key == name);
        var without = others.Entries.Count > 0 ? after.With(entry with { Value = others }) : after.Without(top => top.Key == section);
        if (Mentions(without.Without(top => StudyKeys.FixedForFile.Contains(top.Key)), ModelFormat.Root, "", (shape.Noun, name)))
            return after;

        var advice = others.Entries.Count > 0 ? Advice.On(name, others.Entries.Select(other => other.Key)) : "to add one, also set a key that uses it";
        faults.Add(change.Place, $"unknown {shape.Noun} {Characters.Quote(name)}; {advice}");
        return without;
    }

    private static bool Mentions(Node node, Shape? shape, string key, (string Noun, string Name) thing) => node switch
    {
        Scalar scalar => scalar.Text == thing.Name && (key == thing.Noun || (key, thing.Noun) is ("supplier", "site") or ("start", "state")),
        Sequence list => list.Items.Any(item => Mentions(item, shape?.As<ListShape>()?.Of, key, thing)),
        Mapping mapping when shape?.As<NamedShape>() is { } named => mapping.Entries.Any(
            entry => (named.Noun, entry.Key) == thing || Mentions(entry.Value, named.Of, "", thing)),
        Mapping mapping => mapping.Entries.Any(entry => Mentions(entry.Value, shape?.As<SectionShape>()?.Find(entry.Key)?.Shape, entry.Key, thing)),
        _ => false,
    };
}
