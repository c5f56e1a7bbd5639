using System.Text.RegularExpressions;

namespace FleetSim.Validation.Manual;

/// <summary>Holds the source to docs/architecture.md. A folder is a namespace, so a file must name each other folder that it uses.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly string Engine = Path.Combine(ManualPage.Repository, "engine");

    /// <summary>As in "Engine/Kernel" or "Cli", in the order of the page's table.</summary>
    private static readonly List<string> Folders = [.. TableRow().Matches(new ManualPage("docs/architecture.md").Text).Select(row => row.Groups[1].Value)];

    private static readonly (string Path, string Text)[] Sources =
    [
        .. Directory.GetFiles(Engine, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path.GetRelativePath(Engine, file).Replace('\\', '/')["FleetSim.".Length..], File.ReadAllText(file))),
    ];

    [Fact]
    public void ThePageListsEveryFolder() => Assert.Equal(Folders.Order(), Sources.Select(source => FolderOf(source.Path) ?? source.Path).Distinct().Order());

    [Fact]
    public void AFolderUsesOnlyThoseBeforeIt()
    {
        var uses = (
            from source in Sources
            from name in QualifiedName().Matches(source.Text)
            let used = FolderOf($"{name.Value.Replace('.', '/')}/")
            where used is not null
            select (source.Path, Used: used)).ToList();

        Assert.Contains(("Engine/Distributions/VariateStream.cs", "Engine/Kernel"), uses);
        Assert.DoesNotContain(uses, use => Folders.IndexOf(use.Used) > Folders.IndexOf(FolderOf(use.Path)!));
    }

    [Theory]
    [InlineData("Engine/", @"\b(Console|File|Directory)\.[A-Z]|\bFileStream\b")]
    [InlineData("Files/", @"\bConsole\.")]
    [InlineData("Reference/", @"\bFleets\.Fast\b")]
    public void AProjectKeepsOutOf(string project, string pattern)
    {
        var files = Sources.Where(source => source.Path.StartsWith(project, StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(files);
        Assert.Empty(files.Where(source => Regex.IsMatch(source.Text, pattern)).Select(source => source.Path));
    }

    private static string? FolderOf(string path) => Folders.Find(folder => path.StartsWith($"{folder}/", StringComparison.Ordinal));

    [GeneratedRegex(@"^\| `((?:Engine|Files)/\w+|Reference|Cli)` \|", RegexOptions.Multiline)]
    private static partial Regex TableRow();

    [GeneratedRegex(@"\b(Engine|Files|Cli)\.\w+|(?<=FleetSim\.)Reference\b")]
    private static partial Regex QualifiedName();
}
