using System.Security.Cryptography;
using System.Text;
using FleetSim.Files.Output;
using FleetSim.Files.Scenarios;
using FleetSim.Files.Stored;
using FleetSim.Files.Views;

namespace FleetSim.Files.Reports;

/// <summary>The end of every report: all that it takes to get the same result.</summary>
internal static class Provenance
{
    private const int MostInputs = 20;
    private const int MostLinesOpen = 150;
    private const int MostCharacters = 200_000;

    /// <param name="seed">Null where nothing was drawn at random.</param>
    public static void Write(ReportPage page, Manifest manifest, IReadOnlyList<StoredInput> inputs, long? seed)
    {
        page.Section("To reproduce this");
        page.Line("In the folder that holds this report, this command gives the same result on any number of threads:");
        page.Code(ShellWords.Join(["fleetsim", manifest.Command, inputs[0].Name, .. Options(manifest, inputs)]));

        var facts = new Table("", "");
        facts.Add("version", $"fleetsim {manifest.Version}");
        if (seed is not null)
            facts.Add("seed", $"{seed}");
        foreach (var input in inputs.Take(MostInputs))
            facts.Add(input.Name, $"{Figures.Count(input.Content.Length, "byte")}, SHA-256 {Convert.ToHexStringLower(SHA256.HashData(input.Content))[..16]}…");
        if (inputs.Count > MostInputs)
            facts.Add("", $"and {inputs.Count - MostInputs:N0} more, which {Manifest.FileName} lists");
        page.Table(facts);

        if (inputs[0].Name != ResolvedScenario.FileName)
            return;

        var text = Encoding.UTF8.GetString(inputs[0].Content).TrimEnd();
        var lines = (text.Length > MostCharacters ? $"{text[..MostCharacters]}\n… the rest is in the file" : text).Split('\n');
        page.Listing($"{inputs[0].Name}, with every setting applied", lines, isOpen: lines.Length <= MostLinesOpen);
    }

    private static IEnumerable<string> Options(Manifest manifest, IReadOnlyList<StoredInput> inputs) => inputs
        .Where(input => input.Name == StoredInput.OptionsName)
        .SelectMany(input => Encoding.UTF8.GetString(input.Content).Split('\n').Skip(1))
        .SelectMany(line => line.Split(' ', 2, StringSplitOptions.RemoveEmptyEntries))
        .Concat(manifest.Engine is null or "fast" ? [] : ["--engine", manifest.Engine]);
}
