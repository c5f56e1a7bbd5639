using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Validation.Support;
using Schema = NJsonSchema.JsonSchema;

namespace FleetSim.Validation.Scenarios;

/// <summary>The printed schema, judged by another validator, against what loading accepts.</summary>
public sealed partial class SchemaTests : IDisposable
{
    private static readonly Schema Printed = Schema.FromJsonAsync(Support.Cli.Run("schema").Output).GetAwaiter().GetResult();
    private static readonly string[] Probes = ["-1", "[1]", "0", "0.5", "1", "1000000000", "\"2 d\"", "\"word\"", "true", "null", "[]", "{\"nonsense\": 1}"];

    private readonly Desk desk = Samples.Desk();

    [Fact]
    public void TheSamplesHaveEveryKey()
    {
        var used = Samples.All.SelectMany(Spot.In).Select(spot => spot.Key).ToHashSet();
        var unused = Spot.Sections().SelectMany(section => section.Keys).Where(key => !used.Contains(key)).Select(key => key.Name);

        // The tests of the parts table have a workbook.
        Assert.Equal(["sheet"], unused.Distinct());
    }

    [Fact]
    public void AcceptsEveryExample() => Assert.All(
        Directory.GetFiles(Yaml.Examples, "*.yaml").Select(File.ReadAllText).Concat(Samples.All),
        scenario => Assert.Empty(Printed.Validate(Spot.In(scenario).First().Value.ToJsonString())));

    [Fact]
    public void AgreesWithLoadingOnTheKindAndBoundsOfEveryKey()
    {
        List<string> disagreements = [];
        HashSet<Shape> shapesTried = [];
        var spots = Samples.All.SelectMany(Spot.In).Where(spot => spot.Path != "" && spot.Shape is not AnyShape);
        foreach (var spot in spots.DistinctBy(spot => (object?)spot.Key ?? spot.Shape))
        {
            // Keys share shapes. Two probes show that a key is read by its shape, and the rest that the shape is written right.
            foreach (var probe in shapesTried.Add(spot.Shape) ? Probes : Probes[..2])
            {
                var json = spot.ScenarioWith(probe);
                var (isValid, faults) = (Printed.Validate(Branch(json, spot.Path)).Count == 0, Faults(json));
                if (!isValid && faults.Length == 0)
                    disagreements.Add($"only the schema refuses {spot.Path}: {probe}");
                if (isValid && Array.Find(faults, fault => IsOfShape(fault, spot)) is { } fault)
                    disagreements.Add($"only loading refuses {spot.Path}: {probe}; {fault}");
            }
        }

        Assert.True(disagreements.Count == 0, string.Join('\n', disagreements));
    }

    [Fact]
    public void BothRefuseAnUnknownKeyAndAMissingOneInEverySection()
    {
        var sections = Samples.All.SelectMany(Spot.In).Where(spot => spot.Value is JsonObject && spot.Shape.As<SectionShape>() is not null);
        foreach (var spot in sections.DistinctBy(spot => spot.Shape.As<SectionShape>()))
        {
            void BothRefuse(Action<JsonObject> spoil, string cause)
            {
                var keys = spot.Value.DeepClone().AsObject();
                spoil(keys);
                var json = spot.ScenarioWith(keys.ToJsonString());
                Assert.NotEmpty(Printed.Validate(json));
                Assert.Contains(Faults(json), fault => fault.Contains(cause, StringComparison.Ordinal));
            }

            BothRefuse(keys => keys.Add("zzzzzz", 1), "unknown key 'zzzzzz'");
            foreach (var key in spot.Shape.As<SectionShape>()!.Keys.Where(key => key.IsRequired))
                BothRefuse(keys => keys.Remove(key.Name), $"needs '{key.Name}'");
        }
    }

    [Fact]
    public void GivesAnEditorTheKeysChoicesAndMeanings()
    {
        var part = Printed.Properties["parts"].AdditionalPropertiesSchema!;
        Assert.Equal(["wait", "expedite"], part.Properties["shortage"].Enumeration.Select(choice => $"{choice}"));
        Assert.All(part.Properties.Values, key => Assert.NotEmpty(key.Description!));
        Assert.Contains(part.Properties["life"].AnyOf, form => form.ActualSchema.Properties.ContainsKey("shape"));
    }

    public void Dispose() => desk.Dispose();

    /// <summary>The validator is slow, so it gets only the section and the named thing that a path leads into.</summary>
    private static string Branch(string json, string path)
    {
        var (root, steps) = (JsonNode.Parse(json)!, path.Split('.'));
        var section = root[steps[0]];
        var kept = steps is ["fleets" or "parts", var name, ..] ? new JsonObject { [name] = section![name]?.DeepClone() } : section?.DeepClone();
        return new JsonObject { [steps[0]] = kept }.ToJsonString();
    }

    /// <summary>A schema knows nothing of what joins two keys, as the family does to sigma, nor of what a text means.</summary>
    private static bool IsOfShape(string fault, Spot spot) =>
        fault.StartsWith(spot.Path, StringComparison.Ordinal) && OfShape().IsMatch(fault) && spot.Key?.Name != "sigma";

    [GeneratedRegex(" must be (?!one span|days).*, not | cannot be '| has no value| is an empty list")]
    private static partial Regex OfShape();

    private string[] Faults(string json)
    {
        try
        {
            ScenarioFile.Parse(json, "s.json", desk.Folder);
            return [];
        }
        catch (InputException refusal)
        {
            return [.. refusal.Problems.Select(problem => problem.Message)];
        }
    }
}
