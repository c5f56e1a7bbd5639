using System.Text.RegularExpressions;
using FleetSim.Validation.Batch;
using Markdig.Syntax;

namespace FleetSim.Validation.Manual;

/// <summary>
/// Does what a page says, in a shell. A block marked <c>title="NAME"</c> is saved as that file, or added to its end. The lines of an
/// <c>sh</c> block are run. So are those after a <c>$</c> in a <c>console</c> block, which must print what the block shows.
/// </summary>
/// <param name="home">Where <c>dotnet tool install --global</c> is made to install.</param>
internal sealed partial class Reader(string folder, string home)
{
    private const string Refresh = "FLEETSIM_UPDATE_DOCS";

    public string Folder { get; private set; } = folder;

    /// <summary>Where the shell looks first for <c>fleetsim</c>.</summary>
    public string Tools { get; set; } = Path.Combine(home, ".dotnet", "tools");

    public Dictionary<string, string> Variables { get; } = new()
    {
        // The tests' own build has analysed the code, and a build must leave no process behind.
        ["RunAnalyzers"] = "false",
        ["MSBUILDDISABLENODEREUSE"] = "1",
        ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
        ["DOTNET_NOLOGO"] = "1",
        ["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false",
        ["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false",
    };

    /// <summary>Runs a command that must succeed, and gives what a terminal would show.</summary>
    public string Run(string command)
    {
        Skip.If(OperatingSystem.IsWindows(), "The manual's commands are for a POSIX shell.");
        Dictionary<string, string> variables = new(Variables) { ["PATH"] = $"{Tools}:{Environment.GetEnvironmentVariable("PATH")}" };
        if (command.StartsWith("dotnet tool ", StringComparison.Ordinal))
            (variables["DOTNET_CLI_HOME"], variables["NUGET_PACKAGES"]) = (home, Path.Combine(home, "packages"));

        // A first build on a busy machine takes minutes.
        using var shell = ChildProcess.Start("sh", ["-ec", $"cd \"$0\"; exec 2>&1; {command}", Folder], variables);
        var outcome = ChildProcess.Finish(shell, minutes: 6);
        Assert.True(outcome.Status == 0, $"'{command}' ended with status {outcome.Status}:\n{outcome.Output}{outcome.Error}");
        return outcome.Output;
    }

    /// <param name="except">A command that is not to be run.</param>
    public void Follow(ManualPage page, string? except = null)
    {
        var refreshed = page.Text;
        HashSet<string> begun = [];
        foreach (var block in page.Blocks)
        {
            var text = block.Lines.ToString();
            if (FileOf(block) is { } file)
                File.WriteAllText(file, (begun.Add(file) ? "" : File.ReadAllText(file)) + text + "\n");
            else if (block.Info == "sh")
                text.Split('\n').Where(line => line != except).ToList().ForEach(line => Type(line));
            else if (block.Info == "console")
                refreshed = refreshed.Replace(text, string.Join('\n', Prompt().Split(text).Skip(1).SelectMany(Replay)));
        }

        if (Environment.GetEnvironmentVariable(Refresh) is not null)
            File.WriteAllText(page.Location, refreshed);
        else if (refreshed != page.Text)
            Assert.Fail(Differences(page, refreshed));
    }

    private static string Differences(ManualPage page, string refreshed)
    {
        string[] shown = page.Text.Split('\n'), printed = refreshed.Split('\n');
        return string.Join('\n', [
            $"{page.Location} shows what is not printed. With {Refresh}=1 this test rewrites it; then check the prose around the figures.",
            .. shown.Except(printed).Select(line => $"shown:   {line}"),
            .. printed.Except(shown).Select(line => $"printed: {line}")]);
    }

    private string? FileOf(FencedCodeBlock block) =>
        Title().Match(block.Arguments ?? "") is { Success: true } title ? Path.Combine(Folder, title.Groups[1].Value) : null;

    private string[] Replay(string commandAndOutput)
    {
        var lines = commandAndOutput.TrimEnd('\n').Split('\n');
        var printed = Type(lines[0]).TrimEnd().Split('\n');
        return [$"$ {lines[0]}", .. Transcript.Excerpt(lines[1..], Array.ConvertAll(printed, line => line.TrimEnd()))];
    }

    private string Type(string command)
    {
        if (!command.StartsWith("cd ", StringComparison.Ordinal))
            return Run(command);
        Folder = Run($"{command}; pwd").TrimEnd('\n');
        return "";
    }

    [GeneratedRegex("^title=\"(.+)\"$")]
    private static partial Regex Title();

    [GeneratedRegex(@"^\$ ", RegexOptions.Multiline)]
    private static partial Regex Prompt();
}
