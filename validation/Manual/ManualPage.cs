using FleetSim.Validation.Support;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FleetSim.Validation.Manual;

/// <summary>A Markdown file of the repository, read as GitHub would.</summary>
internal sealed class ManualPage
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document;

    /// <param name="path">From the top of the repository.</param>
    public ManualPage(string path)
    {
        Location = Path.GetFullPath(path, Repository);
        Text = File.ReadAllText(Location);
        document = Markdown.Parse(Text, Pipeline);
    }

    public static string Repository { get; } = Path.GetDirectoryName(Yaml.Examples)!;

    public string Location { get; }

    public string Text { get; }

    public IEnumerable<FencedCodeBlock> Blocks => document.Descendants<FencedCodeBlock>();

    public IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>The links and pictures that stay within the repository.</summary>
    public IEnumerable<(string File, string Anchor)> Links =>
        from link in document.Descendants<LinkInline>()
        where !link.Url!.Contains(':')
        let parts = link.Url!.Split('#')
        select (parts[0] == "" ? Location : Path.GetFullPath(parts[0], Path.GetDirectoryName(Location)!), parts.ElementAtOrDefault(1) ?? "");
}
