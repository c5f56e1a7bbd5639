using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace FleetSim.Cli.Shell;

/// <summary>Options that several commands have, and the kinds of option whose faults are worded alike.</summary>
internal static class CommonOptions
{
    public const int MostThreads = 4096;

    public static Argument<string> ScenarioFile() => new("FILE") { Description = "A scenario file." };

    public static Argument<string[]> ScenarioFiles() => new("FILE") { Description = "Scenario files.", Arity = ArgumentArity.OneOrMore };

    public static Option<string[]> Set() => new("--set")
    {
        Description = "Give any key of the scenario a value, by its dotted path. Repeatable.",
        HelpName = "PATH=VALUE",
        Arity = ArgumentArity.OneOrMore,
    };

    public static Option<long?> Replications() => WholeNumber("--replications", "In place of run.replications.", 1, long.MaxValue);

    public static Option<long?> Seed() => WholeNumber("--seed", "In place of run.seed.", long.MinValue, long.MaxValue);

    public static Option<long?> Threads() =>
        WholeNumber("--threads", "Threads to work on; by default one a core. The result does not depend on it.", 1, MostThreads);

    /// <summary>An option that takes one of a few words. Left out, its value is null.</summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', choices),
        CustomParser = result =>
        {
            var word = result.Tokens[0].Value;
            return Array.Find(choices, choice => choice.Equals(word, StringComparison.OrdinalIgnoreCase))
                ?? Refuse<string>(result, $"{name} takes {string.Join(", ", choices[..^1])} or {choices[^1]}, not '{word}'{Usage.Hint(word, choices)}");
        },
    };

    public static Option<long?> WholeNumber(string name, string description, long least, long most) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            var word = result.Tokens[0].Value;
            const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowExponent;
            if (long.TryParse(word, Styles, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most)
                return number;

            var range = most < long.MaxValue ? $" from {least} to {most}" : least > long.MinValue ? $" of {least} or more" : "";
            return Refuse<long?>(result, $"{name} takes a whole number{range}, not '{word}'");
        },
    };

    private static T? Refuse<T>(ArgumentResult result, string message)
    {
        result.AddError(message);
        return default;
    }
}
