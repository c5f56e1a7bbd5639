using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;

namespace FleetSim.Files.Scenarios;

/// <summary>The files that a new study starts from: an example, its data, and the schema for an editor.</summary>
internal static class StarterFiles
{
    public const string SchemaName = "fleetsim.schema.json";

    public static byte[] Schema()
    {
        using var bytes = new MemoryStream();
        JsonOutput.Write(bytes, json => new JsonSchema(json).Write(ModelFormat.Root));
        return bytes.ToArray();
    }

    /// <summary>Writes them into a folder, and gives the paths written, the scenario's first.</summary>
    /// <exception cref="InputException">A file is in the way. Nothing has been written.</exception>
    public static IReadOnlyList<string> Write(ExampleScenario example, string folder)
    {
        var scenario = Path.Combine(folder, example.FileName);
        var schema = Path.Combine(folder, SchemaName);

        // Examples share tables, so one that is already there and unchanged is in nobody's way.
        var files = example.Data.Select(file => (Path: Path.Combine(folder, file.Path), file.Content))
            .Where(file => !File.Exists(file.Path) || !File.ReadAllBytes(file.Path).SequenceEqual(file.Content))
            .Prepend((Path: scenario, Content: Encoding.UTF8.GetBytes($"# yaml-language-server: $schema={SchemaName}\n{example.Text}")))
            .ToList();
        Problem[] inTheWay = [.. files.Where(file => Path.Exists(file.Path)).Select(file =>
            new Problem("this file already exists, and init never overwrites; rename it, or give --out another folder", new Place(file.Path)))];
        if (inTheWay.Length > 0)
            throw new InputException(inTheWay);

        if (!Path.Exists(schema))
            files.Add((schema, Schema()));
        files.ForEach(file => Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file.Path))!));
        foreach (var (path, content) in files)
        {
            using var stream = new FileStream(path, FileMode.CreateNew);
            stream.Write(content);
        }

        return [.. files.Select(file => file.Path)];
    }
}
