namespace FleetSim.Files.Scenarios.Format;

/// <summary>The keys of a distribution.</summary>
internal static class TimeKeys
{
    public const string Family = "dist";

    private static readonly string[] Source = ["column", "status", "count", "sheet", "decimal"];
    private static readonly string[] Fitting = ["fit", .. Source];

    private static readonly Dictionary<string, string[]> KeysOfFamilies = new()
    {
        ["exponential"] = ["mean", "rate", .. Fitting],
        ["weibull"] = ["shape", "scale", .. Fitting],
        ["rayleigh"] = ["sigma", .. Fitting],
        ["lognormal"] = ["mean", "median", "sigma", .. Fitting],
        ["normal"] = ["mean", "sd", .. Fitting],
        ["gamma"] = ["shape", "scale", "mean", .. Fitting],
        ["uniform"] = ["min", "max"],
        ["triangular"] = ["min", "mode", "max"],
        ["empirical"] = ["data", .. Source],
        ["best"] = Fitting,
    };

    public static SectionShape Distribution { get; } = new(
        new(Family, Shape.Choice([.. KeysOfFamilies.Keys]), "The family of the distribution.") { IsRequired = true, LeftBehindBy = NotCarriedOverTo },
        new("mean", Shape.PositiveDuration, "The mean; of a normal, before it is cut off at zero.")
        {
            Excludes = ["rate", "median", "scale", .. Fitting],
        },
        new("rate", Shape.Positive, "Exponential: events per time_unit.") { Excludes = ["mean", .. Fitting] },
        new("shape", new NumberShape(0.01, 1e6), "Weibull and gamma: the shape.") { Excludes = Fitting },
        new("scale", Shape.PositiveDuration, "Weibull and gamma: the scale.") { Excludes = ["mean", .. Fitting] },
        new("median", Shape.PositiveDuration, "Lognormal: the median.") { Excludes = ["mean", .. Fitting] },
        new("sigma", Shape.Duration, "Lognormal: the standard deviation of the natural log. Rayleigh: the mode.") { Excludes = Fitting },
        new("sd", Shape.Duration, "Normal: the standard deviation.") { Excludes = Fitting },
        new("min", Shape.Duration, "Uniform and triangular: the least value."),
        new("mode", Shape.Duration, "Triangular: the likeliest value."),
        new("max", Shape.Duration, "Uniform and triangular: the greatest value."),
        new("data", Shape.Word, "Empirical: the table of times to resample, in time_unit."),
        new("fit", Shape.Word, "A table of times, in time_unit, to fit the parameters to.")
        {
            Excludes = ["mean", "rate", "shape", "scale", "median", "sigma", "sd"],
        },
        new("column", Shape.Word, "The table's column of times: a name, or a number from 1."),
        new("status", Shape.Word, "The table's column that tells failures from parts still running."),
        new("count", Shape.Word, "The table's column that says how many parts a row stands for."),
        TableKeys.Sheet,
        TableKeys.Decimal);

    /// <summary>The keys that say how to read the table of <c>fit</c> or <c>data</c>.</summary>
    public static IReadOnlyList<string> OfTable => Source;

    public static Shape Time { get; } = new EitherShape(Shape.Duration, Distribution);

    /// <summary>The keys that a family takes besides its name; none for an unknown family.</summary>
    public static IReadOnlyList<string> Of(string family) => KeysOfFamilies.GetValueOrDefault(family, []);

    /// <summary>The parameters that a family does not take, and sigma, which each takes in its own sense.</summary>
    private static IEnumerable<string> NotCarriedOverTo(string family) => Distribution.Names.Except(Of(family)).Append("sigma");
}
