using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>The files of scenarios/, as 'init' hands them out, and 'check'.</summary>
public sealed class ExampleTests : IDisposable
{
    private static readonly string[] All =
        [.. Directory.GetFiles(Yaml.Examples, "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];

    private readonly Desk desk = new();

    public static TheoryData<string> Names => [.. All];

    [Theory]
    [MemberData(nameof(Names))]
    public void RunsWithEachCommandThatItsCommentsSuggest(string name)
    {
        Assert.Equal(0, Support.Cli.Run("init", name, "--out", desk.Folder).Status);
        var file = desk.In($"{name}.yaml");
        string[] suggested = [.. File.ReadLines(file).Where(line => line.StartsWith("#   fleetsim ", StringComparison.Ordinal))];
        Assert.NotEmpty(suggested);
        foreach (var line in suggested)
        {
            // A remark in brackets may follow the command.
            string[] words = [.. line.Split("  (")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(2)];
            Assert.Equal($"{name}.yaml", words[1]);
            string[] budget = words[0] is "solve" or "check" ? [] : ["--replications", "3"];
            var outcome = Support.Cli.Run([words[0], file, .. words[2..], .. budget]);
            Assert.True(outcome.Status == (line.Contains("status 1") ? 1 : 0) && outcome.Output.Length > 0, $"{line}\n{outcome.Error}");
        }
    }

    [Fact]
    public void EveryExampleAndWorkloadPassesTheCheck()
    {
        string[] files = [.. Directory.GetFiles(Yaml.Examples, "*.yaml"), .. Directory.GetFiles(Path.Combine(Yaml.Examples, "../bench/workloads"), "*.yaml")];
        var outcome = Support.Cli.Run(["check", .. files, "--format", "json"]);
        Assert.True(outcome.Status == 0, outcome.Error);
        Assert.Equal(files.Length, outcome.At("files").GetArrayLength());
    }

    [Fact]
    public void CheckGoesOnPastABadFile()
    {
        var (bad, good) = (desk.Write("bad.yaml", Samples.Pool.Replace("units", "unit")), desk.Write("good.yaml", Samples.Study));
        var outcome = Support.Cli.Run("check", bad, desk.In("none.yaml"), good, "--format", "json");

        Assert.Equal(2, outcome.Status);
        Assert.Equal([false, false, true], outcome.At("files").EnumerateArray().Select(file => file.GetProperty("valid").GetBoolean()));
        Assert.Contains("good.yaml: ok (1 fleet, 10 units, 1 part, 1 shop, 8 cases, 2 candidates)", Support.Cli.Run(["check", good], 500, default).Output);
    }

    [Theory]
    [InlineData("model: demonstration\ntest: {method: median, specified: 2}\nexpect: {tasks: 20}")]
    [InlineData("fleets: {a: {units: 1, parts: {b: 1}}}\nparts: {b: {life: 9, repair: {time: 1}}}")]
    public void CheckPassesAFileThatIsNotMeantToBeSimulated(string scenario) =>
        Assert.Equal((0, 2), (desk.Run(scenario, "check").Status, desk.Run(scenario, "run").Status));

    [Fact]
    public void InitListsEveryExampleAsTheIndexDoes()
    {
        var listed = Support.Cli.Run("init", "--list", "--format", "json").At("examples").EnumerateArray();
        Assert.Equal(All, listed.Select(example => example.GetProperty("name").GetString()));
        Assert.All(All, name => Assert.Contains($"({name}.yaml)", File.ReadAllText(Path.Combine(Yaml.Examples, "README.md"))));
    }

    [Fact]
    public void InitWritesASmallFleetAndTheSchemaForAnEditor()
    {
        Assert.Equal(0, Support.Cli.Run("init", "--out", desk.Folder).Status);
        Assert.Equal(["fleet.yaml", "fleetsim.schema.json"], Listing());
        Assert.Equal("# yaml-language-server: $schema=fleetsim.schema.json", File.ReadLines(desk.In("fleet.yaml")).First());
        Assert.Equal(Support.Cli.Run("schema").Output, File.ReadAllText(desk.In("fleetsim.schema.json")));
    }

    [Theory]
    [InlineData("helicopters.yaml")]
    [InlineData("data/helicopter-parts.csv")]
    [InlineData("data")]
    public void InitWritesNothingIfAFileIsInTheWay(string name)
    {
        desk.Write(name, "mine");
        Assert.Equal(2, Support.Cli.Run("init", "helicopters", "--out", desk.Folder).Status);
        Assert.Equal([name], Listing());
        Assert.Equal("mine", File.ReadAllText(desk.In(name)));
    }

    [Fact]
    public void AllExamplesFitInOneFolder() => Assert.All(All, name => Assert.Equal(0, Support.Cli.Run("init", name, "--out", desk.Folder).Status));

    [Fact]
    public void InitNamesTheNearestExample()
    {
        var outcome = Support.Cli.Run("init", "helicopter", "--out", desk.Folder);
        Assert.True(outcome.Status == 2 && outcome.Error.Contains("did you mean 'helicopters'?"), outcome.Error);
    }

    public void Dispose() => desk.Dispose();

    private string[] Listing() =>
    [
        .. Directory.GetFiles(desk.Folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(desk.Folder, path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];
}
