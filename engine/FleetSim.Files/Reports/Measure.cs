using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Reports.Charts;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>A metric in plain words, with its unit. Shares are in percent.</summary>
internal sealed partial record Measure(string Name, string Unit)
{
    private const string PerCent = "%";

    private bool IsShare => Unit == PerCent;

    public string Suffix => IsShare || Unit.Length == 0 ? Unit : $" {Unit}";

    /// <summary>The name inside a sentence.</summary>
    public string Phrase => Name is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : Name;

    public static Measure Of(Metric metric, SystemModel system, TimeUnit unit) => new(MetricWords.Of(metric.Name, system), metric.Quantity switch
    {
        Quantity.Share or Quantity.YesOrNo => PerCent,
        Quantity.Time => unit.Symbol,
        Quantity.MoneyPerTime => $"per {unit.Symbol}",
        _ => "",
    });

    /// <summary>The best figure there is of a metric; one from a formula has no interval.</summary>
    public static Estimate? FigureOf(MetricResult? metric) => metric?.Estimate ?? Point(MetricTables.ValueOf(metric));

    public static Estimate? Point(double? value) => value is { } known ? new(known, null, null, null) : null;

    /// <summary>Puts commas between the thousands of the long numbers in a text.</summary>
    public static string Grouped(string figures) =>
        LongNumber().Replace(figures, digits => decimal.Parse(digits.Value, null).ToString("N0", null));

    public Scale Scale(bool fromZero = false, string? title = null)
    {
        var titled = (title ?? Name) + (Unit.Length == 0 ? "" : $" ({Unit})");
        return IsShare ? Charts.Scale.Percent(titled, fromZero) : Charts.Scale.Linear(titled, fromZero);
    }

    /// <summary>The scale of a difference, which for a share is in percentage points.</summary>
    public Scale ChangeScale() => IsShare ? Charts.Scale.Percent("Change (percentage points)") : Scale(title: "Change");

    /// <summary>The figure alone, with no more digits than are known.</summary>
    public string Number(Estimate? estimate, int digits = 4)
    {
        if (estimate is null)
            return Figures.None;

        // The nines that lead a share are like the zeros that lead a small one.
        var nines = IsShare && estimate.Mean is > 0.9 and < 1 - 1e-12 ? (int)-Math.Log10(1 - estimate.Mean) : 0;
        var scaled = Scaled(estimate);
        return Grouped(Figures.Interval(scaled) == "" ? Figures.Significant(scaled.Mean, Math.Max(digits, nines + 2)) : Figures.Mean(scaled));
    }

    public string Text(Estimate? estimate, int digits = 4) => estimate is null ? Figures.None : Number(estimate, digits) + Suffix;

    /// <summary>Three digits, or fewer if fewer are known: for a figure whose interval is drawn, or stands elsewhere.</summary>
    public string Brief(Estimate? estimate) => new[] { Text(Point(estimate?.Mean), 3), Text(estimate, 3) }.MinBy(text => text.Length)!;

    /// <summary>"± 0.12%", or its two ends; nothing if there is none.</summary>
    public string Interval(Estimate? estimate) =>
        estimate is not null && Figures.Interval(Scaled(estimate)) is [_, ..] interval ? Grouped(interval).Replace("± ", "±\u00a0", StringComparison.Ordinal) + Suffix : "";

    public string WithInterval(Estimate? estimate) => Interval(estimate) is [_, ..] interval ? $"{Text(estimate)} ({interval})" : Text(estimate);

    /// <summary>The best figure for a sentence, which says so if that is only an approximation.</summary>
    public string Stated(MetricResult metric) => metric is { Estimate: null, Exact: null, Approximations: [var first, ..] }
        ? $"about {Text(Point(first.Value))} (by the approximation '{first.Name}')"
        : WithInterval(FigureOf(metric));

    public Tile Tile(MetricResult metric) => new(
        Name,
        Number(FigureOf(metric)) + (IsShare ? Unit : ""),
        IsShare ? "" : Suffix,
        Interval(metric.Estimate) + (metric is { FewEvents: true, Estimate: not null } ? " (too few events to trust)" : ""),
        metric switch
        {
            { Metric.Name: LeadingMetrics.Investment } => "",
            { Estimate: not null, Exact: { } exact } => $"exact: {Text(Point(exact.Value), 5)}",
            { Estimate: null, Exact: not null } => "exact",
            { Estimate: null, Approximations: [var first, ..] } => MetricTables.NameOfApproximation(first.Name),
            _ => "",
        });

    [GeneratedRegex(@"(?<![\d.])\d{4,}")]
    private static partial Regex LongNumber();

    private Estimate Scaled(Estimate estimate) => IsShare ? new(100 * estimate.Mean, null, 100 * estimate.Low, 100 * estimate.High) : estimate;
}
