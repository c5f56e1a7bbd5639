using System.Text;

namespace FleetSim.Files.Scenarios;

/// <summary>One of the examples that are built in from scenarios/.</summary>
internal sealed record ExampleScenario(string Name, string Text)
{
    private const string Folder = "scenarios/";
    private const string Extension = ".yaml";

    public string FileName => Name + Extension;

    /// <summary>The comment on its first line.</summary>
    public string Summary => Text.Split('\n', 2)[0].TrimStart('#', ' ');

    /// <summary>The first command that its comments suggest.</summary>
    public string Command =>
        Text.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .FirstOrDefault(words => words is ["#", "fleetsim", _, var file, ..] && file.EndsWith(FileName, StringComparison.Ordinal))?[2] ?? "run";

    /// <summary>The files that it names, each with its path from the scenario.</summary>
    public IEnumerable<(string Path, byte[] Content)> Data =>
        Paths().Where(path => path.Contains('/') && Text.Contains(path, StringComparison.Ordinal)).Select(path => (path, Read(path)));

    public static IReadOnlyList<ExampleScenario> All() =>
    [
        .. Paths().Where(path => path.EndsWith(Extension, StringComparison.Ordinal))
            .Select(path => new ExampleScenario(path[..^Extension.Length], Encoding.UTF8.GetString(Read(path))))
            .OrderBy(example => example.Name, StringComparer.Ordinal),
    ];

    private static IEnumerable<string> Paths() =>
        typeof(ExampleScenario).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).Select(name => name[Folder.Length..]);

    private static byte[] Read(string path)
    {
        using var stream = typeof(ExampleScenario).Assembly.GetManifestResourceStream(Folder + path)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
