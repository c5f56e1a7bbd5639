using FleetSim.Engine.Replications;

namespace FleetSim.Files.Output;

/// <summary>Writes a replication's events as they come, so a trace of any length takes no memory.</summary>
internal static class TraceCsv
{
    /// <summary>Writes the header, and gives what writes each event.</summary>
    public static Action<TraceEvent> Start(CsvWriter csv)
    {
        csv.Row("time", "event", "fleet", "unit", "part", "position", "place", "detail");
        return line => csv.Number(line.Time).Text(line.Event).Text(line.Fleet).Number(line.Unit > 0 ? line.Unit : null)
            .Text(line.Part).Number(line.Position > 0 ? line.Position : null).Text(line.Place).Text(line.Detail).EndRow();
    }

    /// <summary>Whether a file is empty or holds an earlier trace: all that a new trace may replace.</summary>
    public static bool MayReplace(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
            return true;

        var header = "time,event,fleet,unit,part,position,place,detail\n"u8;
        Span<byte> start = stackalloc byte[header.Length];
        using var file = File.OpenRead(path);
        return file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length && start.SequenceEqual(header);
    }
}
