using System.Globalization;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>Characters that look like others, or like nothing, as word processors and web pages leave them.</summary>
internal static class Characters
{
    private const int LongestQuoted = 80;

    public static bool IsOddSpace(char c) => c > 127 && char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator;

    public static bool IsControl(char c) =>
        char.IsControl(c) || c is '\u200B' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFEFF' or >= '\uFFFE';

    public static bool IsCurlyQuote(char c) => c is (>= '\u2018' and <= '\u201F') or '«' or '»';

    /// <summary>A user's text in quotes, cut short and safe for a terminal.</summary>
    public static string Quote(string text) => $"'{Show(text)}'";

    public static string Show(string text, int longest = LongestQuoted) =>
        string.Concat(text.Take(longest).Select(c => IsControl(c) ? $"\\u{(int)c:X4}" : c.ToString())) + (text.Length > longest ? "..." : "");

    /// <summary>What to say of the first look-alike in a text that was not understood.</summary>
    public static string? Advice(string text) => text.Select(Advice).FirstOrDefault(advice => advice is not null);

    private static string? Advice(char c) => c switch
    {
        '\t' => "it holds a tab; use spaces",
        (>= '\u2010' and <= '\u2015') or '\u2212' => $"it holds a typographic dash ({c}); use a plain -",
        _ when IsCurlyQuote(c) => $"it holds a curly (smart) quote ({c}); use straight quotes",
        _ when IsOddSpace(c) => $"it holds a non-breaking space (U+{(int)c:X4}); use a plain space",
        _ when IsControl(c) => $"it holds an invisible character (U+{(int)c:X4}); delete it",
        _ => null,
    };
}
