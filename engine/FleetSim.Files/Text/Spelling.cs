namespace FleetSim.Files.Text;

/// <summary>Helps a user from a wrong name to the right one.</summary>
internal static class Spelling
{
    private const int MostListed = 12;
    private const int LongestCompared = 200;

    /// <summary>The end of a message about an unknown name: "did you mean 'x'?", or else the names to choose from.</summary>
    public static string Advice(string wrong, IEnumerable<string> valid)
    {
        string[] names = [.. valid];
        if (Nearest(wrong, names) is { } nearest)
            return $"did you mean '{nearest}'?";
        if (names.Length <= MostListed)
            return names.Length == 0 ? "there is none to choose from" : $"choose from {string.Join(", ", names)}";
        var closest = names.OrderBy(name => Distance(wrong, name)).Take(MostListed / 2);
        return $"choose from {string.Join(", ", closest)} and {names.Length - (MostListed / 2)} more";
    }

    /// <summary>The valid name that a slip of the fingers could have turned into <paramref name="wrong"/>, if any.</summary>
    public static string? Nearest(string wrong, IEnumerable<string> valid)
    {
        var (best, least) = ((string?)null, Math.Clamp((wrong.Length + 1) / 3, 1, 4) + 1);
        foreach (var name in valid)
        {
            if (Math.Abs(name.Length - wrong.Length) < least && Distance(wrong, name) is var distance && distance < least)
                (best, least) = (name, distance);
        }

        return best;
    }

    /// <summary>Letters added, dropped, changed or swapped with a neighbour, whatever their case.</summary>
    private static int Distance(string from, string to)
    {
        var a = from[..Math.Min(from.Length, LongestCompared)].ToUpperInvariant();
        var b = to[..Math.Min(to.Length, LongestCompared)].ToUpperInvariant();
        int[] older = new int[b.Length + 1], last = [.. Enumerable.Range(0, b.Length + 1)], row = new int[b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            (older, last, row) = (last, row, older);
        }

        return last[b.Length];
    }
}
