using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Fitting;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;
using FleetSim.Files.Tables;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class FitCommand : CliCommand
{
    private readonly Argument<string> data = new("DATA") { Description = "A table of times: CSV, TSV, a bare list or xlsx. - is standard input." };
    private readonly Option<string?> column = Place("--column", "The column of times, if several could be meant.");
    private readonly Option<string?> status = Place("--status", "The column that marks failures (F, 1) and units still running (S, 0).");
    private readonly Option<string?> count = Place("--count", "The column that says how many units a row stands for.");
    private readonly Option<string?> sheet = Place("--sheet", "The workbook's sheet, if several hold data.");
    private readonly Option<string?> decimalMark = CommonOptions.Choice("--decimal", "The decimal mark, if 1,234 could be read either way.", "point", "comma");
    private readonly Option<string?> family = CommonOptions.Choice(
        "--dist", "The one family to fit; by default all, ranked.", "best", "exponential", "weibull", "rayleigh", "lognormal", "normal", "gamma");

    private readonly Option<string?> method = CommonOptions.Choice("--method", "Maximum likelihood (default), or a line on probability paper.", "mle", "plot");
    private readonly Option<string?> positions = CommonOptions.Choice("--positions", "The plotting positions; Hazen's by default.", "hazen", "bernard");
    private readonly Option<double?> confidence = new("--confidence") { Description = "Of the bounds; 0.95 by default.", HelpName = "LEVEL" };
    private readonly Option<long?> seed = CommonOptions.WholeNumber("--seed", "Of the bootstrap; 1 by default.", long.MinValue, long.MaxValue);
    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly OutOption output = new() { Description = "Store the table, the result and report.html in this folder." };

    public FitCommand()
        : base(
            "fit",
            "Fit life or repair-time distributions to a table of field records.",
            "fit lives.csv",
            "fit log.xlsx --sheet Pumps --column hours --status state",
            "fit lives.csv --dist weibull --method plot --positions bernard")
    {
        // The marks themselves serve as well as their names.
        var chooseMark = decimalMark.CustomParser!;
        decimalMark.CustomParser = result => TableOptions.DecimalMark(result.Tokens[0].Value)?.ToString() ?? chooseMark(result);
        confidence.CustomParser = result =>
        {
            var word = result.Tokens[0].Value;
            if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var level) || level is not (> 0 and < 1))
                result.AddError($"--confidence takes a number between 0 and 1, such as 0.9, not '{word}'");
            return level;
        };

        Arguments.Add(data);
        foreach (var option in (Option[])[column, status, count, sheet, decimalMark, family, method, positions, confidence, seed, threads, output])
            Options.Add(option);
    }

    public override ExitStatus Run(Invocation call)
    {
        var (name, content) = ReadData(call.Get(data));
        var table = TableFile.Parse(content, name, Reading(call));
        var lives = LifeTable.Read(table);
        using var folder = output.Open(call, [new(StoredName(name), content), new(StoredInput.OptionsName, Encoding.UTF8.GetBytes(Request(call, name)))]);

        var workers = (int?)call.Get(threads) ?? Environment.ProcessorCount;
        var result = lives.Fit(sample => Fitter.Analyze(sample, Settings(call), workers, call.Cancellation));
        result = result with { Warnings = [.. table.Notes.Select(note => note.ToString()), .. result.Warnings] };

        call.Warn(result.Warnings);
        folder?.WriteResult(json => json.WriteFit(result), csv => csv.WriteFit(result));
        call.Print(page => new FitView(page, result).Draw(), json => json.WriteFit(result), csv => csv.WriteFit(result));
        ReportCommand.Follow(call, folder);
        return ExitStatus.Done;
    }

    private static Option<string?> Place(string name, string description) => new(name) { Description = description, HelpName = "NAME|N" };

    private static (string Name, byte[] Content) ReadData(string path)
    {
        const string StandardInput = "standard input";
        if (path != "-")
            return (path, TableFile.Content(path));

        using var input = Console.OpenStandardInput();
        return (StandardInput, TableFile.Content(input, StandardInput));
    }

    private static string StoredName(string name) => "table" + string.Concat(Path.GetExtension(name).Where(c => char.IsAsciiLetter(c) || c == '.').Take(6));

    /// <summary>The options that the result follows from, a line each.</summary>
    private string Request(Invocation call, string name)
    {
        Option[] given = [column, status, count, sheet, decimalMark, family, method, positions, confidence, seed];
        var lines = given.Select(call.Parsed.GetResult).OfType<OptionResult>().Select(each => $"{each.Option.Name} {each.Tokens[0].Value}");
        return string.Join('\n', [name, .. lines, ""]);
    }

    private TableOptions Reading(Invocation call) => new()
    {
        Column = call.Get(column),
        Status = call.Get(status),
        Count = call.Get(count),
        Sheet = call.Get(sheet),
        Decimal = call.Get(decimalMark)?[0],
        FromCommandLine = true,
    };

    private FitSettings Settings(Invocation call)
    {
        var defaults = new FitSettings();
        return new()
        {
            Families = Family.Called(call.Get(family) ?? "best") is { } one ? [one] : Family.All,
            Method = call.Get(method) == "plot" ? FitMethod.Plot : FitMethod.Mle,
            Positions = call.Get(positions) == "bernard" ? PlottingPositions.Bernard : PlottingPositions.Hazen,
            Confidence = call.Get(confidence) ?? defaults.Confidence,
            Seed = call.Get(seed) ?? defaults.Seed,
        };
    }
}
