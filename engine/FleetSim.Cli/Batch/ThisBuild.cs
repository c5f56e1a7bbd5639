using FleetSim.Files.Output;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Batch;

/// <summary>Marks stored work as this program's. Another build may sample or count differently, even under the same version number.</summary>
internal static class ThisBuild
{
    /// <summary>A hash of the sources that results follow from, so the same wherever they are compiled. SourceHash.targets embeds it.</summary>
    public static string Id { get; } = ReadId();

    /// <param name="engine">Null where nothing is simulated.</param>
    public static Manifest ManifestOf(string command, string? engine, IReadOnlyList<StoredInput> inputs) =>
        Manifest.Of(command, Product.Version, Id, engine, inputs);

    private static string ReadId()
    {
        using var text = new StreamReader(typeof(ThisBuild).Assembly.GetManifestResourceStream("source-hash")!);
        return text.ReadToEnd()[..16];
    }
}
