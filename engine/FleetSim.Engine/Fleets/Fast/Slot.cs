using System.Runtime.CompilerServices;
using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>One place for a part in the layout that a fleet's units share. A slot and a unit number make a position.</summary>
/// <remarks>It keeps its own copy of what each event needs of the part, which is one pointer less to follow.</remarks>
internal sealed class Slot(PartState part)
{
    public required Agenda Agenda { get; init; }

    public required FleetState Fleet { get; init; }

    public PartState Part { get; } = part;

    /// <summary>Null for a part that is never repaired.</summary>
    public RouteState? FirstRoute { get; } = part.Routes.FirstOrDefault();

    public VariateStream FirstLife { get; } = part.Lives[0];

    public WearStore? Wear { get; } = part.Wear;

    /// <summary>The number of its part among the kinds of part in the unit.</summary>
    public required int Kind { get; init; }

    /// <summary>The shelf at the fleet's site; null if the part is repaired in place.</summary>
    public required Shelf? Shelf { get; init; }

    /// <summary>Null if the unit needs every one of this part.</summary>
    public required RedundantGroup? Group { get; init; }

    /// <summary>Its number among the slots of all fleets.</summary>
    public required int Id { get; init; }

    /// <summary>Its number in the unit.</summary>
    public required int Index { get; init; }

    /// <summary>Its number among the unit's parts of this kind.</summary>
    public required int Position { get; init; }

    /// <summary>The first of its service clocks: one for each mode, then one for the age of preventive work if that goes by age.</summary>
    public required int FirstClock { get; init; }

    public required int Clocks { get; init; }

    /// <summary>The age at which preventive work is due; 0 if none goes by age.</summary>
    public required double PreventiveAge { get; init; }

    public required int FirstRank { get; init; }

    public required int RanksPerUnit { get; init; }

    public RouteState Route(int number) => number == 0 ? FirstRoute! : Part.Routes[number];

    /// <summary>The rank of this position's jobs among the events of one instant.</summary>
    public int RankOf(int unit) => FirstRank + (unit * RanksPerUnit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Trace(FleetEvent what, int unit, string place = "")
    {
        if (Agenda.Trace is not null)
            Record(what, unit, place, "");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Trace(FleetEvent what, int unit, ShopState shop)
    {
        if (Agenda.Trace is not null)
            Record(what, unit, shop.Name, "");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TraceMode(FleetEvent what, int unit, int mode)
    {
        if (Agenda.Trace is not null)
            Record(what, unit, "", Part.Model.Modes[mode].Name);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Record(FleetEvent what, int unit, string place, string detail) =>
        Agenda.Trace?.Record(Agenda.Now, what, Fleet.Model.Name, unit, Part.Model.Name, Position, place, detail);
}
