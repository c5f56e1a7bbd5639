using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Demonstrations;

/// <summary>A rule that asks of each task only whether it exceeds <paramref name="Time"/>, and so holds for any distribution.</summary>
internal abstract record CountingRule(double Time) : TestRule
{
    public abstract Decision Decide(int tasks, int exceeded);

    /// <summary>The odds when each task exceeds with probability <paramref name="share"/>.</summary>
    public abstract Odds OddsAt(double share, CancellationToken cancellation = default);

    public bool Exceeds(double time) => time > Time * (1 + Rounding);

    public double ShareExceeding(Distribution truth) => truth.Survival(truth.Atoms.Count > 0 ? Time * (1 + Rounding) : Time);

    public override void Take(ref Tally tally, ReadOnlySpan<double> times)
    {
        for (var i = 0; i < times.Length && tally.Decision == Decision.Continue; i++)
        {
            tally.Exceeded += Exceeds(times[i]) ? 1 : 0;
            tally.Decision = Decide(++tally.Tasks, tally.Exceeded);
        }
    }

    public override Odds? ExactOdds(Distribution truth, CancellationToken cancellation = default) =>
        OddsAt(ShareExceeding(truth), cancellation);
}
