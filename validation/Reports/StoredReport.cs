using System.Net;
using System.Text.RegularExpressions;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Reports;

/// <summary>The folder that a command stored with --out.</summary>
internal sealed partial class StoredReport : IDisposable
{
    /// <summary>The first example of Georgiev and Nikolov, whose load is 0.4.</summary>
    public const string Converters = """
        name: Converters
        fleets:
          plant: {units: 4000, parts: {converter: 1}}
        parts:
          converter:
            life: {dist: exponential, mean: 60000}
            repair: {shop: lab, time: {dist: exponential, mean: 2}}
            spares: 5
        shops:
          lab: {stations: 1, share: 0.333333333333333}
        run: {horizon: 10000, warmup: 500, replications: 20}

        """;

    private readonly Desk desk = new();

    /// <param name="input">The text of a scenario or a table, or the name of a file in scenarios/.</param>
    public StoredReport(string command, string input, params string[] options)
    {
        var isText = input.Contains('\n', StringComparison.Ordinal);
        var file = isText ? desk.In(command == "fit" ? "times.csv" : "scenario.yaml") : Path.Combine(Yaml.Examples, input);
        if (isText)
            File.WriteAllText(file, input);
        Arguments = [command, file, "--out", Folder, "--format", "json", .. options];
        Outcome = Support.Cli.Run(Arguments);
        Assert.True(File.Exists(Page), Outcome.Error);
    }

    public string[] Arguments { get; }

    public Support.Cli.Outcome Outcome { get; }

    public string Folder => desk.In("out");

    public string Page => Path.Combine(Folder, "report.html");

    public string Markup => File.ReadAllText(Page);

    public string Answer => TextOf(Regex.Match(Markup, "<div class=\"answer.*?</div>").Value);

    public static string TextOf(string markup) => WebUtility.HtmlDecode(Tags().Replace(markup, " ")).Replace('\u00a0', ' ').Trim();

    public DrawnChart Chart(string title) =>
        new(Regex.Match(Markup, $"<svg class=\"chart[^>]*aria-label=\"{Regex.Escape(title)}\">.*?</svg>") is { Success: true } svg
            ? svg.Value
            : throw new KeyNotFoundException($"The report has no chart '{title}'."));

    public void Dispose() => desk.Dispose();

    [GeneratedRegex("(<[^>]*>)+")]
    private static partial Regex Tags();
}
