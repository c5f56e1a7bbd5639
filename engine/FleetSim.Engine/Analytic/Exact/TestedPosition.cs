using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Analytic.Exact;

/// <summary>A time in service, and the coverage of the stop that ends it.</summary>
internal readonly record struct TestInterval(double Length, double Coverage);

/// <summary>
/// Whether one position is sound, in service time. A hidden fault comes at the rate h. It goes when a stop finds it, or with the
/// repair after an evident failure, at the rate e. So between stops q(t) = q(0)·e^(−st) + (h/s)(1 − e^(−st)), with s = h + e.
/// </summary>
internal sealed class TestedPosition
{
    private readonly double hidden;
    private readonly double evident;
    private readonly Chance[] starts;

    /// <param name="plan">The intervals from one full inspection to the next.</param>
    public TestedPosition(double hidden, double evident, TestInterval[] plan)
    {
        (this.hidden, this.evident) = (hidden, evident);
        starts = new Chance[plan.Length];

        // A round of the plan maps q to α·q + β, and in the long run leaves it as it was.
        var logAlpha = plan.Sum(interval => (-Rate * interval.Length) + SpecialFunctions.Log1p(-interval.Coverage));
        var beta = FollowPlan(plan, Chance.Certain).Fails;
        if (beta > 0)
            FollowPlan(plan, Chance.OfFailing(Math.Min(1, beta / -Elementary.Expm1(logAlpha))));
    }

    private double Rate => hidden + evident;

    public Chance At(int interval, double time)
    {
        var (kept, settled) = (Math.Exp(-Rate * time), Decay.Within(Rate, time) / Rate);
        return new((starts[interval].Works * kept) + (evident * settled), (starts[interval].Fails * kept) + (hidden * settled));
    }

    public double TimeSound(int interval, double length) =>
        (starts[interval].Works * Decay.TimeBefore(Rate, length)) + (evident / Rate * Decay.TimeAfter(Rate, length));

    private Chance FollowPlan(TestInterval[] plan, Chance state)
    {
        for (var i = 0; i < plan.Length; i++)
        {
            starts[i] = state;
            var end = At(i, plan[i].Length);
            state = new(end.Works + (end.Fails * plan[i].Coverage), end.Fails * (1 - plan[i].Coverage));
        }

        return state;
    }
}
