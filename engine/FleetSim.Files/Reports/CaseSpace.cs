using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Reports;

/// <summary>A path that the cases vary, or their variant.</summary>
/// <param name="Levels">Its values; in ascending order if all are numbers.</param>
/// <param name="LevelOfCase">The index of each case's value.</param>
/// <param name="Unit">Of the numbers, where they are times.</param>
internal sealed record Dimension(string Path, string Name, IReadOnlyList<Setting> Levels, int[] LevelOfCase, string? Unit)
{
    public bool IsNumeric { get; } = Levels.All(level => level.Number is not null);

    public string Title => MetricWords.Capital(Unit is null ? Name : $"{Name} ({Unit})");

    /// <summary>"pump spares = 4", or "pump swap = 2 h".</summary>
    public static string Describe(Setting setting, TimeUnit unit) => Describe(setting, MetricWords.Path(setting.Path), UnitOf(setting.Path, unit));

    /// <summary>A lognormal's sigma is no time, though a Rayleigh's is; that key goes without a unit.</summary>
    public static string? UnitOf(string path, TimeUnit unit) => path.Split('.') is [_, .., "race", _] or [_, ..,
        "mean" or "median" or "scale" or "sd" or "min" or "max" or "mode" or "life" or "time" or "send" or "return" or "swap" or "lead_time"
        or "transit" or "age" or "every" or "stay" or "horizon" or "warmup" or "specified" or "maximum"] ? unit.Symbol : null;

    public string Describe(int level) => Path.Length == 0 ? Levels[level].Text : Describe(Levels[level], Name, Unit);

    /// <summary>At most so many levels, evenly spread from the first to the last, with one that must be among them.</summary>
    public int[] Some(int most, int including)
    {
        if (Levels.Count <= most)
            return [.. Enumerable.Range(0, Levels.Count)];

        int[] levels = [.. Enumerable.Range(0, most).Select(step => (int)Math.Round(step * (Levels.Count - 1.0) / (most - 1)))];
        levels[levels.Index().MinBy(each => Math.Abs(each.Item - including)).Index] = including;
        return levels;
    }

    private static string Describe(Setting setting, string name, string? unit) =>
        $"{name}\u00a0=\u00a0{setting.Text}{(unit is not null && setting is { Number: not null, Text: [.., >= '0' and <= '9'] } ? $" {unit}" : "")}";
}

/// <summary>The cases of a study as a grid, with a dimension for each thing that varies.</summary>
internal sealed class CaseSpace
{
    private readonly Dictionary<string, int> caseAt = [];

    public CaseSpace(IReadOnlyList<CaseResult> cases, IReadOnlyList<string> paths, TimeUnit unit)
    {
        Setting Value(CaseResult each, string path) =>
            path.Length == 0 ? new("", each.Name ?? "the base case", null) : each.Settings.LastOrDefault(setting => setting.Path == path) ?? new(path, "as written", null);

        Dimension Along(string path)
        {
            Setting[] levels = [.. cases.Select(each => Value(each, path)).Distinct()];
            if (Array.TrueForAll(levels, level => level.Number is not null))
                levels = [.. levels.OrderBy(level => level.Number)];
            var index = levels.Index().ToDictionary(each => each.Item, each => each.Index);
            var name = path.Length == 0 ? "variant" : MetricWords.Path(path);
            return new(path, name, levels, [.. cases.Select(each => index[Value(each, path)])], Dimension.UnitOf(path, unit));
        }

        Count = cases.Count;
        Dimensions = [.. paths.Prepend("").Select(Along).Where(dimension => dimension.Levels.Count > 1)];
        for (var index = 0; index < cases.Count; index++)
            caseAt.TryAdd(string.Join(',', Dimensions.Select(dimension => dimension.LevelOfCase[index])), index);
    }

    public int Count { get; }

    public IReadOnlyList<Dimension> Dimensions { get; }

    /// <summary>The case that differs from another only in these levels, if there is one.</summary>
    public int? Moved(int from, params (Dimension? Dimension, int Level)[] moves)
    {
        int LevelOn(Dimension dimension) =>
            Array.FindIndex(moves, move => ReferenceEquals(move.Dimension, dimension)) is >= 0 and var index ? moves[index].Level : dimension.LevelOfCase[from];

        return caseAt.TryGetValue(string.Join(',', Dimensions.Select(LevelOn)), out var found) ? found : null;
    }

    public string NameOf(int index) => Dimensions.Count == 0 ? $"case {index + 1}" : Describe(index, Dimensions);

    /// <summary>A sentence on the dimensions that a chart does not show; empty if it shows all.</summary>
    public string Held(int index, params Dimension?[] shown) => Describe(index, Dimensions.Except(shown)!) is [_, ..] held ? $" With {held}." : "";

    private static string Describe(int index, IEnumerable<Dimension> dimensions) =>
        string.Join(", ", dimensions.Select(dimension => dimension.Describe(dimension.LevelOfCase[index])));
}
