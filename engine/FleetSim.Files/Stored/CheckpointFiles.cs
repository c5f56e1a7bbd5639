using FleetSim.Engine.Studies;

namespace FleetSim.Files.Stored;

/// <summary>The checkpoints of one run or shard, a file for each page.</summary>
/// <param name="owner">"run-1" or "shard-2-of-3": it starts each file's name.</param>
internal sealed class CheckpointFiles(string folder, string owner, string fingerprint, Action<string> warn) : ICheckpoints
{
    private const string Extension = ".checkpoint";

    /// <summary>The pages that have a file, sound or not.</summary>
    public IEnumerable<int> Pages => Directory.EnumerateFiles(folder, $"{owner}.*{Extension}")
        .Select(path => int.TryParse(Path.GetFileName(path).AsSpan()[(owner.Length + 1)..^Extension.Length], out var page) ? page : -1)
        .Where(page => page >= 0);

    public byte[]? Read(int page)
    {
        if (!File.Exists(PathOf(page)))
            return null;

        var file = SealedFile.Read(PathOf(page));
        if (file?.Label == LabelOf(page))
            return file.Content;
        warn($"{PathOf(page)} {(file is null ? "is damaged" : "belongs to another study or shard")}; its work is done again");
        return null;
    }

    public void Write(int page, ReadOnlySpan<byte> content) => SealedFile.Write(PathOf(page), LabelOf(page), content);

    public bool IsSound(int page) => SealedFile.Read(PathOf(page))?.Label == LabelOf(page);

    private string PathOf(int page) => Path.Combine(folder, $"{owner}.{page}{Extension}");

    private string LabelOf(int page) => $"fleetsim checkpoint {Manifest.Format} {fingerprint} {owner} {page}";
}
