using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.PartsList;

/// <summary>Puts the rows of <c>parts_table</c> into the scenario's tree, where settings and cases reach them like any other key.</summary>
internal static class PartsImport
{
    /// <param name="notes">Receives what was skipped or assumed in the table.</param>
    /// <exception cref="InputException">The table cannot be read, so that all else would be faulted for its missing parts.</exception>
    public static Mapping Expand(Mapping tree, string folder, Faults faults, List<string> notes)
    {
        if (tree[FleetKeys.PartsTable] is null)
            return tree;

        var context = new ReadingContext(tree, new DataFiles(folder), faults);
        var source = new Field(tree, ModelFormat.Root, context)[FleetKeys.PartsTable];
        string[] fleets = [.. (tree["fleets"] as Mapping)?.Entries.Select(fleet => fleet.Key) ?? []];
        string[] ignored = [.. source["ignore"].Items().Select(item => item.Text()).OfType<string>()];
        var table = source["file"].Table(source.TableOptions(), "", rows => new PartsTable(rows, ignored, fleets, faults));
        if (table is null)
            faults.ThrowIfAny();

        notes.AddRange(context.Warnings);
        tree = Add(tree.Without(entry => entry.Key == FleetKeys.PartsTable), table!.Parts, AddKeys);
        if (tree.Find("fleets") is not { Value: Mapping written } section)
            return tree;

        Entry Equip(Entry fleet) => fleet.Value is Mapping keys ? fleet with { Value = Add(keys, table.Positions[fleet.Key], Refuse) } : fleet;
        return tree.With(section with { Value = new Mapping([.. written.Entries.Select(Equip)], written.Place) });

        // The file may add keys to a part of the table, such as the modes of the few parts that have any.
        Entry AddKeys(Entry own, Entry row) => own.Value is Mapping keys && row.Value is Mapping cells
            ? row with { Value = new Mapping(Join(keys.Entries, cells.Entries, AddKeys), cells.Place) }
            : Refuse(own, row);

        Entry Refuse(Entry own, Entry row)
        {
            faults.Add(own.Place, $"{Characters.Quote(own.Key)} is given in the parts table too, at {row.Place}; keep one");
            return row;
        }
    }

    private static Mapping Add(Mapping owner, List<Entry> rows, Func<Entry, Entry, Entry> both)
    {
        var own = owner.Find("parts") ?? new Entry("parts", new Blank(owner.Place), owner.Place);
        if (rows.Count == 0 || own.Value is not (Mapping or Blank))
            return owner;
        return owner.With(own with { Value = new Mapping(Join((own.Value as Mapping)?.Entries ?? [], rows, both), own.Place) });
    }

    private static Entry[] Join(IReadOnlyList<Entry> own, IReadOnlyList<Entry> rows, Func<Entry, Entry, Entry> both) =>
        [.. own.Concat(rows).GroupBy(entry => entry.Key).Select(same => same.Aggregate(both))];
}
