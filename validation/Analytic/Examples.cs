using System.Runtime.CompilerServices;
using FleetSim.Engine.Analytic;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Analytic;

internal static class Examples
{
    /// <summary>Solves a file of scenarios/, without its sweep.</summary>
    public static Solution Solve(string name, params string[] settings) =>
        Solver.Solve(Yaml.Study(File.ReadAllText(Path.Combine(Folder(), $"{name}.yaml")), settings).Base);

    private static string Folder([CallerFilePath] string source = "") => Path.Combine(Path.GetDirectoryName(source)!, "..", "..", "scenarios");
}
