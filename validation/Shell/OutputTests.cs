using System.Globalization;
using System.Text;
using FleetSim.Files.Output;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Shell.Samples;
using static FleetSim.Validation.Support.Cli;

namespace FleetSim.Validation.Shell;

public class OutputTests
{
    private const string Variants = $$"""
        {{Line}}
        variants:
          "=1+1": {parts.motor.life.mean: 2 d}
          "@sum, \"all\"": {parts.motor.life: {dist: weibull, shape: 2, scale: 100} }
          "-3": {parts.motor.life.mean: 1.0e+12}
        """;

    [Theory]
    [InlineData("run", "--set", "run.timeline=7000")]
    [InlineData("run", "--replications", "1")]
    [InlineData("solve", "--set", "parts.motor.spares=1")]
    [InlineData("verify", "--replications", "2")]
    public void JsonIsReadBackWithoutLossInAnyCulture(string command, string option, string value)
    {
        var printed = RunOn(Variants, command, option, value, "--format", "json").Output;
        var (usual, commas) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = commas;
        try
        {
            using var again = new MemoryStream();
            JsonOutput.Write(again, json => json.WriteResult(ResultJsonReader.Read(Encoding.UTF8.GetBytes(printed), "result.json")));
            Assert.Equal(printed, Encoding.UTF8.GetString(again.ToArray()));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void EveryJsonMemberAndCsvColumnIsInTheManual()
    {
        var manual = File.ReadAllText(Path.Combine(Yaml.Examples, "..", "docs", "results.md"));
        var json = RunOn(Variants, "verify", "--replications", "2", "--format", "json");
        string[] objects = ["cases/1", "cases/3/metrics/fleets.line.availability", $"{Availability}/gaps/exact"];
        string[] commands = ["run", "verify"];
        var names = objects.Select(json.At).Append(json.Json).SelectMany(each => each.EnumerateObject(), (_, member) => member.Name)
            .Concat(commands.SelectMany(command => RunOn(Line, command, "--format", "csv").Output.Split('\n')[0].Split(',')))
            .Concat(json.At("cases/0/metrics").EnumerateObject().Select(metric => metric.Name.Split('.')[^1]));
        Assert.All(names, name => Assert.Contains($"`{name}`", manual, StringComparison.Ordinal));
    }

    [Fact]
    public void CsvHasTheFiguresOfTheJson()
    {
        string[] sweep = ["--set", "sweep={parts.motor.life.mean: [90, 40]}", "--format"];
        var json = RunOn(Line, "run", [.. sweep, "json"]);
        string[][] rows = [.. RunOn(Line, "run", [.. sweep, "csv"]).Output.TrimEnd().Split('\n').Select(line => line.Split(','))];
        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        Assert.Equal(2 * json.At("cases/0/metrics").EnumerateObject().Count(), rows.Length - 1);

        var cells = rows[0].Zip(rows.Last(row => row.Contains("fleets.line.availability"))).ToDictionary();
        Assert.Equal(("2", "40"), (cells["case"], cells["parts.motor.life.mean"]));
        foreach (var (column, member) in new[] { ("mean", "mean"), ("high", "high"), ("exact", "exact"), ("difference_low", "difference/low") })
            Assert.Equal(json.At($"cases/1/metrics/fleets.line.availability/{member}").GetDouble(), double.Parse(cells[column], CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("verify")]
    public void NamesStayTextInASpreadsheetAndATerminal(string command)
    {
        var csv = RunOn(Variants, command, "--replications", "2", "--format", "csv").Output;
        Assert.All([",'=1+1,", ",\"'@sum, \"\"all\"\"\",", ",'-3,"], cell => Assert.Contains(cell, csv, StringComparison.Ordinal));

        var table = RunOn(Line, command, "--replications", "2", "--set", "name=\"a\\e[2J\"");
        Assert.DoesNotContain('\e', table.Output + table.Error);
        Assert.StartsWith("a [2J", table.Output, StringComparison.Ordinal);
    }
}
