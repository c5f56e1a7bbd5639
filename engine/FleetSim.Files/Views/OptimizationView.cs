using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>The answer of <c>optimize</c>: the best case, how it stands against what was asked, and the cases around it.</summary>
internal sealed class OptimizationView(Page page, OptimizationResult result)
{
    private const int MostContext = 3;

    private RatedCase Answer => result.Answer;

    /// <param name="folder">Where the study is stored, if it is.</param>
    public void Write(Study study, string? folder)
    {
        ResultView.WriteTitle(page, study with { Cases = [study.Base] }, result.Study with { Cases = [.. result.Study.Cases, Answer.Case] });
        if (result.Stock is { } stock)
        {
            var view = new StockView(page, result, stock);
            view.WriteLevels($"{Verdict("stock")}, by {MethodInWords()}", Asked(Criteria.Investment));
            WriteReasons();
            view.WritePromises(Asked);
            WriteConfirmation();
            view.WriteCurve();
            view.WriteHandover(folder);
        }
        else
        {
            page.Heading($"{Verdict($"of {Figures.Count(result.Study.Cases.Count, "case")}")}, by {MethodInWords()}");
            foreach (var setting in Answer.Case.Settings)
                page.Item($"{setting.Path} = {setting.Text}", result.IsMet ? Tone.Good : Tone.Bad);
            WriteFigures();
            WriteConfirmation();
            WriteRunnerUp();
            WriteReasons();
            new SearchView(page, result).Write();
        }
    }

    private string Verdict(string noun) => result.IsMet ? $"The best {noun}" : $"Nothing meets 'require'. The closest {noun}";

    private string MethodInWords() => result.Method switch
    {
        Optimizer.Exact => "exact values",
        Optimizer.Simulation => "simulation",
        var name => $"the approximation {name}",
    };

    private string Asked(string target) => string.Join("; ", [
        .. result.Question.Goals.Where(goal => goal.Target == target)
            .Select(goal => (goal.Maximize ? "most" : "least") + (result.Question.Goals.Count > 1 ? $", weight {Figures.Significant(goal.Weight)}" : "")),
        .. result.Question.Requirements.Where(requirement => requirement.Metric == target).Select(Criteria.Describe)]);

    /// <summary>The goals and requirements, and the availability even where nothing was asked of it.</summary>
    private void WriteFigures()
    {
        var context = Answer.Case.Metrics.Where(metric => metric.Metric.Name.Split('.') is ["availability"] or ["fleets", _, "availability"]);
        MetricResult[] metrics = [.. Answer.Rating.Values.Select(each => Answer.Metric(each.Target)).OfType<MetricResult>().Union(context.Take(MostContext))];
        if (metrics.Length == 0)
            return;

        var isApproximate = result.Method is not (Optimizer.Exact or Optimizer.Simulation);
        string[] approximations = isApproximate ? [result.Method] : MetricTables.ApproximationNames(metrics);
        var table = new Table([
            "", "asked", "simulated", "exact",
            .. approximations.Select(name => new Column(MetricTables.NameOfApproximation(name)) { IsOptional = !isApproximate })]);
        foreach (var metric in metrics)
        {
            table.Add([
                MetricTables.WithUnit(metric.Metric.Name, metric.Metric, result.Study.TimeUnit),
                Asked(metric.Metric.Name),
                metric.Metric.Name == Criteria.Investment ? "" : MetricTables.Simulated(metric, Answer.Case),
                metric.Metric.Name == Criteria.Investment ? StockView.Money(MetricTables.ValueOf(metric)) : MetricTables.Exact(metric),
                .. approximations.Select(name => new Cell(MetricTables.Approximate(metric, name)))]);
        }

        page.Break();
        page.Table(table);
        if (metrics.Any(metric => metric is { FewEvents: true, Estimate: not null }))
            page.Item($"{MetricTables.FewEventsMark} Too few events for the interval to be trusted.", Tone.Faint);
    }

    private void WriteConfirmation()
    {
        if (result.ConfirmationSeed is { } seed)
            page.Item($"From {Figures.Count(Answer.Case.Replications, "replication")} on fresh random numbers (--seed={seed}).", Tone.Faint);
    }

    /// <summary>The paired differences are far sharper than the intervals in the table of cases.</summary>
    private void WriteRunnerUp()
    {
        if (result.RunnerUp is not { } second)
            return;

        string[] gaps = [.. result.Question.Goals.Select(goal => second.Metric(goal.Target)).OfType<MetricResult>()
            .Where(metric => metric.Difference is not null)
            .Select(metric => $"{Figures.WithInterval(metric.Difference)} in {metric.Metric.Name}")];
        var name = string.Join(", ", second.Case.Settings.Select(setting => $"{setting.Path} = {setting.Text}"));
        if (gaps.Length > 0)
            page.Item($"The runner-up, {name}, differs by {string.Join(" and by ", gaps)}.");
    }

    private void WriteReasons()
    {
        if (result.Reasons.Count > 0)
            page.Heading("Why");
        foreach (var reason in result.Reasons)
            page.Item(reason);
    }
}
