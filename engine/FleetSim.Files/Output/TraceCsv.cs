using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Files.Output;

/// <summary>Writes a replication's events as they come, so a trace of any length takes no memory.</summary>
internal static class TraceCsv
{
    private const string Header = "time,event,fleet,unit,part,position,place,detail";

    /// <param name="replicate">Runs the replication, and passes each event to its argument.</param>
    /// <exception cref="InputException">The file cannot be written, or holds something other than a trace.</exception>
    public static void Write(string path, Action<Action<TraceEvent>> replicate)
    {
        try
        {
            CheckTarget(path);
            using var text = new StreamWriter(path);
            var csv = new CsvWriter(text);
            csv.Row(Header.Split(','));
            replicate(line => csv.Number(line.Time).Text(line.Event).Text(line.Fleet).Number(line.Unit > 0 ? line.Unit : null)
                .Text(line.Part).Number(line.Position > 0 ? line.Position : null).Text(line.Place).Text(line.Detail).EndRow());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, $"cannot write the trace: {(fault is DirectoryNotFoundException ? "there is no such folder" : fault.Message)}");
        }
    }

    /// <summary>Going by content keeps a scenario and its data safe under any name or link.</summary>
    private static void CheckTarget(string path)
    {
        if (path.Length == 0)
            throw new InputException(new Problem("--trace needs the name of a file"));
        if (Directory.Exists(path))
            throw Refusal(path, "this is a folder; give --trace the name of a file");
        if (!File.Exists(path))
            return;

        var link = new FileInfo(path);
        if ((link.ResolveLinkTarget(returnFinalTarget: true) ?? link) is not FileInfo { Exists: true, Length: > 0 })
            return;

        var start = new char[Header.Length];
        using var text = new StreamReader(path);
        if (!start.AsSpan(0, text.ReadBlock(start)).SequenceEqual(Header))
            throw Refusal(path, "this file is not a trace, so --trace will not overwrite it; give another name");
    }

    private static InputException Refusal(string path, string message) => new(new Problem(message, new Place(path)));
}
