using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>The answer of <c>run</c>, <c>solve</c> and <c>merge</c>.</summary>
internal static class ResultView
{
    private const int MostNotes = 8;

    public static void Write(Page page, Study study, StudyResult result)
    {
        WriteTitle(page, study, result);
        var shown = result.Cases is [var only] ? WriteCase(page, study.Cases[0].System, result, only) : new SweepView(page, result).Write(study);
        WriteFitted(page, result.Fitted);
        if (result.Engine is null)
            WriteUnmet(page, result, shown.Count > 0);
        WriteLegend(page, result, shown);
    }

    public static void WriteTitle(Page page, Study study, StudyResult result)
    {
        if (result.Name.Length > 0)
            page.Heading(result.Name);
        if (result.Engine is null)
        {
            page.Line("Closed forms only; nothing was simulated.", Tone.Faint);
            return;
        }

        var (run, unit) = (study.Cases[0].Run, result.TimeUnit.Symbol);
        var (fewest, most) = (result.Cases.Min(each => each.Replications), result.Cases.Max(each => each.Replications));
        var runs = (fewest < most ? $"{fewest:N0} to " : "") + Figures.Count(most, "replication");
        var isVaried = result.Cases.Any(each => each.Settings.Any(setting => setting.Path is "run" or "run.horizon" or "run.warmup"));
        var length = study.Base.System is not (FleetModel or SemiMarkovModel) ? " of the whole test"
            : isVaried ? ""
            : $" of {Figures.Significant(run.Horizon)} {unit}, {(run.Warmup > 0 ? $"warm-up {Figures.Significant(run.Warmup)} {unit}" : "no warm-up")}";
        page.Line($"{runs}{length}; seed {result.Seed}; {result.Engine} engine", Tone.Faint);
    }

    /// <returns>The metrics that it showed.</returns>
    public static IReadOnlyList<MetricResult> WriteCase(Page page, SystemModel system, StudyResult study, CaseResult result)
    {
        var tables = new MetricTables(page, study, result);
        if (system is FleetModel fleets)
            new FleetView(tables, fleets).Write();
        else if (system is SemiMarkovModel process)
            WriteProcess(tables, process);
        else
            tables.List("Outcome of the test", "", result.Metrics.Select(metric => metric.Metric.Name));
        TimelineView.Write(page, result.Timeline, study.TimeUnit);
        return tables.Shown;
    }

    private static void WriteProcess(MetricTables tables, SemiMarkovModel model)
    {
        var hasCosts = model.States.Any(state => state.CostPerTime != 0 || state.EntryCost != 0);
        tables.List($"Process: {Figures.Count(model.States.Count, "state")}", "", hasCosts ? ["availability", "cost_rate"] : ["availability"]);
        var states = model.States.Select(state => new MetricTables.Thing(state.Name, $"states.{state.Name}.", state.Up ? "up" : "down"))
            .OrderByDescending(state => tables.Value(state.Prefix + "share") ?? 0);
        tables.Grid("Where the time goes", "state", "", [.. states], "share");
    }

    private static void WriteFitted(Page page, IReadOnlyList<FittedInput> fitted)
    {
        if (fitted.Count > 0)
            page.Heading("Fitted inputs");
        WriteSome(page, [.. fitted.Select(input =>
        {
            var parameters = string.Join(", ", input.Parameters.Select(each => $"{each.Key} {Figures.Significant(each.Value, 5)}"));
            var censored = input.Censored > 0 ? $" and {input.Censored:N0} censored" : "";
            return $"{input.Path}: {input.Family}, {parameters}; from {Figures.Count(input.Failures, "time")}{censored} in {input.File}";
        })]);
    }

    private static void WriteUnmet(Page page, StudyResult result, bool showedAny)
    {
        List<string> reasons = [.. result.Cases.SelectMany(each => each.Unmet).Distinct().GroupBy(unmet => unmet.Reason)
            .Select(group => $"{string.Join(", ", group.Select(unmet => unmet.Method))}: {group.Key}")];
        if (reasons.Count > 0 || !showedAny)
            page.Heading(showedAny ? "Forms that do not hold" : "No closed form holds");
        WriteSome(page, reasons);
        if (reasons.Count > 0 || !showedAny)
            page.Item("'fleetsim run' simulates what has no closed form.", Tone.Faint);
    }

    private static void WriteSome(Page page, List<string> notes)
    {
        foreach (var note in notes.Take(MostNotes))
            page.Item(note);
        if (notes.Count > MostNotes)
            page.Item($"and {notes.Count - MostNotes:N0} more; --format json has them all", Tone.Faint);
    }

    private static void WriteLegend(Page page, StudyResult result, IReadOnlyList<MetricResult> shown)
    {
        string[] methods = [.. shown.Where(metric => metric.Metric.Name != LeadingMetrics.Investment)
            .Select(metric => metric.Exact?.Method).OfType<string>().Distinct()];
        var approximations = MetricTables.ApproximationNames(shown);
        List<string> lines = [];
        if (shown.Any(metric => metric is { FewEvents: true, Estimate: not null }))
            lines.Add($"{MetricTables.FewEventsMark} Too few events for the interval to be trusted.");
        if (methods.Length > 0)
            lines.Add($"Exact long-run values by: {string.Join("; ", methods)}.");
        else if (result.Engine is not null && result.Cases.Any(each => each.Unmet.Count > 0))
            lines.Add("No exact value holds here; 'fleetsim solve' says why.");
        if (approximations.Length > 0)
            lines.Add($"≈ Published approximations, whose assumptions may not hold: {string.Join(", ", approximations)}. --format csv has them all.");

        if (lines.Count > 0)
            page.Break();
        foreach (var line in lines)
            page.Line(line, Tone.Faint);
    }
}
