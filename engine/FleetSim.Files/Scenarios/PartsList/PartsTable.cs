using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.PartsList;

/// <summary>A table with a row for each part, as the entries that the scenario could have had in its place.</summary>
internal sealed class PartsTable
{
    private const string NameColumn = "part";

    private readonly Table table;
    private readonly Faults faults;
    private long values;

    /// <param name="ignored">The columns that are not for the scenario.</param>
    /// <exception cref="InputException">The header has a fault.</exception>
    public PartsTable(Table table, IEnumerable<string> ignored, string[] fleets, Faults faults)
    {
        (this.table, this.faults) = (table, faults);
        Positions = fleets.ToDictionary(fleet => fleet, _ => new List<Entry>());
        if (table.HeaderLine is null || table.Rows.Count == 0)
            throw TableProblems.Refuse(table.File, $"a parts table needs a header, such as '{NameColumn},count,life.dist,life.mean,repair.time', and a row for each part");

        var names = table.Find(NameColumn);
        var columns = ReadHeader([names, .. ignored.Select(table.Find)], fleets);
        Dictionary<string, int> lines = [];
        foreach (var row in table.Rows)
        {
            var place = table.PlaceOf(row);
            if (values > ScenarioLimits.Values)
                throw TableProblems.Refuse(table.File, $"up to here the table makes more than {ScenarioLimits.Values:N0} values, which is the limit", row.Line);
            if (row[names].Length == 0)
                faults.Add(place, $"this row has no name in the column '{NameColumn}'; give it one, or delete the row");
            else if (!lines.TryAdd(row[names], row.Line))
                faults.Add(place, $"the part {Characters.Quote(row[names])} is in row {lines[row[names]]} too; keep one row for it");
            else
                ReadRow(row[names], row, columns);
        }

        NoteFixedLives();
    }

    public List<Entry> Parts { get; } = [];

    /// <summary>The entries of each fleet's <c>parts</c>.</summary>
    public Dictionary<string, List<Entry>> Positions { get; }

    private List<PartsColumn> ReadHeader(HashSet<int> skipped, string[] fleets)
    {
        var refusals = new Faults();
        Dictionary<string, PartsColumn> columns = [];
        foreach (var index in Enumerable.Range(0, table.Header.Count).Where(index => !skipped.Contains(index)))
        {
            var place = new Place(table.File, table.HeaderLine!.Value, index + 1);
            if (table.Header[index].Length == 0)
            {
                if (table.Rows.Any(row => row[index].Length > 0))
                    refusals.Add(place, $"column {index + 1} has no header; give it one, or list its number under parts_table.ignore");
            }
            else if (PartsColumn.Read(table, index, fleets, refusals) is { } column && !columns.TryAdd(string.Join('.', column.Steps), column))
            {
                refusals.Add(place, $"the column {table.Describe(index)} says the same as column {columns[string.Join('.', column.Steps)].Index + 1}; keep one");
            }
        }

        refusals.ThrowIfAny();
        return [.. columns.Values];
    }

    private void ReadRow(string name, TableRow row, List<PartsColumn> columns)
    {
        var place = table.PlaceOf(row);
        Cell[] cells = [.. columns.Where(column => row[column.Index].Length > 0).Select(column => new Cell(column, column.Cell(table, row, faults)))];
        Parts.Add(new Entry(name, Nest([.. cells.Where(cell => cell.Steps[0] != PartsColumn.Fleets)], 0, FleetKeys.Part, place), place));

        var byFleet = cells.Where(cell => cell.Steps[0] == PartsColumn.Fleets).ToLookup(cell => cell.Steps[1]);
        if (byFleet[PartsColumn.EveryFleet].FirstOrDefault() is { } orphan && !cells.Any(cell => cell.Steps is [PartsColumn.Fleets, _, "count"]))
            faults.Add(orphan.Value.Place, $"this row has {table.Describe(orphan.Column.Index)}, but no count for it to go with");

        values += 2 * (1 + cells.Length + (byFleet.Contains(PartsColumn.EveryFleet) ? Positions.Count : 0));
        var common = Equip(name, byFleet[PartsColumn.EveryFleet], needsCount: false, place);
        foreach (var (fleet, entries) in Positions)
        {
            var entry = byFleet.Contains(fleet) ? Equip(name, byFleet[fleet].Concat(byFleet[PartsColumn.EveryFleet]), needsCount: true, place) : common;
            if (entry is not null)
                entries.Add(entry);
        }
    }

    /// <summary>The part's entry in a fleet, from the first cell for each key; null if the fleet has none of the part.</summary>
    private Entry? Equip(string name, IEnumerable<Cell> cells, bool needsCount, Place row)
    {
        Cell[] own = [.. cells.DistinctBy(cell => cell.Steps[2])];
        var count = Array.Find(own, cell => cell.Steps[2] == "count")?.Value;
        if (count is Scalar { Text: "0" } || (count is null && !needsCount))
            return null;
        return new Entry(name, own is [_] && count is not null ? count : Nest(own, 2, FleetKeys.Group, row), row);
    }

    /// <summary>The node that holds these cells, whose paths are alike up to <paramref name="step"/>.</summary>
    private Node Nest(Cell[] cells, int step, Shape shape, Place row)
    {
        if (Array.Find(cells, cell => cell.Steps.Length == step) is { } whole)
        {
            RefuseBoth(whole, Array.Find(cells, cell => cell != whole));
            return whole.Value;
        }

        var groups = cells.GroupBy(cell => cell.Steps[step]).ToList();
        if (shape.As<ListShape>() is { } list && groups.FindAll(group => int.TryParse(group.Key, out _)) is [var first, ..] items)
        {
            RefuseBoth(first.First(), groups.Except(items).FirstOrDefault()?.First());
            return new Sequence([.. items.OrderBy(item => (item.Key.Length, item.Key)).Select(item => Nest([.. item], step + 1, list.Of, row))], row);
        }

        Shape Inner(string key) => shape.As<SectionShape>()?.Find(key)!.Shape ?? shape.As<NamedShape>()!.Of;
        return new Mapping([.. groups.Select(group => new Entry(group.Key, Nest([.. group], step + 1, Inner(group.Key), row), group.First().Value.Place))], row);
    }

    private void RefuseBoth(Cell one, Cell? other)
    {
        if (other is not null)
            faults.Add(other.Value.Place, $"this row fills both {table.Describe(one.Column.Index)} and {table.Describe(other.Column.Index)}; keep one");
    }

    /// <summary>A spreadsheet's "life" is nearly always a mean.</summary>
    private void NoteFixedLives()
    {
        if (Parts.Find(part => ((Mapping)part.Value)["life"] is Scalar) is { } first)
            table.Note(first.Place.Line, "a plain 'life' is fixed: the part fails at exactly that age. For an MTBF, use life.dist = exponential and life.mean");
    }

    private sealed record Cell(PartsColumn Column, Node Value)
    {
        public string[] Steps => Column.Steps;
    }
}
