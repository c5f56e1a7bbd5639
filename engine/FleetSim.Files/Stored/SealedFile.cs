using System.IO.Hashing;
using System.Text;

namespace FleetSim.Files.Stored;

/// <summary>A line of text that says whose the file is, then its content, then a checksum of both.</summary>
internal sealed record SealedFile(string Label, byte[] Content)
{
    private const int ChecksumBytes = 8;

    public static void Write(string path, string label, ReadOnlySpan<byte> content)
    {
        byte[] body = [.. Encoding.UTF8.GetBytes(label + "\n"), .. content];
        AtomicFile.Write(path, stream =>
        {
            stream.Write(body);
            stream.Write(XxHash64.Hash(body));
        });
    }

    /// <summary>Null if the file is missing or damaged.</summary>
    public static SealedFile? Read(string path)
    {
        ReadOnlySpan<byte> bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        if (bytes.Length < ChecksumBytes)
            return null;

        var body = bytes[..^ChecksumBytes];
        var lineEnd = body.IndexOf((byte)'\n');
        return lineEnd >= 0 && bytes.EndsWith(XxHash64.Hash(body))
            ? new SealedFile(Encoding.UTF8.GetString(body[..lineEnd]), body[(lineEnd + 1)..].ToArray())
            : null;
    }
}
