using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>A semi-Markov model made ready to simulate: its clock, its metrics and the work that it takes.</summary>
internal sealed class SemiMarkovSimulation : ISimulation
{
    private const long MostStepsForEstimate = 1_000_000;
    private const long BytesPerStream = 2200;

    // Rounding to a tick may move a stay by half a tick, which is 0.05% of this.
    private const double FewestTicksInStay = 1000;

    /// <exception cref="InputException">The case has no horizon, time stands still in it, or it is past a limit.</exception>
    public SemiMarkovSimulation(SemiMarkovModel model, TimeUnit timeUnit, RunSettings run)
    {
        (Model, TimeUnit, Run) = (model, timeUnit, run);
        Clock = run.CreateClock(timeUnit);
        var chain = new EmbeddedChain(model);
        EventsPerReplication = EstimateEvents(chain);
        CheckStays(chain);

        var ends = run.TimelineEnds();
        var metrics = SemiMarkovMetrics.Of(model).Zip(Certainties(chain), (metric, certain) => metric with { IsCertain = certain }).ToList();
        Metrics = [.. metrics, .. ends.Select((end, i) => metrics[0] with { Step = new(i == 0 ? 0 : ends[i - 1], end) })];
    }

    public SemiMarkovModel Model { get; }

    public TimeUnit TimeUnit { get; }

    public RunSettings Run { get; }

    public TickClock Clock { get; }

    public IReadOnlyList<Metric> Metrics { get; }

    public double EventsPerReplication { get; }

    public long BytesPerReplicator => BytesPerStream * Model.States.Sum(state => Math.Max(2L, state.Race.Count));

    public IReplicator CreateReplicator() => new SemiMarkovReplicator(this);

    /// <summary>Whether each of <see cref="SemiMarkovMetrics.Of"/> is left nothing to chance.</summary>
    private IEnumerable<bool> Certainties(EmbeddedChain chain)
    {
        static bool IsFixed(ChainState state) =>
            state.Exits.Count <= 1 && state.Source.Stay is null or Fixed && state.Source.Race.All(clock => clock.Time is Fixed);

        var clockwork = chain.States.All(IsFixed);
        var lasting = chain.States.Where(state => state.MeanStay > 0).Select(state => state.Source).ToDictionary(state => state.Name);
        yield return clockwork || lasting.Values.DistinctBy(state => state.Up).Count() == 1;
        yield return clockwork
            || (chain.States.All(state => state.Source.EntryCost == 0) && lasting.Values.DistinctBy(state => state.CostPerTime).Count() == 1);
        foreach (var state in Model.States)
            yield return clockwork || lasting.Count == 1 || !lasting.ContainsKey(state.Name);
    }

    /// <summary>The visits between restarts of a chain that restarts about once in a horizon.</summary>
    private double EstimateEvents(EmbeddedChain chain)
    {
        var restart = chain.States.Count;
        IEnumerable<Exit> WithRestart(ChainState state)
        {
            var goesOn = Run.Horizon / (Run.Horizon + state.MeanStay);
            var restarts = goesOn == 0 ? 1 : state.MeanStay / (Run.Horizon + state.MeanStay);
            return state.Exits.Select(exit => exit with { Chance = Math.Max(double.Epsilon, exit.Chance * goesOn) }).Append(new(restart, restarts));
        }

        if (StateReduction.LogVisits([.. chain.States.Select(WithRestart), [new(0, 1)]], MostStepsForEstimate) is not { } logVisits)
            return Math.Min(Limits.EventsPerReplication, Run.Horizon / chain.States.Average(state => Math.Min(state.MeanStay, Run.Horizon)));

        var events = Math.Exp(StateReduction.LogSum(logVisits[..restart]) - logVisits[restart]);
        if (events <= Limits.EventsPerReplication)
            return events;

        var busiest = chain.States[Enumerable.Range(0, restart).MaxBy(state => logVisits[state])].Source.Name;
        throw new InputException(new Problem(
            $"one replication would take about {Math.Min(events, 1e300):0.#e0} events, mostly in states.{busiest}; "
            + $"the limit is {Limits.EventsPerReplication:0e0}. Check that state's times and their unit, or shorten run.horizon",
            Key: $"states.{busiest}"));
    }

    private void CheckStays(EmbeddedChain chain)
    {
        var shortest = Clock.ToTime(FewestTicksInStay);
        Problem[] tooShort = [.. chain.States.Where(state => state.MeanStay > 0 && state.MeanStay < shortest).Select(state => new Problem(
            $"a stay in states.{state.Source.Name} averages {state.MeanStay:G3} {TimeUnit.Symbol}, but over this horizon the clock needs "
            + $"{shortest:G3} {TimeUnit.Symbol} or more. Lengthen it, make it 0, or shorten run.horizon",
            Key: $"states.{state.Source.Name}"))];
        if (tooShort.Length > 0)
            throw new InputException(tooShort);
    }
}
