using System.CommandLine;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;

namespace FleetSim.Cli.Shell;

/// <summary>--trace FILE.</summary>
internal sealed class TraceOption : Option<string?>
{
    public TraceOption()
        : base("--trace")
    {
        Description = "Write the events of the first replication (of the first case) as CSV.";
        HelpName = "FILE";
    }

    /// <summary>Does nothing without the option.</summary>
    public void Write(Invocation call, Study study, RunOptions options)
    {
        if (call.Get(this) is { } path)
            TraceCsv.Write(path, write => StudyRunner.Trace(study, options, write, call.Cancellation));
    }
}
