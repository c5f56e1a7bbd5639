using FleetSim.Files.Text;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>The ends of messages: what to write instead.</summary>
internal static class Advice
{
    private const int MostNamed = 6;

    /// <summary>For a name that is not one of the <paramref name="valid"/> ones.</summary>
    public static string On(string wrong, IEnumerable<string> valid) =>
        Characters.Advice(wrong) ?? Characters.Show(Spelling.Advice(wrong, valid), longest: 1000);

    /// <summary>"a, b and c", or the first few and how many more.</summary>
    public static string List(IReadOnlyList<string> names, string conjunction = "and") => names.Count switch
    {
        1 => names[0],
        <= MostNamed => $"{string.Join(", ", names.SkipLast(1))} {conjunction} {names[^1]}",
        _ => $"{string.Join(", ", names.Take(MostNamed - 1))} {conjunction} {names.Count - MostNamed + 1} more",
    };
}
