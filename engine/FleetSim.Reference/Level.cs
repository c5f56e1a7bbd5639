namespace FleetSim.Reference;

/// <summary>A number that changes over time, such as a queue's length, and the area under it from a given tick on.</summary>
internal sealed class Level(World world, long from)
{
    private Int128 area;
    private long since = from;

    public long Value
    {
        get;
        set
        {
            area = AreaUntilNow();
            since = Math.Max(since, world.Now);
            field = value;
        }
    }

    /// <summary>The area so far, in the scenario's time unit.</summary>
    public double Area => world.Clock.ToTime((double)AreaUntilNow());

    /// <summary>Returns <see cref="Area"/>, and starts it again from nothing.</summary>
    public double TakeArea()
    {
        var taken = Area;
        (area, since) = (0, world.Now);
        return taken;
    }

    private Int128 AreaUntilNow() => area + Math.BigMul(Value, Math.Max(0, world.Now - since));
}
