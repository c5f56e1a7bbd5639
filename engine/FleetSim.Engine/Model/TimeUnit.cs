namespace FleetSim.Engine.Model;

/// <summary>A unit of time. Every duration and rate in a model is in its scenario's unit.</summary>
internal sealed record TimeUnit(string Symbol, double Seconds)
{
    public static TimeUnit Second { get; } = new("s", 1);

    public static TimeUnit Minute { get; } = new("min", 60);

    public static TimeUnit Hour { get; } = new("h", 3600);

    public static TimeUnit Day { get; } = new("d", 24 * 3600);

    public static TimeUnit Week { get; } = new("wk", 7 * 24 * 3600);

    public static TimeUnit Year { get; } = new("y", 8760 * 3600);

    public static IReadOnlyList<TimeUnit> All { get; } = [Second, Minute, Hour, Day, Week, Year];
}
