using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>The answer of <c>demo</c>: each test's plan, risks, curve and verdict, then the allocation and the verdict on the whole.</summary>
internal sealed class DemonstrationView(Page page, DemonstrationResult result)
{
    private const int BarCells = 25;

    private readonly DemonstrationWording wording = new(result.TimeUnit);

    public void Show()
    {
        page.Heading(result.Name);
        foreach (var (index, test) in result.Tests.Index())
        {
            page.Heading($"Test{(result.Tests.Count > 1 ? $" {index + 1}" : "")}, {test.Test.Method}: {wording.Title(test.Test)}");
            page.Item(wording.Plan(test.Rule));
            if (test.Finding is { } finding)
                page.Item(wording.Verdict(test, finding), ToneOf(finding.Decision));
            else if (test.TasksToAccept is { } fewest)
                page.Item($"If no task exceeds, the test accepts at task {fewest}.");
            ShowRisks(test);
            ShowCurve(test);
        }

        if (result.Allocation is { } allocation)
            ShowAllocation(allocation);
        if (result.Tests.Count > 1 && result.Decision is { } decision)
            ShowVerdicts(decision);
    }

    private static Tone ToneOf(Decision? decision) =>
        decision switch { Decision.Accept => Tone.Good, Decision.Reject => Tone.Bad, _ => Tone.Doubtful };

    private static string Short(double? value, int digits = 4) => value is { } number ? Figures.Significant(number, digits) : "";

    private static string Text(Probability? chance) => chance is { Replications: > 0 } ? Figures.WithInterval(chance.Estimate) : Short(chance?.Value);

    private static Cell Standing(Risk risk) => risk.IsKept switch
    {
        true => new("kept", Tone.Good),
        false => new("missed", Tone.Bad),
        null => new(risk is { Stated: not null, True: not null } ? "too close to tell; give more --replications" : "", Tone.Doubtful),
    };

    private void ShowRisks(TestResult test)
    {
        var table = new Table("risk", Column.Right(wording.Level(test)), "stated", "nominal", "true", Column.Right("mean tasks"), "");
        void Add(string name, Risk risk) =>
            table.Add(name, Short(risk.Level, 6), Short(risk.Stated, 6), Short(risk.Nominal), Text(risk.True), Short(risk.Tasks), Standing(risk));

        Add("producer's (rejects)", test.Producer);
        if (test.Consumer is not null)
            Add("consumer's (accepts)", test.Consumer);
        page.Break();
        page.Table(table);
        if (test.Producer.True is { } chance)
        {
            var source = chance.Replications == 0
                ? "exact"
                : $"from {Figures.Count(chance.Replications, "simulated test")} each, with {Figures.Percent(result.Confidence)} intervals,";
            page.Item($"True risks are {source} for {DemonstrationWording.Assumption(test.Test)}.", Tone.Faint);
        }

        if (test.UnderTruth is not null)
            page.Item($"Under the scenario's truth, the test accepts with probability {Text(test.UnderTruth)}.");
        if (test.MissesARisk)
            ShowSoundPlan(test);
    }

    private void ShowSoundPlan(TestResult test)
    {
        if (test.SoundPlan is not { } sound)
        {
            page.Item("No plan within the limits on size could be shown to keep both risks.", Tone.Doubtful);
            return;
        }

        var tasks = Figures.Count(sound.Rule.MostTasks, "task");
        var plan = sound.Rule switch
        {
            BinomialRule binomial => $"plan that keeps both risks has {tasks}, of which {binomial.AcceptanceNumber} may exceed",
            SequentialRule => $"truncation that keeps both risks is at {tasks}",
            _ when sound.Consumer.True is { Replications: > 0 } => $"plan that the simulation shows to keep both risks has {tasks}",
            _ => $"plan that keeps both risks has {tasks}",
        };
        var changes = DemonstrationWording.Changes((TwoRiskTest)test.Test, sound.Test).ToLookup(change => change.Value == "");
        var toSet = string.Join(", ", changes[false].Select(change => $"{change.Key}: {change.Value}"));
        string[] steps = [.. changes[true].Select(change => $"remove '{change.Key}'"), .. toSet == "" ? (string[])[] : [$"set '{toSet}'"]];
        page.Item(
            $"The smallest {plan}: they are then {Text(sound.Producer.True)} and {Text(sound.Consumer.True)}. To use it, {string.Join(" and ", steps)} in the test.",
            Tone.Strong);
    }

    private void ShowCurve(TestResult test)
    {
        static string Fixed(double? probability) => $"{probability:0.000}";

        var table = new Table(Column.Right(wording.Level(test)), "accepts", "±", "nominal", Column.Right("mean tasks"), "");
        foreach (var point in test.Curve.Where((_, index) => index % 2 == 0))
        {
            var halfWidth = point.Accept is { Replications: > 0 } simulated ? Figures.HalfWidth(simulated.Estimate) : (double?)null;
            var bar = Page.Bar(point.Accept?.Value ?? point.Nominal ?? 0, BarCells);
            table.Add(Short(point.Level), Fixed(point.Accept?.Value), Fixed(halfWidth), Fixed(point.Nominal), $"{point.Tasks:0.0}", bar);
        }

        page.Break();
        page.Item("Operating characteristic:");
        page.Table(table);
    }

    private void ShowAllocation(Allocation allocation)
    {
        var table = new Table("module", "component", Column.Right("rate"), Column.Right("share"), Column.Right("tasks")) { KeyColumns = 2 };
        foreach (var each in allocation.Classes)
            table.Add(each.Class.Module, each.Class.Component, Short(each.Class.Rate, 6), $"{100 * each.Share:0.0}%", $"{each.Tasks}");
        page.Heading($"Allocation of {Figures.Count(allocation.Tasks, "task")}");
        page.Table(table);
    }

    private void ShowVerdicts(Decision overall)
    {
        var table = new Table("test", "method", Column.Right("tasks used"), Column.Right("statistic"), Column.Right("limit"), "verdict");
        foreach (var (index, test) in result.Tests.Index())
        {
            var finding = test.Finding;
            var verdict = new Cell(finding is null ? "no data" : DemonstrationWording.Word(finding.Decision), ToneOf(finding?.Decision));
            table.Add($"{index + 1}", test.Test.Method, $"{finding?.Used.Count}", Short(finding?.Statistic, 6), Short(finding?.Limit, 6), verdict);
        }

        page.Heading("Overall");
        page.Table(table);
        page.Item(DemonstrationWording.Overall(result), ToneOf(overall));
    }
}
