namespace FleetSim.Files.Scenarios;

/// <summary>The sizes past which a scenario file is refused.</summary>
internal static class ScenarioLimits
{
    public const int FileBytes = 16_000_000;

    public const int Nesting = 40;

    /// <summary>Keys and values, counting those of an alias each time it is used.</summary>
    public const int Values = 2_000_000;

    public const int Cases = 100_000;

    public const int NameLength = 200;

    public const long Replications = 1_000_000_000_000;

    public const int FaultsShown = 50;

    /// <summary>Times and rates lie between this and its inverse, so that their squares are finite too.</summary>
    public const double Magnitude = 1e100;

    public const double Cost = 1e30;
}
