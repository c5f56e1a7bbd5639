using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>The chance that a demonstration accepts and the tasks it takes, with the handbook's nominal figures beside them.</summary>
internal static class DemonstrationForms
{
    private const string FixedSize = "fixed sample size";
    private const string NoChance = "constant task time";
    private const string Lattice = "lattice recursion";
    private const string NoncentralT = "noncentral t";

    /// <exception cref="InputException">There is no truth, or a plan is past the limit.</exception>
    public static Solution Solve(DemonstrationModel model)
    {
        var solution = new Solution();
        var truth = DemonstrationSimulation.TruthOf(model);
        TestRule[] rules = [.. model.Tests.Select(Planner.Plan)];
        var odds = new Odds?[rules.Length];
        for (var i = 0; i < rules.Length; i++)
            odds[i] = AddTest(solution, rules.Length == 1 ? "" : DemonstrationMetrics.Prefix(i), model.Tests[i], rules[i], truth);
        if (rules.Length > 1)
            AddOverall(solution, rules, odds, truth);
        return solution;
    }

    private static Odds? AddTest(Solution solution, string prefix, DemonstrationTest test, TestRule rule, Distribution truth)
    {
        var (accept, tasks) = (prefix + DemonstrationMetrics.AcceptProbability, prefix + DemonstrationMetrics.Tasks);
        var exact = rule.ExactOdds(truth);
        if (exact is { } odds)
        {
            solution.AddExact(accept, MethodOf(rule, truth), odds.Accept);
            solution.AddExact(tasks, rule is SequentialRule ? Lattice : FixedSize, odds.Tasks);
        }
        else
        {
            solution.AddExact(tasks, FixedSize, rule.MostTasks);
            solution.AddUnmet(NoncentralT, test is MeanTest
                ? $"{test.Key} judges the mean of the times and not of their logs, so {accept} needs simulation"
                : $"truth is not lognormal, as the {test.Method} method assumes, so {accept} needs simulation");
        }

        if (Nominal.OddsOf(test, rule, truth) is { } nominal)
        {
            solution.AddApproximation(accept, ApproximationNames.Nominal, nominal.Accept);
            if (rule is SequentialRule)
                solution.AddApproximation(tasks, ApproximationNames.Nominal, nominal.Tasks);
        }

        return exact;
    }

    private static void AddOverall(Solution solution, TestRule[] rules, Odds?[] odds, Distribution truth)
    {
        if (!rules.Any(rule => rule is SequentialRule))
            solution.AddExact(DemonstrationMetrics.Tasks, FixedSize, rules.Max(rule => rule.MostTasks));

        if (rules.All(rule => DemonstrationMetrics.IsForegone(rule, truth)))
        {
            solution.AddExact(DemonstrationMetrics.AcceptProbability, NoChance, odds.Min(one => one!.Value.Accept));
            solution.AddExact(DemonstrationMetrics.Tasks, NoChance, odds.Max(one => one!.Value.Tasks));
        }
        else if (!rules.All(rule => rule is CountingRule))
        {
            solution.AddUnmet(Lattice, "the tests share their tasks and not all count exceedances, so the chance that all accept needs simulation");
        }
        else if (JointLattice.Solve([.. rules.Cast<CountingRule>()], truth) is { } joint)
        {
            solution.AddExact(DemonstrationMetrics.AcceptProbability, Lattice, joint.Accept);
            solution.AddExact(DemonstrationMetrics.Tasks, Lattice, joint.Tasks);
        }
        else
        {
            solution.AddUnmet(Lattice, "the tests have too many states together, so the chance that all accept needs simulation");
        }
    }

    private static string MethodOf(TestRule rule, Distribution truth) => rule switch
    {
        SequentialRule => Lattice,
        BinomialRule => "binomial",
        _ => truth is Lognormal ? NoncentralT : NoChance,
    };
}
