using FleetSim.Cli.Shell;
using FleetSim.Files.Scenarios;

namespace FleetSim.Cli.Commands;

internal sealed class SchemaCommand()
    : CliCommand("schema", "Print the JSON Schema of scenario files, for an editor.", $"schema > {StarterFiles.SchemaName}")
{
    public override ExitStatus Run(Invocation call)
    {
        call.Terminal.Output.Write(StarterFiles.Schema());
        call.Terminal.Output.Flush();
        return ExitStatus.Done;
    }
}
