using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Optimizing;

/// <summary>Small questions for <c>optimize</c>, and ways to read their answers.</summary>
internal static class Questions
{
    /// <summary>A birth-death chain, so that <see cref="PoolAvailability"/> knows the truth.</summary>
    public const string Pool = """
        fleets:
          line: {units: 20, parts: {pump: 1}}
        parts:
          pump: {life: {dist: exponential, mean: 1000}, repair: {shop: bay, time: {dist: exponential, mean: 30}}, spares: 2, price: 10}
        shops:
          bay: {stations: 1}
        run: {horizon: 30000, warmup: 1000, replications: 256}
        optimize:
          vary: {parts.pump.spares: {from: 0, to: 9, step: 1}}
          minimize: parts.pump.spares
          require: {fleets.line.availability: {min: 0.99}}
        """;

    /// <summary>Age replacement as a semi-Markov process. The best age is 493.047, for 0.00346204 an hour.</summary>
    public const string Replacement = """
        model: semi-markov
        start: running
        states:
          running: {up: true, race: {failed: {dist: weibull, shape: 2.5, scale: 1000}, renewed: 500}}
          failed: {stay: 0, then: {running: 1}, cost: 5}
          renewed: {stay: 0, then: {running: 1}, cost: 1}
        run: {horizon: 100000, warmup: 5000, replications: 256}
        optimize:
          vary: {states.running.race.renewed: {from: 480, to: 510, step: 1}}
          minimize: cost_rate
        """;

    public const string Availability = "fleets.line.availability";

    public static OptimizationResult Ask(string scenario, params string[] settings) => Ask(Yaml.Study(scenario, settings));

    public static OptimizationResult Ask(Study study) => Optimizer.Run(study, new RunOptions { Threads = 1 });

    public static double[] Chosen(this OptimizationResult result) => [.. result.Answer.Case.Settings.Select(setting => setting.Number!.Value)];

    public static double Value(this OptimizationResult result, string target) =>
        result.Answer.Rating.Values.Single(each => each.Target == target).Value!.Value;

    public static bool Warns(this OptimizationResult result, string words) =>
        result.Study.Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));

    public static double PoolAvailability(int spares)
    {
        double weight = 1, total = 0, working = 0;
        for (var atShop = 0; atShop <= 20 + spares; atShop++)
        {
            var up = 20 - Math.Max(0, atShop - spares);
            (total, working, weight) = (total + weight, working + (weight * up), weight * up * 30 / 1000);
        }

        return working / total / 20;
    }
}
