namespace FleetSim.Validation.Manual;

public sealed class PageTests
{
    internal const string TestCommand = "dotnet test Simulation.sln -c Release --settings runsettings.xml";

    private static readonly string[] Pages = Directory.GetFiles(Path.Combine(ManualPage.Repository, "docs"), "*.md");

    [SkippableFact]
    public void TheTutorialPrintsWhatItShows()
    {
        using var desk = new Support.Desk();
        var page = new ManualPage("docs/tutorial.md");
        foreach (var (file, _) in page.Links.Where(link => link.File.EndsWith(".csv", StringComparison.Ordinal)))
            File.Copy(file, desk.In(Path.GetFileName(file)));

        new Reader(desk.Folder, desk.Folder) { Tools = AppContext.BaseDirectory }.Follow(page);
        Assert.Contains("<svg", File.ReadAllText(desk.In("decision", "report.html")));
    }

    [Fact]
    public void TheReadmeGivesTheTestCommandOfTheBuildScript()
    {
        Assert.Contains(TestCommand, new ManualPage("README.md").Blocks.Select(block => block.Lines.ToString()));
        Assert.Contains($"\n{TestCommand} 2>&1", File.ReadAllText(Path.Combine(ManualPage.Repository, ".ci", "run")));
    }

    [Fact]
    public void TheReadmeListsEveryPage() => Assert.Empty(Pages.Except(new ManualPage("README.md").Links.Select(link => link.File)));

    [Fact]
    public void EveryLinkResolves()
    {
        var broken =
            from path in Pages.Concat(["README.md", "scenarios/data/README.md"])
            from link in new ManualPage(path).Links
            where !Path.Exists(link.File) || (link.Anchor != "" && !new ManualPage(link.File).Anchors.Contains(link.Anchor))
            select $"{Path.GetFileName(path)} links to {Path.GetRelativePath(ManualPage.Repository, link.File)} {link.Anchor}";
        Assert.True(!broken.Any(), string.Join('\n', broken));
    }

    [Theory]
    [InlineData("a 1|b 2|c 3", "a 1|b 2|c 3")]
    [InlineData("a 1|b 2", "a 1|b 2|c 3")]
    [InlineData("...|b 7|...", "...|b 2|...")]
    [InlineData("a 1|...|c 3", "a 1|...|c 3")]
    [InlineData("...|a 1|c 3|...", "...|a 1|b 2|c 3|...")]
    [InlineData("...|c 3|...|a 1|...", "a 1|b 2|c 3")]
    [InlineData("...|d 4|...", "a 1|b 2|c 3")]
    public void AnExcerptHoldsOnlyWhatWasPrinted(string shown, string expected) =>
        Assert.Equal(expected.Split('|'), Transcript.Excerpt(shown.Split('|'), ["a 1", "b 2", "c 3"]));
}
