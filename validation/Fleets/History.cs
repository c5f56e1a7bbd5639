using System.Reflection;
using FleetSim.Engine.Fleets;
using FleetSim.Engine.Fleets.Fast;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Reference;
using FleetSim.Validation.Support;
using Xunit.Sdk;

namespace FleetSim.Validation.Fleets;

public enum FleetEngine
{
    Fast,
    SimSharp,
}

/// <summary>Runs a theory once on each engine, which is its first argument, before any given here.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BothEnginesAttribute(params object[] arguments) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Enum.GetValues<FleetEngine>().Select(engine => (object[])[engine, .. arguments]);
}

/// <summary>One replication of a fleet scenario: its trace and its metrics.</summary>
internal sealed class History
{
    private History(FleetSimulation simulation, IReplicator replicator, long replication)
    {
        Simulation = simulation;
        Observations = new Observation[simulation.Metrics.Count];
        replicator.Run(simulation.Run.Seed, replication, Observations, Trace.Add, CancellationToken.None);
    }

    public FleetSimulation Simulation { get; }

    public List<TraceEvent> Trace { get; } = [];

    public Observation[] Observations { get; }

    public double this[string metric] => Values(metric, isTimeline: false).Single();

    public static FleetSimulation Prepare(FleetEngine engine, string scenario)
    {
        var (system, unit, run) = Yaml.Case(scenario);
        return engine == FleetEngine.Fast
            ? new FastFleetSimulation((FleetModel)system, unit, run)
            : new ReferenceFleetSimulation((FleetModel)system, unit, run);
    }

    public static History Of(FleetEngine engine, string scenario) => Replications(engine, scenario, 1).Single();

    /// <summary>One replicator runs them all, as in a study, so whatever it fails to reset shows.</summary>
    public static IEnumerable<History> Replications(FleetEngine engine, string scenario, int count)
    {
        var simulation = Prepare(engine, scenario);
        var replicator = simulation.CreateReplicator();
        return Enumerable.Range(0, count).Select(replication => new History(simulation, replicator, replication));
    }

    /// <summary>A line of the trace without its time and its empty columns, such as "failure trucks 2 pump 1 life".</summary>
    public static string Words(TraceEvent line) => string.Join(
        ' ',
        new[] { line.Event, line.Fleet, $"{line.Unit}", line.Part, $"{line.Position}", line.Place, line.Detail }
            .Where(word => word is not ("" or "0")));

    public IEnumerable<double> Timeline(string metric) => Values(metric, isTimeline: true);

    /// <summary>The times of the lines that begin with these words.</summary>
    public double[] Times(string words) =>
        [.. Trace.Where(line => $"{Words(line)} ".StartsWith($"{words} ", StringComparison.Ordinal)).Select(line => line.Time)];

    /// <summary>The events of one instant, without the states that it leaves.</summary>
    public string[] At(double time) => [.. Trace.Where(line => line.Time == time && line.Event != "state").Select(Words)];

    public void AssertMetric(string metric, double expected) => Assert.Equal(expected, this[metric], tolerance: 1e-12);

    private IEnumerable<double> Values(string name, bool isTimeline) =>
        from pair in Simulation.Metrics.Zip(Observations)
        where pair.First.Name == name && pair.First.Step.HasValue == isTimeline
        select pair.Second.Numerator / pair.Second.Denominator;
}
