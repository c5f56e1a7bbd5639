using System.CommandLine;

namespace FleetSim.Cli.Shell;

/// <summary>A command of fleetsim. It declares its arguments and options in its constructor; every command has --format and --quiet.</summary>
/// <param name="examples">Command lines for its help, each without the leading "fleetsim".</param>
internal abstract class CliCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Ends the message about an option that the command does not have.</summary>
    public virtual string UnknownOptionHint => "";

    /// <exception cref="Engine.Model.InputException">Becomes its message and status 2, as do I/O errors.</exception>
    public abstract ExitStatus Run(Invocation call);
}
