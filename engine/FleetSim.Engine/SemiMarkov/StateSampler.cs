using System.Runtime.CompilerServices;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>One state as a replicator holds it: its random streams, where it leads, and its totals so far.</summary>
internal sealed class StateSampler(ProcessState state)
{
    /// <summary>A stay is a race of one clock, and an absorbing state a race of none.</summary>
    private readonly VariateStream[] clocks = state.Stay is { } stay
        ? [new(stay, RandomStream.Purpose("stay", state.Name))]
        : [.. state.Race.Select(clock => new VariateStream(clock.Time, RandomStream.Purpose("race", state.Name, clock.Target)))];

    private readonly VariateStream choices = VariateStream.Chances(RandomStream.Purpose("then", state.Name));
    private double[] thresholds = [];
    private StateSampler[] targets = [];

    public ProcessState State => state;

    /// <summary>1 if the state is up, else 0: a product costs less than a branch that cannot be predicted.</summary>
    public long UpFactor { get; } = state.Up ? 1 : 0;

    public long Ticks { get; set; }

    public long Entries { get; set; }

    public void Connect(IReadOnlyDictionary<string, StateSampler> byName)
    {
        Branch[] branches = [.. state.Then.Where(branch => branch.Probability > 0)];
        targets = [.. state.Race.Select(clock => byName[clock.Target]), .. branches.Select(branch => byName[branch.Target])];

        var sum = 0.0;
        thresholds = [.. branches.SkipLast(1).Select(branch => sum += branch.Probability)];
    }

    public void Restart(long seed, long replication)
    {
        choices.Restart(seed, replication);
        foreach (var clock in clocks)
            clock.Restart(seed, replication);
    }

    /// <summary>Draws how long a visit lasts and where it leads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Stay, StateSampler Next) Draw()
    {
        if (clocks.Length == 0)
            return (double.PositiveInfinity, this);

        var (stay, way) = (clocks[0].Next(), 0);
        for (var i = 1; i < clocks.Length; i++)
        {
            var time = clocks[i].Next();
            if (time < stay * Race.ClearlySooner)
                (stay, way) = (time, i);
        }

        if (thresholds.Length > 0)
        {
            var chance = choices.Next();
            foreach (var threshold in thresholds)
                way += chance >= threshold ? 1 : 0;
        }

        return (stay, targets[way]);
    }
}
