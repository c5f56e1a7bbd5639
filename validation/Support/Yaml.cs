using System.Runtime.CompilerServices;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;

namespace FleetSim.Validation.Support;

/// <summary>Scenarios written in a test. Each setting is PATH=VALUE, as for --set; data files are looked for in scenarios/.</summary>
internal static class Yaml
{
    /// <summary>The repository's scenarios/ folder.</summary>
    public static string Examples { get; } = Path.GetFullPath(Path.Combine(SourceFolder(), "..", "..", "scenarios"));

    public static ScenarioFile File(string text, params string[] settings) => ScenarioFile.Parse(text, "test.yaml", Examples, settings);

    public static Study Study(string text, params string[] settings) => File(text, settings).Study;

    public static StudyCase Case(string text, params string[] settings) => Study(text, settings).Base;

    public static FleetModel Fleet(string text, params string[] settings) => (FleetModel)Case(text, settings).System;

    /// <summary>A file of scenarios/, named without its extension.</summary>
    public static Study Example(string name, params string[] settings) => ScenarioFile.Load(Path.Combine(Examples, $"{name}.yaml"), settings).Study;

    /// <summary>The lines of the message with which a scenario is refused.</summary>
    public static string[] Faults(string text, params string[] settings) =>
        Assert.Throws<InputException>(() => File(text, settings)).Message.Split('\n');

    private static string SourceFolder([CallerFilePath] string source = "") => Path.GetDirectoryName(source)!;
}
