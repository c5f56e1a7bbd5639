using FleetSim.Engine.Model;

namespace FleetSim.Files.Stored;

/// <summary>Replaces files whole or not at all, whenever the process dies or the disk fills.</summary>
internal static class AtomicFile
{
    private const string DraftPrefix = ".fleetsim-draft-";

    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var folder = Path.GetDirectoryName(path)!;

        // Shards on several machines may write the same file at once.
        var draft = Path.Combine(folder, DraftPrefix + Path.GetRandomFileName());
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception fault) when (CauseOf(fault) is { } cause)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new InputException(new Problem($"cannot be written: {cause}. Once that is put right, the same command resumes", new Place(path)));
        }
    }

    /// <summary>Removes what killed writers left in a folder. Nobody else may be writing there.</summary>
    public static void RemoveDrafts(string folder)
    {
        foreach (var draft in Directory.Exists(folder) ? Directory.GetFiles(folder, DraftPrefix + "*") : [])
            File.Delete(draft);
    }

    private static string? CauseOf(Exception fault) => fault switch
    {
        IOException or UnauthorizedAccessException => fault.Message.Split(" : '")[0].TrimEnd('.'),

        // How .NET reports EFBIG.
        ArgumentOutOfRangeException { ParamName: "value" } => "File too large",
        _ => null,
    };
}
