using FleetSim.Cli.Commands;
using FleetSim.Cli.Shell;
using FleetSim.Files.Output;

namespace FleetSim.Cli;

internal static class Program
{
    /// <summary>Runs a command line to its end, and gives the exit status.</summary>
    public static int Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation) =>
        (int)new CommandLine(Commands()).Run(arguments, terminal, cancellation);

    /// <summary>In the order in which the help lists them.</summary>
    private static IEnumerable<CliCommand> Commands()
    {
        yield return new InitCommand();
        yield return new CheckCommand();
        yield return new RunCommand();
        yield return new SolveCommand();
        yield return new VerifyCommand();
        yield return new OptimizeCommand();
        yield return new FitCommand();
        yield return new DemoCommand();
        yield return new ReportCommand();
        yield return new SubmitCommand();
        yield return new MergeCommand();
        yield return new SchemaCommand();
    }

    private static int Main(string[] arguments)
    {
        var terminal = Terminal.OfProcess();
        using var interruption = new Interruption();
        try
        {
            return Run(arguments, terminal, interruption.Token);
        }
        catch (Exception fault) when (Environment.GetEnvironmentVariable("FLEETSIM_DEBUG") is null)
        {
            terminal.Tell($"fleetsim {Product.Version} met a fault of its own: {fault.GetBaseException().Message}");
            terminal.Tell("Please report it, with the input and what the same command prints when FLEETSIM_DEBUG=1 is set.");
            return (int)ExitStatus.OwnFault;
        }
    }
}
