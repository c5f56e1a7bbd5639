using System.CommandLine;
using System.Text.Json;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Files.Output;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Shell;

internal enum OutputFormat
{
    Table,
    Json,
    Csv,
}

/// <summary>One call of a command: what the user typed, and where to answer.</summary>
internal sealed record Invocation(ParseResult Parsed, Terminal Terminal, OutputFormat Format, bool Quiet, CancellationToken Cancellation)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => Parsed.GetValue(argument)!;

    /// <summary>Warnings go to standard error even under --quiet.</summary>
    public void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            Terminal.Tell($"warning: {PlainText.Of(warning)}");
    }

    /// <summary>Progress, timings and other remarks that --quiet silences.</summary>
    public void Note(string remark)
    {
        if (!Quiet)
            Terminal.Tell(remark);
    }

    /// <summary>Prints a study's result in the format asked for, and then its warnings, which so stay in sight.</summary>
    public void Print(Study study, StudyResult result)
    {
        Print(page => ResultView.Write(page, study, result), json => json.WriteResult(result), csv => csv.WriteResult(result));
        Warn(result.Warnings);
    }

    /// <summary>Writes the answer to standard output, in the format asked for.</summary>
    public void Print(Action<Page> table, Action<Utf8JsonWriter> json, Action<CsvWriter> csv)
    {
        if (Format == OutputFormat.Json)
        {
            JsonOutput.Write(Terminal.Output, json);
            return;
        }

        using var text = Terminal.OpenText();
        if (Format == OutputFormat.Csv)
            csv(new CsvWriter(text));
        else
            table(new TextPage(text, Terminal.MeasureWidth(), Terminal.OutputIsScreen && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""));
    }
}
