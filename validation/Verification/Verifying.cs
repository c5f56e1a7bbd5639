using System.Globalization;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Engine.Studies.Verification;

namespace FleetSim.Validation.Verification;

/// <summary>Verifies studies on one thread, and picks verdicts from the result.</summary>
internal static class Verifying
{
    /// <summary>The command spends at least 10 million events on a gap. Less keeps the tests quick.</summary>
    private const double LeastEvents = 1e5;

    /// <param name="simulated">The system that is really simulated, if the engine is to have a fault.</param>
    public static StudyResult Verify(Study study, SystemModel? simulated = null)
    {
        var options = new RunOptions { Threads = 1, Simulate = one => Simulations.For(one with { System = simulated ?? one.System }) };
        return new Verifier(options) { LeastEvents = LeastEvents }.Verify(study);
    }

    public static Study WithRun(this Study study, Func<RunSettings, RunSettings> change)
    {
        var changed = study.Base with { Run = change(study.Base.Run) };
        return study with { Base = changed, Cases = [changed] };
    }

    public static MetricResult Metric(this StudyResult result, string name) => result.Cases[0].Metrics.Single(each => each.Metric.Name == name);

    public static Judgement On(this StudyResult result, string metric, string claim = Judgement.Exact) =>
        result.Metric(metric).Judgements.Single(each => each.Claim == claim);

    public static List<string> Failures(this StudyResult result) =>
    [
        .. from metric in result.Cases.SelectMany(each => each.Metrics)
           from judgement in metric.Judgements
           where judgement.Fails
           select $"{metric.Metric.Name} is {judgement.Value} by {judgement.Claim}, but {metric.Estimate?.Mean} ± {metric.Estimate?.StandardError}",
    ];

    /// <summary>The size of a test, unless the variable asks for another.</summary>
    public static int Size(string variable, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), CultureInfo.InvariantCulture, out var size) ? size : usual;
}
