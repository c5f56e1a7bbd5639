using System.Text;
using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;

namespace FleetSim.Files.Stored;

/// <summary>The folder given to --out, held for one study until it is disposed.</summary>
internal sealed class StudyFolder : IDisposable
{
    private const string CheckpointsName = "checkpoints";

    private readonly FileStream held;
    private readonly Action<string> warn;
    private int runs;

    private StudyFolder(string location, Manifest manifest, FileStream held, Action<string> warn) =>
        (Location, Manifest, this.held, this.warn) = (location, manifest, held, warn);

    public string Location { get; }

    public Manifest Manifest { get; }

    public StoredShards Shards => new(Location, Manifest, warn);

    private bool MayWithdraw { get; init; }

    /// <summary>Takes a new or empty folder, or one that holds this very study, and stores the inputs in it.</summary>
    /// <param name="warn">Told of damaged checkpoints.</param>
    /// <param name="shared">For shards, which work in one folder side by side.</param>
    /// <exception cref="InputException">The folder holds something else, or is in use. It is left untouched.</exception>
    public static StudyFolder Open(string location, Manifest manifest, IReadOnlyList<StoredInput> inputs, Action<string> warn, bool shared = false)
    {
        var isNew = !Holds(location, manifest, inputs);
        if (isNew)
        {
            using var alone = FolderLock.Take(location, shared: false, () => !Holds(location, manifest, inputs));
            if (!Holds(location, manifest, inputs))
                manifest.Write(location);
        }

        var folder = new StudyFolder(location, manifest, FolderLock.Take(location, shared)!, warn) { MayWithdraw = isNew && !shared };
        try
        {
            if (!shared)
            {
                foreach (var subfolder in inputs.Select(input => Path.GetDirectoryName(input.Name)!).Append(CheckpointsName).Distinct())
                    AtomicFile.RemoveDrafts(Path.Combine(location, subfolder));
            }

            foreach (var input in inputs.Where(input => !IsStored(location, input)))
                folder.Write(input.Name, stream => stream.Write(input.Content));
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Whether the folder holds this study already; if not, it is free for it.</summary>
    /// <exception cref="InputException">It holds something else.</exception>
    public static bool Holds(string location, Manifest wanted, IReadOnlyList<StoredInput> inputs)
    {
        if (File.Exists(location))
            throw Refusal(location, "this is a file");

        // Listed before the manifest is read, since a shard that is setting the folder up writes its manifest first.
        var stranger = Directory.Exists(location) ? Directory.EnumerateFileSystemEntries(location).Select(Path.GetFileName).FirstOrDefault(IsContent) : null;
        if (Manifest.TryRead(location) is { } found)
            return found.Fingerprint == wanted.Fingerprint ? true : throw Refusal(location, $"this folder holds another study: {found.DifferenceFrom(wanted)}");

        var hasLostItsManifest = File.Exists(Path.Combine(location, FolderLock.FileName)) && inputs.All(input => IsStored(location, input));
        return stranger is null || hasLostItsManifest ? false : throw Refusal(location, $"this folder holds other files, such as '{stranger}'");
    }

    /// <summary>The inputs of a stored study, for going on with it.</summary>
    /// <exception cref="InputException">They were changed.</exception>
    public static IReadOnlyList<StoredInput> ReadInputs(string location, Manifest manifest)
    {
        StoredInput[] inputs = [.. manifest.Inputs
            .Where(name => File.Exists(Path.Combine(location, name)))
            .Select(name => new StoredInput(name, File.ReadAllBytes(Path.Combine(location, name))))];
        if (Manifest.Of(manifest.Command, manifest.Version, manifest.Build, manifest.Engine, inputs).Fingerprint == manifest.Fingerprint)
            return inputs;
        throw new InputException(new Problem(
            $"the stored inputs ({string.Join(", ", manifest.Inputs)}) have been changed or removed; the command that made the folder writes them again",
            new Place(location)));
    }

    /// <summary>The options with checkpoints in this folder. Runs made with them resume, if they are made in the same order as before.</summary>
    public RunOptions Resuming(RunOptions options) => options with
    {
        Checkpoints = () => new CheckpointFiles(Path.Combine(Location, CheckpointsName), $"run-{++runs}", Manifest.Fingerprint, warn),
    };

    public void WriteResult(StudyResult result) => WriteResult(json => json.WriteResult(result), csv => csv.WriteResult(result));

    /// <summary>Stores what --format json and --format csv print. The JSON comes last, so a folder that has it is complete.</summary>
    public void WriteResult(Action<Utf8JsonWriter> json, Action<CsvWriter> csv)
    {
        WriteCsv(FileNames.ResultCsv, csv);
        Write(FileNames.ResultJson, stream => JsonOutput.Write(stream, json));
    }

    public void WriteCsv(string name, Action<CsvWriter> csv) => Write(name, stream =>
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        csv(new CsvWriter(text));
    });

    /// <summary>Replaces a file of the folder, whole or not at all.</summary>
    public void Write(string name, Action<Stream> write) => AtomicFile.Write(Path.Combine(Location, name), write);

    /// <summary>A study that failed before it stored any work frees the folder, so that the mended scenario is not refused as another.</summary>
    public void Dispose()
    {
        using var release = held;
        if (!MayWithdraw)
            return;

        string[] setUp = [.. Manifest.Inputs.Select(name => name.Split('/')[0]).Distinct(), Manifest.FileName];
        var entries = new DirectoryInfo(Location).GetFileSystemInfos().Where(entry => IsContent(entry.Name)).ToList();
        if (!entries.TrueForAll(entry => setUp.Contains(entry.Name)))
            return;
        foreach (var entry in entries.OrderBy(entry => entry.Name == Manifest.FileName))
        {
            if (entry is DirectoryInfo data)
                data.Delete(recursive: true);
            else
                entry.Delete();
        }
    }

    private static bool IsContent(string? name) => name is not (FolderLock.FileName or "lost+found" or ['.', ..]);

    private static bool IsStored(string location, StoredInput input) =>
        new FileInfo(Path.Combine(location, input.Name)) is { Exists: true } file
        && file.Length == input.Content.Length
        && File.ReadAllBytes(file.FullName).AsSpan().SequenceEqual(input.Content);

    private static InputException Refusal(string location, string reason) =>
        new(new Problem($"{reason}. Give --out a new or empty folder", new Place(location)));
}
