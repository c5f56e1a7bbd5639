using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>How results spell verdicts, standings and quantities.</summary>
internal static class ResultNames
{
    private static readonly string[] Verdicts = ["agrees", "disagrees", "inconclusive"];
    private static readonly string[] Standings = ["best", "close", "worse", "misses", "unknown"];
    private static readonly string[] Quantities = ["share", "probability", "count", "level", "time", "money", "money_per_time"];

    public static string Key(this Verdict verdict) => Verdicts[(int)verdict];

    public static string Key(this Standing standing) => Standings[(int)standing];

    public static string Key(this Quantity quantity) => Quantities[(int)quantity];

    public static Verdict VerdictOf(string? key) => (Verdict)IndexOf(Verdicts, key);

    public static Standing StandingOf(string? key) => (Standing)IndexOf(Standings, key);

    public static Quantity QuantityOf(string? key) => (Quantity)IndexOf(Quantities, key);

    private static int IndexOf(string[] keys, string? key) =>
        Array.IndexOf(keys, key) is >= 0 and var index ? index : throw new FormatException($"'{key}' is none of {string.Join(", ", keys)}.");
}
