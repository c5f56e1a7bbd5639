using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;
using FleetSim.Files.Text;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>
/// One key of a scenario, given or not. Index it to go deeper, and read it with <see cref="FieldValues"/>:
/// <c>part["repair"]["cost"].Number() ?? 0</c>. A value that is absent or wrong reads as null, and a wrong one is reported, so a reader
/// just carries on: what it builds is thrown away if there was any fault.
/// </summary>
internal sealed class Field
{
    private readonly bool isMisspelt;
    private Mapping? keys;
    private HashSet<string>? misspeltKeys;

    public Field(Mapping root, Shape shape, ReadingContext context) =>
        (Name, Node, Shape, Context, KeyPlace) = ("", root, shape, context, new Place(root.Place.File));

    private Field(Field parent, string name, Node? node, Shape shape, Place keyPlace, bool isMisspelt = false) =>
        (Parent, Name, Node, Shape, Context, KeyPlace, this.isMisspelt) = (parent, name, node, shape, parent.Context, keyPlace, isMisspelt);

    public Field? Parent { get; }

    /// <summary>Its key, or its number in a list.</summary>
    public string Name { get; }

    public Node? Node { get; }

    public Shape Shape { get; }

    public ReadingContext Context { get; }

    /// <summary>Where its key is, or that of the nearest section that is given.</summary>
    public Place KeyPlace { get; }

    public Place Place => Node is Scalar ? Node.Place : KeyPlace;

    public string Path => Parent?.Parent is null ? Name : $"{Parent.Path}.{Name}";

    /// <summary>Whether the user gave it, or misspelt it, so that its absence is no second fault.</summary>
    public bool IsGiven => Node is not null || isMisspelt;

    /// <summary>A key of this section. The first use checks the section for unknown, missing and clashing keys.</summary>
    public Field this[string key]
    {
        get
        {
            var shape = Shape.As<SectionShape>()?.Find(key)?.Shape ?? throw new KeyNotFoundException($"The shape of '{Path}' has no '{key}'.");
            var entry = (keys ?? Open()).Find(key);
            return new Field(this, key, entry?.Value, shape, entry?.Place ?? KeyPlace, misspeltKeys?.Contains(key) ?? false);
        }
    }

    /// <summary>The things that this section names, in ordinal order unless the order orders the cases.</summary>
    public IReadOnlyList<Field> Entries()
    {
        var shape = Shape.As<NamedShape>()!;
        if (Node is not Mapping mapping)
        {
            if (Node is not (null or Blank))
                FailShape();
            return [];
        }

        List<Field> fields = new(mapping.Entries.Count);
        foreach (var entry in mapping.Entries)
        {
            if (Objection(entry, shape) is { } objection)
                Context.Faults.Add(entry.Place, $"{Characters.Quote(entry.Key)} in {Path} cannot name a {shape.Noun}: {objection}");
            else
                fields.Add(new Field(this, entry.Key, entry.Value, shape.Of, entry.Place));
        }

        if (!StudyKeys.OrdersCases(Path))
            fields.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return fields;
    }

    /// <summary>The items of a list. Where the shape allows one item in place of a list, that is the field itself.</summary>
    public IReadOnlyList<Field> Items()
    {
        if (Node is Sequence list)
        {
            if (list.Items.Count == 0)
                Fail("is an empty list; give it an item, or remove it");
            return [.. list.Items.Select((item, i) => new Field(this, $"{i + 1}", item, Shape.As<ListShape>()!.Of, item.Place))];
        }

        if (Node is not null && Shape is ListShape)
            FailShape();
        return Node is null || Shape is ListShape ? [] : [this];
    }

    /// <summary>The same field, after reporting it if it is absent.</summary>
    public Field Required()
    {
        if (!IsGiven)
            Parent!.NeedsOneOf(Name);
        return this;
    }

    /// <summary>Reports that this section has none of these keys, unless it has one, or is itself absent or wrong.</summary>
    public void NeedsOneOf(params string[] names)
    {
        if (Node is not (Mapping or Blank) || Array.Exists(names, name => this[name].IsGiven))
            return;
        var meaning = names is [var only] ? $" ({Shape.As<SectionShape>()!.Find(only)!.Description.TrimEnd('.')})" : "";
        Fail($"needs {Advice.List([.. names.Select(Characters.Quote)], "or")}{meaning}");
    }

