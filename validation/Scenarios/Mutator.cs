using System.Text.RegularExpressions;

namespace FleetSim.Validation.Scenarios;

/// <summary>Spoils a scenario or a table at random. Most edits keep the syntax, so that the engine gets its share of odd input.</summary>
internal sealed partial class Mutator(Random random)
{
    private static readonly string[] Numbers =
    [
        "0", "0", "1", "1", "2", "3", "7", "64", "65", "1000", "1e5", "2e7", "1e9", "1e15", "1e30", "1e99", "1e308", "9223372036854775807", "-1",
        "0.5", "0.49999", "0.999999999", "0.01", "1e-3", "1e-6", "1e-9", "1e-17", "1e-99", "1e-308", "1 s", "1000 y",
    ];

    private static readonly string[] Times =
    [
        "#", "{dist: exponential, mean: #}", "{dist: exponential, rate: #}", "{dist: weibull, shape: #, scale: #}", "{dist: rayleigh, sigma: #}",
        "{dist: lognormal, mean: #, sigma: #}", "{dist: lognormal, median: #, sigma: 10}", "{dist: normal, mean: #, sd: #}",
        "{dist: gamma, shape: #, mean: #}", "{dist: uniform, min: 0, max: #}", "{dist: triangular, min: 0, mode: 0, max: #}",
        "{dist: empirical, data: times.csv, column: hours}", "{dist: best, fit: lives.csv, column: hours, status: state}",
    ];

    private static readonly string[] Marks =
    [
        "{", "}", "[", "]", ",", ":", ": ", "- ", "? ", "&a ", "*a", "<<: ", "!", "!!", "|", ">", "'", "\"", "\\", "#", "%", "---\n", "...\n", "\n", " ",
        "\t", ";", ".", "=", "null", "{}", "[]", "\u00A0", "\0", "\e", "é", "😀", "\uFEFF",
    ];

    private static readonly string[] Words =
    [
        .. Spot.Sections().SelectMany(section => section.Keys).SelectMany(key => (key.Shape.As<Files.Scenarios.Format.TextShape>()?.Choices ?? []).Append(key.Name)),
    ];

    /// <summary>What was changed, to show with a failure.</summary>
    public List<string> Edits { get; } = [];

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string Spoil(string text)
    {
        for (var edits = Pick([1, 1, 1, 2, 2, 4]); edits > 0; edits--)
        {
            text = random.Next(20) switch
            {
                < 10 => Replace(text, Number(), _ => Pick(Numbers)),
                < 13 => Replace(text, Distribution(), _ => Time()),
                < 15 => Replace(text, Pair(), _ => ""),
                15 => Replace(text, Word(), _ => Pick(Words)),
                16 => Replace(text, Word(), _ => Word().Matches(text) is { Count: > 0 } words ? Pick<Match>(words).Value : ""),
                17 => Replace(text, Line(), line => Pick(["", line + line, " " + line, line.TrimStart()])),
                _ => Replace(text, Character(), character => Pick([Pick(Marks), Pick(Marks) + character, ""])),
            };
        }

        return text;
    }

    /// <summary>PATH=VALUE, with any key of the format now and then as the last step.</summary>
    public string Setting(IReadOnlyList<string> paths)
    {
        var path = Pick(paths) + Pick(["", "", "", $".{Pick(Words)}"]);
        var value = Pick([Pick(Numbers), Pick(Numbers), Time(), Pick(Words), Pick(Marks), "null"]);
        Edits.Add(Pick([$"{path}={value}", $"{path}={value}", $"sweep.{path}=[{value}, {Pick(Numbers)}]", $"variants.v={{{path}: {value}}}"]));
        return Edits[^1];
    }

    [GeneratedRegex(@"(?<=[ ,\[])[0-9][0-9.e]*( (min|h|d|wk|y)\b)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"\{dist:[^{}]*\}|(?<=(time|send|swap|transit|stay): )[0-9.]+(?=[,}\n])")]
    private static partial Regex Distribution();

    [GeneratedRegex(@", \w+: ([^,{}\[\n]+|\{[^{}]*\})|(?<=\n) +\w+: .+\n")]
    private static partial Regex Pair();

    [GeneratedRegex("[a-z_]+")]
    private static partial Regex Word();

    [GeneratedRegex(".*\n")]
    private static partial Regex Line();

    [GeneratedRegex(".", RegexOptions.Singleline)]
    private static partial Regex Character();

    private string Time() => string.Concat(Pick(Times).Select(c => c == '#' ? Pick(Numbers) : $"{c}"));

    private string Replace(string text, Regex pattern, Func<string, string> change)
    {
        if (pattern.Matches(text) is not { Count: > 0 } matches)
            return text;
        var match = Pick<Match>(matches);
        var (before, changed) = (text[..match.Index], change(match.Value));
        Edits.Add($"line {before.Count('\n') + 1}: {before[Math.Max(0, before.Length - 24)..]}«{match.Value} → {changed}»".Replace("\n", "\\n"));
        return before + changed + text[(match.Index + match.Length)..];
    }
}
