using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing.Stock;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>Answers a study's <c>optimize</c> section. The result has the same bits for any number of threads.</summary>
internal static class Optimizer
{
    public const string Auto = "auto";
    public const string Exact = "exact";
    public const string Simulation = "simulation";

    /// <param name="beginStage">Told in words of each stage as it begins; gives what takes that stage's progress.</param>
    /// <exception cref="InputException">There is no question, or the method asked for cannot answer it.</exception>
    public static OptimizationResult Run(
        Study study, RunOptions options, Func<string, IProgress<double>?>? beginStage = null, CancellationToken cancellation = default)
    {
        var question = study.Optimization ?? throw new InputException(new Problem(
            "this scenario has no 'optimize' section. Add one, such as: "
            + "optimize: {vary: {PATH: {from: 0, to: 10, step: 1}}, minimize: PATH, require: {METRIC: {min: 0.99}}}",
            Key: "optimize"));

        var trials = new Trials(study, options, beginStage, cancellation);
        var criteria = new Criteria(question);
        if (question.Vary.Count == 0)
            return new StockOptimizer(criteria, trials).Run();
        if (question.Using == Simulation)
            return new SimulatedSearch(criteria, trials).Run();

        var formulas = new FormulaSearch(criteria, trials);
        return question.Using == Auto && formulas.WhyNotExact() is { } reason
            ? SimulateInstead(new SimulatedSearch(criteria, trials), reason)
            : formulas.Run(question.Using == Auto ? Exact : question.Using);
    }

    private static OptimizationResult SimulateInstead(SimulatedSearch search, string reason)
    {
        try
        {
            return search.Run();
        }
        catch (InputException fault) when (fault.Problems is [{ Key: "run" } noHorizon])
        {
            throw new InputException(noHorizon with { Message = $"{reason}; and {noHorizon.Message}" });
        }
    }
}
