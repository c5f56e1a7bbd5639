using System.Text.Json;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Output;

/// <summary>The answer of <c>demo</c> as JSON: the demonstration as a whole, then each of its tests in full.</summary>
internal sealed class DemonstrationJson(Utf8JsonWriter json, DemonstrationWording wording)
{
    public static void Write(Utf8JsonWriter json, DemonstrationResult result) =>
        new DemonstrationJson(json, new DemonstrationWording(result.TimeUnit)).Write(result);

    private void Write(DemonstrationResult result)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("version", Product.Version);
        json.WriteString("name", result.Name);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("confidence", result.Confidence);
        json.WriteString("time_unit", result.TimeUnit.Symbol);
        json.WriteStrings("warnings", result.Warnings);
        if (result.Tests is [var only])
            WriteOutcome(only);
        else
            WriteOverall(result);
        if (result.Allocation is { } allocation)
            json.WriteObjects("allocation", allocation.Classes, WriteClass);
        json.WriteObjects("tests", result.Tests, WriteTest);
        json.WriteEndObject();
    }

    private void WriteOverall(DemonstrationResult result)
    {
        var sequential = result.Tests.Where(test => test.Rule is SequentialRule).ToList();
        json.WriteObject("plan", () => json.WriteFigure("tasks", MostOrNone(result.Tests.Select(test => test.Rule.PlannedTasks))));
        if (result.Decision is { } decision)
        {
            json.WriteString("verdict", DemonstrationWording.Word(decision));
            json.WriteString("statement", DemonstrationWording.Overall(result));
            json.WriteFigure("tasks_used", result.Tests.Max(test => test.Finding?.Used.Count));
        }

        if (sequential.Count > 0)
            json.WriteFigure("tasks_to_accept", result.Decision == Decision.Reject ? null : MostOrNone(sequential.Select(test => test.TasksToAccept)));
    }

    private static int? MostOrNone(IEnumerable<int?> counts) => counts.Contains(null) ? null : counts.Max();

    private void WriteOutcome(TestResult test)
    {
        json.WriteObject("plan", () => WritePlan(test.Rule));
        if (test.Finding is { } finding)
        {
            json.WriteFigure("statistic", finding.Statistic);
            json.WriteFigure("limit", finding.Limit);
            json.WriteString("verdict", DemonstrationWording.Word(finding.Decision));
            json.WriteString("statement", wording.Verdict(test, finding));
            json.WriteNumber("tasks_used", finding.Used.Count);
        }

        if (test.Rule is SequentialRule)
            json.WriteFigure("tasks_to_accept", test.TasksToAccept);
    }

    private void WriteTest(TestResult test)
    {
        json.WriteString("method", test.Test.Method);
        json.WriteString("title", wording.Title(test.Test));
        WriteOutcome(test);
        json.WriteString("level", wording.Level(test));
        json.WriteString("assumption", DemonstrationWording.Assumption(test.Test));
        WriteRisks(test.Producer, test.Consumer);
        if (test.SoundPlan is { } sound)
            json.WriteObject("smallest_plan", () => WriteSoundPlan((TwoRiskTest)test.Test, sound));
        if (test.UnderTruth is not null)
            json.WriteObject("under_truth", () => WriteChance("accept_probability", test.UnderTruth));
        json.WriteObjects("curve", test.Curve, WritePoint);
        if (test.Finding is { } finding)
            json.WriteObject("data", () => WriteData(test, finding));
    }

    private void WritePlan(TestRule rule)
    {
        json.WriteFigure("tasks", rule.PlannedTasks);
        json.WriteFigure("acceptance_number", (rule as BinomialRule)?.AcceptanceNumber);
        if (rule is SequentialRule lines)
        {
            json.WriteFigure("slope", lines.Slope);
            json.WriteFigure("accept_intercept", lines.AcceptIntercept);
            json.WriteFigure("reject_intercept", lines.RejectIntercept);
        }

        json.WriteString("rule", wording.Plan(rule));
    }

    private void WriteSoundPlan(TwoRiskTest stated, SoundPlan sound)
    {
        WritePlan(sound.Rule);
        json.WriteObject("set", () =>
        {
            foreach (var (key, value) in DemonstrationWording.Changes(stated, sound.Test))
            {
                if (key == "method")
                    json.WriteString(key, value);
                else
                    json.WriteFigure(key, value == "" ? null : double.Parse(value, null));
            }
        });
        WriteRisks(sound.Producer, sound.Consumer);
    }

    private void WriteRisks(Risk producer, Risk? consumer) => json.WriteObject("risks", () =>
    {
        json.WriteObject("producer", () => WriteRisk(producer));
        if (consumer is not null)
            json.WriteObject("consumer", () => WriteRisk(consumer));
    });

    private void WriteRisk(Risk risk)
    {
        json.WriteFigure("level", risk.Level);
        json.WriteFigure("stated", risk.Stated);
        json.WriteFigure("nominal", risk.Nominal);
        WriteChance("true", risk.True);
        if (risk.IsKept is { } kept)
            json.WriteBoolean("kept", kept);
        else
            json.WriteNull("kept");
        if (risk.Tasks is not null)
            json.WriteFigure("expected_tasks", risk.Tasks);
    }

    private void WritePoint(CurvePoint point)
    {
        json.WriteFigure("level", point.Level);
        json.WriteFigure("nominal", point.Nominal);
        WriteChance("accept_probability", point.Accept);
        if (point.Tasks is not null)
            json.WriteFigure("expected_tasks", point.Tasks);
    }

    private void WriteChance(string name, Probability? chance)
    {
        json.WriteFigure(name, chance?.Value);
        if (chance is not { Replications: > 0 })
            return;

        json.WriteFigure("low", chance.Least);
        json.WriteFigure("high", chance.Most);
        json.WriteNumber("replications", chance.Replications);
    }

    private void WriteData(TestResult test, Finding finding)
    {
        json.WriteString("file", test.Test.Data!.File);
        json.WriteNumber("count", test.Test.Data.Values.Count);
        WriteNumbers("times", finding.Used);
        if (test.Rule is CountingRule)
            WriteNumbers("exceeded", finding.Exceedances.Select(task => (double)task));
        if (finding.LognormalCheck is not { } check)
            return;

        json.WriteObject("lognormal", () =>
        {
            json.WriteFigure("statistic", check.Statistic);
            json.WriteFigure("limit", LognormalCheck.Limit);
            json.WriteBoolean("passes", check.Passes);
        });
    }

    private void WriteClass(AllocatedTasks allocated)
    {
        json.WriteString("module", allocated.Class.Module);
        json.WriteString("component", allocated.Class.Component);
        json.WriteNumber("tasks", allocated.Tasks);
        json.WriteFigure("rate", allocated.Class.Rate);
        json.WriteFigure("share", allocated.Share);
    }

    private void WriteNumbers(string name, IEnumerable<double> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
            json.WriteNumberValue(value);
        json.WriteEndArray();
    }
}
