using System.CommandLine;
using FleetSim.Cli.Shell;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Batch;

/// <summary>
/// --out DIR. A command opens the folder before its work, simulates with <see cref="StudyFolder.Resuming"/> options, and ends with
/// its <c>WriteResult</c>. Without the option there is no folder.
/// </summary>
internal sealed class OutOption : Option<string?>
{
    public OutOption()
        : base("--out")
    {
        Description = "Store the inputs, the result and report.html in this folder. An interrupted simulation resumes from it.";
        HelpName = "DIR";
        Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var folder }] && string.IsNullOrWhiteSpace(folder))
                result.AddError("--out needs the name of a folder");
        });
    }

    public static IReadOnlyList<StoredInput> InputsOf(ScenarioFile scenario) =>
        [.. scenario.Resolve().Files.Select(file => new StoredInput(file.Path, file.Content))];

    /// <param name="engine">The name of the engine, if the command simulates.</param>
    /// <param name="shared">Whether other shards may use the folder meanwhile.</param>
    public StudyFolder? Open(Invocation call, ScenarioFile scenario, string? engine = null, bool shared = false) =>
        call.Get(this) is null ? null : Open(call, InputsOf(scenario), engine, shared);

    /// <param name="inputs">Everything that the result follows from, the main file first.</param>
    /// <param name="subfolder">For a command that stores several studies.</param>
    public StudyFolder? Open(Invocation call, IReadOnlyList<StoredInput> inputs, string? engine = null, bool shared = false, string subfolder = "")
    {
        if (call.Get(this) is not { } location)
            return null;

        var manifest = ThisBuild.ManifestOf(call.Parsed.CommandResult.Command.Name, engine, inputs);
        return StudyFolder.Open(Path.Combine(location, subfolder), manifest, inputs, warning => call.Warn(warning), shared);
    }
}
