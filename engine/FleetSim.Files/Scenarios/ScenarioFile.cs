using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Cases;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.PartsList;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;
using FleetSim.Files.Text;

namespace FleetSim.Files.Scenarios;

/// <summary>A scenario that has been read and checked, with every one of its cases.</summary>
internal sealed class ScenarioFile
{
    private readonly Mapping tree;
    private readonly DataFiles files;
    private readonly CaseBuilder builder;
    private readonly IReadOnlyList<DataFile> filesRead;

    private ScenarioFile(Mapping written, Change[] changes, DataFiles files, Faults faults, CancellationToken cancellation)
    {
        // The parts table is read after the settings that say which it is, and before those that may change its parts.
        List<string> notes = [];
        var ofTable = changes.ToLookup(change => change.Section == FleetKeys.PartsTable);
        tree = Set(PartsImport.Expand(Set(written, [.. ofTable[true]], faults), files.Folder, faults, notes), [.. ofTable[false]], faults);

        var reader = new StudyReader(tree, files, faults);
        Study = reader.Read(cancellation);
        notes.AddRange(Overridden(changes, reader.Sweep).Select(change => $"{change.Place} has no effect: the sweep replaces it in every case"));
        (this.files, builder, filesRead, Notes) = (files, reader.Builder, files.All, notes);
    }

    public Study Study { get; }

    /// <summary>The distributions of the caller's own that it holds.</summary>
    public IEnumerable<Distribution> OwnDistributions => tree.All().OfType<OwnDistribution>().Select(own => own.Distribution);

    /// <summary>
    /// What was skipped or assumed in the parts table or the settings. Show them as warnings. They are not the study's, since the
    /// resolved scenario has neither, and must give the same result.
    /// </summary>
    public IReadOnlyList<string> Notes { get; }

    /// <param name="sets">Each PATH=VALUE, as <c>--set</c> takes it. A later one overrides an earlier one.</param>
    /// <exception cref="InputException">With all of the file's faults.</exception>
    public static ScenarioFile Load(string path, IReadOnlyList<string>? sets = null, CancellationToken cancellation = default)
    {
        var text = TextDecoding.Decode(DataFiles.ReadBytes(path, ScenarioLimits.FileBytes));
        return Parse(text, path, Path.GetDirectoryName(path) ?? "", sets, cancellation);
    }

    /// <param name="name">What messages call the text.</param>
    /// <param name="folder">Where the paths in it start.</param>
    /// <exception cref="InputException">With all of the text's faults.</exception>
    public static ScenarioFile Parse(
        string text, string name, string folder, IReadOnlyList<string>? sets = null, CancellationToken cancellation = default)
    {
        var faults = new Faults();
        var tree = ReadTree(text, Characters.Show(name, longest: 1000), faults);
        if (tree["name"] is null)
            tree = tree.With(new Entry("name", new Scalar(Path.GetFileNameWithoutExtension(name), tree.Place), tree.Place));
        return new ScenarioFile(tree, Changes(sets ?? [], faults), new DataFiles(folder), faults, cancellation);
    }

    /// <summary>The same problems, each with the place in this file of the key that it names.</summary>
    public InputException Locate(InputException exception) =>
        new([.. exception.Problems.Select(problem => problem.Place is null && problem.Key is { } key ? problem with { Place = tree.PlaceOf(key) } : problem)]);

    /// <summary>The base case with more settings, each PATH=VALUE. It is as cheap as a case of a sweep.</summary>
    /// <exception cref="InputException">They give no valid case.</exception>
    public StudyCase CaseWith(IReadOnlyList<string> sets)
    {
        var faults = new Faults();
        var changes = Changes(sets, faults);
        foreach (var change in changes.Where(change => StudyKeys.FixedForFile.Contains(change.Section)))
            faults.Add(change.Place, $"'{change.Section}' holds for the whole file, so one case cannot change it");
        faults.ThrowIfAny();
        return builder.Build(new CaseChanges(null, changes));
    }

    /// <summary>The whole scenario with more settings, each PATH=VALUE.</summary>
    /// <exception cref="InputException">They give no valid scenario.</exception>
    public ScenarioFile With(IReadOnlyList<string> sets)
    {
        var faults = new Faults();
        return new ScenarioFile(tree, Changes(sets, faults), files, faults, CancellationToken.None);
    }

    /// <summary>The whole scenario with a distribution of the caller's own, in the scenario's time unit, at a path that takes a time.</summary>
    /// <exception cref="InputException">The path takes no time, or the distribution does not suit it.</exception>
    public ScenarioFile With(string path, Distribution distribution)
    {
        var place = new Place($"the distribution for {Characters.Show(path)}");
        var change = new Change(path, new OwnDistribution(distribution, place), place);
        return new ScenarioFile(tree, [change], files, new Faults(), CancellationToken.None);
    }

    /// <exception cref="InputException">The scenario holds a distribution of the caller's own, which has no text.</exception>
    public ResolvedScenario Resolve() => ResolvedScenario.Of(tree, filesRead);

    private static Mapping ReadTree(string text, string name, Faults faults)
    {
        InputException Refuse(string message) => new(new Problem(message, new Place(name)));
        if (text.Length > ScenarioLimits.FileBytes)
            throw Refuse($"the scenario is larger than {ScenarioLimits.FileBytes / 1_000_000} MB, which is the limit");
        return YamlReader.ReadFile(text.TrimStart('\uFEFF'), name, faults) switch
        {
            Mapping root => root,
            Blank => throw Refuse("the file is empty; 'fleetsim init' writes an example to start from"),
            _ => throw Refuse("this is not a scenario, which is made of keys such as 'fleets:' and 'parts:'; 'fleetsim init' writes an example"),
        };
    }

    private static Change[] Changes(IReadOnlyList<string> sets, Faults faults) => [.. sets.Select(set => Change.Parse(set, faults)).OfType<Change>()];

    /// <summary>A path that is set is no longer swept, or the setting would do nothing.</summary>
    private static Mapping Set(Mapping tree, Change[] changes, Faults faults)
    {
        if (tree.Find("sweep") is { Value: Mapping sweep } entry)
            tree = tree.With(entry with { Value = sweep.Without(axis => changes.Any(change => change.Path == axis.Key)) });
        return TreeEditor.Apply(tree, changes, Layer.CommandLine, faults);
    }

    /// <summary>The settings that a swept path covers, or excludes as <c>rate</c> does <c>mean</c>.</summary>
    private IEnumerable<Change> Overridden(Change[] changes, CaseGrid sweep)
    {
        if (changes.Length == 0 || !sweep.Paths.Any())
            return [];
        IEnumerable<Node> NodesOf(int index) => TreeEditor.Apply(tree, TreeEditor.OutsideIn(sweep[index]), Layer.Case, new Faults()).All();
        var lost = tree.All().Except(NodesOf(0)).Except(NodesOf(sweep.Count - 1)).ToHashSet();
        return changes.Where(change => change.Value is Scalar && lost.Contains(change.Value));
    }
}
