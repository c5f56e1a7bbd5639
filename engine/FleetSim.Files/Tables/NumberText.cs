using System.Globalization;

namespace FleetSim.Files.Tables;

/// <summary>Numbers as people write them: with either decimal mark, and with the other, spaces or apostrophes between thousands.</summary>
internal static class NumberText
{
    private const int Longest = 100;

    public static bool IsNumber(ReadOnlySpan<char> text) => Parse(text, '.') is not null || Parse(text, ',') is not null;

    /// <summary>The finite number that the text spells with this decimal mark, or null.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char decimalMark)
    {
        if (text.Length is 0 or > Longest)
            return null;

        Span<char> plain = stackalloc char[Longest];
        text.CopyTo(plain);
        plain = plain[..text.Length];
        foreach (ref var c in plain)
            c = ToAscii(c);

        var start = plain[0] is '+' or '-' ? 1 : 0;
        var end = plain.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var mark ? mark : plain.Length;
        if (!IsGroupedWell(plain[start..end]))
            return null;

        var length = start;
        for (var i = start; i < plain.Length; i++)
        {
            if (i >= end && plain[i] is '.' or ',' && plain[i] != decimalMark)
                return null;
            if (i >= end || char.IsAsciiDigit(plain[i]))
                plain[length++] = plain[i] == decimalMark ? '.' : plain[i];
        }

        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;
    }

    private static char ToAscii(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        '\u2212' => '-',
        '\u00A0' or '\u202F' or '\u2009' => ' ',
        '\u2019' => '\'',
        _ => c,
    };

    /// <summary>Digits alone, or groups of three after one kind of mark; with commas also India's 12,34,567.</summary>
    private static bool IsGroupedWell(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
            return true;
        if (first is 0 or > 3 || whole[0] == '0' || whole[first] is not ('.' or ',' or ' ' or '\''))
            return false;

        var rest = whole[(first + 1)..];
        foreach (var range in rest.Split(whole[first]))
        {
            var group = rest[range];
            var isIndian = group.Length == 2 && first <= 2 && whole[first] == ',' && range.End.Value < rest.Length;
            if (group.ContainsAnyExceptInRange('0', '9') || (group.Length != 3 && !isIndian))
                return false;
        }

        return true;
    }
}
