using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>The report of <c>verify</c>: for the metrics that matter most, every claimed value on one axis with the simulated one.</summary>
internal sealed class VerificationReport(ReportPage page, Study study, StudyResult result)
{
    private const int MostCharts = 8;

    private readonly CaseSpace space = new(result.Cases, [.. study.Sweep.Select(axis => axis.Path)], result.TimeUnit);

    public void Draw()
    {
        var conclusion = VerdictView.Conclusion(result);
        var metrics = VerdictView.MostUrgentFirst(result).ToList();
        var disagreements = metrics.SelectMany(each => each.Metric.Judgements, (each, claim) => (each.Case, each.Metric, Claim: claim))
            .Where(each => each.Claim.Verdict == Verdict.Disagrees).OrderBy(each => !each.Claim.IsBinding).DistinctBy(each => each.Claim.Claim)
            .Take(3).Select(each => Disagreement(each.Case, each.Metric, each.Claim));
        page.Open("Verification", result.Name, [conclusion.Text, .. disagreements], conclusion.Tone, result.Warnings);

        page.Section("Claims against the simulation");
        if (metrics.Count > 0)
        {
            var some = metrics.Count > MostCharts ? $" These are the {MostCharts} of {metrics.Count:N0} metrics that matter most." : "";
            page.Line($"The band is the simulation's 99.9% interval. A value outside it, by more than any tolerance, disagrees.{some}", Tone.Faint);
        }

        page.Charts(metrics.Take(MostCharts).Select(each => ChartOf(each.Case, each.Metric)));
        page.Section("The verdicts");
        VerdictView.Write(page, [("", study, result with { Name = "" })]);
    }

    private static string NameOf(Judgement judgement) => judgement.Claim == Judgement.Expect ? "expected" : judgement.Claim;

    private string Disagreement(int index, MetricResult metric, Judgement claim)
    {
        var measure = Measure.Of(metric.Metric, study.Base.System, result.TimeUnit);
        var source = claim.IsBinding ? $"the {NameOf(claim)} value is" : $"the approximation '{claim.Claim}' gives";
        return $"{measure.Name}{(space.Count > 1 ? $", with {space.NameOf(index)}" : "")}: {source} {measure.Text(Measure.Point(claim.Value), 5)}, "
            + $"but the simulation gives {measure.WithInterval(metric.Estimate)}.";
    }

    private Chart? ChartOf(int index, MetricResult metric)
    {
        var measure = Measure.Of(metric.Metric, study.Base.System, result.TimeUnit);
        var claims = metric.Judgements.OrderBy(judgement => !judgement.IsBinding).ToList();
        var simulated = claims.Find(claim => claim.Gap is { Low: not null, High: not null }) is { Gap: { } gap } bounded
            ? new Estimate(bounded.Value + gap.Mean, null, bounded.Value + gap.Low, bounded.Value + gap.High)
            : Measure.Point(metric.Estimate?.Mean);

        Row RowOf(Judgement claim) => new(
            claim.IsBinding ? NameOf(claim) : MetricTables.NameOfApproximation(claim.Claim),
            new(claim.Value, null, claim.Value - claim.Tolerance, claim.Value + claim.Tolerance),
            claim.Verdict.Key())
        {
            Colour = claim.Verdict switch { Verdict.Agrees => Palette.Green, Verdict.Disagrees => Palette.Red, _ => Palette.Grey },
            Mark = claim.Verdict switch { Verdict.Agrees => Mark.Dot, Verdict.Disagrees => Mark.Diamond, _ => Mark.Ring },
        };

        var note = space.Count > 1 ? $"{metric.Metric.Name}, with {space.NameOf(index)}" : metric.Metric.Name;
        var chart = RowChart.Dots(measure.Name, note, measure.Scale(), [new(Layer.Simulated, simulated, measure.Text(metric.Estimate)), .. claims.Select(RowOf)]);
        if (simulated is { Low: { } low, High: { } high })
            chart?.Boxes([(low, -0.5, high, claims.Count + 0.5)], Palette.Blue.Faint());
        return chart;
    }
}
