using System.Text.RegularExpressions;

namespace FleetSim.Validation.Manual;

/// <summary>A command's output as a page shows it, where a line of three dots stands for lines left out.</summary>
internal static partial class Transcript
{
    private const string Gap = "...";

    /// <summary>
    /// The passages of <paramref name="printed"/> that <paramref name="shown"/> means to show. They are found by their words and not
    /// their numbers, so that a page can be refreshed. If one is not there, the whole output.
    /// </summary>
    public static string[] Excerpt(string[] shown, string[] printed)
    {
        List<string> excerpt = [];
        for (int line = 0, next = 0; line < shown.Length;)
        {
            if (shown[line] == Gap)
            {
                excerpt.Add(shown[line++]);
                continue;
            }

            string[] passage = [.. shown.Skip(line).TakeWhile(text => text != Gap)];
            var first = line == 0 ? 0 : Find(printed, passage[0], next);
            line += passage.Length;
            var last = first < 0 ? -1
                : line == shown.Length ? printed.Length - 1
                : Find(printed, passage[^1], first + passage.Length - 1) is >= 0 and var found ? found
                : Find(printed, passage[^1], first);
            if (last < 0)
                return printed;
            excerpt.AddRange(printed[first..(next = last + 1)]);
        }

        return [.. excerpt];
    }

    private static int Find(string[] lines, string like, int from) =>
        from > lines.Length ? -1 : Array.FindIndex(lines, from, line => Figures().Replace(line, "") == Figures().Replace(like, ""));

    [GeneratedRegex(@"[\d.,\s█]+")]
    private static partial Regex Figures();
}
