using System.Globalization;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>Numbers for people: no more digits than are known, and enough to tell a share from 1.</summary>
internal static class Figures
{
    /// <summary>Stands where there is no value.</summary>
    public const string None = "-";

    private const int MostDigits = 12;

    /// <summary>A value known in full, without trailing zeros. Nines that lead a number just below 1 do not count as digits.</summary>
    public static string Significant(double value, int digits = 6)
    {
        if (!double.IsFinite(value))
            return None;
        if (value == 0)
            return "0";

        var decimals = digits - 1 - Exponent(value);
        if (value is > 0.99 and < 1 - 1e-12)
            decimals = Math.Max(decimals, Math.Min(digits, 3) - 1 - Exponent(1 - value));
        return Rounded(value, IsPlain(value) ? Math.Max(0, decimals) : decimals, '#');
    }

    /// <summary>A value down to the second digit of its uncertainty.</summary>
    public static string ToMatch(double value, double halfWidth) =>
        IsSpread(halfWidth, value) ? Rounded(value, 1 - Exponent(halfWidth), '0') : Significant(value);

    /// <summary>The mean, with digits to match its interval.</summary>
    public static string Mean(Estimate? estimate) => estimate is null ? None : ToMatch(estimate.Mean, HalfWidth(estimate));

    /// <summary>"± 0.0012", or "0.991 to 1.000" where the interval is lopsided; nothing where it has no width.</summary>
    public static string Interval(Estimate? estimate)
    {
        if (estimate is not { Low: { } low, High: { } high } || !IsSpread(HalfWidth(estimate), estimate.Mean))
            return "";

        var halfWidth = HalfWidth(estimate);
        var isEven = Math.Abs(high - estimate.Mean - halfWidth) <= 0.1 * halfWidth;
        return isEven ? $"± {ToMatch(halfWidth, halfWidth)}" : $"{ToMatch(low, halfWidth)} to {ToMatch(high, halfWidth)}";
    }

    /// <summary>"0.9897 ± 0.0012", or "0.998 (0.991 to 1.000)".</summary>
    public static string WithInterval(Estimate? estimate) => Interval(estimate) switch
    {
        "" => Mean(estimate),
        ['±', ..] and var interval => $"{Mean(estimate)} {interval}",
        var interval => $"{Mean(estimate)} ({interval})",
    };

    public static string Percent(double share, int digits = 3) => double.IsFinite(share) ? Significant(100 * share, digits) + "%" : None;

    /// <summary>"1 case", "10,000 cases".</summary>
    public static string Count(long count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Time on the clock, as "0.42 s", "3 min 05 s" or "2 h 10 min".</summary>
    public static string Elapsed(TimeSpan time) => time.TotalSeconds switch
    {
        < 59.5 => $"{Significant(Math.Round(time.TotalSeconds, 2), 2)} s",
        < 3600 => $"{(int)(time.TotalSeconds + 0.5) / 60} min {(int)(time.TotalSeconds + 0.5) % 60:00} s",
        _ => $"{(long)time.TotalHours} h {time.Minutes:00} min",
    };

    public static double HalfWidth(Estimate estimate) => (estimate.High - estimate.Low) / 2 ?? 0;

    /// <summary>A width at the level of rounding errors is none.</summary>
    private static bool IsSpread(double halfWidth, double value) =>
        double.IsFinite(halfWidth) && double.IsFinite(value) && halfWidth > Math.Abs(value) * Math.Pow(10, -MostDigits);

    private static bool IsPlain(double value) => Math.Abs(value) is >= 1e-6 and < 1e12;

    private static int Exponent(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));

    /// <param name="decimals">Negative to round to tens, hundreds and so on.</param>
    /// <param name="digit">'0' keeps trailing zeros and '#' drops them.</param>
    private static string Rounded(double value, int decimals, char digit)
    {
        if (Math.Abs(value) < 0.5 * Math.Pow(10, -decimals))
            value = 0;
        if (value == 0 && decimals > MostDigits)
            return "0";
        if (!IsPlain(value) && value != 0 && (decimals > 9 || Math.Abs(value) > 1))
            return value.ToString($"0.{new string(digit, Math.Clamp(decimals + Exponent(value), 0, MostDigits))}e0", CultureInfo.InvariantCulture);

        var step = Math.Pow(10, -decimals);
        return (decimals < 0 ? Math.Round(value / step) * step : value).ToString($"0.{new string(digit, Math.Max(0, decimals))}", CultureInfo.InvariantCulture);
    }
}
