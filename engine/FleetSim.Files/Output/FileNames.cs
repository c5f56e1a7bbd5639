namespace FleetSim.Files.Output;

/// <summary>The files of a study's folder that users read.</summary>
internal static class FileNames
{
    public const string ResultJson = "result.json";
    public const string ResultCsv = "result.csv";
    public const string Curve = "curve.csv";
    public const string BestScenario = "best.yaml";
}
