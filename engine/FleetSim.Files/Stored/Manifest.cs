using System.IO.Hashing;
using System.Text;
using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;

namespace FleetSim.Files.Stored;

/// <summary>A file that a result follows from, by its path within the stored folder.</summary>
internal sealed record StoredInput(string Name, byte[] Content)
{
    /// <summary>The input that holds what a command line adds: the main file's name, and then a line for each option.</summary>
    public const string OptionsName = "options.txt";
}

/// <summary>What a stored folder holds: its study.json.</summary>
/// <param name="Command">The command whose result it is: run, verify, solve, optimize, fit or demo.</param>
/// <param name="Version">Of fleetsim.</param>
/// <param name="Build">Tells apart programs of one version whose code differs, and whose work must therefore not be mixed.</param>
/// <param name="Engine">Null where nothing is simulated.</param>
/// <param name="Inputs">The names of the stored inputs; the scenario or the table comes first.</param>
/// <param name="Fingerprint">A hash of all the rest, with the content of the inputs.</param>
internal sealed record Manifest(string Command, string Version, string Build, string? Engine, IReadOnlyList<string> Inputs, string Fingerprint)
{
    public const string FileName = "study.json";

    /// <summary>Of the whole folder.</summary>
    public const int Format = 1;

    public static Manifest Of(string command, string version, string build, string? engine, IReadOnlyList<StoredInput> inputs)
    {
        var hash = new XxHash128();
        hash.Append(Encoding.UTF8.GetBytes($"{command}\n{version}\n{build}\n{engine}\n"));
        foreach (var input in inputs)
        {
            hash.Append(Encoding.UTF8.GetBytes($"{input.Name}\n{input.Content.Length}\n"));
            hash.Append(input.Content);
        }

        return new Manifest(command, version, build, engine, [.. inputs.Select(input => input.Name)], Convert.ToHexStringLower(hash.GetCurrentHash()));
    }

    /// <exception cref="InputException">The folder holds no stored study, or one of a later format.</exception>
    public static Manifest Read(string folder) => TryRead(folder) ?? throw new InputException(new Problem(
        !Directory.Exists(folder) ? "there is no such folder; name one that was given to --out"
        : File.Exists(Path.Combine(folder, FileName)) ? $"its {FileName} is damaged; the command that made the folder writes it again"
        : $"this is no stored study, since it has no {FileName}; name a folder that was given to --out",
        new Place(folder)));

    /// <summary>Null if it is missing or damaged.</summary>
    /// <exception cref="InputException">It is of a later format.</exception>
    public static Manifest? TryRead(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            return null;

        try
        {
            using var document = JsonDocument.Parse(File.ReadAllBytes(path));
            return Parse(document.RootElement, path);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            return null;
        }
    }

    public void Write(string folder) => AtomicFile.Write(Path.Combine(folder, FileName), stream => JsonOutput.Write(stream, json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("version", Version);
        json.WriteString("build", Build);
        json.WriteString("command", Command);
        json.WriteString("engine", Engine);
        json.WriteStrings("inputs", Inputs);
        json.WriteString("fingerprint", Fingerprint);
        json.WriteEndObject();
    }));

    /// <summary>How the stored study differs from the one wanted.</summary>
    public string DifferenceFrom(Manifest wanted) =>
        Command != wanted.Command ? $"it was made by 'fleetsim {Command}'"
        : OtherMaker(wanted.Version, wanted.Build) is { } maker ? maker
        : Engine != wanted.Engine ? $"it was made with --engine {Engine}"
        : "its scenario, data or settings differ";

    /// <summary>Says which other fleetsim made the study; null if the one given did.</summary>
    public string? OtherMaker(string version, string build) =>
        Version != version ? $"it was made by fleetsim {Version}, and this is {version}"
        : Build != build ? $"it was made by another build of fleetsim {Version}"
        : null;

    private static Manifest Parse(JsonElement json, string path)
    {
        string Text(string name) => json.GetProperty(name).GetString() ?? throw new FormatException();

        var (format, fingerprint) = (json.GetProperty("format").GetInt32(), Text("fingerprint"));
        if (format > Format)
        {
            throw new InputException(new Problem(
                $"this has format {format}, and fleetsim {Product.Version} reads {Format}; use a later version", new Place(path)));
        }

        string[] inputs = [.. json.GetProperty("inputs").EnumerateArray().Select(name => name.GetString() ?? throw new FormatException())];
        if (inputs.Length == 0 || Array.Exists(inputs, name => Path.IsPathRooted(name) || name.Split('/', '\\').Contains("..")))
            throw new FormatException();
        return new Manifest(Text("command"), Text("version"), Text("build"), json.GetProperty("engine").GetString(), inputs, fingerprint);
    }
}
