using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <summary>Looks for the smallest plan of a test's own kind that keeps both its stated risks.</summary>
internal sealed class SoundPlanSearch(TwoRiskTest stated, Designs designs, RiskAssessor assessor)
{
    private const int MostTightenings = 20;

    /// <summary>Null if there is none within the limits.</summary>
    public SoundPlan? Find(TestRule missing) => stated switch
    {
        SequentialTest sequential => Sequential(sequential),
        ShareTest share => BinomialRule.Smallest(share) is null
            ? null
            : Assess(new DistributionFreeTest(share.Time, share.P0, share.P1, share.Alpha, share.Beta)),
        _ => Measured(missing.MostTasks),
    };

    /// <summary>A risk that someone has to type.</summary>
    private static double RoundDown(double risk)
    {
        var rounded = double.Parse($"{risk:G3}", null);
        return rounded <= risk ? rounded : double.Parse($"{rounded - Math.Pow(10, Math.Floor(Math.Log10(risk)) - 2):G3}", null);
    }

    private SoundPlan Assess(TwoRiskTest test)
    {
        var rule = Planner.Plan(test);
        return new SoundPlan(test, rule, assessor.Producer(test, rule, designs, stated.Alpha), assessor.Consumer(test, rule, designs, stated.Beta));
    }

    /// <summary>More tasks lower the consumer's risk but hardly move the producer's, which only a smaller alpha in the rule can mend.</summary>
    private SoundPlan? Measured(int tasks)
    {
        var (fewest, most) = stated is MeanTest ? (Planner.FewestForAMean, assessor.MostSimulatedTasks) : (Planner.FewestMeasured, Limits.Tasks);
        var test = stated;
        bool ProtectsConsumer(int n) => assessor.Consumer(test, Planner.Plan(test with { Tasks = n }), designs, stated.Beta).IsKept == true;

        fewest = Math.Min(fewest, tasks);
        for (var round = 0; round < MostTightenings && test.Alpha > 1e-300; round++)
        {
            if (Search.First(ProtectsConsumer, fewest, most, guess: tasks) is not { } enough)
                return null;

            var plan = Assess(test with { Tasks = enough });
            if (plan.Producer.IsKept == true)
                return plan;

            // Sizes that were too small stay so under a rule that accepts more.
            (fewest, tasks) = (enough, enough);
            test = test with { Alpha = RoundDown(test.Alpha * stated.Alpha / plan.Producer.True!.Most) };
        }

        return null;
    }

    /// <summary>Wald's lines can miss a risk by a little. His bounds show that those for α(1 − β) and β(1 − α) cannot.</summary>
    private SoundPlan? Sequential(SequentialTest test) =>
        EarliestTruncation(test)
        ?? EarliestTruncation(test with { Alpha = RoundDown(test.Alpha * (1 - test.Beta)), Beta = RoundDown(test.Beta * (1 - test.Alpha)) });

    /// <summary>The risks rise and fall from one task to the next, so every task is tried.</summary>
    private SoundPlan? EarliestTruncation(SequentialTest test)
    {
        var rule = SequentialRule.For(test with { Truncate = null });
        var (good, bad) = (new SequentialLattice(rule, test.P0), new SequentialLattice(rule, test.P1));
        while (good.Tasks < Limits.Tasks && !(good.IsSettled && bad.IsSettled))
        {
            assessor.Cancellation.ThrowIfCancellationRequested();
            good.Step();
            bad.Step();
            if (Risk.Keeps(good.OddsIfEndedHere().Reject, stated.Alpha) && Risk.Keeps(bad.OddsIfEndedHere().Accept, stated.Beta))
                return Assess(test with { Truncate = good.Tasks });
        }

        return null;
    }
}
