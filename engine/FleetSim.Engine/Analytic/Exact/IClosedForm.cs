namespace FleetSim.Engine.Analytic.Exact;

/// <summary>A formula for the long run of a fleet or a shelf, which is exact under the simulation's rules where it holds.</summary>
internal interface IClosedForm
{
    string Name { get; }

    /// <summary>The first assumption that fails, in a user's words; null if the form holds.</summary>
    string? Unmet(Subject subject);

    void Solve(Subject subject, LongRun longRun);
}

/// <summary>What the exact forms have found.</summary>
internal sealed class LongRun
{
    /// <summary>By fleet.</summary>
    public Dictionary<string, Cycle> Cycles { get; } = [];

    public Dictionary<(string Part, string Site), ShelfFigures> Shelves { get; } = [];

    /// <summary>The mean number waiting, by shop.</summary>
    public Dictionary<string, double> Queues { get; } = [];

    public void Add(Cycle cycle) => Cycles[cycle.Subject.Fleet.Name] = cycle;
}

/// <param name="Demand">The rate of demands.</param>
internal sealed record ShelfFigures(string Method, double StockProbability, double FillRate, double Backorders, double Demand);
