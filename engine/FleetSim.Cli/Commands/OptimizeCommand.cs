using System.CommandLine;
using FleetSim.Cli.Batch;
using FleetSim.Cli.Shell;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Engine.Studies.Optimizing;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Commands;

internal sealed class OptimizeCommand : CliCommand
{
    private readonly Argument<string> file = CommonOptions.ScenarioFile();
    private readonly ScenarioOptions scenarioOptions;
    private readonly OutOption output = new();

    public OptimizeCommand()
        : base(
            "optimize",
            "Find the best case, or the best spares, that the scenario's 'optimize:' section asks for.",
            "optimize fleet.yaml",
            "optimize fleet.yaml --set optimize.using=simulation --out runs/spares")
    {
        Arguments.Add(file);
        scenarioOptions = new ScenarioOptions(this, simulates: true);
        Options.Add(output);
    }

    public override ExitStatus Run(Invocation call)
    {
        var scenario = scenarioOptions.Load(call, call.Get(file));
        var options = scenarioOptions.RunOptions(call);
        TellWhatIsUnused(call, scenario.Study);
        using var folder = output.Open(call, scenario, options.Engine);
        var result = ScenarioOptions.Locating(scenario, () => Search(call, scenario.Study, folder?.Resuming(options) ?? options));
        if (folder is not null)
            Store(folder, scenario, result);

        call.Print(
            page => new OptimizationView(page, result).Write(scenario.Study, folder?.Location),
            json => json.WriteOptimization(result),
            csv => csv.WriteOptimization(result));
        call.Warn(result.Study.Warnings);
        if (!result.IsMet && call.Format != OutputFormat.Table)
            call.Terminal.Tell(PlainText.Of($"nothing meets 'require': {string.Join("; ", result.Reasons)}"));
        ReportCommand.Follow(call, folder);
        return result.IsMet ? ExitStatus.Done : ExitStatus.Refuted;
    }

    private static OptimizationResult Search(Invocation call, Study study, RunOptions options)
    {
        ProgressDisplay? progress = null;
        ProgressDisplay Begin(string stage)
        {
            progress?.Dispose();
            return progress = new ProgressDisplay(call, stage);
        }

        try
        {
            return Optimizer.Run(study, options, Begin, call.Cancellation);
        }
        finally
        {
            progress?.Dispose();
        }
    }

    private static void Store(StudyFolder folder, ScenarioFile scenario, OptimizationResult result)
    {
        if (result.IsMet)
        {
            var best = scenario.With([.. SettingsOf(result), "optimize=null"]);
            folder.Write(FileNames.BestScenario, stream => stream.Write(OutOption.InputsOf(best)[0].Content));
        }

        if (result.Stock is { } stock)
            folder.WriteCsv(FileNames.Curve, csv => csv.WriteCurve(stock));
        folder.WriteResult(json => json.WriteOptimization(result), csv => csv.WriteOptimization(result));
    }

    /// <summary>A stock starts from empty shelves, since a file may give a part's spares as one number, with no site to set.</summary>
    private static IEnumerable<string> SettingsOf(OptimizationResult result)
    {
        var settings = result.Answer.Case.Settings;
        var emptied = result.Stock is null ? [] : StockSheet.Of(settings).Rows.Select(row => $"parts.{row.Part}.spares=0");
        return emptied.Concat(settings.Where(setting => result.Stock is null || setting.Number > 0).Select(setting => $"{setting.Path}={setting.Text}"));
    }

    private void TellWhatIsUnused(Invocation call, Study study)
    {
        if (study is { Optimization: not null, Cases.Count: > 1 })
            call.Note("optimize starts from the base case; 'sweep' and 'variants' are for run, solve and verify");

        var set = scenarioOptions.Settings(call).Select(setting => setting.Split('=', 2)[0].Trim());
        foreach (var path in set.Intersect(study.Optimization?.Vary.Select(axis => axis.Path) ?? []))
            call.Warn($"--set {path} does nothing, since optimize.vary gives that path its values; to fix it, --set 'optimize.vary.{path}=[VALUE]'");
    }
}
