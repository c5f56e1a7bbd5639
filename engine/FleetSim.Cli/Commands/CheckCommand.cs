using System.CommandLine;
using System.Text.Json;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Output;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class CheckCommand : CliCommand
{
    private readonly Argument<string[]> files = CommonOptions.ScenarioFiles();
    private readonly ScenarioOptions scenarioOptions;

    public CheckCommand()
        : base("check", "Find the faults of scenarios without running them.", "check fleet.yaml", "check scenarios/*.yaml --format json")
    {
        Arguments.Add(files);
        scenarioOptions = new ScenarioOptions(this, simulates: false);
    }

    public override ExitStatus Run(Invocation call)
    {
        Finding[] findings = [.. call.Get(files).Select(file => Check(call, file))];
        call.Print(page => Show(page, findings), json => Write(json, findings), csv => Write(csv, findings));
        return findings.All(finding => finding.IsValid) ? ExitStatus.Done : ExitStatus.BadInput;
    }

    /// <summary>Makes every case ready to simulate, which applies the engine's limits, and gives the warnings.</summary>
    private static string[] Prepare(Study study, RunOptions options, CancellationToken cancellation)
    {
        if (study.Cases[0].System is DemonstrationModel { Truth: null })
            return [.. study.Warnings];

        string[] warnings = [.. study.Warnings, .. Solver.Solve(study.Cases[0]).Warnings];
        if (study.Cases[0] is { System: FleetModel or SemiMarkovModel, Run.Horizon: 0 })
            return [.. warnings, "with no run.horizon it can be solved, but not simulated"];

        StudyRunner.Check(study, options, cancellation);
        return warnings;
    }

    private static string Describe(Study study)
    {
        (long Count, string Noun)[] things = study.Base.System switch
        {
            FleetModel model =>
            [
                (model.Fleets.Count, "fleet"), (model.Fleets.Sum(fleet => (long)fleet.Units), "unit"), (model.Parts.Count, "part"),
                (model.Shops.Count, "shop"), (model.HasSites ? model.Sites.Count : 0, "site"),
            ],
            SemiMarkovModel model => [(model.States.Count, "state")],
            _ => [],
        };
        (long Count, string Noun)[] all = [.. things, (study.Cases.Count, "case"), (study.Optimization?.Candidates.Count ?? 0, "candidate")];
        return string.Join(", ", all.Where(thing => thing.Count > 0).Select(thing => $"{thing.Count} {thing.Noun}{(thing.Count == 1 ? "" : "s")}"));
    }

    private static void Show(Page page, Finding[] findings)
    {
        foreach (var finding in findings)
            page.Line($"{finding.File}: {(finding.IsValid ? $"ok ({finding.Summary})" : "not valid")}", finding.IsValid ? Tone.Plain : Tone.Bad);
    }

    private static void Write(Utf8JsonWriter json, Finding[] findings)
    {
        json.WriteStartObject();
        json.WriteObjects("files", findings, finding =>
        {
            json.WriteString("file", finding.File);
            json.WriteBoolean("valid", finding.IsValid);
            json.WriteStrings("errors", finding.Errors);
            json.WriteStrings("warnings", finding.Warnings);
        });
        json.WriteEndObject();
    }

    private static void Write(CsvWriter csv, Finding[] findings)
    {
        csv.Row("file", "kind", "message");
        foreach (var finding in findings)
        {
            if (finding.IsValid)
                csv.Row(finding.File, "ok", finding.Summary);
            Array.ForEach(finding.Errors, error => csv.Row(finding.File, "error", error));
            Array.ForEach(finding.Warnings, warning => csv.Row(finding.File, "warning", warning));
        }
    }

    private Finding Check(Invocation call, string file)
    {
        try
        {
            var scenario = scenarioOptions.Load(call, file);
            var warnings = ScenarioOptions.Locating(scenario, () => Prepare(scenario.Study, scenarioOptions.RunOptions(call), call.Cancellation));
            call.Warn(warnings.Select(warning => $"{file}: {warning}"));
            return new Finding(file, Describe(scenario.Study), [], [.. scenario.Notes, .. warnings]);
        }
        catch (InputException fault)
        {
            string[] errors = [.. fault.Problems.Select(problem => PlainText.Of(problem.ToString()))];
            Array.ForEach(errors, call.Terminal.Tell);
            return new Finding(file, "", errors, []);
        }
    }

    private sealed record Finding(string File, string Summary, string[] Errors, string[] Warnings)
    {
        public bool IsValid => Errors.Length == 0;
    }
}
