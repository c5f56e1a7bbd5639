namespace FleetSim.Validation.Support;

/// <summary>A user's folder, for one test.</summary>
internal sealed class Desk : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("fleetsim-");

    public string Folder => root.FullName;

    public string In(params string[] names) => Path.Combine([Folder, .. names]);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(In(name))!);
        File.WriteAllBytes(In(name), content);
        return In(name);
    }

    /// <summary>Runs a command on a scenario saved as s.yaml. Messages name files without the folder.</summary>
    public Cli.Outcome Run(string scenario, string command, params string[] options)
    {
        var outcome = Cli.Run([command, Write("s.yaml", scenario), .. options]);
        return outcome with { Error = outcome.Error.Replace(Folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal) };
    }

    /// <summary>The JSON of a run that must succeed.</summary>
    public string Result(string scenario, params string[] settings)
    {
        var outcome = Run(scenario, "run", ["--format", "json", "--threads", "1", .. settings.SelectMany(setting => new[] { "--set", setting })]);
        Assert.True(outcome.Status == 0, outcome.Error);
        return outcome.Output;
    }

    public void Dispose() => root.Delete(recursive: true);
}
