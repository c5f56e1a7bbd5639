using System.Globalization;

namespace FleetSim.Files.Reports.Charts;

/// <summary>The room that text takes in a chart. The reader's font is unknown, so widths err on the wide side of Helvetica's.</summary>
internal static class Lettering
{
    public const double Size = 13;

    /// <summary>Has no width. OxyPlot takes "^{" and "_{" for a superscript and a subscript, unless this parts them.</summary>
    private const string Joiner = "\u2060";

    public static string Guard(string text) => Output.PlainText.Of(text).Replace("{", Joiner + "{", StringComparison.Ordinal);

    public static string Unguard(string text) => text.Replace(Joiner, "", StringComparison.Ordinal);

    public static double Width(string text) => Size * text.Sum(character => character switch
    {
        'i' or 'j' or 'l' or '.' or ',' or ':' or ';' or '\'' or '|' or ' ' => 0.3,
        'f' or 'r' or 't' or 'I' or '(' or ')' or '-' or '/' => 0.39,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' or '+' or '=' or '≈' => 0.95,
        >= 'A' and <= 'Z' => 0.74,
        < '\u0370' => 0.62,
        < '\u2e80' => 0.7,
        _ => char.IsSurrogate(character) ? 0.65 : 1,
    });

    /// <summary>Drops the middle of a text that is too wide, since names tend to differ at either end.</summary>
    public static string Fit(string text, double room)
    {
        if (Width(text) <= room)
            return text;

        var letters = new StringInfo(text);
        var all = letters.LengthInTextElements;
        string Keeping(int count) => $"{letters.SubstringByTextElements(0, (count + 1) / 2)}…{letters.SubstringByTextElements(all - (count / 2))}";
        return Enumerable.Range(2, Math.Max(0, all - 2)).Select(Keeping).TakeWhile(shorter => Width(shorter) <= room).LastOrDefault("…");
    }
}
