using FleetSim.Engine.Model;

namespace FleetSim.Files.Output;

/// <summary>The settings of an allocated stock as a parts table has them: a row a part, a column a site.</summary>
/// <param name="Columns">The keys within a part: <c>spares</c>, or <c>spares.SITE</c> for each site.</param>
internal sealed record StockSheet(IReadOnlyList<string> Columns, IReadOnlyList<(string Part, int[] Levels)> Rows)
{
    public static StockSheet Of(IReadOnlyList<Setting> settings)
    {
        var parts = settings.Select(setting => (Path: setting.Path.Split('.', 3), Level: (int)setting.Number!)).GroupBy(shelf => shelf.Path[1]).ToList();
        return new([.. parts[0].Select(shelf => shelf.Path[2])], [.. parts.Select(part => (part.Key, part.Select(shelf => shelf.Level).ToArray()))]);
    }
}
