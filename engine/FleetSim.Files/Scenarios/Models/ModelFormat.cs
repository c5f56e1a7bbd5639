using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Reading;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>How one kind of model is written.</summary>
/// <param name="Keys">Its own keys at the top of the file.</param>
/// <param name="Read">Reads it from the top of the file. After a fault it may return null, or anything.</param>
internal sealed record ModelFormat(string Name, IReadOnlyList<Key> Keys, Func<Field, SystemModel?> Read)
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<ModelFormat> All { get; } =
    [
        new("fleet", FleetKeys.Root, FleetModelReader.Read),
        new("semi-markov", SemiMarkovKeys.Root, SemiMarkovReader.Read),
        new("demonstration", DemonstrationKeys.Root, DemonstrationReader.Read) { RunKeysRefused = ["horizon", "warmup", "timeline"] },
    ];

    /// <summary>The top of a file, with the keys of every model.</summary>
    public static SectionShape Root { get; } = new([.. StudyKeys.Root(All.Select(model => model.Name)), .. All.SelectMany(model => model.Keys)]);

    /// <summary>The keys under <c>run</c> that mean nothing to this model.</summary>
    public IReadOnlyList<string> RunKeysRefused { get; init; } = [];
}
