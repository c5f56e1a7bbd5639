namespace FleetSim.Engine.Analytic;

/// <summary>The published approximations, as results and <c>optimize.using</c> name them.</summary>
internal static class ApproximationNames
{
    public const string GeorgievNikolov = "georgiev-nikolov";
    public const string Stupak = "stupak";
    public const string BiocaninPavlovic = "biocanin-pavlovic";
    public const string Metric = "metric";
    public const string VariMetric = "vari-metric";
    public const string Iec61508 = "iec-61508";
    public const string Nominal = "nominal";

    public static IReadOnlyList<string> All { get; } = [GeorgievNikolov, Stupak, BiocaninPavlovic, Metric, VariMetric, Iec61508, Nominal];
}
