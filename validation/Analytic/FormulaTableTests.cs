using System.Globalization;
using System.Text.RegularExpressions;
using FleetSim.Engine.Analytic;
using FleetSim.Files.Output;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Analytic;

/// <summary>Runs the command in each row of the table of formulas in docs/methods.md, and holds the row to what it prints.</summary>
public partial class FormulaTableTests
{
    private static readonly string[][] Rows =
    [
        .. File.ReadLines(Path.Combine(Yaml.Examples, "..", "docs", "methods.md"))
            .Where(line => line.Contains("| `fleetsim run ", StringComparison.Ordinal))
            .Select(line => line.Replace("`", "", StringComparison.Ordinal).Split('|', StringSplitOptions.TrimEntries)[1..^1]),
    ];

    public static TheoryData<int> Numbers { get; } = [.. Enumerable.Range(0, Rows.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void TheRowIsWhatItsCommandGives(int number)
    {
        var row = Rows[number];
        var (form, name, published, exact, simulated, command) = (row[0], row[2], row[3], row[4], row[5], row[6]);
        var words = Words().Matches(command).Skip(1).Select(word => word.Value.Trim('\''))
            .Select(word => word.StartsWith("scenarios/", StringComparison.Ordinal) ? Path.Combine(Yaml.Examples, "..", word) : word);
        var metric = Support.Cli.Run([.. words, "--format", "json"]).At($"cases/0/metrics/{name}");

        Assert.Equal(form, metric.TryGetProperty("exact_method", out var method) ? method.GetString() : "none");
        Assert.Equal(exact, metric.TryGetProperty("exact", out var value) ? Figures.Significant(value.GetDouble()) : "–");
        foreach (var entry in published == "–" ? [] : published.Split(", ").Select(entry => entry.Split(' ')))
            Assert.Equal(entry[1], Figures.Significant(metric.GetProperty("approximations").GetProperty(entry[0]).GetDouble()));

        // Another version may draw other random numbers, so the printed mean is held to a second sample of the same size.
        double[] printed = [.. simulated.Split(" ± ").Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        var (mean, error) = (metric.GetProperty("mean").GetDouble(), metric.GetProperty("se").GetDouble());
        Assert.InRange(printed[0], mean - (4 * Math.Sqrt(2) * error), mean + (4 * Math.Sqrt(2) * error));
        Assert.InRange(printed[1] / (1.96 * error), 0.6, 1.6);
    }

    [Fact]
    public void EveryApproximationHasARow() => Assert.Equal(
        ApproximationNames.All.Order(),
        Rows.Where(row => row[3] != "–").SelectMany(row => row[3].Split(", "), (_, entry) => entry.Split(' ')[0]).Distinct().Order());

    [Fact]
    public void EveryTextbookFormHasARow() => Assert.All(Textbook.Names, name =>
    {
        var solution = Textbook.Solve(name);
        Assert.Contains((solution.ExactOf("parts.p.stock_probability") ?? solution.ExactOf("fleets.f.availability"))!.Method, Rows.Select(row => row[0]));
    });

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Words();
}
