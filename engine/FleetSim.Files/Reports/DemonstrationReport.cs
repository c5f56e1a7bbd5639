using System.Text.Json;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

// Here, so that Text is the reader's and not the namespace of that name.
using static FleetSim.Files.Output.ResultJsonReader;

/// <summary>The report of <c>demo</c>. The stored JSON holds its sentences as well as its figures, so it is drawn straight from that.</summary>
internal sealed class DemonstrationReport(ReportPage page, JsonElement result)
{
    private const int MostTests = 30;
    private const int MostClasses = 60;

    private static readonly Measure Chance = new("Chance", "%");

    public void Draw()
    {
        var tests = Items(result, "tests");
        page.Open("Maintainability demonstration", Text(result, "name"), [.. Answer(tests)], ToneOf(result), [.. Items(result, "warnings").Select(Text)]);
        if (tests.Length > 1)
            DrawOverview(tests);

        foreach (var (index, test) in tests.Take(MostTests).Index())
        {
            page.Section($"Test{(tests.Length > 1 ? $" {index + 1}" : "")}: {Text(test, "title")}");
            page.Line($"Method: {Text(test, "method")}. {Text(Member(test, "plan"), "rule")}");
            if (Optional(test, "statement") is { } statement)
                page.Line(Text(statement), ToneOf(test));
            page.Charts(DemonstrationCharts.Characteristic(test), DemonstrationCharts.Sequential(test));
            DrawRisks(test);
        }

        if (tests.Length > MostTests)
            page.Line($"result.json has the other {tests.Length - MostTests:N0} tests.", Tone.Faint);
        DrawAllocation(Items(result, "allocation"));
    }

    private static Tone ToneOf(JsonElement judged) =>
        Optional(judged, "verdict")?.GetString() switch { null => Tone.Plain, "accept" => Tone.Good, "reject" => Tone.Bad, _ => Tone.Doubtful };

    private static bool MissesARisk(JsonElement test) => Members(test, "risks").Any(risk => Optional(risk.Value, "kept")?.GetBoolean() == false);

    private static string Percent(JsonElement json, string name) => Optional(json, name) is { } share ? Chance.Text(Measure.Point(share.GetDouble()), 3) : "";

    private static string Whole(JsonElement json, string name) => $"{Optional(json, name)?.GetInt64():N0}";

    private IEnumerable<string> Answer(JsonElement[] tests)
    {
        yield return Optional(result, "statement") is { } statement ? Text(statement)
            : tests is [var only] ? Text(Member(only, "plan"), "rule")
            : Optional(Member(result, "plan"), "tasks") is { } tasks ? $"The plan has {tests.Length} tests, and needs {Figures.Count(tasks.GetInt64(), "timed task")}."
            : $"The plan has {tests.Length} tests, and goes on until the sequential ones decide.";

        int[] unsound = [.. tests.Index().Where(test => MissesARisk(test.Item)).Select(test => test.Index + 1)];
        if (unsound.Length > 0)
        {
            var which = tests.Length == 1 ? "The plan runs" : unsound.Length == 1 ? $"Test {unsound[0]} runs" : $"Tests {string.Join(", ", unsound)} run";
            yield return $"{which} a larger risk of a wrong verdict than was stated.";
        }
    }

    private void DrawOverview(JsonElement[] tests)
    {
        var table = new Table("test", "of", Column.Right("tasks planned"), Column.Right("tasks used"), "verdict");
        foreach (var (index, test) in tests.Take(MostTests).Index())
        {
            var verdict = new Cell(Optional(test, "verdict")?.GetString() ?? "", ToneOf(test));
            table.Add($"{index + 1}", Text(test, "title"), Whole(Member(test, "plan"), "tasks"), Whole(test, "tasks_used"), verdict);
        }

        page.Table(table);
    }

    private void DrawRisks(JsonElement test)
    {
        var table = new Table("risk", Column.Right(Text(test, "level")), Column.Right("stated"), Column.Right("nominal"), Column.Right("true"), "");
        foreach (var (party, risk) in Members(test, "risks").Select(member => (member.Name, member.Value)))
        {
            table.Add(
                party == "producer" ? "a good design is rejected" : "a bad design is accepted",
                Figures.Significant(Number(risk, "level")),
                Percent(risk, "stated"),
                Percent(risk, "nominal"),
                Chance.WithInterval(DemonstrationCharts.ChanceOf(risk, "true")),
                Optional(risk, "kept")?.GetBoolean() switch { true => new("kept", Tone.Good), false => new("missed", Tone.Bad), null => new("") });
        }

        page.Table(table);
        page.Line($"True risks are for {Text(test, "assumption")}. Nominal ones are by the approximation that sized the plan.", Tone.Faint);
        if (Optional(test, "smallest_plan") is { } sound)
            page.Line($"Another plan would keep both risks, and the smallest is this: {Text(sound, "rule")}");
    }

    private void DrawAllocation(JsonElement[] classes)
    {
        if (classes.Length == 0)
            return;

        Chart? By(string key)
        {
            var groups = classes.AggregateBy(each => Text(each, key), 0.0, (sum, each) => sum + Number(each, "tasks")).OrderByDescending(each => each.Value).ToList();
            var note = groups.Count > RowChart.MostRows ? $"The first {RowChart.MostRows} of {groups.Count:N0}." : "";
            Row[] rows = [.. groups.Take(RowChart.MostRows).Select(each => new Row(each.Key, Measure.Point(each.Value), $"{each.Value:N0}"))];
            return groups.Count > 1 ? RowChart.Bars($"Tasks by {key}", note, Scale.Linear("Tasks", fromZero: true, isWhole: true), rows) : null;
        }

        page.Section($"Allocation of {Figures.Count((long)classes.Sum(each => Number(each, "tasks")), "task")}");
        page.Line("Failures are staged in proportion to the failure rates.");
        page.Charts(By("module"), By("component"));

        var staged = classes.Where(each => Number(each, "tasks") > 0).OrderByDescending(each => Number(each, "tasks")).Take(MostClasses).ToList();
        var table = new Table("module", "component", Column.Right("share of failures"), Column.Right("tasks"));
        foreach (var each in staged)
            table.Add(Text(each, "module"), Text(each, "component"), Percent(each, "share"), Whole(each, "tasks"));
        page.Table(table);
        if (staged.Count < classes.Length)
            page.Line($"These are the {staged.Count} classes with most tasks; allocation.csv has all {classes.Length:N0}.", Tone.Faint);
    }
}
