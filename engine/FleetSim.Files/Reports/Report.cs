using System.Text;
using FleetSim.Engine.Model;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;

namespace FleetSim.Files.Reports;

/// <summary>How a report may use the machine. Its bytes depend on neither.</summary>
internal sealed record Drawing(int? Threads, CancellationToken Cancellation);

/// <summary>A stored folder's report.html. It is only ever drawn from what the folder holds, so drawing it again gives the same bytes.</summary>
internal static class Report
{
    public const string FileName = "report.html";

    /// <returns>The report's path.</returns>
    /// <exception cref="InputException">The folder holds no finished study or a damaged one, or cannot be written to.</exception>
    public static string Write(string folder, Drawing drawing)
    {
        var manifest = Manifest.Read(folder);
        var file = Path.Combine(folder, FileNames.ResultJson);
        if (!File.Exists(file))
            throw Refusal("this study has no result yet; finish it with the command that made the folder, or with 'fleetsim merge' if it has shards", folder);

        var (inputs, stored, page) = (StudyFolder.ReadInputs(folder, manifest), File.ReadAllBytes(file), new ReportPage());
        ScenarioFile Scenario() => ScenarioFile.Load(Path.Combine(folder, manifest.Inputs[0]), [], drawing.Cancellation);

        long? seed;
        switch (manifest.Command)
        {
            case "run" or "solve" or "verify":
                var (study, result) = (Scenario().Study, ResultJsonReader.Read(stored, file));
                if (study.Cases.Count != result.Cases.Count)
                    throw Refusal("this is not the result of the scenario beside it; run the study again", file);
                if (manifest.Command == "verify")
                    new VerificationReport(page, study, result).Draw();
                else
                    new StudyReport(page, study, result, drawing).Draw();
                seed = result.Engine is null ? null : result.Seed;
                break;
            case "optimize":
                var (scenario, optimum) = (Scenario(), OptimizationJsonReader.Read(stored, file));
                var chosen = scenario.CaseWith([.. optimum.Answer.Case.Settings.Select(setting => $"{setting.Path}={setting.Text}")]);
                new OptimizationReport(page, scenario.Study, optimum).Draw(chosen);
                seed = optimum.Study.Seed;
                break;
            case "fit":
                var fit = FitJsonReader.Read(stored, file);
                new FitReport(page, fit).Draw();
                seed = fit.Settings.Seed;
                break;
            case "demo":
                seed = ResultJsonReader.ReadDocument(stored, file, json =>
                {
                    new DemonstrationReport(page, json).Draw();
                    return ResultJsonReader.Member(json, "seed").GetInt64();
                });
                break;
            default:
                throw Refusal($"fleetsim {Product.Version} has no report for '{manifest.Command}'; use a later version", folder);
        }

        Provenance.Write(page, manifest, inputs, seed);
        var (path, bytes) = (Path.Combine(folder, FileName), Encoding.UTF8.GetBytes(page.Document().ToString()));
        AtomicFile.Write(path, stream => stream.Write(bytes));
        return path;
    }

    private static InputException Refusal(string message, string file) => new(new Problem(message, new Place(file)));
}
