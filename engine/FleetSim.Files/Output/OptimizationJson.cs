using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>Writes the answer of <c>optimize</c> as JSON, which <see cref="OptimizationJsonReader"/> reads back.</summary>
internal static class OptimizationJson
{
    public static void WriteOptimization(this Utf8JsonWriter json, OptimizationResult result)
    {
        json.WriteStartObject();
        json.WriteHead(result.Study);
        json.WriteObject("question", () => WriteQuestion(json, result.Question));
        json.WriteString("method", result.Method);
        if (!result.IsMet)
        {
            json.WriteNull("best");
            json.WriteStrings("reasons", result.Reasons);
        }

        WriteRated(json, result.IsMet ? "best" : "closest", result.Answer);
        if (result.ConfirmationSeed is { } seed)
            json.WriteNumber("confirmation_seed", seed);
        json.WriteStrings("edges", result.Edges);
        WriteRated(json, "runner_up", result.RunnerUp);
        WriteRated(json, "exact_best", result.ExactBest);
        if (result.Stock is { } stock)
            json.WriteObject("stock", () => WriteStock(json, stock));
        json.WriteObjects("cases", result.Study.Cases.Zip(result.Ratings), each => WriteRatedMembers(json, new(each.First, each.Second)));
        json.WriteEndObject();
    }

    private static void WriteQuestion(Utf8JsonWriter json, Optimization question)
    {
        if (question.Vary.Count > 0)
            json.WriteStrings("vary", question.Vary.Select(axis => axis.Path));
        else
            json.WriteStrings("stock", question.Stock);
        json.WriteObjects("goals", question.Goals, goal =>
        {
            json.WriteString(goal.Maximize ? "maximize" : "minimize", goal.Target);
            json.WriteFigure("weight", goal.Weight);
        });
        json.WriteObject("require", () =>
        {
            foreach (var requirement in question.Requirements)
            {
                json.WriteStartObject(requirement.Metric);
                json.WriteFigure("min", requirement.Min);
                json.WriteFigure("max", requirement.Max);
                json.WriteEndObject();
            }
        });
        json.WriteString("using", question.Using);
    }

    private static void WriteRated(Utf8JsonWriter json, string name, RatedCase? rated)
    {
        if (rated is not null)
            json.WriteObject(name, () => WriteRatedMembers(json, rated));
    }

    private static void WriteRatedMembers(Utf8JsonWriter json, RatedCase rated)
    {
        json.WriteString("standing", rated.Rating.Standing.Key());
        WriteValues(json, rated.Rating.Values);
        if (rated.Rating.Score is { } score)
            json.WriteFigure("score", score);
        json.WriteCaseMembers(rated.Case);
    }

    private static void WriteValues(Utf8JsonWriter json, IEnumerable<TargetValue> values) => json.WriteObject("values", () =>
    {
        foreach (var (target, value) in values)
            json.WriteFigure(target, value);
    });

    private static void WriteStock(Utf8JsonWriter json, StockResult stock)
    {
        void WriteEstimate(string name, Estimate? estimate)
        {
            if (estimate is not null)
                json.WriteObject(name, () => ResultJson.WriteEstimate(json, estimate));
        }

        json.WriteString("formula", stock.Formula);
        json.WriteObjects("promises", stock.Promises, promise =>
        {
            json.WriteString("metric", promise.Metric);
            json.WriteFigure("promised", promise.Promised);
            WriteEstimate("without_queues", promise.WithoutQueues);
            WriteEstimate("simulated", promise.Simulated);
        });
        json.WriteObjects("curve", stock.Curve, point =>
        {
            json.WriteFigure("investment", point.Investment);
            WriteValues(json, stock.CurveMetrics.Zip(point.Values, (metric, value) => new TargetValue(metric, value)));
            ResultJson.WriteSettings(json, point.Changes);
        });
    }
}
