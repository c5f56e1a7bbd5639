using System.Globalization;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>Figures and lists inside warnings.</summary>
internal static class Wording
{
    private const int MostNamed = 3;

    public static string Number(double value, int digits = 6) =>
        Math.Abs(value) is >= 1e4 and < 1e12 ? value.ToString("0", CultureInfo.InvariantCulture) : value.ToString($"g{digits}", CultureInfo.InvariantCulture);

    /// <summary>Significant digits that show the gap between two numbers to two digits.</summary>
    public static int DigitsToTell(double one, double other) =>
        (int)Math.Clamp(2 + Math.Ceiling(Math.Log10(Math.Max(Math.Abs(one), Math.Abs(other)) / Math.Abs(one - other))), 3, 15);

    public static string Time(double value, TimeUnit unit) => $"{Number(value, 10)} {unit.Symbol}";

    /// <summary>"a", "a and b", or "a, b, c and 12 more".</summary>
    public static string Some(IReadOnlyList<string> names) => names.Count switch
    {
        1 => names[0],
        <= MostNamed + 1 => $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}",
        _ => $"{string.Join(", ", names.Take(MostNamed))} and {Number(names.Count - MostNamed)} more",
    };

    /// <summary>The next number up that has two significant digits.</summary>
    public static double RoundUp(double value) =>
        double.Parse((Math.Ceiling((value / Step(value)) - 1e-9) * Step(value)).ToString("g3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double Step(double value) => value > 0 ? Math.Pow(10, Math.Floor(Math.Log10(value)) - 1) : 1;
}
