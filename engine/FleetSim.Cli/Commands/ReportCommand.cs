using System.CommandLine;
using FleetSim.Cli.Shell;
using FleetSim.Files.Output;
using FleetSim.Files.Reports;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Commands;

internal sealed class ReportCommand : CliCommand
{
    private readonly Argument<string> location = new("DIR") { Description = "A folder that was given to --out." };
    private readonly Option<long?> threads = CommonOptions.Threads();

    public ReportCommand()
        : base("report", "Draw the report of a stored result again.", "report runs/pool")
    {
        Arguments.Add(location);
        Options.Add(threads);
    }

    /// <summary>How a command with --out ends. Its result is stored and printed by now, and no fault in drawing may change its status.</summary>
    public static void Follow(Invocation call, StudyFolder? folder)
    {
        if (folder is null)
            return;

        try
        {
            call.Note($"the report is {Draw(call, folder.Location)}");
        }
        catch (Exception fault) when (fault.GetBaseException() is not OperationCanceledException)
        {
            call.Warn($"the result is stored, but its report was not drawn; 'fleetsim report {ShellWords.Join([folder.Location])}' tries again. {fault.Message}");
        }
    }

    public override ExitStatus Run(Invocation call)
    {
        var path = Draw(call, call.Get(location));
        call.Print(
            page => page.Line(path),
            json =>
            {
                json.WriteStartObject();
                json.WriteVersion();
                json.WriteString("report", path);
                json.WriteEndObject();
            },
            csv =>
            {
                csv.Row("report");
                csv.Row(path);
            });
        return ExitStatus.Done;
    }

    /// <summary>Every command that draws has --threads.</summary>
    private static string Draw(Invocation call, string folder) =>
        Report.Write(folder, new((int?)call.Parsed.GetValue<long?>("--threads"), call.Cancellation));
}
