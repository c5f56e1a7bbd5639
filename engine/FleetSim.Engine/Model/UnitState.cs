namespace FleetSim.Engine.Model;

/// <summary>What a unit's time is spent on. It is in service in the first two, and stopped in the rest.</summary>
internal enum UnitState : byte
{
    Up,
    Hidden,
    WaitingSpare,
    WaitingShop,
    Transport,
    Repair,
    Preventive,
    Check,
    Inspection,
}

internal static class UnitStates
{
    public const int Count = (int)UnitState.Inspection + 1;

    private static readonly string[] Keys =
        ["up", "hidden", "waiting_spare", "waiting_shop", "transport", "repair", "preventive", "check", "inspection"];

    public static IReadOnlyList<UnitState> All { get; } = Enum.GetValues<UnitState>();

    /// <summary>The state's name in scenarios, metrics and traces.</summary>
    public static string Key(this UnitState state) => Keys[(int)state];

    public static bool CanBeOutage(this UnitState state) => state is >= UnitState.WaitingSpare and <= UnitState.Repair;
}
