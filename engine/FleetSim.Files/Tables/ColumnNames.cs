namespace FleetSim.Files.Tables;

/// <summary>What a column's name suggests that it holds.</summary>
internal static class ColumnNames
{
    public static bool IsLabel(string header) =>
        Words(header) is [.., "id" or "#" or "no" or "nr" or "serial" or "s/n" or "sn" or "index"] or ["unit" or "item" or "task" or "row"] or ["serial", ..];

    public static bool IsCount(string header) =>
        Words(header) is ["count" or "n" or "quantity" or "qty" or "frequency" or "freq" or "units" or "number" or "failures" or "weight"];

    /// <summary>A unit in the plural, and nothing else: "hours".</summary>
    public static bool IsUnit(string header) => TimeText.UnitCalled(header) is not null && header[^1] is 's' or 'S';

    public static bool MentionsTime(string header) =>
        TimeText.UnitInHeader(header) is not null || Words(header).Any(word => word is "time" or "life" or "age" or "duration" or "ttf" or "ttr");

    public static bool IsStatus(string header) => Words(header) is ["status" or "event" or "failed" or "failure"];

    /// <summary>Yes in such a column means a unit still running.</summary>
    public static bool AsksIfRunning(string header) =>
        Words(header).Any(word => word is "cens" or "running" || word.StartsWith("censor", StringComparison.Ordinal) || word.StartsWith("suspen", StringComparison.Ordinal));

    /// <summary>Yes in such a column means a failure.</summary>
    public static bool AsksIfFailed(string header) => Words(header) is ["failed" or "failure" or "event"];

    private static string[] Words(string header) => header.ToLowerInvariant().Split([' ', '_', '.', '?'], StringSplitOptions.RemoveEmptyEntries);
}
