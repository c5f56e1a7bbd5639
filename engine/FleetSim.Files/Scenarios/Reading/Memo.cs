using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>What the base case made of each named thing, so that another case reads only what it changes.</summary>
internal sealed class Memo
{
    private readonly Dictionary<Node, Dictionary<string, object>> things = [];
    private string? scope;
    private bool isSealed;

    /// <summary>Ends the writing. From here on any number of threads may read.</summary>
    public void Seal() => isSealed = true;

    /// <summary>Reads each entry of a section. One with a fault is left out.</summary>
    /// <param name="names">All that <paramref name="read"/> looks at outside its own field.</param>
    public List<T> ReadEach<T>(IReadOnlyList<Field> entries, string names, Func<Field, T?> read)
        where T : class
    {
        scope ??= isSealed ? "" : names;
        var applies = scope == names;
        var sound = new List<T>(entries.Count);
        foreach (var field in entries)
        {
            if (applies && things.GetValueOrDefault(field.Node!)?.GetValueOrDefault(field.Name) is T known)
            {
                sound.Add(known);
            }
            else if (field.IfSound(read) is { } thing)
            {
                sound.Add(thing);
                if (!isSealed)
                    (things.TryGetValue(field.Node!, out var byName) ? byName : things[field.Node!] = [])[field.Name] = thing;
            }
        }

        return sound;
    }
}
