using System.Globalization;
using System.Text.Json.Nodes;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Validation.Scenarios;

/// <summary>A value of a scenario written as JSON, with the shape that the format gives it.</summary>
/// <param name="Key">Null for a thing that the user names, and for an item of a list.</param>
internal sealed record Spot(string Path, JsonNode Value, Shape Shape, Key? Key)
{
    public static IEnumerable<Spot> In(string scenario) =>
        new Spot("", ToJson(YamlReader.ReadFile(scenario, "", new Faults()))!, ModelFormat.Root, null).AndInside();

    /// <summary>Every set of keys in the format.</summary>
    public static IEnumerable<SectionShape> Sections() => Shapes(ModelFormat.Root).OfType<SectionShape>().Distinct();

    /// <summary>The whole scenario, with other JSON in place of this value.</summary>
    public string ScenarioWith(string json)
    {
        const string Mark = "\"@@\"";
        var (parent, stand) = (Value.Parent, JsonNode.Parse(Mark)!);
        if (parent is null)
            return json;

        Swap(Value, stand);
        var text = parent.Root.ToJsonString().Replace(Mark, json, StringComparison.Ordinal);
        Swap(stand, Value);
        return text;
    }

    private static void Swap(JsonNode old, JsonNode other)
    {
        if (old.Parent is JsonArray list)
            list[old.GetElementIndex()] = other;
        else
            old.Parent![old.GetPropertyName()] = other;
    }

    private static IEnumerable<Shape> Shapes(Shape shape) => (shape switch
    {
        SectionShape section => section.Keys.Select(key => key.Shape),
        EitherShape either => either.Forms,
        NamedShape named => [named.Of],
        ListShape list => [list.Of],
        _ => [],
    }).SelectMany(Shapes).Prepend(shape);

    private static JsonNode? ToJson(Node node) => node switch
    {
        Mapping mapping => new JsonObject(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(ToJson)]),
        Scalar { Text: "true" or "false" } flag => flag.Text == "true",
        Scalar number when double.TryParse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) => value,
        Scalar word => word.Text,
        _ => null,
    };

    private IEnumerable<Spot> AndInside()
    {
        string Inner(string step) => Path.Length == 0 ? step : $"{Path}.{step}";
        Spot Entry(string name, JsonNode value) => Shape.As<SectionShape>()?.Find(name) is { } key
            ? new(Inner(name), value, key.Shape, key)
            : new(Inner(name), value, Shape.As<NamedShape>()?.Of ?? Shape, null);
        Spot[] inside = Value switch
        {
            JsonObject keys => [.. keys.Where(pair => pair.Value is not null).Select(pair => Entry(pair.Key, pair.Value!))],
            JsonArray list => [.. list.Select((item, i) => new Spot(Inner($"{i + 1}"), item!, Shape.As<ListShape>()?.Of ?? Shape, null))],
            _ => [],
        };
        return inside.SelectMany(spot => spot.AndInside()).Prepend(this);
    }
}
