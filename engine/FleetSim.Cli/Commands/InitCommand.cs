using System.CommandLine;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Text;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class InitCommand : CliCommand
{
    private const string DefaultExample = "fleet";

    private readonly Argument<string?> name = new("EXAMPLE") { Description = "The example; a small fleet by default.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> list = new("--list") { Description = "List the examples, and write nothing.", Arity = ArgumentArity.Zero };
    private readonly Option<string?> folder = new("--out") { Description = "The folder to write to; this one by default.", HelpName = "DIR" };

    public InitCommand()
        : base("init", "Write a commented example to start from. No file is overwritten.", "init", "init --list", "init helicopters --out study")
    {
        Arguments.Add(name);
        Options.Add(list);
        Options.Add(folder);
    }

    public override ExitStatus Run(Invocation call)
    {
        var examples = ExampleScenario.All();
        if (call.Get(list))
            List(call, examples);
        else
            Write(call, Choose(call.Get(name) ?? DefaultExample, examples), call.Get(folder) ?? "");
        return ExitStatus.Done;
    }

    private static ExampleScenario Choose(string wanted, IReadOnlyList<ExampleScenario> examples)
    {
        string[] names = [.. examples.Select(example => example.Name)];
        var hint = Spelling.Nearest(wanted, names) is { } nearest ? $"did you mean '{nearest}'? The" : "the";
        return examples.FirstOrDefault(example => example.Name == wanted || example.FileName == wanted)
            ?? throw new InputException(new Problem($"there is no example '{wanted}'; {hint} examples are {string.Join(", ", names)}"));
    }

    private static void List(Invocation call, IReadOnlyList<ExampleScenario> examples) => call.Print(
        page =>
        {
            foreach (var example in examples)
            {
                page.Line(example.Name, Tone.Strong);
                page.Item(example.Summary);
            }
        },
        json =>
        {
            json.WriteStartObject();
            json.WriteObjects("examples", examples, example =>
            {
                json.WriteString("name", example.Name);
                json.WriteString("summary", example.Summary);
            });
            json.WriteEndObject();
        },
        csv =>
        {
            csv.Row("name", "summary");
            foreach (var example in examples)
                csv.Row(example.Name, example.Summary);
        });

    private static void Write(Invocation call, ExampleScenario example, string folder)
    {
        var written = StarterFiles.Write(example, folder);
        call.Print(
            page =>
            {
                page.Line($"Wrote {string.Join(", ", written)}.");
                page.Line($"Read it, then try: fleetsim {example.Command} {(written[0].Contains(' ') ? $"\"{written[0]}\"" : written[0])}");
                page.Line("For the other examples: fleetsim init --list");
            },
            json =>
            {
                json.WriteStartObject();
                json.WriteStrings("written", written);
                json.WriteEndObject();
            },
            csv => written.Prepend("written").ToList().ForEach(cell => csv.Row(cell)));
    }
}
