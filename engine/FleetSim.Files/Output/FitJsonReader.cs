using System.Text.Json;
using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;
using static FleetSim.Files.Output.ResultJsonReader;

namespace FleetSim.Files.Output;

/// <summary>Reads what <see cref="FitJson"/> wrote.</summary>
internal static class FitJsonReader
{
    /// <param name="file">Its name, for messages.</param>
    /// <exception cref="InputException">The text is no fit, or one of a later format.</exception>
    public static FitResult Read(ReadOnlyMemory<byte> utf8, string file) => ReadDocument(utf8, file, ReadResult);

    private static FitResult ReadResult(JsonElement json)
    {
        Fit[] fits = [.. Members(json, "fits").Select(member => ReadFit(FamilyCalled(member.Name), member.Value))];
        NoFit[] notFitted = [.. Members(json, "not_fitted").Select(member => new NoFit(FamilyCalled(member.Name), ResultJsonReader.Text(member.Value)))];
        if (fits.Length == 0)
            throw new FormatException("It has no fits.");

        var settings = new FitSettings
        {
            Families = [.. Family.All.Intersect(fits.Select(fit => fit.Family).Concat(notFitted.Select(none => none.Family)))],
            Method = ResultJsonReader.Text(json, "method") == "plot" ? FitMethod.Plot : FitMethod.Mle,
            Positions = ResultJsonReader.Text(json, "positions") == "bernard" ? PlottingPositions.Bernard : PlottingPositions.Hazen,
            Confidence = Number(json, "confidence"),
            Seed = Member(json, "seed").GetInt64(),
        };
        var unit = TimeUnit.All.FirstOrDefault(each => each.Symbol == Optional(json, "time_unit")?.GetString());
        return new(settings, Whole(json, "n"), Whole(json, "censored"), ReadSummary(Member(json, "summary")), fits, notFitted, ReadTables(json))
        {
            Source = new(ResultJsonReader.Text(json, "file"), ResultJsonReader.Text(json, "column"), unit),
            Warnings = [.. Items(json, "warnings").Select(ResultJsonReader.Text)],
        };
    }

    private static Family FamilyCalled(string name) => Family.Called(name) ?? throw new FormatException($"'{name}' is no family.");

    private static SampleSummary ReadSummary(JsonElement json) =>
        new(Number(json, "mean"), Figure(json, "sd"), Number(json, "median"), Number(json, "min"), Number(json, "max"));

    private static Fit ReadFit(Family family, JsonElement json)
    {
        Bounded Parameter(FamilyParameter parameter) =>
            Number(Member(json, "parameters"), parameter.Name) is var value && double.IsFinite(value) && (value > 0 || (value == 0 && !parameter.IsPositive))
                ? Bounds(Member(Member(json, "bounds"), parameter.Name), value)
                : throw new FormatException($"The {family.Name}'s {parameter.Name} is out of range.");

        var (mean, b10) = (Estimate(Member(json, "mean_life"), "value"), Estimate(Member(json, "b10"), "value"));
        return new(family, [.. family.Parameters.Select(Parameter)], mean, b10, Number(json, "log_likelihood"), Figure(json, "aicc"))
        {
            RSquared = Figure(json, "r_squared"),
            Ks = ReadTest(Member(json, "ks")),
            ChiSquare = ReadTest(Member(json, "chi_square")),
        };
    }

    private static TestResult ReadTest(JsonElement json) =>
        new(Figure(json, "statistic"), Figure(json, "p"), Optional(json, "df")?.GetInt32(), Optional(json, "reason")?.GetString());

    private static EmpiricalTables ReadTables(JsonElement json) => new(
        [.. Items(json, "histogram").Select(ReadClass)],
        [.. Items(json, "kaplan_meier").Select(ReadStep)],
        [.. Items(json, "paper").Select(point => new PaperPoint(Number(point, "time"), Number(point, "rank"), Number(point, "probability")))],
        Member(json, "thinned").GetBoolean());

    private static HistogramClass ReadClass(JsonElement json) => new(
        Number(json, "from"), Number(json, "to"), Whole(json, "failures"), Number(json, "density"), Number(json, "hazard"), Number(json, "reliability"));

    private static ReliabilityStep ReadStep(JsonElement json) =>
        new(Number(json, "time"), Whole(json, "at_risk"), Whole(json, "failures"), Estimate(json, "reliability"));

    /// <summary>A value past the range of numbers was written as null.</summary>
    private static Bounded Estimate(JsonElement json, string name) => Bounds(json, Figure(json, name) ?? double.PositiveInfinity);

    private static Bounded Bounds(JsonElement json, double value) => new(value, Figure(json, "low"), Figure(json, "high"));

    private static double? Figure(JsonElement json, string name) => Optional(json, name)?.GetDouble();

    private static long Whole(JsonElement json, string name) => Member(json, name).GetInt64();
}
