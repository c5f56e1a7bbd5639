using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Collects a table's faults: the first few in full, the rest as a count.</summary>
internal sealed class TableProblems(string file)
{
    private const int MostShown = 20;
    private const int LongestQuote = 40;

    private readonly List<Problem> shown = [];
    private int count;

    public static InputException Refuse(string file, string message, int line = 0) => new(new Problem(message, new Place(file, line)));

    /// <summary>A cell for a message: short, on one line, and with nothing that a terminal would obey.</summary>
    public static string Quote(string cell)
    {
        var start = string.Concat(cell.EnumerateRunes().Take(LongestQuote));
        return $"'{string.Concat(start.Select(c => char.IsControl(c) ? ' ' : c))}{(start.Length < cell.Length ? "..." : "")}'";
    }

    /// <summary>The first few of a list that may be long.</summary>
    public static string Some(IEnumerable<string> items)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(MostShown)) + (all.Count > MostShown ? $" and {all.Count - MostShown} more" : "");
    }

    public void Add(int line, string message)
    {
        if (++count <= MostShown)
            shown.Add(new Problem(message, new Place(file, line)));
    }

    public void ThrowIfAny()
    {
        if (count == 0)
            return;

        Problem[] rest = count > MostShown ? [new Problem($"and {count - MostShown} more faults", new Place(file))] : [];
        throw new InputException([.. shown.OrderBy(problem => problem.Place?.Line), .. rest]);
    }
}
