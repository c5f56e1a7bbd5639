using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>Reads what <see cref="ResultJson"/> wrote. Members that it does not know are passed over.</summary>
internal static class ResultJsonReader
{
    /// <param name="file">Its name, for messages.</param>
    /// <exception cref="InputException">The text is no result, or one of a later format.</exception>
    public static StudyResult Read(ReadOnlyMemory<byte> utf8, string file) => ReadDocument(utf8, file, ReadResult);

    /// <summary>Checks the format of any of the product's documents, and turns what is wrong with it into a refusal.</summary>
    public static T ReadDocument<T>(ReadOnlyMemory<byte> utf8, string file, Func<JsonElement, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(utf8.Span.StartsWith("\uFEFF"u8) ? utf8[3..] : utf8);
            var format = Member(document.RootElement, "format").GetInt32();
            return format == ResultJson.Format
                ? read(document.RootElement)
                : throw Refusal($"this result has format {format}, and fleetsim {Product.Version} reads {ResultJson.Format}; use a later version", file);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            throw Refusal($"this is no fleetsim result, or a damaged one; run the study again. {fault.Message}", file);
        }
    }

    public static CaseResult ReadCase(JsonElement json)
    {
        var asWritten = Members(json, "set_as_written").ToLookup(member => member.Name, member => Text(member.Value));
        return new CaseResult(
            Optional(json, "name")?.GetString(),
            [.. Members(json, "set").Select(member => ReadSetting(member, asWritten[member.Name].FirstOrDefault()))],
            Member(json, "replications").GetInt64(),
            [.. Member(json, "metrics").EnumerateObject().Select(member => ReadMetric(member.Name, member.Value))])
        {
            Timeline = [.. Members(json, "timeline").SelectMany(series => series.Value.EnumerateArray(), ReadPoint)],
            Unmet = [.. Items(json, "unmet").Select(unmet => new UnmetAssumption(Text(unmet, "method"), Text(unmet, "reason")))],
        };
    }

    public static StudyResult ReadResult(JsonElement json)
    {
        var symbol = Text(json, "time_unit");
        var unit = TimeUnit.All.FirstOrDefault(each => each.Symbol == symbol) ?? throw new FormatException($"'{symbol}' is no unit of time.");
        CaseResult[] cases = [.. Items(json, "cases").Select(ReadCase)];
        if (cases.Length == 0)
            throw new FormatException("It has no cases.");

        return new(Text(json, "name"), Optional(json, "engine")?.GetString(), Member(json, "seed").GetInt64(), unit, Number(json, "confidence"), cases)
        {
            Warnings = [.. Items(json, "warnings").Select(Text)],
            Fitted = [.. Items(json, "fitted").Select(ReadFitted)],
        };
    }

    public static Setting ReadSetting(JsonProperty member, string? asWritten) => member.Value.ValueKind switch
    {
        JsonValueKind.Number => new(member.Name, asWritten ?? ResultJson.TextOf(member.Value.GetDouble()), member.Value.GetDouble()),
        JsonValueKind.True or JsonValueKind.False => new(member.Name, member.Value.GetRawText(), null),
        _ => new(member.Name, Text(member.Value), null),
    };

    private static MetricResult ReadMetric(string name, JsonElement json) =>
        new(new Metric(name, ResultNames.QuantityOf(Text(json, "quantity"))) { IsCertain = Optional(json, "certain")?.GetBoolean() ?? false })
        {
            Estimate = ReadEstimate(json),
            Difference = Optional(json, "difference") is { } difference ? ReadEstimate(difference) : null,
            FewEvents = Optional(json, "few_events")?.GetBoolean() ?? false,
            Replications = Optional(json, "replications")?.GetInt64(),
            Exact = Optional(json, "exact") is { } exact ? new ExactValue(exact.GetDouble(), Text(json, "exact_method")) : null,
            Approximations = [.. Members(json, "approximations").Select(member => new Approximation(member.Name, member.Value.GetDouble()))],
            Judgements = [.. Members(json, "verdicts").Select(verdict => ReadJudgement(verdict, Member(Member(json, "gaps"), verdict.Name)))],
        };

    private static Judgement ReadJudgement(JsonProperty verdict, JsonElement gap) =>
        new(verdict.Name, Number(gap, "value"), ReadEstimate(gap), ResultNames.VerdictOf(Text(verdict.Value)))
        {
            Tolerance = Number(gap, "tolerance"),
            ReplicationsNeeded = Optional(gap, "replications_needed")?.GetInt64(),
            WarmupNeeded = Optional(gap, "warmup_needed")?.GetDouble(),
            HorizonNeeded = Optional(gap, "horizon_needed")?.GetDouble(),
        };

    public static Estimate? ReadEstimate(JsonElement json) => Optional(json, "mean") is { } mean
        ? new(mean.GetDouble(), Optional(json, "se")?.GetDouble(), Optional(json, "low")?.GetDouble(), Optional(json, "high")?.GetDouble())
        : null;

    private static TimelinePoint ReadPoint(JsonProperty series, JsonElement json) => new(
        series.Name,
        new TimelineStep(Number(json, "from"), Number(json, "to")),
        ReadEstimate(json) ?? throw new FormatException("A step of the timeline has no mean."));

    private static FittedInput ReadFitted(JsonElement json) => new(
        Text(json, "path"),
        Text(json, "file"),
        Text(json, "dist"),
        [.. Members(json, "parameters").Select(member => KeyValuePair.Create(member.Name, member.Value.GetDouble()))],
        Member(json, "failures").GetInt64(),
        Member(json, "censored").GetInt64());

    public static JsonElement? Optional(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static JsonElement Member(JsonElement json, string name) => Optional(json, name) ?? throw new FormatException($"'{name}' is missing.");

    public static double Number(JsonElement json, string name) => Member(json, name).GetDouble();

    public static string Text(JsonElement json, string name) => Text(Member(json, name));

    public static string Text(JsonElement json) => json.GetString() ?? throw new FormatException("A text is null.");

    public static JsonProperty[] Members(JsonElement json, string name) => Optional(json, name) is { } map ? [.. map.EnumerateObject()] : [];

    public static JsonElement[] Items(JsonElement json, string name) => Optional(json, name) is { } list ? [.. list.EnumerateArray()] : [];

    private static InputException Refusal(string message, string file) => new(new Problem(message, new Place(file)));
}
