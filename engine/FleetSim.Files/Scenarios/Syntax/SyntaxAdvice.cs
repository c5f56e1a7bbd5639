using FleetSim.Engine.Model;
using YamlDotNet.Core;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>Says why a text is not YAML, in a user's terms.</summary>
internal static class SyntaxAdvice
{
    /// <summary>Refuses what a parser would take for part of a word or the end of the text, and so misread without complaint.</summary>
    public static void RefuseOddCharacters(string text, string name)
    {
        var faults = new Faults();
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            number++;
            if (line.IndexOfAnyInRange('\0', '\b') is >= 0 and var control)
            {
                var message = $"this is not a text file, or is damaged: it holds the control character U+{(int)line[control]:X4}";
                throw new InputException(new Problem(message, new Place(name, number, control + 1)));
            }

            if (OddSeparator(line) is >= 0 and var column)
                faults.Add(new Place(name, number, column + 1), $"a non-breaking space (U+{(int)line[column]:X4}); use a plain space");

            // YamlDotNet ends a line, and so a comment, at these, where an editor shows none.
            if (line.IndexOfAny('\u0085', '\u2028', '\u2029') is >= 0 and var unseen)
                faults.Add(new Place(name, number, unseen + 1), $"an invisible line break (U+{(int)line[unseen]:X4}); delete it");

            // It passes over such a line as a directive that it does not know, and closes every open section.
            if (line is ['%', ..] && !line.StartsWith("%YAML") && !line.StartsWith("%TAG"))
                faults.Add(new Place(name, number, 1), "a comment starts with #, not %");
        }

        faults.ThrowIfAny();
    }

    public static Problem Explain(string text, string message, Mark start, Mark end, Func<Mark, Place> placeOf)
    {
        var lines = text.Split('\n');
        var last = Math.Clamp((int)Math.Max(start.Line, end.Line), 1, lines.Length);
        var first = Math.Clamp((int)Math.Min(start.Line, end.Line), 1, last);
        Problem At(int line, int index, string cause) => new(cause, placeOf(new Mark(0, line, index + 1)));

        var reach = message.Contains(" tab ", StringComparison.Ordinal) ? lines.Length : Math.Min(last + 1, lines.Length);
        for (var number = first; number <= reach; number++)
        {
            var line = lines[number - 1];
            if (line.AsSpan(0, line.Length - line.TrimStart().Length).IndexOf('\t') is >= 0 and var tab)
                return At(number, tab, "a tab in the indentation; YAML is indented with spaces only");
        }

        if (Unclosed(lines, last) is var (openLine, openIndex))
            return At(openLine, openIndex, $"this {lines[openLine - 1][openIndex]} is not closed, or a comma or a colon is amiss after it");

        var advice = Characters.Advice(lines[last - 1]) ?? Usual(message);
        return new Problem($"not valid YAML: {Characters.Show(message.TrimEnd('.'), longest: 200)}; {advice}", placeOf(start));
    }

    private static string Usual(string message) =>
        message.Contains("quoted scalar", StringComparison.Ordinal)
            ? "close the quote, and write a path with / or in single quotes"
            : "check the indentation, put a space after each colon, and put quotes round text that holds ': '";

    /// <summary>The first odd space that stands where YAML needs a real one.</summary>
    private static int OddSeparator(ReadOnlySpan<char> line)
    {
        var separating = true;
        for (var i = 0; i < line.Length && line[i] is not ('#' or '"' or '\''); i++)
        {
            if (separating && Characters.IsOddSpace(line[i]))
                return i;
            separating = line[i] is ':' or ',' or '{' or '[' || (separating && line[i] is ' ' or '-');
        }

        return -1;
    }

    /// <summary>The innermost bracket that is opened by line <paramref name="last"/> and never closed.</summary>
    private static (int Line, int Index)? Unclosed(string[] lines, int last)
    {
        List<(int Line, int Index)> open = [];
        foreach (var (number, line) in lines.Index())
        {
            for (var i = 0; i < line.Length && line[i] != '#'; i++)
            {
                if (line[i] is '{' or '[')
                    open.Add((number + 1, i));
                else if (line[i] is '}' or ']' && open.Count > 0)
                    open.RemoveAt(open.Count - 1);
            }
        }

        return open.FindLastIndex(bracket => bracket.Line <= last) is >= 0 and var index ? open[index] : null;
    }
}
