using System.Text;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies;

/// <summary>Joins the warnings of a study's cases, so that ten thousand cases do not give ten thousand lines.</summary>
internal static class CaseWarnings
{
    /// <summary>Each warning once, with the cases it applies to. Of warnings that differ only in their figures, the first speaks for all.</summary>
    /// <param name="warningsOf">The warnings of the case at an index.</param>
    public static IEnumerable<string> Join(IReadOnlyList<CaseResult> cases, Func<int, IEnumerable<string>> warningsOf)
    {
        if (cases.Count == 1)
            return warningsOf(0).Distinct();

        return Enumerable.Range(0, cases.Count)
            .SelectMany(index => warningsOf(index).Distinct(), (index, text) => new Warning(cases[index], text))
            .GroupBy(warning => WithoutFigures(warning.Text))
            .Select(group => Word([.. group], cases.Count));
    }

    private static string Word(List<Warning> alike, int cases)
    {
        var first = alike[0];
        var isSame = alike.TrueForAll(warning => warning.Text == first.Text);
        if (isSame && alike.Count == cases)
            return first.Text;

        var others = alike.Count == 1 ? "" : $" (and {(isSame ? "" : "likewise ")}in {alike.Count - 1} more)";
        return $"in {CaseNames.Of(first.Case.Name, first.Case.Settings)}{others}: {first.Text}";
    }

    /// <summary>Drops the words that start with a figure, and so keeps names such as <c>bay2</c> and <c>parts.7.failures</c> apart.</summary>
    private static string WithoutFigures(string text)
    {
        var shape = new StringBuilder();
        foreach (var word in text.Split(' '))
        {
            if (word.AsSpan().TrimStart("(±-") is not [>= '0' and <= '9', ..])
                shape.Append(word).Append(' ');
        }

        return shape.ToString();
    }

    private sealed record Warning(CaseResult Case, string Text);
}
