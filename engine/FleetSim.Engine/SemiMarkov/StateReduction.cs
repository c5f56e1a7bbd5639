using MathNet.Numerics;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>A way out of a state, to the state of that number.</summary>
internal sealed record Exit(int Target, double Chance);

/// <summary>
/// The stationary distribution of an irreducible Markov chain, by Grassmann, Taksar and Heyman's elimination. It never subtracts, so
/// rare states keep their digits, and it works in logarithms, so their chances cannot underflow.
/// </summary>
internal sealed class StateReduction
{
    private readonly Dictionary<int, double>[] outward;
    private readonly HashSet<int>[] inward;

    private StateReduction(IReadOnlyList<IEnumerable<Exit>> exits)
    {
        outward = [.. exits.Select(_ => new Dictionary<int, double>())];
        inward = [.. exits.Select(_ => new HashSet<int>())];
        for (var state = 0; state < exits.Count; state++)
        {
            foreach (var exit in exits[state].Where(exit => exit.Chance > 0))
                Link(state, exit.Target, Math.Log(exit.Chance));
        }
    }

    /// <summary>The logarithms of numbers in proportion to the visits to each state; null if that takes more than so many steps.</summary>
    public static double[]? LogVisits(IReadOnlyList<IEnumerable<Exit>> exits, long mostSteps) => new StateReduction(exits).Solve(mostSteps);

    public static double LogSum(IEnumerable<double> logarithms) => logarithms.Aggregate(double.NegativeInfinity, LogAdd);

    private static double LogAdd(double a, double b) =>
        double.IsNegativeInfinity(b) ? a : Math.Max(a, b) + SpecialFunctions.Log1p(Math.Exp(-Math.Abs(a - b)));

    private double[]? Solve(long stepsLeft)
    {
        // Taking the least connected state first keeps a sparse chain sparse.
        PriorityQueue<int, long> cheapestFirst = new(Enumerable.Range(0, outward.Length).Select(state => (state, Steps(state))));
        Stack<(int State, Dictionary<int, double> LogVisitsPerSource)> removed = new();
        while (cheapestFirst.Count > 1 && cheapestFirst.TryDequeue(out var state, out var stepsWhenQueued))
        {
            if (Steps(state) > stepsWhenQueued)
                cheapestFirst.Enqueue(state, Steps(state));
            else if ((stepsLeft -= Steps(state)) < 0)
                return null;
            else
                removed.Push((state, Remove(state)));
        }

        var logVisits = new double[outward.Length];
        foreach (var (state, sources) in removed)
            logVisits[state] = LogSum(sources.Select(source => logVisits[source.Key] + source.Value));
        return logVisits;
    }

    private long Steps(int state) => (long)inward[state].Count * outward[state].Count;

    /// <summary>Leads every way through the state around it.</summary>
    private Dictionary<int, double> Remove(int state)
    {
        var logLeaving = LogSum(outward[state].Values);
        Dictionary<int, double> logVisitsPerSource = [];
        foreach (var source in inward[state])
        {
            outward[source].Remove(state, out var logEntering);
            logVisitsPerSource[source] = logEntering - logLeaving;
            foreach (var (target, logOnward) in outward[state])
                Link(source, target, logEntering - logLeaving + logOnward);
        }

        foreach (var target in outward[state].Keys)
            inward[target].Remove(state);
        return logVisitsPerSource;
    }

    private void Link(int source, int target, double logChance)
    {
        if (source != target)
            outward[source][target] = inward[target].Add(source) ? logChance : LogAdd(outward[source][target], logChance);
    }
}
