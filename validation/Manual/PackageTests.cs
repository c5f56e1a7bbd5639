using System.IO.Compression;
using System.Xml.Linq;
using FleetSim.Files.Output;

namespace FleetSim.Validation.Manual;

/// <summary>The packages as a user gets them. Nothing is installed for the user who runs the tests, or left in that user's NuGet cache.</summary>
public sealed class PackageTests(Clone clone) : IClassFixture<Clone>
{
    [SkippableFact]
    public void TheToolPackedFromTheCheckoutRunsOutsideIt()
    {
        var user = new Reader(clone.NewFolder(), clone.NewFolder()) { Variables = { ["CHECKOUT"] = ManualPage.Repository } };
        user.Run("dotnet pack \"$CHECKOUT/engine/FleetSim.Cli\" --artifacts-path \"$PWD/build\" -o feed");
        user.Run("dotnet tool install --global FleetSim.Tool --source feed");
        user.Run("rm -r build feed; fleetsim init");

        var expected = Support.Cli.Run("run", Path.Combine(user.Folder, "fleet.yaml"), "--replications", "20", "--format", "json");
        Assert.Equal(20, expected.At("cases/0/replications").GetInt32());
        Assert.Equal(expected.Output, user.Run("fleetsim run fleet.yaml --replications 20 --format json 2>/dev/null"));
    }

    [SkippableFact]
    public void TheReadmeWorksInAFreshClone()
    {
        var user = clone.NewReader();
        user.Follow(new ManualPage("README.md"), except: PageTests.TestCommand);

        Assert.StartsWith(user.Tools, user.Run("command -v fleetsim"));
        Assert.Contains("<svg", File.ReadAllText(Path.Combine(user.Folder, "results", "report.html")));
        Assert.Equal("", user.Run("git -C ../fleetsim status --porcelain"));
    }

    [SkippableFact]
    public void TheProgramsOfTheManualRunOnThePackedLibrary()
    {
        var user = clone.NewReader();
        var feed = Path.Combine(user.Folder, "artifacts", "packages");
        KeepPackagesApart(user, feed, Directory.CreateDirectory(Path.Combine(user.Folder, "..", "study")).FullName);

        user.Follow(new ManualPage("docs/library.md"));
        user.Tools = AppContext.BaseDirectory;
        user.Follow(new ManualPage("engine/PACKAGE.md"));

        using var package = ZipFile.OpenRead(Path.Combine(feed, $"FleetSim.{Product.Version}.nupkg"));
        var engine = Read(package, "FleetSim.nuspec").Descendants().Single(node => (string?)node.Attribute("id") == "FleetSim.Engine");
        Assert.Equal($"[{Product.Version}]", (string?)engine.Attribute("version"));
        Assert.Contains(Read(package, "lib/net10.0/FleetSim.Files.xml").Descendants(), node => (string?)node.Attribute("name") == "T:FleetSim.Scenario");
    }

    /// <summary>The project unpacks into a cache of its own: fleetsim's packages from the feed, and the others from the user's cache.</summary>
    private void KeepPackagesApart(Reader user, string feed, string project)
    {
        static XElement Add(string key, string value) => new("add", new XAttribute("key", key), new XAttribute("value", value));
        static XElement Map(string key, string pattern) =>
            new("packageSource", new XAttribute("key", key), new XElement("package", new XAttribute("pattern", pattern)));

        var cache = user.Run("dotnet nuget locals global-packages --list --force-english-output").Split(": ", 2)[1].Trim();
        new XElement(
            "configuration",
            new XElement("packageSources", new XElement("clear"), Add("packed", feed), Add("cached", cache)),
            new XElement("packageSourceMapping", new XElement("clear"), Map("packed", "FleetSim*"), Map("cached", "*")))
            .Save(Path.Combine(project, "nuget.config"));
        new XElement("Project", new XElement("PropertyGroup", new XElement("RestorePackagesPath", clone.NewFolder())))
            .Save(Path.Combine(project, "Directory.Build.props"));
    }

    private static XDocument Read(ZipArchive package, string entry)
    {
        using var stream = package.GetEntry(entry)!.Open();
        return XDocument.Load(stream);
    }
}
