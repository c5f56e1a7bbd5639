using System.Text;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>Writes nodes in one fixed way, so that equal scenarios give equal text.</summary>
internal static class YamlWriter
{
    // A section, its named things and their keys each get a line; what is deeper stays on its key's line.
    private const int BlockLevels = 3;

    /// <summary>One line of YAML.</summary>
    public static string Line(Node node) => node switch
    {
        Scalar scalar => Word(scalar.Text),
        Sequence list => $"[{string.Join(", ", list.Items.Select(Line))}]",
        Mapping mapping => $"{{{string.Join(", ", Sorted(mapping).Select(entry => $"{Word(entry.Key)}: {Line(entry.Value)}"))}}}",
        OwnDistribution own => Word(own.Distribution.GetType().Name),
        _ => "null",
    };

    /// <param name="keepsOrder">Tells by its dotted path whether the order of a section's keys has a meaning.</param>
    public static string Document(Mapping root, Predicate<string> keepsOrder)
    {
        var text = new StringBuilder();
        Write(root, "", 0);
        return text.ToString();

        void Write(Mapping mapping, string path, int level)
        {
            foreach (var entry in keepsOrder(path) ? mapping.Entries : Sorted(mapping))
            {
                text.Append(' ', 2 * level).Append(Word(entry.Key)).Append(':');
                if (entry.Value is Mapping { Entries.Count: > 0 } inner && level + 1 < BlockLevels)
                {
                    text.Append('\n');
                    Write(inner, level == 0 ? entry.Key : $"{path}.{entry.Key}", level + 1);
                }
                else
                {
                    text.Append(' ').Append(Line(entry.Value)).Append('\n');
                }
            }
        }
    }

    private static IEnumerable<Entry> Sorted(Mapping mapping) => mapping.Entries.OrderBy(entry => entry.Key, StringComparer.Ordinal);

    private static string Word(string text) => IsPlain(text) ? text : $"\"{string.Concat(text.Select(Escape))}\"";

    private static bool IsPlain(string text) =>
        !YamlReader.IsNull(text)
        && (char.IsLetterOrDigit(text[0]) || text is ['-' or '+' or '.', >= '0' and <= '9', ..])
        && text[^1] != ' '
        && text.All(c => char.IsLetterOrDigit(c) || c is ' ' or '.' or '_' or '-' or '+' or '/');

    private static string Escape(char c) =>
        c is '"' or '\\' ? $"\\{c}" : Characters.IsControl(c) || Characters.IsOddSpace(c) ? $"\\u{(int)c:X4}" : c.ToString();
}
