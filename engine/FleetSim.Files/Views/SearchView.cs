using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>The cases that <c>optimize</c> tried, a row each. Of many it shows the leaders, and a spread of the rest.</summary>
internal sealed class SearchView(Page page, OptimizationResult result)
{
    private const int MostRows = 25;
    private const int Leaders = 6;
    private const int Spread = 10;

    private readonly RatedCase[] cases = [.. result.Study.Cases.Zip(result.Ratings, (each, rating) => new RatedCase(each, rating))];
    private readonly int? exactBest = result.ExactBest is { } best ? result.IndexOf(best) : null;
    private readonly int answer = result.AnswerIndex;

    private bool IsSimulated => result.Method == Optimizer.Simulation;

    public void Write()
    {
        string[] paths = [.. result.Question.Vary.Select(axis => axis.Path)];
        string[] targets = [.. result.Answer.Rating.Values.Select(each => each.Target).Except(paths)];
        var table = new Table([
            .. paths.Select(path => Column.Right(LeadingMetrics.ShortName(path, paths))), Column.Right("runs"),
            .. targets.Select(target => new Column(LeadingMetrics.ShortName(target, targets))), "score", ""])
        {
            KeyColumns = paths.Length,
        };

        int[] rows = cases.Length <= MostRows ? [.. Enumerable.Range(0, cases.Length)] : Sample();
        var digits = targets.ToDictionary(target => target, target => DigitsToTell(rows.Select(row => ValueOf(cases[row], target))));
        var scoreDigits = DigitsToTell(rows.Select(row => cases[row].Rating.Score));
        foreach (var (row, rated) in rows.Select(row => (row, cases[row])))
        {
            table.Add([
                .. paths.Select(path => new Cell(rated.Case.Settings.Last(setting => setting.Path == path).Text)),
                IsSimulated ? $"{rated.Case.Replications:N0}" : "",
                .. targets.Select(target => Figure(rated, target, digits[target])),
                rated.Rating.Score is { } score ? Figures.Significant(score, scoreDigits) : "",
                Remark(row)]);
        }

        page.Heading(rows.Length == cases.Length ? "The cases" : $"{rows.Length} of the cases: the leaders, and a spread of the rest");
        page.Table(table);
        if (IsSimulated)
            page.Item("All ran on the same random numbers; a case that was clearly out got no more runs.", Tone.Faint);
        if (rows.Length < cases.Length)
            page.Item("--format csv has every case.", Tone.Faint);
    }

    private static double? ValueOf(RatedCase rated, string target) => rated.Rating.Values.First(each => each.Target == target).Value;

    /// <summary>An optimum is flat, so its neighbours differ only in late digits.</summary>
    private static int DigitsToTell(IEnumerable<double?> values)
    {
        double[] known = [.. values.OfType<double>().Distinct()];
        return Enumerable.Range(6, 2).FirstOrDefault(digits => known.DistinctBy(value => Figures.Significant(value, digits)).Count() == known.Length, 8);
    }

    private Cell Figure(RatedCase rated, string target, int digits) =>
        IsSimulated ? MetricTables.Simulated(rated.Metric(target), rated.Case)
        : ValueOf(rated, target) is { } value ? Figures.Significant(value, digits)
        : Figures.None;

    private Cell Remark(int row) => cases[row].Rating.Standing switch
    {
        Standing.Best => new Cell("best", Tone.Good),
        _ when row == answer => new Cell("closest", Tone.Bad),
        _ when row == exactBest => new Cell("best by exact values", Tone.Strong),
        Standing.Close => new Cell(IsSimulated ? "within the noise" : "ties", Tone.Doubtful),
        Standing.Misses => new Cell("misses", Tone.Faint),
        Standing.Unknown => new Cell("no value", Tone.Faint),
        _ => "",
    };

    /// <summary>The golden ratio's steps cannot fall in with the period of a varied path.</summary>
    private int[] Sample()
    {
        var goal = result.Question.Goals[0];
        var leaders = Enumerable.Range(0, cases.Length).Where(row => cases[row].Rating.Standing <= Standing.Worse)
            .OrderByDescending(row => (cases[row].Case.Replications, cases[row].Rating.Score ?? (goal.Maximize ? 1 : -1) * ValueOf(cases[row], goal.Target)));
        var spread = Enumerable.Range(0, Spread).Select(step => (int)(step * 0.6180339887498949 % 1 * cases.Length));
        return [.. leaders.Take(Leaders).Concat(spread).Concat([Math.Max(0, answer - 1), answer, exactBest ?? answer, cases.Length - 1]).Distinct().Order()];
    }
}
