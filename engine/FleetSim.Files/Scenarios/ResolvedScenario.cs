using System.Security.Cryptography;
using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios;

/// <summary>
/// A scenario after its settings, with the data that it read. Comments, anchors, encoding and the order of keys leave no mark on it.
/// Write <see cref="Files"/> into a folder, and loading <see cref="FileName"/> there gives the same study from that folder alone.
/// </summary>
internal sealed record ResolvedScenario(string Text, IReadOnlyList<DataFile> Data)
{
    public const string FileName = "scenario.yaml";

    /// <summary>The scenario and its data, each with its path inside the folder.</summary>
    public IEnumerable<(string Path, byte[] Content)> Files =>
        Data.Select(file => (file.StoredPath, file.Content)).Prepend((FileName, Encoding.UTF8.GetBytes(Text)));

    /// <summary>SHA-256 of it all, in hex.</summary>
    public string Fingerprint => Convert.ToHexStringLower(SHA256.HashData([.. Files.SelectMany(file => SHA256.HashData(file.Content))]));

    public static ResolvedScenario Of(Mapping tree, IReadOnlyList<DataFile> data) =>
        tree.All().OfType<OwnDistribution>().FirstOrDefault() is { } own
            ? throw new InputException(new Problem("a scenario that holds a distribution of your own cannot be written as text", own.Place))
            : new(YamlWriter.Document(tree, StudyKeys.OrdersCases), data);
}
