using System.Collections.Concurrent;
using PuppeteerSharp;

namespace FleetSim.Validation.Reports;

public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    /// <summary>Markup, a chart's notation for subscripts, and an entity. A name cannot hold a dot or an equals sign.</summary>
    private const string Odd = "\"></svg><img>_{a}&lt;";

    /// <summary>Lists what a reader would stumble on: a page wider than the screen, and chart labels that are tiny, cut off or on one another.</summary>
    private const string Flaws = """
        () => {
          const flaws = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
          for (const chart of [...document.querySelectorAll('svg.chart')].filter(chart => chart.checkVisibility())) {
            const say = flaw => flaws.push(`${chart.ariaLabel}: ${flaw}`);
            const frame = chart.getBoundingClientRect();
            const labels = [...chart.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
            if (13 * frame.width / chart.viewBox.baseVal.width < 10) say('the text is under 10 px');
            if (chart.querySelectorAll('path').length < 3 || labels.length < 3) say('it is empty');
            labels.forEach(([text, a], index) => {
              if (a.left < frame.left - 10 || a.right > frame.right + 10 || a.top < frame.top - 10 || a.bottom > frame.bottom + 10) say(`'${text}' sticks out`);
              for (const [other, b] of labels.slice(0, index))
                if (a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 2 && b.top < a.bottom - 2) say(`'${text}' is on '${other}'`);
            });
          }
          return flaws;
        }
        """;

    private static readonly Dictionary<string, (string Command, string Input, string[] Options, string[] Charts)> Kinds = new()
    {
        ["fleet"] = ("run", "helicopters.yaml", ["--replications", "5"],
            ["Availability of each fleet", "Where the downtime of", "The parts that cause", "Stock", "Shop load", "Availability over time"]),
        ["500 parts"] = ("run", ManyParts(500), [], ["The parts that cause", "Stock"]),
        ["process"] = ("run", "inspection-chain.yaml", ["--replications", "5"], ["Where the time goes"]),
        ["sweep"] = ("run", StoredReport.Converters + "sweep: {shops.lab.stations: [1, 2], fleets.plant.units: [3000, 5000, 7000], parts.converter.spares: [1, 2, 3, 4]}", [],
            ["Availability", "Availability by converter spares and plant units", "Change in availability", "lab stations\u00a0=\u00a02"]),
        ["solve"] = ("solve", StoredReport.Converters, [], ["Stock", "Shop load"]),
        ["verify"] = ("verify", StoredReport.Converters, [], ["Availability", "Time with a spare in stock"]),
        ["compromise"] = ("optimize", "engine-overhaul.yaml", [], ["Weighted score", "Availability", "Cost of operating time"]),
        ["stock"] = ("optimize", ManyParts(4) + "optimize: {stock: all, maximize: fleets.line.availability, require: {investment: {max: 900}}}", [], ["What money buys"]),
        ["fit"] = ("fit", "data/v46-engine-lives.csv", [], ["Weibull probability paper", "Reliability", "Histogram", "Hazard"]),
        ["demo"] = ("demo", "rut1-demonstration.yaml", ["--replications", "2000"], ["Operating characteristic", "Sequential chart", "Tasks by module"]),
    };

    public static TheoryData<string> KindNames => [.. Kinds.Keys];

    public static TheoryData<string, string> OddNames => new()
    {
        {
            "run", $$$"""
                name: '</title><script>alert(1)</script>'
                fleets: {'{{{Odd}}}': {units: 3, parts: {'{{{Odd}}}': 1, b: 1} } }
                parts:
                  '{{{Odd}}}': {life: {dist: exponential, mean: 50}, repair: {time: 9, shop: '{{{Odd}}}'}, spares: 1}
                  b: {life: {dist: exponential, mean: 500}, repair: {time: 1}}
                shops: {'{{{Odd}}}': {stations: 2}}
                run: {horizon: 1000, replications: 20}
                variants: {'{{{Odd}}}': {parts.b.repair.time: 2}}
                """
        },
        { "fit", $"\"{Odd.Replace("\"", "\"\"", StringComparison.Ordinal)}\"\n12\n30\n41\n55\n90\n" },
        { "demo", $"name: '{Odd}'\nmodel: demonstration\ntest: {{method: distribution-free, time: 2, p0: 0.1, p1: 0.3, alpha: 0.1, beta: 0.1}}\n" },
    };

    [SkippableTheory]
    [MemberData(nameof(KindNames))]
    public async Task AReportOpensOfflineWithItsChartsOnADesktopAndAPhone(string kind)
    {
        Browser.Require();
        var (command, input, options, charts) = Kinds[kind];
        using var report = new StoredReport(command, input, options);
        ConcurrentQueue<string> events = [];
        await using var page = await browser.Open(report.Page, events);
        foreach (var width in (int[])[1100, 375])
        {
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            var shown = await Texts(page, "svg.chart", "ariaLabel");
            Assert.All(charts, title => Assert.Contains(shown, each => each.StartsWith(title, StringComparison.Ordinal)));
            Assert.Equal("", string.Join('\n', await page.EvaluateFunctionAsync<string[]>(Flaws)));
        }

        Assert.Equal("To reproduce this", (await Texts(page, "h2"))[^1]);
        Assert.InRange(report.Markup.Length, 0, 300_000);
        Assert.Empty(events);
    }

    [SkippableTheory]
    [MemberData(nameof(OddNames))]
    public async Task AUsersTextStaysText(string command, string input)
    {
        Browser.Require();
        using var report = new StoredReport(command, input);
        ConcurrentQueue<string> events = [];
        await using var page = await browser.Open(report.Page, events);
        await page.SetViewportAsync(new() { Width = 1100, Height = 800 });

        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('script, img').length"));
        Assert.Contains(await Texts(page, command == "run" ? ".answer" : "h1"), text => text.Contains(Odd, StringComparison.Ordinal));
        if (command == "run")
        {
            Assert.Equal("</title><script>alert(1)</script>", await page.GetTitleAsync());
            Assert.Contains(await Texts(page, "svg text"), text => text.StartsWith("\"></svg", StringComparison.Ordinal) && text.EndsWith("_{a}&lt;", StringComparison.Ordinal));
        }

        Assert.Empty(events);
    }

    /// <summary>Without this, listeners that hear nothing would pass every report.</summary>
    [SkippableFact]
    public async Task TheChecksNoticeAFaultyPage()
    {
        Browser.Require();
        using var report = new StoredReport("solve", StoredReport.Converters);
        var faulty = report.Markup.Replace("default-src 'none'", "", StringComparison.Ordinal).Replace("font-size: 13px", "font-size: 60px", StringComparison.Ordinal);
        await File.WriteAllTextAsync(report.Page, faulty + "<img src=missing.png><script>console.error('oops')</script>");
        ConcurrentQueue<string> events = [];
        await using var page = await browser.Open(report.Page, events);

        Assert.NotEmpty(await page.EvaluateFunctionAsync<string[]>(Flaws));
        Assert.Contains("console: oops", events);
        Assert.Contains(events, each => each.StartsWith("request:", StringComparison.Ordinal));
    }

    private static Task<string[]> Texts(IPage page, string selector, string property = "textContent") =>
        page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('{selector}')].filter(each => each.checkVisibility()).map(each => each.{property})");

    private static string ManyParts(int count)
    {
        string[] names = [.. Enumerable.Range(1, count).Select(number => $"main-rotor-hydraulic-servo-actuator-{number}")];
        var parts = names.Select((name, index) => $"  {name}: {{life: {{dist: exponential, mean: {(index + 2) * 900}}}, repair: {{time: 200}}, spares: 1, price: 100}}\n");
        return $"fleets: {{line: {{units: 10, parts: {{{string.Join(", ", names.Select(name => $"{name}: 1"))}}}}}}}\n"
            + $"parts:\n{string.Concat(parts)}run: {{horizon: 20000, replications: 10}}\n";
    }
}
