using System.Runtime.CompilerServices;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>Runs replications of a semi-Markov model. There is one pending event, the next entry, and so no queue.</summary>
internal sealed class SemiMarkovReplicator : IReplicator
{
    private const int SharesStartAt = 2;

    private readonly TickClock clock;
    private readonly TimeUnit timeUnit;
    private readonly StateSampler[] states;
    private readonly StateSampler start;
    private readonly long warmup;
    private readonly long horizon;
    private readonly long[] stepEnds;

    private StateSampler current;
    private StateSampler next;
    private long now;
    private long nextEntry;
    private long upTicks;

    public SemiMarkovReplicator(SemiMarkovSimulation simulation)
    {
        (clock, timeUnit) = (simulation.Clock, simulation.TimeUnit);
        (warmup, horizon) = (clock.ToTicks(simulation.Run.Warmup), clock.ToTicks(simulation.Run.Horizon));
        stepEnds = [.. simulation.Run.TimelineEnds().Select(clock.ToTicks)];
        states = [.. simulation.Model.States.Select(state => new StateSampler(state))];

        var byName = states.ToDictionary(state => state.State.Name);
        foreach (var state in states)
            state.Connect(byName);
        current = next = start = byName[simulation.Model.Start];
    }

    public void Run(long seed, long replication, Span<Observation> observations, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        foreach (var state in states)
            state.Restart(seed, replication);
        (current, next, now, nextEntry, upTicks) = (start, start, 0, 0, 0);

        var steps = observations.Slice(SharesStartAt + states.Length, stepEnds.Length);
        var step = 0;
        foreach (var stop in (ReadOnlySpan<long>)[warmup, horizon])
        {
            // Totals start afresh at each stop, so that the warm-up's are dropped.
            foreach (var state in states)
                (state.Ticks, state.Entries) = (0, 0);
            for (; step < stepEnds.Length && stepEnds[step] <= stop; step++)
            {
                RunUntil(stepEnds[step], trace, cancellation);
                steps[step] = new(clock.ToTime(upTicks), clock.ToTime(now - (step == 0 ? 0 : stepEnds[step - 1])));
                upTicks = 0;
            }

            RunUntil(stop, trace, cancellation);
        }

        Observe(observations);
    }

    /// <summary>An entry that falls on the limit is left for later.</summary>
    private void RunUntil(long limit, Action<TraceEvent>? trace, CancellationToken cancellation)
    {
        const int EntriesBetweenChecks = 10_000;
        for (var entriesAtOneInstant = 0; nextEntry < limit;)
        {
            cancellation.ThrowIfCancellationRequested();
            var before = nextEntry;
            Enter(EntriesBetweenChecks, limit, trace);
            entriesAtOneInstant = nextEntry == before ? entriesAtOneInstant + EntriesBetweenChecks : 0;
            if (entriesAtOneInstant > Limits.EventsPerInstant + states.Length)
                throw TimeStandsStill();
        }

        current.Ticks += limit - now;
        upTicks += current.UpFactor * (limit - now);
        now = limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int mostEntries, long limit, Action<TraceEvent>? trace)
    {
        var (state, following, time, due, up, ticksPerUnit) = (current, next, now, nextEntry, upTicks, clock.TicksPerUnit);
        for (; due < limit && mostEntries > 0; mostEntries--)
        {
            state.Ticks += due - time;
            up += state.UpFactor * (due - time);
            (state, time) = (following, due);
            state.Entries++;
            trace?.Invoke(new TraceEvent(clock.ToTime(time), "state", Detail: state.State.Name));

            (var stay, following) = state.Draw();
            due = time + TickClock.Round(stay * ticksPerUnit);
        }

        (current, next, now, nextEntry, upTicks) = (state, following, time, due, up);
    }

    private void Observe(Span<Observation> observations)
    {
        var (span, up, cost) = (clock.ToTime(horizon - warmup), 0L, 0.0);
        for (var i = 0; i < states.Length; i++)
        {
            var (state, time) = (states[i], clock.ToTime(states[i].Ticks));
            observations[SharesStartAt + i] = new(time, span);
            up += state.UpFactor * state.Ticks;
            cost += (state.State.CostPerTime * time) + (state.State.EntryCost * state.Entries);
        }

        observations[0] = new(clock.ToTime(up), span);
        observations[1] = new(cost, span);
    }

    private InputException TimeStandsStill() => new(new Problem(
        $"time stands still at {clock.ToTime(now):G6} {timeUnit.Symbol}: the process keeps passing through '{current.State.Name}' with no time "
        + "between. Give a state of that cycle a time above 0, or make the way out likelier",
        Key: $"states.{current.State.Name}"));
}
