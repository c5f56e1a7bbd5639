using FleetSim.Engine.Model;
using FleetSim.Engine.SemiMarkov;

namespace FleetSim.Engine.Analytic;

/// <summary>
/// The long run of a semi-Markov process. Within a closed class, a state's share is π·m over the sum of these, where π is the embedded
/// chain's stationary distribution and m the mean stay. Several classes are weighted by the chance of ending in each.
/// </summary>
internal sealed class SemiMarkovSolution
{
    private const string Method = "semi-Markov embedded chain";
    private const long MostSteps = 20_000_000;
    private const double LostChance = 1e-8;
    private const int MostEndsShown = 5;

    private readonly EmbeddedChain chain;
    private readonly double[] shares;
    private double costRate;

    private SemiMarkovSolution(EmbeddedChain chain) => (this.chain, shares) = (chain, new double[chain.States.Count]);

    /// <exception cref="InputException">Time stands still.</exception>
    public static Solution Solve(SemiMarkovModel model, TimeUnit unit, double warmup)
    {
        var solution = new Solution();
        var chain = new EmbeddedChain(model);
        if (chain.Unreachable.Count > 0)
            solution.Warn($"the process never reaches {EmbeddedChain.List(chain.Unreachable)} from '{model.Start}'; check the targets and times");

        if (chain.States.FirstOrDefault(IsBeyondArithmetic) is { } extreme)
            solution.AddUnmet(Method, $"the times of states.{extreme.Source.Name} are too extreme to integrate accurately");
        else if (!new SemiMarkovSolution(chain).TrySolve(solution, unit, warmup))
            solution.AddUnmet(Method, $"its {chain.States.Count} states are too closely linked to solve in {MostSteps:N0} steps");
        return solution;
    }

    private static bool IsBeyondArithmetic(ChainState state) =>
        (state.Source.Race.Count > 0 || state.Source.Stay is not null)
        && !(double.IsFinite(state.MeanStay) && (state.Source.Race.Count == 0 || Math.Abs(state.Exits.Sum(exit => exit.Chance) - 1) < LostChance));

    private bool TrySolve(Solution solution, TimeUnit unit, double warmup)
    {
        if (FindEnds() is not var (chances, meanTime) || !chain.ClosedClasses.Zip(chances, TryAddClass).All(solved => solved))
            return false;

        var (up, down) = (ShareWhere(state => state.Up), ShareWhere(state => !state.Up));
        solution.AddExact(SemiMarkovMetrics.Availability, Method, up / (up + down));
        solution.AddExact(SemiMarkovMetrics.CostRate, Method, costRate);
        foreach (var (state, share) in chain.States.Zip(shares))
            solution.AddExact(SemiMarkovMetrics.Share(state.Source), Method, share);
        foreach (var state in chain.Unreachable)
            solution.AddExact(SemiMarkovMetrics.Share(state), Method, 0);

        if (chances.Length > 1 || meanTime > warmup || chain.States.Any(state => state.Exits.Count == 0))
            solution.Warn(DescribeEnds(chances, meanTime, unit));
        return true;
    }

    private double ShareWhere(Func<ProcessState, bool> test) => shares.Where((_, state) => test(chain.States[state].Source)).Sum();

    /// <summary>The chance of ending in each closed class and the mean time until then, from a chain that restarts at each end.</summary>
    private (double[] Chances, double MeanTime)? FindEnds()
    {
        var classes = chain.ClosedClasses;
        if (classes[0][0] == 0)
            return ([1], 0);

        var nodes = classes.SelectMany((members, end) => members.Select(state => (state, end))).ToDictionary();
        int[] transient = [.. Enumerable.Range(0, shares.Length).Where(state => !nodes.ContainsKey(state))];
        foreach (var (i, state) in transient.Index())
            nodes[state] = classes.Count + i;

        var restarts = classes.Select(_ => new Exit[] { new(nodes[0], 1) });
        if (StateReduction.LogVisits([.. restarts, .. transient.Select(state => Exits(state, nodes))], MostSteps) is not { } logVisits)
            return null;

        var logEnds = StateReduction.LogSum(logVisits[..classes.Count]);
        var logTime = StateReduction.LogSum(transient.Select(state => logVisits[nodes[state]] + Math.Log(chain.States[state].MeanStay)));
        return ([.. logVisits[..classes.Count].Select(end => Math.Exp(end - logEnds))], Math.Exp(logTime - logEnds));
    }

    private bool TryAddClass(int[] members, double chance)
    {
        if (members is [var only] && chain.States[only].Exits.Count == 0)
        {
            shares[only] = chance;
            costRate += chance * chain.States[only].Source.CostPerTime;
            return true;
        }

        var nodes = members.Index().ToDictionary(member => member.Item, member => member.Index);
        if (StateReduction.LogVisits([.. members.Select(state => Exits(state, nodes))], MostSteps) is not { } logVisits)
            return false;

        double[] logTimes = [.. members.Select((state, node) => logVisits[node] + Math.Log(chain.States[state].MeanStay))];
        var logTotal = StateReduction.LogSum(logTimes);
        foreach (var (node, number) in members.Index())
        {
            var state = chain.States[number].Source;
            shares[number] = chance * Math.Exp(logTimes[node] - logTotal);
            costRate += (shares[number] * state.CostPerTime) + (state.EntryCost * chance * Math.Exp(logVisits[node] - logTotal));
        }

        return true;
    }

    private IEnumerable<Exit> Exits(int state, Dictionary<int, int> nodes) =>
        chain.States[state].Exits.Select(exit => exit with { Target = nodes[exit.Target] });

    private string DescribeEnds(double[] chances, double meanTime, TimeUnit unit)
    {
        if (chain.States is [{ Source.Name: var start }])
            return $"the process never leaves its start, '{start}'; give that state a 'race', or a 'stay' and 'then'";

        var ends = chain.ClosedClasses.Zip(chances).OrderByDescending(end => end.Second).Take(MostEndsShown)
            .Select(end => chain.List(end.First) + (chances.Length > 1 ? $" (chance {end.Second:G4})" : ""));
        var when = double.IsFinite(meanTime) ? $"after {meanTime:G6} {unit.Symbol} on average" : "after an immense time";
        return $"{when} the process stays for good in {string.Join(" or ", ends)}{(chances.Length > MostEndsShown ? " or elsewhere" : "")}. "
            + $"Exact values are {(chances.Length > 1 ? "averages over these ends" : "those from then on")}; a simulation covers the time before too";
    }
}
