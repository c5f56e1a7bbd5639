using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>One fleet's counts, and the time that its units spend in each state.</summary>
internal sealed class FleetLedger(Fleet fleet, Agenda agenda)
{
    private readonly int unitsToSpare = fleet.Units - (fleet.Need ?? fleet.Units);
    private StateLevels inState;

    // This one runs on through the warm-up, for the timeline.
    private Level notUp;
    private Level inOutage;
    private double ticksNotReady;

    public long Failures { get; set; }

    public long Outages { get; set; }

    public double WorkCost { get; set; }

    private int NotReady => notUp.Count > unitsToSpare ? 1 : 0;

    public void Restart()
    {
        (inState, notUp, inOutage) = (default, default, default);
        ForgetPast();
    }

    /// <summary>Up time is not booked: it is what the other states leave, which keeps the digits of a small unavailability.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(UnitState from, UnitState to)
    {
        var (ticksLeft, wasNotReady) = (agenda.TicksLeft, NotReady);
        if (from == UnitState.Up)
            notUp.Raise(ticksLeft);
        else
            inState[(int)from].Lower(ticksLeft);

        if (to == UnitState.Up)
            notUp.Lower(ticksLeft);
        else
            inState[(int)to].Raise(ticksLeft);

        ticksNotReady += (NotReady - wasNotReady) * ticksLeft;
    }

    /// <summary>The part that holds a unit in an outage changes; null is for no outage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveBlame(PartState? from, PartState? to)
    {
        var ticksLeft = agenda.TicksLeft;
        if (from is null)
            inOutage.Raise(ticksLeft);
        else
            from.UnitsHeld.Lower(ticksLeft);

        if (to is null)
            inOutage.Lower(ticksLeft);
        else
            to.UnitsHeld.Raise(ticksLeft);
    }

    /// <summary>The time that units were not up since this was last asked.</summary>
    public double TakeTimeNotUp()
    {
        var ticks = notUp.IntegralSoFar(agenda.TicksLeft);
        notUp.ForgetPast(agenda.TicksLeft);
        return agenda.Clock.ToTime(ticks);
    }

    public void ForgetPast()
    {
        (Failures, Outages, WorkCost) = (0, 0, 0);
        ticksNotReady = NotReady * agenda.TicksLeft;
        foreach (ref var level in inState)
            level.ForgetPast(agenda.TicksLeft);
        inOutage.ForgetPast(agenda.TicksLeft);
    }

    public void AddUp(FleetTotal total)
    {
        var clock = agenda.Clock;
        var ticksUp = (double)fleet.Units * (agenda.Horizon - agenda.Warmup);
        for (var state = 0; state < UnitStates.Count; state++)
        {
            total.TimeIn[state] = clock.ToTime(inState[state].Integral);
            ticksUp -= inState[state].Integral;
        }

        total.TimeIn[(int)UnitState.Up] = clock.ToTime(Math.Max(0, ticksUp));
        total.TimeNotReady = clock.ToTime(ticksNotReady);
        total.TimeInOutages = clock.ToTime(inOutage.Integral);
        (total.Failures, total.Outages, total.WorkCost) = (Failures, Outages, WorkCost);
    }

    [InlineArray(UnitStates.Count)]
    private struct StateLevels
    {
        private Level first;
    }
}
