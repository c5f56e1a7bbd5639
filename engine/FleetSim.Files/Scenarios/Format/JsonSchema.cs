using System.Text.Json;
using FleetSim.Files.Output;

namespace FleetSim.Files.Scenarios.Format;

/// <summary>Writes the shapes as a JSON Schema, for editors. It knows keys, kinds and bounds; what joins two keys is left to reading.</summary>
internal sealed class JsonSchema(Utf8JsonWriter json)
{
    private const string DurationPattern = @"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)? *(s|min|h|d|wk|y)?$";

    public void Write(SectionShape root)
    {
        json.WriteStartObject();
        json.WriteString("$schema", "http://json-schema.org/draft-07/schema#");
        json.WriteString("title", "fleetsim scenario");
        WriteSection(root);
        json.WriteObject("definitions", () => json.WriteObject("distribution", () => WriteSection(TimeKeys.Distribution)));
        json.WriteEndObject();
    }

    /// <param name="mayBeBlank">Whether a key with nothing after it is an empty section.</param>
    private void WriteShape(Shape shape, bool mayBeBlank = true)
    {
        switch (shape)
        {
            case SectionShape when shape == TimeKeys.Distribution:
                json.WriteString("$ref", "#/definitions/distribution");
                break;
            case SectionShape section:
                WriteSection(section);
                break;
            case NamedShape named:
                json.WriteStrings("type", mayBeBlank ? ["object", "null"] : ["object"]);
                json.WriteObject("additionalProperties", () => WriteShape(named.Of));
                break;
            case ListShape list:
                json.WriteString("type", "array");
                json.WriteNumber("minItems", 1);
                json.WriteObject("items", () => WriteShape(list.Of));
                break;
            case EitherShape either:
                json.WriteObjects("anyOf", either.Forms, form => WriteShape(form, mayBeBlank: false));
                break;
            case NumberShape number:
                WriteNumber(number);
                break;
            case TextShape { Choices: [_, ..] choices }:
                json.WriteStrings("enum", choices);
                break;
            case TextShape:
                json.WriteStrings("type", ["string", "number", "boolean"]);
                break;
            case FlagShape:
                json.WriteString("type", "boolean");
                break;
        }
    }

    private void WriteSection(SectionShape section)
    {
        string[] required = [.. section.Keys.Where(key => key.IsRequired).Select(key => key.Name)];
        json.WriteStrings("type", required.Length > 0 ? ["object"] : ["object", "null"]);
        if (required.Length > 0)
            json.WriteStrings("required", required);
        json.WriteBoolean("additionalProperties", false);
        json.WriteObject("properties", () =>
        {
            foreach (var key in section.Keys)
            {
                json.WriteObject(key.Name, () =>
                {
                    json.WriteString("description", key.Description);
                    WriteShape(key.Shape);
                });
            }
        });
    }

    private void WriteNumber(NumberShape number)
    {
        json.WriteStrings("type", number.IsDuration ? ["number", "string"] : [number.IsWhole ? "integer" : "number"]);
        if (number.IsDuration)
            json.WriteString("pattern", DurationPattern);

        // Some validators hold bounds as decimals, and a bound this far out tells a user nothing.
        const double Farthest = 1e15;
        if (number.Min > -Farthest)
            json.WriteNumber(number.AboveMin ? "exclusiveMinimum" : "minimum", number.Min);
        if (number.Max < Farthest)
            json.WriteNumber(number.BelowMax ? "exclusiveMaximum" : "maximum", number.Max);
    }
}
