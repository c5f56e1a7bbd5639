using System.CommandLine;
using System.CommandLine.Help;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;

namespace FleetSim.Cli.Shell;

/// <summary>Parses a command line, runs its command, and turns what goes wrong into a message and an exit status.</summary>
internal sealed class CommandLine
{
    private readonly Option<string?> format = CommonOptions.Choice("--format", "How to print the result; a table by default.", "table", "json", "csv");
    private readonly Option<bool> quiet = new("--quiet") { Description = "No progress or timings. Warnings still show.", Arity = ArgumentArity.Zero };
    private readonly Option<bool> version = new("--version") { Description = "Show the version.", Arity = ArgumentArity.Zero };
    private readonly Command root = new("fleetsim", "Monte Carlo simulation of repairable fleets, their spares, shops and inspections.");

    public CommandLine(IEnumerable<CliCommand> commands)
    {
        root.Options.Add(new HelpOption("--help", "-h") { Description = "Show this help." });
        root.Options.Add(version);
        foreach (var command in commands)
        {
            command.Options.Add(format);
            command.Options.Add(quiet);
            root.Subcommands.Add(command);
        }
    }

    public ExitStatus Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return Dispatch(arguments, terminal, cancellation);
        }
        catch (Exception fault) when (Explain(fault) is var (status, message))
        {
            terminal.Tell(message);
            return status;
        }
    }

    private static (ExitStatus Status, string Message)? Explain(Exception fault) => fault switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner),
        OperationCanceledException => (ExitStatus.Interrupted, "interrupted"),
        InputException input => (ExitStatus.BadInput, string.Join('\n', input.Problems.Select(problem => PlainText.Of(problem.ToString())))),
        IOException or UnauthorizedAccessException => (ExitStatus.BadInput, $"fleetsim: {fault.Message}"),
        OutOfMemoryException => (ExitStatus.BadInput, "fleetsim: out of memory; use fewer --threads, or a smaller model or sweep"),
        _ => null,
    };

    private ExitStatus Dispatch(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        // A word that starts with @ is a file's name here, not a list of further arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(arguments switch { [] => ["--help"], ["help", ..] => [.. arguments.Skip(1), "--help"], _ => arguments }, configuration);
        if (parsed.Action is HelpAction)
            return ShowHelp(parsed, terminal);
        if (parsed.GetResult(version) is { Implicit: false })
            return ShowVersion(terminal);

        var command = parsed.CommandResult.Command as CliCommand;
        var faults = Usage.Faults(parsed);
        if (command is null || faults.Count > 0)
        {
            foreach (var fault in faults)
                terminal.Tell($"fleetsim: {PlainText.Of(fault)}");
            terminal.Tell($"See 'fleetsim {(command is null ? "" : command.Name + " ")}--help'.");
            return ExitStatus.BadInput;
        }

        var chosen = parsed.GetValue(format) switch { "json" => OutputFormat.Json, "csv" => OutputFormat.Csv, _ => OutputFormat.Table };
        return command.Run(new Invocation(parsed, terminal, chosen, parsed.GetValue(quiet), cancellation));
    }

    private static ExitStatus ShowVersion(Terminal terminal)
    {
        using var text = terminal.OpenText();
        text.WriteLine(Product.Version);
        return ExitStatus.Done;
    }

    private ExitStatus ShowHelp(ParseResult parsed, Terminal terminal)
    {
        using var text = terminal.OpenText();
        parsed.Invoke(new InvocationConfiguration { Output = text, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        var examples = parsed.CommandResult.Command is CliCommand command
            ? command.Examples
            : root.Subcommands.Cast<CliCommand>().SelectMany(each => each.Examples.Take(1));
        text.WriteLine("Examples:");
        foreach (var example in examples)
            text.WriteLine($"  fleetsim {example}");
        return ExitStatus.Done;
    }
}
