using System.Security.Cryptography;
using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>A file that a scenario refers to.</summary>
/// <param name="Reference">Its path as the scenario has it.</param>
/// <param name="Path">Where it was found, for messages.</param>
internal sealed record DataFile(string Reference, string Path, byte[] Content)
{
    /// <summary>Where its copy lies beside a stored scenario.</summary>
    public string StoredPath => StoredPathOf(Reference);

    public static string StoredPathOf(string reference)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(reference)), 0, 6);
        var name = reference[(reference.LastIndexOfAny(['/', '\\']) + 1)..].TakeLast(100);
        return $"inputs/{hash}-{string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' ? c : '_'))}";
    }
}

/// <summary>Reads each of a scenario's data files once, so that all its cases see the same data.</summary>
internal sealed class DataFiles(string folder)
{
    private readonly Lock gate = new();
    private readonly SortedDictionary<string, DataFile> files = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Reference, object Purpose), object> made = [];

    public string Folder => folder;

    /// <summary>The files read so far, in the ordinal order of their references.</summary>
    public IReadOnlyList<DataFile> All
    {
        get
        {
            lock (gate)
                return [.. files.Values];
        }
    }

    /// <exception cref="InputException">The file cannot be read, or is too large.</exception>
    public static byte[] ReadBytes(string path, int limit)
    {
        InputException Refuse(string cause) => new(new Problem($"cannot read '{Characters.Show(path, longest: 500)}': {cause}"));
        try
        {
            if (Directory.Exists(path))
                throw Refuse("it is a folder, not a file");

            // A pipe has no length to ask for.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream();
            var block = new byte[1 << 16];
            while (stream.Read(block) is > 0 and var count && content.Length <= limit)
                content.Write(block, 0, count);
            return content.Length <= limit ? content.ToArray() : throw Refuse($"it is larger than {limit / 1_000_000} MB, which is the limit");
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Refuse($"there is no such file{Nearest(path)}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refuse(Characters.Show(error.Message, longest: 200));
        }
    }

    /// <exception cref="InputException">The file cannot be read, or <paramref name="read"/> refuses it.</exception>
    public T Read<T>(string reference, object purpose, Func<DataFile, T> read)
        where T : class
    {
        lock (gate)
        {
            if (!files.TryGetValue(reference, out var file))
                files[reference] = file = Open(reference);
            if (!made.TryGetValue((reference, purpose), out var thing))
                made[(reference, purpose)] = thing = read(file);
            return (T)thing;
        }
    }

    private static string Nearest(string path)
    {
        var parent = Path.GetDirectoryName(Path.GetFullPath(path));
        var names = Directory.Exists(parent) ? Directory.EnumerateFiles(parent, "*", new EnumerationOptions()).Take(10_000) : [];
        var nearest = Text.Spelling.Nearest(Path.GetFileName(path), names.Select(name => Path.GetFileName(name)));
        return nearest is null ? "" : $"; did you mean {Characters.Quote(nearest)}?";
    }

    private DataFile Open(string reference)
    {
        var stored = Path.Combine(folder, DataFile.StoredPathOf(reference));
        var path = File.Exists(stored) ? stored : Path.Combine(folder, reference.Replace('\\', '/'));
        return new DataFile(reference, path, ReadBytes(path, Tables.TableLimits.Bytes));
    }
}
