using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>The names that one section defines, to check references against.</summary>
internal sealed class Names
{
    private readonly Field section;
    private HashSet<string>? defined;

    public Names(Field section) => (this.section, Entries) = (section, section.Entries());

    /// <summary>In the ordinal order of their names.</summary>
    public IReadOnlyList<Field> Entries { get; }

    public IEnumerable<string> All => Entries.Select(entry => entry.Name);

    /// <summary>Why a text cannot be a name; null if it can.</summary>
    /// <param name="isInPaths">Whether it becomes a step of a dotted path.</param>
    public static string? Objection(string name, bool isInPaths) => name switch
    {
        _ when string.IsNullOrWhiteSpace(name) => "it is empty",
        { Length: > ScenarioLimits.NameLength } => $"it is longer than {ScenarioLimits.NameLength} characters",
        _ when name.AsSpan().ContainsAnyExceptInRange(' ', '~') && name.Any(Characters.IsControl) => "it holds a tab, a line break or another control character",
        _ when Characters.IsCurlyQuote(name[0]) => Characters.Advice(name),
        _ when char.IsWhiteSpace(name[0]) || char.IsWhiteSpace(name[^1]) => "it starts or ends with a space",
        _ when isInPaths && name.Contains('.') => "dots separate the steps of paths and metrics; use - or _ instead",
        _ when isInPaths && name.Contains('=') => "= ends the path in --set; use - or _ instead",
        _ => null,
    };

    /// <summary>The name that a field holds; null if there is none, or it is not defined.</summary>
    public string? ValueOf(Field field) => field.Text() is { } name && Has(name, field, field.Place) ? name : null;

    /// <summary>Whether a field's own key is defined.</summary>
    public bool HasKeyOf(Field field) => Has(field.Name, field, field.KeyPlace);

    private bool Has(string name, Field user, Engine.Model.Place place)
    {
        if ((defined ??= [.. All]).Contains(name))
            return true;

        // With the section unreadable or this name refused, the user has been told what to mend.
        var faults = user.Context.Faults;
        if (faults.IsFull || (section.IsGiven && section.Node is not Blank && (section.Node is not Mapping written || written[name] is not null)))
        {
            faults.AddConsequence();
            return false;
        }

        var advice = Entries.Count == 0 ? $"define it under '{section.Name}'" : Advice.On(name, All);
        var cause = $"unknown {section.Shape.As<NamedShape>()!.Noun} {Characters.Quote(name)}";
        faults.Add(place, $"{cause} in {(user.Name == name ? user.Parent! : user).Path}; {advice}", cause);
        return false;
    }
}
