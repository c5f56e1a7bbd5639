using System.CommandLine;
using System.CommandLine.Parsing;
using FleetSim.Files.Text;

namespace FleetSim.Cli.Shell;

/// <summary>Words the faults of a command line.</summary>
internal static class Usage
{
    public static IReadOnlyList<string> Faults(ParseResult parsed)
    {
        if (parsed.CommandResult.Command is not CliCommand command)
            return [NoCommand(parsed)];

        // An unknown option throws the words after it out of place, so what else the parser finds would mislead.
        string[] known = [.. command.Options.Where(option => !option.Hidden).Select(option => option.Name), "--help"];
        string[] unknown = [.. UnknownOptions(parsed).Select(word => known.Contains(word)
            ? $"put {word} after the command: fleetsim {command.Name} {word} ..."
            : $"{command.Name} has no option '{word}'; {Spelling.Advice(word, known)}{command.UnknownOptionHint}")];
        return unknown.Length > 0 ? unknown : [.. parsed.Errors.Select(error => Reword(error, parsed)).Distinct()];
    }

    /// <summary>"; did you mean 'x'?", or nothing if no name is near.</summary>
    public static string Hint(string word, IEnumerable<string> names) =>
        Spelling.Nearest(word, names) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    private static string NoCommand(ParseResult parsed)
    {
        string[] names = [.. parsed.CommandResult.Command.Subcommands.Select(command => command.Name)];
        if (parsed.UnmatchedTokens is not [var word, ..])
            return $"name a command: {string.Join(", ", names)}";
        if (File.Exists(word))
            return $"'{word}' is a file, not a command; did you mean 'fleetsim run {word}'?";
        return Hint(word, [.. names, "--help", "--version"]) is { Length: > 0 } hint
            ? $"unknown command '{word}'{hint}"
            : $"unknown command '{word}'; the commands are {string.Join(", ", names)}";
    }

    /// <summary>The parser takes a misspelt option for a file name where one is still missing. After "--" that is what it is.</summary>
    private static IEnumerable<string> UnknownOptions(ParseResult parsed)
    {
        var literal = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        return parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens, (_, token) => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .Except(literal)
            .Where(word => word is ['-', not (>= '0' and <= '9'), ..])
            .Select(word => word.Split('=')[0]);
    }

    private static string Reword(ParseError error, ParseResult parsed) => error.SymbolResult switch
    {
        OptionResult { Tokens.Count: 0, Implicit: false } result => $"{result.Option.Name} needs a value: {result.Option.HelpName}",
        OptionResult { IdentifierTokenCount: > 1, Option.Arity.MaximumNumberOfValues: 1 } result => $"{result.Option.Name} is given twice; keep one",
        ArgumentResult { Tokens.Count: 0, Parent: CommandResult } result => $"{parsed.CommandResult.Command.Name} needs {result.Argument.Name}",
        CommandResult when parsed.UnmatchedTokens is [var word, ..] =>
            $"'{word}' is one word too many; put a value with spaces in quotes",
        _ => error.Message,
    };
}
