using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>For a part of which a unit has more than it needs, the head count in each unit.</summary>
internal sealed class RedundantGroup(PartGroup group, int firstSlot, int units)
{
    private readonly Counts[] counts = new Counts[units];

    public int Need { get; } = group.Need;

    public bool ColdStandby { get; } = group.ColdStandby;

    public int FirstSlot { get; } = firstSlot;

    public ref Counts this[int unit] => ref counts[unit];

    /// <summary>All parts are in place, and are yet to be started.</summary>
    public void Restart() => Array.Fill(counts, new Counts { InPlace = group.Count });

    internal struct Counts
    {
        public int InPlace;
        public int Sound;

        /// <summary>Sound parts that are not ageing.</summary>
        public int StandingBy;

        public readonly int Running => Sound - StandingBy;
    }
}
