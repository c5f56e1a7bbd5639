using FleetSim.Engine.Fleets;
using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>Keeps one fleet's accounts: how many units are in each state, and what happens to them after the warm-up.</summary>
internal sealed class FleetLedger
{
    private readonly World world;
    private readonly FleetTotal total;
    private readonly Level[] unitsIn;
    private readonly Level notReady;
    private readonly Level notUp;

    public FleetLedger(World world, Fleet fleet, FleetTotal total)
    {
        (this.world, Fleet, this.total) = (world, fleet, total);
        unitsIn = [.. UnitStates.All.Select(_ => world.NewLevel())];
        unitsIn[(int)UnitState.Up].Value = fleet.Units;
        notReady = world.NewLevel();
        notUp = new Level(world, from: 0);
        UnitsInOutage = world.NewLevel();
    }

    public Fleet Fleet { get; }

    public Level UnitsInOutage { get; }

    public void MoveUnit(UnitState from, UnitState to)
    {
        unitsIn[(int)from].Value--;
        unitsIn[(int)to].Value++;

        var up = unitsIn[(int)UnitState.Up].Value;
        notUp.Value = Fleet.Units - up;
        notReady.Value = up < (Fleet.Need ?? Fleet.Units) ? 1 : 0;
    }

    public void CountFailure() => total.Failures += world.IsPastWarmup ? 1 : 0;

    public void CountOutage() => total.Outages += world.IsPastWarmup ? 1 : 0;

    public void Charge(double cost) => total.WorkCost += world.IsPastWarmup ? cost : 0;

    public void CloseTimelineStep(int step) => total.TimeNotUpByStep[step] = notUp.TakeArea();

    public void Close()
    {
        foreach (var (state, units) in unitsIn.Index())
            total.TimeIn[state] = units.Area;
        total.TimeNotReady = notReady.Area;
        total.TimeInOutages = UnitsInOutage.Area;
    }
}
