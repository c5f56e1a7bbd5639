using FleetSim.Engine.Fitting;
using FleetSim.Files.Output;

namespace FleetSim.Files.Views;

/// <summary>A fit for a person: the sample, what it shows by itself, the ranking, the tests, the best fit and the line to paste.</summary>
internal sealed class FitView(Page page, FitResult result)
{
    private const int MostRows = 10;

    private string Unit => result.Source.Unit is { } unit ? $" {unit.Symbol}" : "";

    private string Level => Figures.Percent(result.Settings.Confidence, 6);

    private bool IsPlot => result.Settings.Method == FitMethod.Plot;

    /// <summary>Names the families that fit as well as the best; null if there are none.</summary>
    public static string? Rivalry(FitResult result)
    {
        if (result.Rivals.Select(rival => rival.Family.Name).ToList() is not [_, ..] rivals)
            return null;

        var why = result.Fits.Any(fit => fit.Aicc is null) ? "too few units for AICc" : $"AICc within {FitResult.CloseAicc}";
        var names = rivals.Count == 1 ? rivals[0] : $"{string.Join(", ", rivals[..^1])} or {rivals[^1]}";
        return $"The data cannot tell the {result.Best.Family.Name} from the {names} ({why}).";
    }

    public void Draw()
    {
        DrawSample();
        DrawHistogram();
        if (IsPlot)
            DrawPaper();
        else
            DrawReliability();
        DrawRanking();
        DrawTests();
        DrawBest();

        // A table's cell is never broken across lines.
        page.Heading($"To paste into a scenario{(Unit.Length > 0 ? "" : " whose time_unit is that of the table")}, as a part's life or a repair's time");
        var line = new Table("");
        line.Add($"life: {FitJson.ScenarioText(result)}");
        page.Table(line);
    }

    private static string Figure(double? value, int digits = 4) => value is { } number ? Figures.Significant(number, digits) : Figures.None;

    private static string Fixed(double? value, int decimals) => value is { } number ? Figures.ToMatch(number, Math.Pow(10, 1 - decimals)) : Figures.None;

    private static string Range(Bounded estimate) => estimate is { Low: { } low, High: { } high } ? Range(low, high) : "";

    private static string Range(double low, double high)
    {
        var digits = (int)Math.Clamp(2.5 + Math.Log10(Math.Abs(high) / (high - low + double.Epsilon)), 4, 12);
        return $"{Figure(low, digits)} to {Figure(high, digits)}";
    }

    private static Cell Chance(double? p) => new(p < 0.001 ? "< 0.001" : Fixed(p, 3), p < 0.05 ? Tone.Bad : Tone.Plain);

    private void DrawSample()
    {
        var (source, summary) = (result.Source, result.Summary);
        var running = result.Censored > 0 ? $", {Figures.Count(result.Censored, "unit")} still running" : "";
        page.Heading($"{source.File}{(source.Column.Length > 0 ? $", {source.Column}" : "")}: {Figures.Count(result.Units - result.Censored, "failure")}{running}");
        var sd = summary.Sd is null ? "" : $", sd {Figure(summary.Sd)}{Unit}";
        page.Item($"{(result.Censored > 0 ? "The failures alone: mean" : "Mean")} {Figure(summary.Mean)}{Unit}{sd}, "
            + $"median {Figure(summary.Median)}{Unit}, from {Figure(summary.Min, 6)} to {Figure(summary.Max, 6)}{Unit}.");
    }

    private void DrawHistogram()
    {
        var classes = result.Tables.Histogram;
        if (classes.Count == 0)
            return;

        page.Heading("Histogram and hazard");
        var per = result.Source.Unit is { } unit ? $" per {unit.Symbol}" : "";
        var table = new Table("time", Column.Right("failures"), "", Column.Right($"hazard{per}"), Column.Right("reliability at end"));
        foreach (var each in classes)
        {
            var bar = Page.Bar((double)each.Failures / classes.Max(other => other.Failures), 20);
            table.Add(Range(each.From, each.To), $"{each.Failures}", bar, Figure(each.Hazard, 3), Fixed(each.Reliability, 4));
        }

        page.Table(table);
    }

    private void DrawReliability()
    {
        var table = new Table(Column.Right("time"), Column.Right("at risk"), Column.Right("failures"), Column.Right("reliability"), $"{Level} bounds");
        foreach (var step in Rows("Empirical reliability (Kaplan-Meier)", result.Tables.Reliability))
        {
            var bounds = step.Reliability.Low is null ? "" : $"{Fixed(step.Reliability.Low, 4)} to {Fixed(step.Reliability.High, 4)}";
            table.Add(Figure(step.Time, 6), $"{step.AtRisk}", $"{step.Failures}", Fixed(step.Reliability.Value, 4), bounds);
        }

        page.Table(table);
    }

    private void DrawPaper()
    {
        var table = new Table(Column.Right("time"), Column.Right("rank"), Column.Right("probability"));
        foreach (var point in Rows($"Points on probability paper ({result.Settings.Positions}'s positions)", result.Tables.Paper))
            table.Add(Figure(point.Time, 6), Figure(point.Rank), Fixed(point.Probability, 4));
        page.Table(table);
    }