    /// <summary>Reports this key if it is given.</summary>
    /// <param name="cause">Follows the path, as "has no effect without 'spares'" does.</param>
    public void Forbid(string cause)
    {
        if (Node is not null)
            Context.Faults.Add(KeyPlace, $"{Path} {cause}", cause);
    }

    /// <param name="cause">Follows the path, as "must be below the horizon" does.</param>
    public void Fail(string cause) => Context.Faults.Add(Place, $"{(Parent is null ? "the scenario" : Path)} {cause}", cause);

    /// <param name="cause">Follows the path.</param>
    public void Warn(string cause) => Context.Warnings.Add($"{Path} {cause}");

    /// <summary>Reports that the value is not of the kind that the key takes.</summary>
    public void FailShape() => Fail(Node switch
    {
        Scalar scalar => $"must be {Shape.Describe()}, not {Characters.Quote(scalar.Text)}"
            + (Characters.Advice(scalar.Text) is { } advice ? $": {advice}" : ""),
        Blank => $"has no value; give it {Shape.Describe()}",
        _ => $"must be {Shape.Describe()}, not {(Node is Sequence ? "a list" : Node is Mapping ? "a set of keys" : "a distribution")}",
    });

    /// <summary>What <paramref name="read"/> makes of this field; null if it is absent or has a fault.</summary>
    public T? IfSound<T>(Func<Field, T?> read)
        where T : class
    {
        var before = Context.Faults.Count;
        var thing = Node is null ? null : read(this);
        return Context.Faults.Count == before ? thing : null;
    }

    private static string? Objection(Entry entry, NamedShape shape) =>
        LacksSpace(entry) ? "put a space after the colon"
        : shape.Naming == Naming.Dotted && entry.Key.Length > 0 && !entry.Key.Any(Characters.IsControl) ? null
        : Names.Objection(entry.Key, isInPaths: shape.Of is not NamedShape);

    private static bool LacksSpace(Entry entry) => entry.Value is Blank && entry.Key.Contains(':');

    private Mapping Open()
    {
        var shape = Shape.As<SectionShape>()!;
        if (Node is Scalar && shape.Shorthand is { } shorthand)
            return keys = new Mapping([new Entry(shorthand, Node, KeyPlace)], Place);

        keys = Node as Mapping ?? new Mapping([], Place);
        if (Node is not (null or Blank or Mapping))
            FailShape();
        foreach (var entry in keys.Entries)
            CheckKey(entry, shape);
        foreach (var key in shape.Keys)
        {
            if (key.IsRequired)
                this[key.Name].Required();
        }

        return keys;
    }

    private void CheckKey(Entry entry, SectionShape shape)
    {
        if (shape.Find(entry.Key) is not { } key)
        {
            ReportUnknown(entry, shape);
            return;
        }

        foreach (var name in key.Excludes)
        {
            if (string.CompareOrdinal(key.Name, name) < 0 && keys![name] is not null && shape.Find(name)?.Excludes.Contains(key.Name) == true)
                Context.Faults.Add(entry.Place, $"{Path} has both '{key.Name}' and '{name}'; keep one", name);
        }
    }

    private void ReportUnknown(Entry entry, SectionShape shape)
    {
        var word = LacksSpace(entry) ? entry.Key.Split(':')[0] : entry.Key;
        if (Spelling.Nearest(word, shape.Names.Where(name => keys![name] is null)) is { } meant)
            (misspeltKeys ??= []).Add(meant);

        var cause = $"unknown key {Characters.Quote(entry.Key)}";
        var advice = LacksSpace(entry) ? "put a space after the colon" : Misplaced(word, shape) ?? Advice.On(word, shape.Names);
        Context.Faults.Add(entry.Place, $"{cause}{(Parent is null ? "" : $" in {Path}")}; {advice}", cause);
    }

    /// <summary>Advice on a key that is right, but one level too high or too low.</summary>
    private string? Misplaced(string key, SectionShape shape)
    {
        if (Spelling.Nearest(key, shape.Names) is not null)
            return null;
        if (Parent?.Shape.As<SectionShape>()?.Find(key) is not null)
            return $"it belongs one level up, beside '{Name}'";
        string[] holders = [.. shape.Keys.Where(holder => holder.Shape.As<SectionShape>()?.Find(key) is not null).Select(holder => $"'{holder.Name}'")];
        return holders.Length > 0 ? $"it belongs inside {Advice.List(holders, "or")}" : null;
    }
}
