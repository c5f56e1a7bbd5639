namespace FleetSim.Files.Output;

/// <summary>The files that hold a result in the folder of --out.</summary>
internal static class FileNames
{
    public const string ResultJson = "result.json";
    public const string ResultCsv = "result.csv";
    public const string Curve = "curve.csv";
    public const string Allocation = "allocation.csv";
    public const string BestScenario = "best.yaml";
}