    /// <summary>Writes a heading, and gives the rows to show under it.</summary>
    private IEnumerable<T> Rows<T>(string heading, IReadOnlyList<T> rows)
    {
        page.Heading(rows.Count <= MostRows ? heading : $"{heading}; --format json has {(result.Tables.IsThinned ? "more" : $"all {rows.Count}")} rows");
        return rows.Count <= MostRows ? rows : Enumerable.Range(0, MostRows).Select(i => rows[i * (rows.Count - 1) / (MostRows - 1)]);
    }

    private void DrawRanking()
    {
        page.Heading($"Fits {(IsPlot ? "on probability paper" : "by maximum likelihood")}{(result.Fits.Count > 1 ? ", the best first" : "")}");
        var table = new Table("family", "parameters", Column.Right("mean life"), Column.Right("B10"), Column.Right("AICc"), Column.Right("behind"), Column.Right("r²"));
        foreach (var fit in result.Fits)
        {
            var parameters = fit.Family.Parameters.Zip(fit.Parameters, (parameter, estimate) => $"{parameter.Name} {Figure(estimate.Value, 5)}");
            var behind = fit == result.Best ? "" : Fixed(fit.Aicc - result.Best.Aicc, 1);
            var rSquared = IsPlot ? Fixed(fit.RSquared, 4) : "";
            table.Add(fit.Family.Name, string.Join(", ", parameters), Figure(fit.Mean.Value), Figure(fit.B10.Value), Fixed(fit.Aicc, 1), behind, rSquared);
        }

        page.Table(table);
        foreach (var none in result.NotFitted)
            page.Item($"No {none.Family.Name}: {none.Reason}.");
        if (Rivalry(result) is { } rivalry)
            page.Item(rivalry, Tone.Doubtful);
    }

    private void DrawTests()
    {
        page.Heading("Tests of fit");
        var (hasKs, hasChi) = (result.Fits.Any(fit => fit.Ks.Statistic is not null), result.Fits.Any(fit => fit.Romanovsky is not null));
        var table = new Table(["family", .. ((string[])["Kolmogorov-Smirnov", "p", "Pearson's χ²", "df", "p", "Romanovsky"]).Select(Column.Right)]);
        foreach (var fit in result.Fits)
        {
            var (chi, romanovsky) = (fit.ChiSquare, new Cell(Fixed(fit.Romanovsky, 2), fit.Romanovsky >= 3 ? Tone.Bad : Tone.Plain));
            Cell[] counted = hasChi ? [Fixed(chi.Statistic, 2), Figure(chi.Degrees), Chance(chi.P), romanovsky] : [];
            table.Add([fit.Family.Name, Fixed(fit.Ks.Statistic, 4), Chance(fit.Ks.P), .. counted]);
        }

        if (hasKs)
        {
            page.Table(table);
            page.Item($"A p below 0.05{(hasChi ? ", or a Romanovsky of 3 or more," : "")} speaks against a family.", Tone.Faint);
        }

        DrawReasons("Kolmogorov-Smirnov does not apply", fit => fit.Ks);
        DrawReasons("Pearson's χ² and Romanovsky's criterion do not apply", fit => fit.ChiSquare);
    }

    private void DrawReasons(string lead, Func<Fit, TestResult> test)
    {
        foreach (var group in result.Fits.GroupBy(fit => test(fit).Reason).Where(group => group.Key is not null))
        {
            var families = group.Count() == result.Fits.Count ? "" : $" to the {string.Join(", ", group.Select(fit => fit.Family.Name))}";
            page.Item($"{lead}{families}: {group.Key}.");
        }
    }

    private void DrawBest()
    {
        var best = result.Best;
        page.Heading($"{(result.Fits.Count > 1 ? "Best fit" : "Fit")}: {best.Family.Name}");
        var table = new Table("", Column.Right("estimate"), $"{Level} bounds");
        void Add(string name, Bounded estimate, bool isTime) =>
            table.Add(isTime && Unit.Length > 0 ? $"{name},{Unit}" : name, Figure(estimate.Value, 6), Range(estimate));

        foreach (var (parameter, estimate) in best.Family.Parameters.Zip(best.Parameters))
            Add(parameter.Name, estimate, parameter.IsTime);
        if (best.Family.Parameters[0].Name != "mean")
            Add("mean life", best.Mean, isTime: true);
        Add("B10 life", best.B10, isTime: true);
        page.Table(table);
        if (IsPlot)
            page.Item("A line on paper has no confidence bounds; --method mle gives them.", Tone.Faint);
        else if (best.Parameters.Count == 1 && result.Fits.FirstOrDefault(fit => fit.Family == Family.Weibull) is { B10.Low: not null } weibull)
            page.Item($"These bounds take the shape as known. The weibull estimates it, and bounds B10 at {Range(weibull.B10)}{Unit}.", Tone.Faint);
    }
}
