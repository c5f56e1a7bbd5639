using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;

namespace FleetSim.Files.Stored;

/// <summary>The shards of a stored study. Each has a folder such as shards/2-of-3, with its checkpoints and at last a file "done".</summary>
internal sealed class StoredShards(string location, Manifest manifest, Action<string> warn)
{
    private const string DoneName = "done";

    private string Root => Path.Combine(location, "shards");

    /// <summary>Holds the shard's folder while <paramref name="run"/> fills it, and then marks it done.</summary>
    /// <exception cref="InputException">The shard is running already, or the study is split another way.</exception>
    public void Run(Shard shard, Action<ICheckpoints> run)
    {
        CheckSplit(shard.Count);
        using var held = FolderLock.Take(FolderOf(shard), shared: false);
        AtomicFile.RemoveDrafts(FolderOf(shard));
        var checkpoints = CheckpointsOf(shard);
        run(checkpoints);
        SealedFile.Write(Path.Combine(FolderOf(shard), DoneName), $"{DoneLabel} {manifest.Fingerprint} {NameOf(shard)} {checkpoints.CountSound()}", []);
    }

    /// <summary>The numbers of the shards that have not finished, or have been damaged since.</summary>
    /// <exception cref="InputException">The study is split another way.</exception>
    public IReadOnlyList<int> Missing(int count)
    {
        CheckSplit(count);
        return [.. Enumerable.Range(1, count).Where(number => !IsIntact(new Shard(number, count)))];
    }

    /// <summary>The checkpoints of every shard, in order.</summary>
    /// <exception cref="InputException">Names the shards that are missing, doubled or foreign.</exception>
    public IReadOnlyList<ICheckpoints> Gather()
    {
        List<Entry> found = [.. Folders().Select(folder => new Entry(folder, ReadDone(folder)))];
        var ours = found.FindAll(entry => entry.Shard is not null && IsOurs(entry));
        var count = ours.CountBy(entry => entry.Shard!.Value.Count).OrderByDescending(split => split.Value).FirstOrDefault().Key;
        Shard[] shards = [.. Enumerable.Range(1, count).Select(number => new Shard(number, count))];
        var done = ours.Where(entry => entry.Done is not null && entry.Folder == FolderOf(entry.Done.Shard)).Select(entry => entry.Done!.Shard);

        List<Problem> problems = [.. found.Select(entry => FaultOf(entry, count)).OfType<Problem>()];
        if (Lack([.. shards.Except(done).Select(shard => shard.Number)], count) is { } lack)
            problems.Add(new Problem(lack, new Place(location)));
        return problems.Count == 0 ? [.. shards.Select(CheckpointsOf)] : throw new InputException(problems);
    }

    /// <summary>The checkpoints of every shard in order, however far each has come; none if no shard was ever started.</summary>
    public IReadOnlyList<ICheckpoints> Begun()
    {
        var count = Started().FirstOrDefault().Count;
        return [.. Enumerable.Range(1, count).Select(number => CheckpointsOf(new Shard(number, count)))];
    }

    /// <summary>Ascending numbers as "1-5,7", which is also how sbatch takes them.</summary>
    public static string Ranges(IReadOnlyList<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() <= 3 ? string.Join(',', run) : $"{run.First()}-{run.Last()}"));

    private static string DoneLabel => $"fleetsim done {Manifest.Format}";

    private static string NameOf(Shard shard) => $"{shard.Number}-of-{shard.Count}";

    private static Shard? Named(string name) => Shard.TryParse(name.Replace("-of-", "/", StringComparison.Ordinal));

    private static string? Lack(int[] missing, int count) => (count, missing) switch
    {
        (0, _) => "this folder holds no shards of its study; 'fleetsim run FILE --shard I/N --out DIR' makes them",
        (_, []) => null,
        (_, [var one]) => $"shard {one} of {count} is missing or unfinished; run it with --shard {one}/{count}, or submit again",
        _ => $"shards {Ranges(missing)} of {count} are missing or unfinished; run each with --shard I/{count}, or submit again",
    };

    private static DoneMark? ReadDone(string folder) =>
        SealedFile.Read(Path.Combine(folder, DoneName))?.Label is { } label && label.StartsWith(DoneLabel + " ", StringComparison.Ordinal)
        && label.Split(' ') is [.., var fingerprint, var name, var pages] && Named(name) is { } shard && int.TryParse(pages, out var count)
            ? new DoneMark(fingerprint, shard, count)
            : null;

    private string FolderOf(Shard shard) => Path.Combine(Root, NameOf(shard));

    private CheckpointFiles CheckpointsOf(Shard shard) => new(FolderOf(shard), $"shard-{NameOf(shard)}", manifest.Fingerprint, warn);

    private bool IsOurs(Entry entry) => entry.Done is null || entry.Done.Fingerprint == manifest.Fingerprint;

    private IEnumerable<string> Folders() => Directory.Exists(Root) ? Directory.GetDirectories(Root).Order(StringComparer.Ordinal) : [];

    private IEnumerable<Shard> Started() => Folders().Select(folder => Named(Path.GetFileName(folder))).OfType<Shard>();

    private bool IsIntact(Shard shard) =>
        ReadDone(FolderOf(shard)) is { } done && done.Fingerprint == manifest.Fingerprint && done.Shard == shard
        && CheckpointsOf(shard).CountSound() == done.Pages;

    private Problem? FaultOf(Entry entry, int count)
    {
        var fault = entry.Shard switch
        {
            null => null,
            var shard when !IsOurs(entry) => $"this is shard {shard} of another study, or from another build of fleetsim",
            { } shard when shard.Count != count => $"shard {shard} doubles the work of the others, which split the study in {count}",
            { } shard when entry.Folder != FolderOf(shard) => $"this is a copy of shard {shard}, whose place is {FolderOf(shard)}",
            _ => null,
        };
        return fault is null ? null : new Problem($"{fault}; move it out of the folder", new Place(entry.Folder));
    }

    private void CheckSplit(int count)
    {
        if (Started().FirstOrDefault(shard => shard.Count != count) is { Count: > 0 } other)
        {
            throw new InputException(new Problem(
                $"this folder has shard {other}; keep to {other.Count} shards, or give --out a new folder", new Place(location)));
        }
    }

    private sealed record DoneMark(string Fingerprint, Shard Shard, int Pages);

    private sealed record Entry(string Folder, DoneMark? Done)
    {
        public Shard? Shard => Done?.Shard ?? Named(Path.GetFileName(Folder));
    }
}
