using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Reads what a case is made of: the model, the run and the expectations.</summary>
internal sealed class CaseReader(ModelFormat format)
{
    // With a precision goal and no cap, 100 replications would nearly always be the cap that comes first.
    private const long DefaultCap = 1_000_000;

    // A demonstration's replication gives one yes or no, in about a microsecond.
    private const long DefaultTests = 100_000;

    public MetricNames Metrics { get; } = new();

    /// <summary>Null if the model has a fault.</summary>
    public StudyCase? Read(Field root)
    {
        var system = root.IfSound(format.Read);
        var run = ReadRun(root["run"], system);
        Expectation[] expectations = [.. root["expect"].Entries().Select(expected => ReadExpectation(expected, system))];
        return system is null ? null : new StudyCase(system, root.Context.TimeUnit, run) { Expectations = expectations };
    }

    private RunSettings ReadRun(Field run, SystemModel? system)
    {
        foreach (var key in format.RunKeysRefused)
            run[key].Forbid($"has no meaning for model: {format.Name}");

        var (horizon, warmup, timeline) = (run["horizon"].Number(), run["warmup"].Number(), run["timeline"].Number());
        if (warmup >= horizon)
            run["warmup"].Fail($"must be below run.horizon, which is {Numbers.Show(horizon.Value)} {run.Context.TimeUnit.Symbol}: metrics cover the time between them");
        if (horizon / timeline > Limits.TimelineSteps + 1e-9)
            run["timeline"].Fail($"makes more than {Limits.TimelineSteps:N0} steps, which is the limit; take a longer step");

        var defaults = new RunSettings();
        PrecisionGoal[] precision = [.. run["precision"].Entries().Select(goal => new PrecisionGoal(Metric(goal, system), goal.Number() ?? 1))];
        return new RunSettings
        {
            Horizon = horizon ?? 0,
            Warmup = warmup ?? 0,
            Replications = run["replications"].LongInteger()
                ?? (precision.Length > 0 ? DefaultCap : system is DemonstrationModel ? DefaultTests : defaults.Replications),
            Seed = run["seed"].LongInteger() ?? defaults.Seed,
            Confidence = run["confidence"].Number() ?? defaults.Confidence,
            Precision = precision,
            Timeline = timeline,
        };
    }

    private Expectation ReadExpectation(Field expected, SystemModel? system) =>
        expected.Node is Mapping
            ? new(Metric(expected, system), expected["value"].Number() ?? 0, expected["tolerance"].Number() ?? 0)
            : new(Metric(expected, system), expected.Number() ?? 0, 0);

    private string Metric(Field field, SystemModel? system)
    {
        if (system is not null)
            Metrics.Check(MetricUse.AsKey(field), system, field.Context.Faults);
        return field.Name;
    }
}
