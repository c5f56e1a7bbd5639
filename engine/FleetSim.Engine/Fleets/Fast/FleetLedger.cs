using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>
/// One fleet's counts, and the time that its units spend in each state. Every unit is in one account: that of its state, or in an outage
/// that of its state and the kind of part that holds it.
/// </summary>
/// <param name="parts">For each kind of part in a unit, its number in the model.</param>
internal sealed class FleetLedger(Fleet fleet, int[] parts, Agenda agenda)
{
    // It opens empty, so it counts the units that are not up, negated, and keeps the digits of a small unavailability. It runs on
    // through the warm-up, for the timeline.
    private const int Up = (int)UnitState.Up;

    private readonly int lowestWhenReady = (fleet.Need ?? fleet.Units) - fleet.Units;
    private readonly Level[] accounts = new Level[FirstAccountOf(parts.Length)];
    private readonly long[] failures = new long[parts.Length];
    private double ticksNotReady;

    public long Outages { get; set; }

    public double WorkCost { get; set; }

    /// <summary>A state is added to this for the account of an outage.</summary>
    public static int FirstAccountOf(int kind) => (kind + 1) * UnitStates.Count;

    public static UnitState StateOf(int account) => (UnitState)(account % UnitStates.Count);

    public void Restart()
    {
        Array.Clear(accounts);
        ForgetPast();
    }

    public void CountFailure(int kind) => failures[kind]++;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int from, int to)
    {
        var (levels, ticksLeft) = (accounts, agenda.TicksLeft);
        var wasNotReady = NotReady(levels);
        levels[from].Lower(ticksLeft);
        levels[to].Raise(ticksLeft);
        ticksNotReady += (NotReady(levels) - wasNotReady) * ticksLeft;
    }

    /// <summary>The time that units were not up since this was last asked.</summary>
    public double TakeTimeNotUp()
    {
        var ticks = 0 - accounts[Up].IntegralSoFar(agenda.TicksLeft);
        accounts[Up].ForgetPast(agenda.TicksLeft);
        return agenda.Clock.ToTime(ticks);
    }

    public void ForgetPast()
    {
        (Outages, WorkCost) = (0, 0);
        Array.Clear(failures);
        ticksNotReady = NotReady(accounts) * agenda.TicksLeft;
        foreach (ref var level in accounts.AsSpan(Up + 1))
            level.ForgetPast(agenda.TicksLeft);
    }

    /// <summary>Sets the fleet's totals, and adds to those of its parts.</summary>
    public void AddUp(FleetTotal total, PartTotal[] partTotals)
    {
        var clock = agenda.Clock;
        var ticksUp = (double)fleet.Units * (agenda.Horizon - agenda.Warmup);
        for (var state = Up + 1; state < UnitStates.Count; state++)
        {
            var ticks = 0.0;
            for (var account = state; account < accounts.Length; account += UnitStates.Count)
                ticks += accounts[account].Integral;
            total.TimeIn[state] = clock.ToTime(ticks);
            ticksUp -= ticks;
        }

        (total.TimeIn[Up], total.TimeNotReady) = (clock.ToTime(Math.Max(0, ticksUp)), clock.ToTime(ticksNotReady));
        (total.Failures, total.TimeInOutages, total.Outages, total.WorkCost) = (0, 0, Outages, WorkCost);
        for (var kind = 0; kind < parts.Length; kind++)
        {
            var ticks = 0.0;
            foreach (var level in accounts.AsSpan(FirstAccountOf(kind), UnitStates.Count))
                ticks += level.Integral;
            total.TimeInOutages += clock.ToTime(ticks);
            total.Failures += failures[kind];
            partTotals[parts[kind]].TimeInOutages += clock.ToTime(ticks);
            partTotals[parts[kind]].Failures += failures[kind];
        }
    }

    private int NotReady(Level[] levels) => levels[Up].Count < lowestWhenReady ? 1 : 0;
}
