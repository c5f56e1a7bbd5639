using SimSharp;

namespace FleetSim.Bench;

/// <summary>
/// The pool model written directly on SimSharp, as its own users would write it: a process for each unit and each repair, a resource for
/// the shop, a store for the shelf, and SimSharp's own random numbers. It measures availability and nothing else.
/// </summary>
internal sealed class SimSharpPool
{
    public const int Units = 50;
    public const int Stations = 3;
    public const int Spares = 4;
    public const double LifeShape = 2;
    public const double LifeScale = 1000;
    public const double RepairMean = 40;
    public const double RepairSigma = 0.6;
    public const double Horizon = 87_600;

    private static readonly double RepairMu = Math.Log(RepairMean) - (RepairSigma * RepairSigma / 2);

    private readonly Simulation env;
    private readonly Resource shop;
    private readonly Store shelf;
    private double downtime;

    private SimSharpPool(int seed)
    {
        env = new Simulation(seed, TimeSpan.FromHours(1));
        shop = new Resource(env, Stations);
        shelf = new Store(env, Enumerable.Range(0, Spares).Select(_ => new object()));
    }

    public static double Availability(int seed)
    {
        var pool = new SimSharpPool(seed);
        for (var i = 0; i < Units; i++)
            pool.env.Process(pool.Unit());

        pool.env.RunD(Horizon);
        return 1 - (pool.downtime / (Units * Horizon));
    }

    private IEnumerable<Event> Unit()
    {
        var part = new object();
        while (true)
        {
            yield return env.TimeoutD(env.RandWeibull(LifeScale, LifeShape));
            var failedAt = env.NowD;
            env.Process(Repair(part));

            var spare = shelf.Get();
            yield return spare;
            part = spare.Value;
            downtime += env.NowD - failedAt;
        }
    }

    private IEnumerable<Event> Repair(object part)
    {
        using (var station = shop.Request())
        {
            yield return station;
            yield return env.TimeoutD(env.RandLogNormal(RepairMu, RepairSigma));
        }

        yield return shelf.Put(part);
    }
}
