using FleetSim.Engine.Model;
using MathNet.Numerics;

namespace FleetSim.Engine.Demonstrations;

/// <summary>Accepts when at most <paramref name="AcceptanceNumber"/> of the tasks exceed the time.</summary>
internal sealed record BinomialRule(double Time, int Tasks, int AcceptanceNumber) : CountingRule(Time)
{
    public override int MostTasks => Tasks;

    /// <summary>The plan with the fewest tasks that keeps both risks; null if it has more than the limit.</summary>
    public static BinomialRule? Smallest(ShareTest test)
    {
        // A larger acceptance number needs more tasks for the consumer's sake, and more tasks a larger number for the producer's.
        // Raising each in turn never passes a plan that keeps both, so the first at which they rest is the smallest.
        for (var plan = new BinomialRule(test.Time, 1, 0); ;)
        {
            var tasks = Search.First(n => Risk.Keeps(AtMost(plan.AcceptanceNumber, n, test.P1), test.Beta), plan.Tasks, Limits.Tasks);
            if (tasks is null)
                return null;

            var next = KeepingAlpha(test, tasks.Value, plan.AcceptanceNumber);
            if (next.AcceptanceNumber == plan.AcceptanceNumber)
                return next;
            plan = next;
        }
    }

    /// <summary>The strictest plan of this size that keeps the producer's risk.</summary>
    public static BinomialRule KeepingAlpha(ShareTest test, int tasks, int leastNumber = 0) =>
        new(test.Time, tasks, Search.First(c => Risk.Keeps(MoreThan(c, tasks, test.P0), test.Alpha), leastNumber, tasks) ?? tasks);

    public override Decision Decide(int tasks, int exceeded) =>
        tasks < Tasks ? Decision.Continue : exceeded <= AcceptanceNumber ? Decision.Accept : Decision.Reject;

    public override Odds OddsAt(double share, CancellationToken cancellation = default) =>
        new(AtMost(AcceptanceNumber, Tasks, share), MoreThan(AcceptanceNumber, Tasks, share), Tasks);

    private static double AtMost(int c, int n, double p) => c >= n ? 1 : SpecialFunctions.BetaRegularized(n - c, c + 1, 1 - p);

    private static double MoreThan(int c, int n, double p) => c >= n ? 0 : SpecialFunctions.BetaRegularized(c + 1, n - c, p);
}
