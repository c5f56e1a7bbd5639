namespace FleetSim.Files.Tables;

/// <summary>What a column's name suggests that it holds.</summary>
internal static class ColumnNames
{
    private static readonly string[] CountWords =
        ["count", "n", "no", "nr", "num", "number", "#", "qty", "quantity", "of", "in", "group", "state", "units", "items", "parts", "failures", "failed"];

    public static bool IsLabel(string header) =>
        Words(header) is [.., "id" or "#" or "no" or "nr" or "serial" or "s/n" or "sn" or "index"] or ["unit" or "item" or "task" or "row"] or ["serial", ..];

    public static bool IsCount(string header) =>
        Words(header) is ["count" or "n" or "quantity" or "qty" or "frequency" or "freq" or "units" or "number" or "failures" or "weight"]
        || (Words(header) is [_, _, ..] words && words.All(CountWords.Contains));

    /// <summary>A unit in the plural, and nothing else: "hours".</summary>
    public static bool IsUnit(string header) => TimeText.UnitCalled(header) is not null && header[^1] is 's' or 'S';

    public static bool MentionsTime(string header) =>
        TimeText.UnitInHeader(header) is not null || Words(header).Any(word => word is "time" or "life" or "age" or "duration" or "ttf" or "ttr");

    /// <summary>A measure of age that is no unit of a scenario: "months", "life (km)", "1000 h".</summary>
    public static bool NamesOtherMeasure(string header) =>
        header.ToLowerInvariant().Split([' ', '_', '(', ')', '[', ']', ',', '/'], StringSplitOptions.RemoveEmptyEntries).Any(word => word
            is "month" or "months" or "quarters" or "ms" or "msec" or "milliseconds" or "kh" or "khr" or "thousand" or "thousands" or "1000" or "x1000"
            or "km" or "kilometers" or "kilometres" or "miles" or "mileage" or "cycles" or "kcycles" or "landings" or "starts" or "revolutions" or "rounds");

    /// <summary>Such a column may say whether a unit failed, or something else altogether.</summary>
    public static bool MayBeStatus(string header) =>
        Words(header) is [.., "status" or "state" or "result" or "outcome" or "condition" or "failed" or "broken" or "dead" or "alive" or "working" or "service"];

    public static bool IsStatus(string header) => Words(header) is ["status" or "event" or "failed" or "failure"];

    /// <summary>Yes in such a column means a unit still running.</summary>
    public static bool AsksIfRunning(string header) =>
        Words(header).Any(word => word is "cens" or "running" || word.StartsWith("censor", StringComparison.Ordinal) || word.StartsWith("suspen", StringComparison.Ordinal));

    /// <summary>Yes in such a column means a failure.</summary>
    public static bool AsksIfFailed(string header) => Words(header) is ["failed" or "failure" or "event"];

    private static string[] Words(string header) => header.ToLowerInvariant().Split([' ', '_', '.', '?'], StringSplitOptions.RemoveEmptyEntries);
}
