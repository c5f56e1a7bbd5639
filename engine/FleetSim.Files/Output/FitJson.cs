using System.Text.Json;
using FleetSim.Engine.Fitting;

namespace FleetSim.Files.Output;

/// <summary>Writes a fit as JSON, which <see cref="FitJsonReader"/> reads back without loss.</summary>
internal static class FitJson
{
    public static void WriteFit(this Utf8JsonWriter json, FitResult result)
    {
        json.WriteStartObject();
        json.WriteVersion();
        WriteRequest(json, result.Source, result.Settings);
        json.WriteStrings("warnings", result.Warnings);
        json.WriteNumber("n", result.Units);
        json.WriteNumber("censored", result.Censored);
        json.WriteObject("summary", () => WriteSummary(json, result.Summary));
        json.WriteString("best", result.Best.Family.Name);
        json.WriteStrings("close", result.Rivals.Select(rival => rival.Family.Name));
        json.WriteString("scenario", ScenarioText(result));
        json.WriteObject("fits", () =>
        {
            foreach (var fit in result.Fits)
                json.WriteObject(fit.Family.Name, () => WriteFamily(json, fit));
        });
        json.WriteObject("not_fitted", () =>
        {
            foreach (var none in result.NotFitted)
                json.WriteString(none.Family.Name, none.Reason);
        });
        WriteTables(json, result.Tables);
        json.WriteEndObject();
    }

    /// <summary>The best fit as a scenario's time. Times carry their unit if the table names one, so any time_unit will do.</summary>
    public static string ScenarioText(FitResult result)
    {
        var parameters = result.Best.Family.Parameters.Zip(result.Best.Parameters, (parameter, estimate) =>
            $"{parameter.Name}: {Figures.Significant(estimate.Value, 7)}{(parameter.IsTime && result.Source.Unit is { } unit ? $" {unit.Symbol}" : "")}");
        return $"{{dist: {result.Best.Family.Name}, {string.Join(", ", parameters)}}}";
    }

    private static void WriteRequest(Utf8JsonWriter json, SampleSource source, FitSettings settings)
    {
        json.WriteString("file", source.File);
        json.WriteString("column", source.Column);
        json.WriteString("time_unit", source.Unit?.Symbol);
        json.WriteString("method", settings.Method == FitMethod.Plot ? "plot" : "mle");
        json.WriteString("positions", settings.Positions == PlottingPositions.Bernard ? "bernard" : "hazen");
        json.WriteFigure("confidence", settings.Confidence);
        json.WriteNumber("seed", settings.Seed);
    }

    private static void WriteSummary(Utf8JsonWriter json, SampleSummary summary)
    {
        json.WriteFigure("mean", summary.Mean);
        json.WriteFigure("sd", summary.Sd);
        json.WriteFigure("median", summary.Median);
        json.WriteFigure("min", summary.Min);
        json.WriteFigure("max", summary.Max);
    }

    private static void WriteFamily(Utf8JsonWriter json, Fit fit)
    {
        var parameters = fit.Family.Parameters.Zip(fit.Parameters, (parameter, estimate) => (parameter.Name, Estimate: estimate)).ToList();
        json.WriteObject("parameters", () => parameters.ForEach(each => json.WriteFigure(each.Name, each.Estimate.Value)));
        json.WriteObject("bounds", () => parameters.ForEach(each => json.WriteObject(each.Name, () => WriteBounds(json, each.Estimate))));
        json.WriteObject("mean_life", () => WriteBounded(json, "value", fit.Mean));
        json.WriteObject("b10", () => WriteBounded(json, "value", fit.B10));
        json.WriteFigure("log_likelihood", fit.LogLikelihood);
        json.WriteFigure("aicc", fit.Aicc);
        if (fit.RSquared is not null)
            json.WriteFigure("r_squared", fit.RSquared);
        json.WriteObject("ks", () => WriteTest(json, fit.Ks));
        json.WriteObject("chi_square", () => WriteTest(json, fit.ChiSquare));
        json.WriteObject("romanovsky", () =>
        {
            json.WriteFigure("statistic", fit.Romanovsky);
            if (fit.ChiSquare.Reason is { } reason)
                json.WriteString("reason", reason);
        });
    }

    private static void WriteTest(Utf8JsonWriter json, TestResult test)
    {
        json.WriteFigure("statistic", test.Statistic);
        if (test.Degrees is { } degrees)
            json.WriteNumber("df", degrees);
        json.WriteFigure("p", test.P);
        if (test.Reason is { } reason)
            json.WriteString("reason", reason);
    }

    private static void WriteTables(Utf8JsonWriter json, EmpiricalTables tables)
    {
        json.WriteObjects("histogram", tables.Histogram, each =>
        {
            json.WriteFigure("from", each.From);
            json.WriteFigure("to", each.To);
            json.WriteNumber("failures", each.Failures);
            json.WriteFigure("density", each.Density);
            json.WriteFigure("hazard", each.Hazard);
            json.WriteFigure("reliability", each.Reliability);
        });
        json.WriteBoolean("thinned", tables.IsThinned);
        json.WriteObjects("kaplan_meier", tables.Reliability, step =>
        {
            json.WriteFigure("time", step.Time);
            json.WriteNumber("at_risk", step.AtRisk);
            json.WriteNumber("failures", step.Failures);
            WriteBounded(json, "reliability", step.Reliability);
        });
        json.WriteObjects("paper", tables.Paper, point =>
        {
            json.WriteFigure("time", point.Time);
            json.WriteFigure("rank", point.Rank);
            json.WriteFigure("probability", point.Probability);
        });
    }

    private static void WriteBounded(Utf8JsonWriter json, string name, Bounded estimate)
    {
        json.WriteFigure(name, estimate.Value);
        WriteBounds(json, estimate);
    }

    private static void WriteBounds(Utf8JsonWriter json, Bounded estimate)
    {
        json.WriteFigure("low", estimate.Low);
        json.WriteFigure("high", estimate.High);
    }
}
