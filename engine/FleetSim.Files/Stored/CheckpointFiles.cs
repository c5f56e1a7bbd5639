using FleetSim.Engine.Studies;

namespace FleetSim.Files.Stored;

/// <summary>The checkpoints of one run or shard, a file for each page.</summary>
/// <param name="owner">"run-1" or "shard-2-of-3": it starts each file's name.</param>
internal sealed class CheckpointFiles(string folder, string owner, string fingerprint, Action<string> warn) : ICheckpoints
{
    private const string Extension = ".checkpoint";

    public byte[]? Read(int page)
    {
        if (!File.Exists(PathOf(page)))
            return null;

        var file = SealedFile.Read(PathOf(page));
        if (file?.Label == LabelOf(page))
            return file.Content;
        warn($"{PathOf(page)} {(file is null ? "is damaged" : "belongs to another study, build or shard")}; its work is done again");
        return null;
    }

    public void Write(int page, ReadOnlySpan<byte> content) => SealedFile.Write(PathOf(page), LabelOf(page), content);

    /// <summary>The number of pages that can be read.</summary>
    public int CountSound() => Directory.EnumerateFiles(folder, $"{owner}.*{Extension}").Count(path =>
        int.TryParse(Path.GetFileNameWithoutExtension(path).Split('.')[^1], out var page) && SealedFile.Read(path)?.Label == LabelOf(page));

    private string PathOf(int page) => Path.Combine(folder, $"{owner}.{page}{Extension}");

    private string LabelOf(int page) => $"fleetsim checkpoint {Manifest.Format} {fingerprint} {owner} {page}";
}
