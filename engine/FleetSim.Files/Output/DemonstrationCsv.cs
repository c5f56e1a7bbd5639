using FleetSim.Engine.Demonstrations;

namespace FleetSim.Files.Output;

/// <summary>The answer of <c>demo</c> for a spreadsheet.</summary>
internal static class DemonstrationCsv
{
    /// <summary>A row for each test.</summary>
    public static void WriteTests(CsvWriter csv, DemonstrationResult result)
    {
        string[] riskColumns = ["stated", "nominal", "true", "low", "high"];
        csv.Row([
            "test", "method", "tasks", "acceptance_number", "statistic", "limit", "verdict", "tasks_used", "tasks_to_accept",
            .. riskColumns.Select(column => $"producer_{column}"), .. riskColumns.Select(column => $"consumer_{column}"), "smallest_plan_tasks"]);
        foreach (var (index, test) in result.Tests.Index())
        {
            var finding = test.Finding;
            csv.Number(index + 1).Text(test.Test.Method).Number(test.Rule.PlannedTasks).Number((test.Rule as BinomialRule)?.AcceptanceNumber)
                .Number(finding?.Statistic).Number(finding?.Limit).Text(finding is null ? "" : DemonstrationWording.Word(finding.Decision))
                .Number(finding?.Used.Count).Number(test.TasksToAccept);
            foreach (var risk in new[] { test.Producer, test.Consumer })
                WriteChance(csv.Number(risk?.Stated).Number(risk?.Nominal), risk?.True);
            csv.Number(test.SoundPlan?.Rule.PlannedTasks).EndRow();
        }
    }

    public static void WriteCurves(CsvWriter csv, DemonstrationResult result)
    {
        csv.Row("test", "level", "nominal", "accept_probability", "low", "high", "expected_tasks");
        foreach (var (index, test) in result.Tests.Index())
        {
            foreach (var point in test.Curve)
                WriteChance(csv.Number(index + 1).Number(point.Level).Number(point.Nominal), point.Accept).Number(point.Tasks).EndRow();
        }
    }

    public static void WriteAllocation(CsvWriter csv, Allocation allocation)
    {
        csv.Row("module", "component", "tasks", "rate", "share");
        foreach (var each in allocation.Classes)
            csv.Text(each.Class.Module).Text(each.Class.Component).Number(each.Tasks).Number(each.Class.Rate).Number(each.Share).EndRow();
    }

    private static CsvWriter WriteChance(CsvWriter csv, Probability? chance) =>
        csv.Number(chance?.Value).Number(chance?.Estimate.Low).Number(chance?.Estimate.High);
}
