using System.Globalization;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads numbers and durations, and says what is wrong with those that are none.</summary>
internal static class Numbers
{
    /// <summary>A finite number, or a duration in <paramref name="unit"/> if one is given.</summary>
    public static double? Parse(string text, TimeUnit? unit)
    {
        var (digits, own) = Split(text);
        if ((own is not null && unit is null) || !double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            return null;
        value = own is null || own == unit ? value : value * own.Seconds / unit!.Seconds;

        // Adding zero turns -0 into 0.
        return double.IsFinite(value) ? value + 0.0 : null;
    }

    /// <summary>The number and the unit of a duration; all of the text if it ends in no unit.</summary>
    public static (string Digits, TimeUnit? Unit) Split(string text)
    {
        var symbol = Letters(text);
        var unit = symbol.Length == 0 ? null : TimeUnit.All.FirstOrDefault(unit => unit.Symbol == symbol);
        return unit is null ? (text, null) : (text[..^symbol.Length], unit);
    }

    /// <summary>Why a text is no number of this shape, to follow the key's path.</summary>
    public static string Explain(string text, NumberShape shape, Shape whole) =>
        $"must be {whole.Describe()}, not {Characters.Quote(text)}" + (Cause(text, shape) is { } cause ? $": {cause}" : "");

    /// <summary>The bound that a value breaks, to follow "must be"; null if it keeps them all.</summary>
    public static string? BrokenBound(double value, NumberShape shape)
    {
        if (shape.IsWhole && !double.IsInteger(value))
            return "a whole number";
        if (shape is { Min: 0, Max: 1 } && value > 1)
            return $"{(shape.BelowMax ? "below" : "at most")} 1 (a share, not a percentage)";
        if (value < shape.Min || (shape.AboveMin && value == shape.Min))
            return $"{(shape.AboveMin ? "above" : "at least")} {Show(shape.Min)}";
        if (value > shape.Max || (shape.BelowMax && value == shape.Max))
            return $"{(shape.BelowMax ? "below" : "at most")} {Show(shape.Max)}";
        return value != 0 && Math.Abs(value) < 1 / ScenarioLimits.Magnitude ? $"no nearer to 0 than {Show(1 / ScenarioLimits.Magnitude)}" : null;
    }

    /// <summary>Whether a count is written as half of Europe writes thousands. Nobody gives a count three decimals.</summary>
    public static bool LooksGrouped(string text) => text.Length <= 7 && text is [>= '1' and <= '9', .., '.', '0', '0', '0'];

    public static string Show(double value) => value.ToString("G12", CultureInfo.InvariantCulture).Replace('E', 'e').Replace("e+", "e");

    private static string? Cause(string text, NumberShape shape)
    {
        var letters = Letters(text);
        var digits = text[..^letters.Length].Trim();
        if (Characters.Advice(text) is { } advice)
            return advice;
        if (text.TrimStart('+', '-', '.').ToUpperInvariant() is "NAN" or "INF" or "INFINITY")
            return "NaN and infinity cannot be used; give a finite number";
        if (text.EndsWith('%') && Parse(text[..^1], null) is { } percent)
            return $"write a percentage as a share, {Show(percent / 100)}";
        if (letters.Length > 0 && Parse(digits, null) is not null)
            return shape.IsDuration ? "the units are s, min, h, d, wk and y" : "it takes no unit";
        if (digits.Any(char.IsAsciiDigit) && digits.All(c => char.IsAsciiDigit(c) || c is ',' or '.' or ' ' or '_' or '\'' or '-' or 'e' or 'E'))
            return Separators(digits);
        if (text.Split(':') is [_, _, ..] fields && fields.All(field => Parse(field, null) is not null))
            return shape.IsDuration ? "write a time with a unit, such as 90 min for 1:30" : null;
        return text.Contains(':', StringComparison.Ordinal) ? "if that is meant as keys, put a space after each colon" : null;
    }

    private static string? Separators(string digits)
    {
        var groups = digits.Split(',', '.', ' ', '_', '\'');
        var decimalComma = $"a decimal comma must be a point, as in {Characters.Show(digits.Replace(',', '.'))}";
        if (groups is [var before, var after] && digits.Contains(',', StringComparison.Ordinal))
        {
            return after.Length == 3 && before is not "0"
                ? $"leave out a thousands separator, as in {Characters.Show(before + after)}; {decimalComma}"
                : decimalComma;
        }

        return groups.Skip(1).Any(group => group.Length == 3) ? "leave out thousands separators, and use a point for decimals" : null;
    }

    private static string Letters(string text)
    {
        var start = text.Length;
        while (start > 0 && char.IsLetter(text[start - 1]))
            start--;
        return text[start..];
    }
}
