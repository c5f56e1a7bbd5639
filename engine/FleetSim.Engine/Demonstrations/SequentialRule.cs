using FleetSim.Engine.Model;
using MathNet.Numerics;

namespace FleetSim.Engine.Demonstrations;

/// <summary>
/// Wald's probability ratio test, as two parallel lines on a chart of exceedances against tasks. It accepts on or below the lower and
/// rejects on or above the upper. At <paramref name="Truncate"/> tasks the nearer line decides, and a tie accepts.
/// </summary>
/// <param name="AcceptIntercept">Negative.</param>
internal sealed record SequentialRule(double Time, double Slope, double AcceptIntercept, double RejectIntercept, int? Truncate)
    : CountingRule(Time)
{
    // Round shares and risks put the lines exactly through points of the chart, which rounding must not move off them.
    private const double OnTheLine = 1e-10;

    /// <summary>An open-ended test within <see cref="Limits.Tasks"/> lasts a hundred times that with a chance below 1e-40.</summary>
    public override int MostTasks => Truncate ?? (100 * Limits.Tasks);

    public override int? PlannedTasks => Truncate;

    /// <summary>About the most tasks that the open-ended test takes on average: when it drifts nowhere, or only one way is open.</summary>
    public double SlowestLength
    {
        get
        {
            var halfWidth = (RejectIntercept - AcceptIntercept) / 2;
            var withoutDrift = halfWidth * halfWidth / (Slope * (1 - Slope));
            return Math.Max(withoutDrift, Math.Max(-AcceptIntercept / Slope, RejectIntercept / (1 - Slope)));
        }
    }

    public static SequentialRule For(SequentialTest test)
    {
        // What a task within the time takes from the log of the likelihood ratio, and what an exceedance adds beyond that.
        var fall = SpecialFunctions.Log1p((test.P1 - test.P0) / (1 - test.P1));
        var rise = Math.Log(test.P1) - Math.Log(test.P0) + fall;
        var acceptAt = Math.Log(test.Beta) - SpecialFunctions.Log1p(-test.Alpha);
        var rejectAt = SpecialFunctions.Log1p(-test.Beta) - Math.Log(test.Alpha);
        return new SequentialRule(test.Time, fall / rise, acceptAt / rise, rejectAt / rise, test.Truncate);
    }

    public double AcceptLine(int tasks) => tasks < MostTasks ? AcceptIntercept + (Slope * tasks) : Midline(tasks);

    public double RejectLine(int tasks) => tasks < MostTasks ? RejectIntercept + (Slope * tasks) : Midline(tasks);

    /// <summary>The most exceedances with which the test would accept if it were ended here.</summary>
    public int NearerToAccepting(int tasks) => (int)Math.Clamp(Math.Floor(Midline(tasks) + OnTheLine), -1, tasks);

    public override Decision Decide(int tasks, int exceeded) =>
        exceeded <= AcceptLine(tasks) + OnTheLine ? Decision.Accept
        : exceeded >= RejectLine(tasks) - OnTheLine ? Decision.Reject
        : Decision.Continue;

    /// <summary>The total at which the test accepts if no further task exceeds; null if it can no longer accept.</summary>
    public int? TasksToAccept(Tally tally) => tally.Decision switch
    {
        Decision.Accept => tally.Tasks,
        Decision.Reject => null,
        _ => Search.First(tasks => Decide(tasks, tally.Exceeded) == Decision.Accept, tally.Tasks + 1, MostTasks),
    };

    public override Odds OddsAt(double share, CancellationToken cancellation = default)
    {
        var lattice = new SequentialLattice(this, share);
        while (!lattice.IsSettled)
        {
            cancellation.ThrowIfCancellationRequested();
            lattice.Step();
        }

        return lattice.OddsIfEndedHere();
    }

    private double Midline(int tasks) => ((AcceptIntercept + RejectIntercept) / 2) + (Slope * tasks);
}
