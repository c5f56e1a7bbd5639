using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using static FleetSim.Files.Output.ResultJsonReader;

namespace FleetSim.Files.Output;

/// <summary>Reads what <see cref="OptimizationJson"/> wrote. The question comes back without its candidates, which need the scenario.</summary>
internal static class OptimizationJsonReader
{
    /// <param name="file">Its name, for messages.</param>
    /// <exception cref="InputException">The text is no answer of <c>optimize</c>, or one of a later format.</exception>
    public static OptimizationResult Read(ReadOnlyMemory<byte> utf8, string file) => ReadDocument(utf8, file, ReadOptimization);

    private static OptimizationResult ReadOptimization(JsonElement json)
    {
        RatedCase? Rated(string name) => Optional(json, name) is { } rated ? new(ReadCase(rated), ReadRating(rated)) : null;

        var study = ReadResult(json);
        var answer = Rated("best") ?? Rated("closest") ?? throw new FormatException("'best' is missing.");
        var question = ReadQuestion(Member(json, "question"), study.Cases);
        return new(study, question, TextOf(json, "method"), [.. Items(json, "cases").Select(ReadRating)], answer)
        {
            RunnerUp = Rated("runner_up"),
            ExactBest = Rated("exact_best"),
            ConfirmationSeed = Optional(json, "confirmation_seed")?.GetInt64(),
            Edges = [.. Texts(json, "edges")],
            Reasons = [.. Texts(json, "reasons")],
            Stock = Optional(json, "stock") is { } stock ? ReadStock(stock) : null,
        };
    }

    private static Optimization ReadQuestion(JsonElement json, IReadOnlyList<CaseResult> cases)
    {
        static Goal ReadGoal(JsonElement goal) => Optional(goal, "maximize") is null
            ? new(TextOf(goal, "minimize"), Maximize: false, Number(goal, "weight"))
            : new(TextOf(goal, "maximize"), Maximize: true, Number(goal, "weight"));
        static Requirement ReadRequirement(JsonProperty bounds) =>
            new(bounds.Name, Optional(bounds.Value, "min")?.GetDouble(), Optional(bounds.Value, "max")?.GetDouble());
        Axis AxisOf(string path) => new(path, [.. cases.SelectMany(each => each.Settings).Where(setting => setting.Path == path).Distinct()]);

        return new([.. Items(json, "goals").Select(ReadGoal)], [.. Members(json, "require").Select(ReadRequirement)], TextOf(json, "using"))
        {
            Vary = [.. Texts(json, "vary").Select(AxisOf)],
            Stock = [.. Texts(json, "stock")],
        };
    }

    private static Rating ReadRating(JsonElement json)
    {
        static TargetValue ReadValue(JsonProperty member) =>
            new(member.Name, member.Value.ValueKind == JsonValueKind.Null ? null : member.Value.GetDouble());
        return new(ResultNames.StandingOf(TextOf(json, "standing")), [.. Members(json, "values").Select(ReadValue)], Optional(json, "score")?.GetDouble());
    }

    private static StockResult ReadStock(JsonElement json)
    {
        static Estimate? EstimateOf(JsonElement promise, string name) => Optional(promise, name) is { } estimate ? ReadEstimate(estimate) : null;

        var curve = Items(json, "curve");
        string[] metrics = [.. Members(curve.First(), "values").Select(member => member.Name)];
        return new(
            TextOf(json, "formula"),
            metrics,
            [.. curve.Select(point => new CurvePoint(
                Number(point, "investment"),
                [.. metrics.Select(metric => Number(Member(point, "values"), metric))],
                [.. Members(point, "set").Select(member => ReadSetting(member, null))]))],
            [.. Items(json, "promises").Select(promise => new StockPromise(
                TextOf(promise, "metric"), Number(promise, "promised"), EstimateOf(promise, "without_queues"), EstimateOf(promise, "simulated")))]);
    }

    private static string TextOf(JsonElement json, string name) => ResultJsonReader.Text(json, name);

    private static IEnumerable<string> Texts(JsonElement json, string name) => Items(json, name).Select(ResultJsonReader.Text);
}
