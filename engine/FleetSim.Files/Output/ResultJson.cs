using System.Globalization;
using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Files.Output;

/// <summary>Writes results as JSON, which <see cref="ResultJsonReader"/> reads back without loss.</summary>
internal static class ResultJson
{
    public const int Format = 1;

    public static void WriteResult(this Utf8JsonWriter json, StudyResult result)
    {
        json.WriteStartObject();
        json.WriteResultMembers(result);
        json.WriteEndObject();
    }

    /// <summary>The results of several files: each as it would be alone, with its file's name.</summary>
    public static void WriteResults(this Utf8JsonWriter json, IEnumerable<(string File, StudyResult Result)> results)
    {
        json.WriteStartObject();
        json.WriteVersion();
        json.WriteObjects("files", results, each =>
        {
            json.WriteString("file", each.File);
            json.WriteResultMembers(each.Result);
        });
        json.WriteEndObject();
    }

    /// <summary>The members that open every document.</summary>
    public static void WriteVersion(this Utf8JsonWriter json)
    {
        json.WriteNumber("format", Format);
        json.WriteString("version", Product.Version);
    }

    public static void WriteResultMembers(this Utf8JsonWriter json, StudyResult result)
    {
        json.WriteHead(result);
        json.WriteObjects("cases", result.Cases, json.WriteCaseMembers);
    }

    /// <summary>All that stands before the cases.</summary>
    public static void WriteHead(this Utf8JsonWriter json, StudyResult result)
    {
        json.WriteVersion();
        json.WriteString("name", result.Name);
        json.WriteString("engine", result.Engine);
        json.WriteNumber("seed", result.Seed);
        json.WriteString("time_unit", result.TimeUnit.Symbol);
        json.WriteFigure("confidence", result.Confidence);
        json.WriteStrings("warnings", result.Warnings);
        if (result.Fitted.Count > 0)
            json.WriteObjects("fitted", result.Fitted, fitted => WriteFitted(json, fitted));
    }

    public static void WriteCaseMembers(this Utf8JsonWriter json, CaseResult result)
    {
        if (result.Name is not null)
            json.WriteString("name", result.Name);
        WriteSettings(json, result.Settings);
        json.WriteNumber("replications", result.Replications);
        json.WriteObject("metrics", () =>
        {
            foreach (var metric in result.Metrics)
                json.WriteObject(metric.Metric.Name, () => WriteMetric(json, metric, isSimulated: result.Replications > 0));
        });
        if (result.Timeline.Count > 0)
            json.WriteObject("timeline", () => WriteTimeline(json, result.Timeline));
        if (result.Unmet.Count > 0)
        {
            json.WriteObjects("unmet", result.Unmet, unmet =>
            {
                json.WriteString("method", unmet.Method);
                json.WriteString("reason", unmet.Reason);
            });
        }
    }

    /// <summary>The text of a setting that is a bare number.</summary>
    public static string TextOf(double number) => number.ToString(CultureInfo.InvariantCulture);

    public static void WriteSettings(Utf8JsonWriter json, IReadOnlyList<Setting> settings)
    {
        json.WriteObject("set", () =>
        {
            foreach (var setting in settings)
            {
                if (setting.Number is { } number)
                    json.WriteFigure(setting.Path, number);
                else if (setting.Text is "true" or "false")
                    json.WriteBoolean(setting.Path, setting.Text == "true");
                else
                    json.WriteString(setting.Path, setting.Text);
            }
        });

        List<Setting> reworded = [.. settings.Where(setting => setting.Number is { } number && setting.Text != TextOf(number))];
        if (reworded.Count > 0)
            json.WriteObject("set_as_written", () => reworded.ForEach(setting => json.WriteString(setting.Path, setting.Text)));
    }

    private static void WriteMetric(Utf8JsonWriter json, MetricResult metric, bool isSimulated)
    {
        if (isSimulated)
            WriteEstimate(json, metric.Estimate);
        if (metric.Replications is { } replications)
            json.WriteNumber("replications", replications);
        json.WriteString("quantity", metric.Metric.Quantity.Key());
        if (metric.Metric.IsCertain)
            json.WriteBoolean("certain", true);
        if (metric.FewEvents)
            json.WriteBoolean("few_events", true);
        if (metric.Exact is { } exact)
        {
            json.WriteFigure("exact", exact.Value);
            json.WriteString("exact_method", exact.Method);
        }

        WriteMap(json, "approximations", metric.Approximations, approximation => json.WriteFigure(approximation.Name, approximation.Value));
        if (metric.Difference is { } difference)
            json.WriteObject("difference", () => WriteEstimate(json, difference));
        WriteMap(json, "verdicts", metric.Judgements, judgement => json.WriteString(judgement.Claim, judgement.Verdict.Key()));
        WriteMap(json, "gaps", metric.Judgements, judgement => json.WriteObject(judgement.Claim, () => WriteGap(json, judgement)));
    }

    private static void WriteGap(Utf8JsonWriter json, Judgement judgement)
    {
        json.WriteFigure("value", judgement.Value);
        json.WriteFigure("tolerance", judgement.Tolerance);
        WriteEstimate(json, judgement.Gap);
        if (judgement.ReplicationsNeeded is { } replications)
            json.WriteNumber("replications_needed", replications);
        if (judgement.WarmupNeeded is { } warmup)
            json.WriteFigure("warmup_needed", warmup);
        if (judgement.HorizonNeeded is { } horizon)
            json.WriteFigure("horizon_needed", horizon);
    }

    public static void WriteEstimate(Utf8JsonWriter json, Estimate? estimate)
    {
        json.WriteFigure("mean", estimate?.Mean);
        json.WriteFigure("se", estimate?.StandardError);
        json.WriteFigure("low", estimate?.Low);
        json.WriteFigure("high", estimate?.High);
    }

    private static void WriteTimeline(Utf8JsonWriter json, IReadOnlyList<TimelinePoint> timeline)
    {
        foreach (var series in timeline.GroupBy(point => point.Metric))
        {
            json.WriteObjects(series.Key, series, point =>
            {
                json.WriteFigure("from", point.Step.From);
                json.WriteFigure("to", point.Step.To);
                WriteEstimate(json, point.Estimate);
            });
        }
    }

    private static void WriteFitted(Utf8JsonWriter json, FittedInput fitted)
    {
        json.WriteString("path", fitted.Path);
        json.WriteString("file", fitted.File);
        json.WriteString("dist", fitted.Family);
        WriteMap(json, "parameters", fitted.Parameters, parameter => json.WriteFigure(parameter.Key, parameter.Value));
        json.WriteNumber("failures", fitted.Failures);
        json.WriteNumber("censored", fitted.Censored);
    }

    /// <summary>An object with a member for each item, left out if there is none.</summary>
    private static void WriteMap<T>(Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<T> writeMember)
    {
        if (items.Count == 0)
            return;
        json.WriteStartObject(name);
        foreach (var item in items)
            writeMember(item);
        json.WriteEndObject();
    }
}
