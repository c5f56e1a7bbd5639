using System.Text;
using System.Text.Unicode;

namespace FleetSim.Files.Text;

/// <summary>Reads text however an editor or a spreadsheet saved it.</summary>
internal static class TextDecoding
{
    private const int Windows1252 = 1252;

    /// <summary>Decodes UTF-8, UTF-16 or UTF-32, or failing those Windows-1252. The text has no BOM, and its lines end in \n.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>A file does not say its code page: what text that was decoded as Windows-1252 spells in the other common ones.</summary>
    public static IEnumerable<string> OtherReadings(string text)
    {
        var pages = CodePagesEncodingProvider.Instance;
        var bytes = pages.GetEncoding(Windows1252)!.GetBytes(text);
        int[] others = Ascii.IsValid(bytes) ? [] : [1250, 1251, 1253, 1254, 1257, 932, 936, 949, 950, 850, 852, 10000];
        return others.Select(page => pages.GetEncoding(page)!.GetString(bytes));
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsOftenZero(bytes, 1) => Encoding.Unicode,
        _ when IsOftenZero(bytes, 0) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
    };

    /// <summary>UTF-16 with no BOM shows in its digits, spaces and line ends, whose high byte is zero.</summary>
    private static bool IsOftenZero(ReadOnlySpan<byte> bytes, int highByte)
    {
        var pairs = Math.Min(bytes.Length / 2, 1024);
        var zeros = 0;
        for (var i = 0; i < pairs; i++)
            zeros += bytes[(2 * i) + highByte] == 0 && bytes[(2 * i) + 1 - highByte] != 0 ? 1 : 0;
        return bytes.Length % 2 == 0 && 4 * zeros > pairs;
    }
}
