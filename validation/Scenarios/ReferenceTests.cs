using System.Globalization;
using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Tables;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>Holds docs/scenarios.md to the format, and docs/limits.md to the limits.</summary>
public sealed partial class ReferenceTests
{
    private static readonly string Reference = Page("scenarios.md");

    [Fact]
    public void EachSetOfKeysIsToldUnderOneHeadingWithItsChoices()
    {
        string[][] topics = [.. Reference.Split("\n#").Select(InCode)];
        Assert.All(Spot.Sections(), section =>
        {
            string[] words = [.. section.Names, .. section.Keys.SelectMany(key => key.Shape.As<TextShape>()?.Choices ?? [])];
            Assert.Empty(topics.Select(topic => words.Except(topic).ToArray()).MinBy(missing => missing.Length)!);
        });
    }

    [Fact]
    public void EveryKeyThatItListsExists()
    {
        var rows = Reference.Split("\n\n").Where(block => block.StartsWith("| key |", StringComparison.Ordinal)).SelectMany(table => table.Split('\n'));
        string[] listed = [.. rows.SelectMany(row => InCode(row.Split('|').ElementAtOrDefault(1) ?? ""))];
        Assert.True(listed.Length > 80);
        Assert.Empty(listed.Except(Spot.Sections().SelectMany(section => section.Names)));
    }

    [Fact]
    public void ItsExamplesLoad()
    {
        string[] blocks = [.. Reference.Split("```").Where((_, index) => index % 2 == 1).Select(block => block.Split('\n', 2)[1])];
        Assert.Equal(30, Yaml.Study(blocks[0] + blocks[2]).Cases.Count);

        using var desk = new Desk();
        desk.Write("parts.csv", blocks[1]);
        Assert.Contains("2 parts", desk.Run("parts_table: parts.csv\nfleets: {line: {units: 1}}\nshops: {bay: {}}", "check").Output);

        var settings = Reference.Split("\n\n").Single(block => block.StartsWith("| setting |", StringComparison.Ordinal)).Split('\n').Skip(2);
        var twoRoutes = Samples.Pool.Replace("{shop: bay, time: 40}", "[{share: 0.5, time: 1}, {share: 0.5, time: 2}]");
        Assert.All(settings, row => Assert.NotNull(Yaml.Study(twoRoutes, InCode(row)[0].Trim('"'))));
    }

    [Theory]
    [InlineData(typeof(Limits))]
    [InlineData(typeof(ScenarioLimits))]
    [InlineData(typeof(TableLimits))]
    public void EveryLimitIsStated(Type limits)
    {
        var stated = Figure().Matches(Page("limits.md"))
            .Select(figure => double.Parse(figure.Groups[1].Value, CultureInfo.InvariantCulture) * (figure.Groups[2].Success ? 1e6 : 1)).ToHashSet();
        Assert.DoesNotContain(limits.GetFields(), limit => !stated.Contains(Convert.ToDouble(limit.GetValue(null), CultureInfo.InvariantCulture)));
    }

    private static string Page(string name) => File.ReadAllText(Path.Combine(Yaml.Examples, "..", "docs", name));

    private static string[] InCode(string text) => [.. Code().Matches(text).Select(code => code.Groups[1].Value)];

    [GeneratedRegex("`([^`\n]+)`")]
    private static partial Regex Code();

    [GeneratedRegex(@"(\d+(?:,\d{3})*(?:e-?\d+)?)( MB)?")]
    private static partial Regex Figure();
}
