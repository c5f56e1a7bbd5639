namespace FleetSim.Engine.Model;

/// <summary>The sizes past which a model is refused.</summary>
internal static class Limits
{
    public const int Units = 20_000_000;

    /// <summary>Installed parts, over all units of all fleets.</summary>
    public const int Positions = 50_000_000;

    public const int Spares = 100_000_000;

    public const int SupplyDepth = 100;

    public const int TimelineSteps = 10_000;

    /// <summary>Tasks in the plan of a demonstration test.</summary>
    public const int Tasks = 100_000;

    public const double ShortestHorizonSeconds = 1e-3;

    /// <summary>About 30 million years: what the clock holds in ticks of one second.</summary>
    public const double LongestHorizonSeconds = 1e15;

    /// <summary>Expected events in one replication: about an hour's work.</summary>
    public const double EventsPerReplication = 1e11;

    /// <summary>Events at one instant, beyond <see cref="EventsPerInstantAndPosition"/> for each installed part. More mean that time stands still.</summary>
    public const int EventsPerInstant = 1_000_000;

    public const int EventsPerInstantAndPosition = 20;
}
