using System.Runtime.InteropServices;
using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Demonstrations;

/// <summary>The odds of several counting tests on the same tasks, whose verdicts are not independent.</summary>
internal static class JointLattice
{
    // A state packs a field for each test: its count of exceedances while it runs, then its verdict.
    private const int FieldBits = 16;
    private const int MostTests = 64 / FieldBits;
    private const ulong Rejected = (1 << FieldBits) - 1;
    private const ulong Accepted = Rejected - 1;
    private const int MostMoves = 1_000_000;
    private const double Negligible = 1e-24;

    /// <summary>The chance that all accept, and the tasks until all are decided; null if there are too many states to go through.</summary>
    public static Odds? Solve(IReadOnlyList<CountingRule> rules, Distribution truth)
    {
        if (rules.Count > MostTests)
            return null;

        // A task falls in one of the gaps between the tests' times: in gap k it exceeds the first k of them.
        CountingRule[] ascending = [.. rules.OrderBy(rule => rule.Time)];
        double[] beyond = [1, .. ascending.Select(rule => rule.ShareExceeding(truth)), 0];
        Dictionary<ulong, double> states = new() { [0] = 1 }, next = [];
        double accept = 0, reject = 0, meanTasks = 0;
        for (int tasks = 1, moves = 0; states.Count > 0; tasks++)
        {
            moves += states.Count * (ascending.Length + 1);
            if (moves > MostMoves || tasks >= (int)Accepted)
                return null;

            foreach (var (state, chance) in states)
            {
                meanTasks += chance;
                for (var gap = 0; gap <= ascending.Length && chance > Negligible; gap++)
                {
                    var flow = chance * Math.Max(0, beyond[gap] - beyond[gap + 1]);
                    var (after, overall) = Move(ascending, state, tasks, gap);
                    if (overall == Decision.Continue)
                        CollectionsMarshal.GetValueRefOrAddDefault(next, after, out _) += flow;
                    accept += overall == Decision.Accept ? flow : 0;
                    reject += overall == Decision.Reject ? flow : 0;
                }
            }

            (states, next) = (next, states);
            next.Clear();
        }

        return new Odds(Math.Min(1, accept), Math.Min(1, reject), meanTasks);
    }

    private static (ulong State, Decision Overall) Move(CountingRule[] rules, ulong state, int tasks, int gap)
    {
        var (after, anyRuns, anyRejected) = (0UL, false, false);
        for (var i = 0; i < rules.Length; i++)
        {
            var field = (state >> (i * FieldBits)) & Rejected;
            if (field < Accepted)
            {
                field += i < gap ? 1UL : 0;
                field = rules[i].Decide(tasks, (int)field) switch { Decision.Accept => Accepted, Decision.Reject => Rejected, _ => field };
            }

            anyRuns |= field < Accepted;
            anyRejected |= field == Rejected;
            after |= field << (i * FieldBits);
        }

        return (after, anyRuns ? Decision.Continue : anyRejected ? Decision.Reject : Decision.Accept);
    }
}
