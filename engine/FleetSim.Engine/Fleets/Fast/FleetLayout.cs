using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>A service clock's meaning: a mode of the part in a slot, or past its modes the age of its preventive work.</summary>
internal readonly record struct ClockUse(Slot Slot, int Mode, bool IsHidden);

/// <summary>Numbers the slots and service clocks of a fleet's units, by part name and position.</summary>
internal static class FleetLayout
{
    public static Slot[] SlotsOf(FleetState fleet, int firstId, PartState[] parts, Wiring wiring)
    {
        var (slots, nextClock) = (new List<Slot>(), 0);
        var site = wiring.Model.IndexOfSite(fleet.Model.Site);
        var slotsPerUnit = fleet.Model.Parts.Sum(group => group.Count);
        foreach (var (kind, group) in fleet.Model.Parts.Index())
        {
            var part = parts[wiring.Model.IndexOfPart(group.Part)];
            var redundancy = group.IsRedundant ? new RedundantGroup(group, slots.Count, fleet.Model.Units) : null;
            var preventiveAge = part.Model.Preventive is { ByAge: true } preventive ? preventive.Interval : 0;
            var clocks = part.Model.Modes.Count + (preventiveAge > 0 ? 1 : 0);
            for (var position = 0; position < group.Count; position++, nextClock += clocks)
            {
                slots.Add(new Slot(part)
                {
                    Agenda = wiring.Agenda,
                    Fleet = fleet,
                    Kind = kind,
                    Shelf = part.Model.IsSwapped ? part.Shelves[site] : null,
                    Group = redundancy,
                    Id = firstId + slots.Count,
                    Index = slots.Count,
                    Position = position,
                    FirstClock = nextClock,
                    Clocks = clocks,
                    PreventiveAge = preventiveAge,
                    FirstRank = 2 * (fleet.FirstPosition + slots.Count),
                    RanksPerUnit = 2 * slotsPerUnit,
                });
            }
        }

        return [.. slots];
    }

    public static ClockUse[] ClocksOf(Slot[] slots) =>
        [.. slots.SelectMany(slot => Enumerable.Range(0, slot.Clocks), (slot, mode) => new ClockUse(slot, mode, IsHidden(slot.Part.Model, mode)))];

    private static bool IsHidden(Part part, int mode) => mode < part.Modes.Count && part.Modes[mode].Hidden;
}
