using FleetSim.Cli.Shell;
using FleetSim.Validation.Batch;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Shell.Samples;
using static FleetSim.Validation.Support.Cli;

namespace FleetSim.Validation.Shell;

public sealed class CommandLineTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public void EveryCommandHasHelpWithAnExampleAndASectionInTheManual()
    {
        var help = Run("--help").Output;
        string[] commands = [.. help.Split("Commands:\n")[1].Split("\n\n")[0].Split('\n').Where(line => line[2] != ' ').Select(line => line.Split(' ')[2])];
        Assert.Equal(["init", "check", "run", "solve", "verify"], commands[..5]);

        var manual = File.ReadAllText(Path.Combine(Yaml.Examples, "..", "docs", "commands.md"));
        Assert.All(commands, command =>
        {
            Assert.Contains($"\n  fleetsim {command}", help.Split("Examples:")[1], StringComparison.Ordinal);
            Assert.Contains($"\n  fleetsim {command}", Run(command, "--help").Output.Split("Examples:")[1], StringComparison.Ordinal);
            Assert.Contains($"| `fleetsim {command}", manual, StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData("run")]
    [InlineData("solve")]
    [InlineData("verify")]
    public void TheExamplesInTheHelpWork(string command)
    {
        foreach (var example in Run(command, "--help").Output.Split("Examples:\n")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            var words = example.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(word =>
                word.EndsWith(".yaml", StringComparison.Ordinal) ? Path.Combine(Yaml.Examples, word)
                : word is "events.csv" or "runs/checked" ? space.In(word)
                : word);
            var outcome = Run([.. words, "--set", "run={horizon: 100, replications: 2}"]);
            Assert.True(outcome.Status == 0, $"{example}: {outcome.Error}");
        }
    }

    [Theory]
    [InlineData("rnu x.yaml", "unknown command 'rnu'; did you mean 'run'?")]
    [InlineData("run", "run needs FILE")]
    [InlineData("run x.yaml --replicatoins 5", "did you mean '--replications'?")]
    [InlineData("run x.yaml --replications 0", "--replications takes a whole number of 1 or more, not '0'")]
    [InlineData("run x.yaml --seed 1,5", "--seed takes a whole number, not '1,5'")]
    [InlineData("run x.yaml --seed 1 --seed 2", "--seed is given twice")]
    [InlineData("run x.yaml --threads", "--threads needs a value")]
    [InlineData("run x.yaml --format jsno", "did you mean 'json'?")]
    [InlineData("run x.yaml --engine simpy", "--engine takes fast or simsharp")]
    [InlineData("run x.yaml y.yaml", "'y.yaml' is one word too many")]
    [InlineData("--quiet run x.yaml", "put --quiet after the command")]
    [InlineData("solve x.yaml --engine fast", "solve has no option '--engine'")]
    [InlineData("verify x.yaml y.yaml --trace t.csv", "--trace follows one scenario")]
    [InlineData("run no-such-file.yaml", "no-such-file.yaml")]
    public void ABadCommandLineIsStatus2WithItsCause(string line, string cause)
    {
        var outcome = Run(line.Split(' '));
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void OptionsTakeThePlaceOfKeys()
    {
        var outcome = RunOn(Line, "run", "--replications", "7", "--seed", "-3", "--set", "parts.motor.life.mean=40", "--format", "JSON");
        Assert.Equal((7, -3), (outcome.At("cases/0/replications").GetInt32(), outcome.At("seed").GetInt32()));
        Assert.Equal(0.8, outcome.At($"{Availability}/exact").GetDouble(), 12);
    }

    [Fact]
    public void ALineThatRanCanBeSolved() =>
        Assert.Equal(0.9, RunOn(Line, "solve", "--replications", "7", "--seed", "3", "--format", "json").At($"{Availability}/exact").GetDouble(), 12);

    [Theory]
    [InlineData("run")]
    [InlineData("verify")]
    public void BothEnginesGiveOneTraceAndOneMean(string command)
    {
        Outcome On(string engine) => RunOn(Line, command, "--engine", engine, "--replications", "3", "--trace", space.In(engine), "--format", "json");
        var (fast, second) = (On("fast"), On("simsharp"));

        Assert.Equal(("fast", "simsharp"), (fast.At("engine").GetString(), second.At("engine").GetString()));
        Assert.Equal(fast.At($"{Availability}/mean").GetDouble(), second.At($"{Availability}/mean").GetDouble(), 10);
        Assert.Equal(File.ReadAllLines(space.In("fast")), File.ReadAllLines(space.In("simsharp")));
        Assert.InRange(File.ReadLines(space.In("fast")).Count(line => line.Contains(",failure,line,", StringComparison.Ordinal)), 740, 940);
    }

    [Fact]
    public void TheSecondEngineRefusesOtherModels()
    {
        var outcome = Run("run", Path.Combine(Yaml.Examples, "inspection-chain.yaml"), "--engine", "simsharp");
        Assert.Equal(2, outcome.Status);
        Assert.Contains("runs fleet models only", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ATraceReplacesATraceAndNothingElse()
    {
        var before = File.ReadAllText(space.Scenario);
        Assert.Equal(2, RunOn(Line, "run", "--trace", space.Scenario).Status);
        Assert.Equal(before, File.ReadAllText(space.Scenario));

        var plain = RunOn(Line, "run").Output;
        Assert.Equal([plain, plain], [RunOn(Line, "run", "--trace", space.In("t.csv")).Output, RunOn(Line, "run", "--trace", space.In("t.csv")).Output]);
    }

    [Fact]
    public void WarningsGoToStandardErrorEvenWhenQuiet()
    {
        var outcome = RunOn(Line, "run", "--quiet", "--replications", "1", "--format", "json");
        Assert.Equal((0, $"warning: {outcome.At("warnings/0").GetString()}\n"), (outcome.Status, outcome.Error));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("solve")]
    [InlineData("verify")]
    public void AnInterruptionIsStatus130WithNoResult(string command)
    {
        var outcome = Run([command, space.Scenario], Terminal.PlainWidth, new CancellationToken(canceled: true));
        Assert.Equal((130, ""), (outcome.Status, outcome.Output));
    }

    [Fact]
    public void TheLocaleChangesNoByte()
    {
        string[] arguments = ["run", space.Scenario, "--replications", "1200", "--set", "run.horizon=2000.5"];
        var german = ChildProcess.Run(ChildProcess.FleetSim, arguments, new() { ["LC_ALL"] = "de_DE.UTF-8", ["LANG"] = "de_DE.UTF-8" });
        Assert.Contains("1,200 replications of 2000.5 h", german.Output, StringComparison.Ordinal);
        Assert.Equal(Run(arguments).Output, german.Output);
    }

    [Theory]
    [InlineData(0.25, 10, "25%, 30 s left")]
    [InlineData(0.01, 60, "1%, 1 h 39 min left")]
    [InlineData(0, 125, "0%, 2 min 05 s so far")]
    public void ProgressTellsTheTimeLeft(double done, int seconds, string words) =>
        Assert.Equal(words, ProgressDisplay.Describe(done, TimeSpan.FromSeconds(seconds)));
}
