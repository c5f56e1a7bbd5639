using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Models;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Reads a whole scenario, and tries every case once, so that none fails when it is built again to be run.</summary>
internal sealed class StudyReader
{
    private const int MostWarnings = 20;
    private const int MostBadCases = 100;

    private readonly Field root;
    private readonly ReadingContext context;
    private readonly CaseReader reader;
    private readonly SortedSet<string> warnings = new(StringComparer.Ordinal);
    private readonly Dictionary<(string, string, string), FittedInput> fitted = [];
    private List<string>? unused;

    /// <exception cref="InputException">The format or the model is one that cannot be read.</exception>
    public StudyReader(Mapping tree, DataFiles files, Faults faults)
    {
        RefuseNewerFormat(tree);
        context = new ReadingContext(tree, files, faults);
        root = new Field(tree, ModelFormat.Root, context);
        root["format"].Integer();
        root["$schema"].Text();
        var symbol = root["time_unit"].Text();
        context.TimeUnit = TimeUnit.All.FirstOrDefault(unit => unit.Symbol == symbol, TimeUnit.Hour);
        reader = new CaseReader(ChooseModel());
        Builder = new CaseBuilder(tree, context, reader);
        Sweep = CaseGrid.Read(root["sweep"]);
    }

    public CaseBuilder Builder { get; }

    public CaseGrid Sweep { get; }

    /// <exception cref="InputException">The scenario or one of its cases has a fault.</exception>
    public Study Read(CancellationToken cancellation)
    {
        var name = root["name"].Text() ?? "";
        var baseCase = reader.Read(root);
        context.Memo.Seal();
        var plans = Combine(ReadVariants(Sweep), Sweep);
        var optimize = new OptimizeReader(root["optimize"]);
        var optimization = optimize.Read(baseCase?.System);
        var candidates = new LazyList<CaseChanges>(optimization is null ? 0 : optimize.Grid.Count, index => new(null, optimize.Grid[index]));

        Note(context);
        TryEach(plans, [], cancellation);
        TryEach(candidates, optimize.Metrics, cancellation);
        context.Faults.ThrowIfAny();

        StudyCase Build(CaseChanges plan) => plan is { Name: null, Changes: [] } ? baseCase! : Builder.Build(plan);
        return new Study(OneLine(name), baseCase!, new LazyList<StudyCase>(plans.Count, index => Build(plans[index])))
        {
            Sweep = Sweep.ToAxes(context.TimeUnit),
            Optimization = optimization is not { Vary: [_, ..] }
                ? optimization
                : optimization with { Candidates = new LazyList<StudyCase>(candidates.Count, index => Build(candidates[index])) },
            Warnings = [.. unused!, .. warnings.Take(MostWarnings), .. More(warnings.Count - MostWarnings)],
            Fitted = [.. fitted.Values],
        };
    }

    private static string[] More(int count) => count > 0 ? [$"there are {count} more warnings about the scenario"] : [];

    private static string OneLine(string text) => string.Concat(text.Select(c => Characters.IsControl(c) ? ' ' : c)).Trim();

    /// <summary>A newer format's keys would all be reported as unknown, which would hide the one thing to do.</summary>
    private static void RefuseNewerFormat(Mapping tree)
    {
        if (tree["format"] is Scalar format && Numbers.Parse(format.Text, null) > StudyKeys.Format)
        {
            var message = $"format {Characters.Show(format.Text)} is newer than this fleetsim, which reads format {StudyKeys.Format}; update fleetsim";
            throw new InputException(new Problem(message, format.Place));
        }
    }

    private ModelFormat ChooseModel()
    {
        var name = root["model"].Text();
        if (name is null && root["model"].IsGiven)
            context.Faults.ThrowIfAny();

        bool IsWritten(ModelFormat model) => model.Keys.Any(key => root[key.Name].Node is not null);
        var format = ModelFormat.All.FirstOrDefault(model => name is null ? IsWritten(model) : model.Name == name, ModelFormat.All[0]);
        if (name is null && format != ModelFormat.All[0])
            root.Fail($"needs 'model: {format.Name}', as it has the keys of that model");
        foreach (var other in ModelFormat.All.Where(model => model != format))
        {
            foreach (var key in other.Keys)
                root[key.Name].Forbid($"belongs to model: {other.Name}, and this is model: {format.Name}");
        }

        return format;
    }

    private List<CaseChanges> ReadVariants(CaseGrid sweep)
    {
        List<CaseChanges> variants = [new(null, [])];
        foreach (var variant in root["variants"].Entries())
        {
            var paths = variant.Entries().Where(CaseGrid.CanVary).ToList();
            foreach (var path in paths.Where(path => sweep.Paths.Any(swept => $"{path.Name}.".StartsWith($"{swept}.", StringComparison.Ordinal))))
                path.Forbid("is swept too; take it out of the sweep or out of the variant");
            foreach (var path in paths.Where(path => path is { Node: Mapping, Name: "run" or "fleets" or "parts" or "shops" or "sites" or "states" }))
                path.Warn("replaces that whole section, with the keys that it leaves out; to change one key, write its path with dots");
            variants.Add(new CaseChanges(variant.Name, [.. paths.Select(path => new Change(path.Name, path.Node!, path.KeyPlace))]));
        }

        var count = (long)variants.Count * sweep.Count;
        if (count > ScenarioLimits.Cases)
            root["variants"].Fail($"and the sweep make {count:N0} cases; the limit is {ScenarioLimits.Cases:N0}");
        return count > ScenarioLimits.Cases ? [] : variants;
    }

    /// <summary>The whole sweep for the base case, and then for each variant.</summary>
    private static LazyList<CaseChanges> Combine(List<CaseChanges> variants, CaseGrid sweep) => new(variants.Count * sweep.Count, index =>
    {
        var variant = variants[index / sweep.Count];
        return variant with { Changes = [.. variant.Changes, .. sweep[index % sweep.Count]] };
    });

    private void TryEach(LazyList<CaseChanges> plans, List<MetricUse> metrics, CancellationToken cancellation)
    {
        var faults = context.Faults;
        HashSet<Place?> told = [.. faults.Problems.Select(problem => problem.Place)];
        for (var (index, bad) = (0, 0); index < plans.Count && bad < MostBadCases && !faults.IsFull; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var plan = plans[index];
            if (plan.Changes.Count == 0 && metrics.Count == 0)
                continue;

            var (built, reading) = Builder.TryBuild(plan);
            foreach (var metric in built is null ? [] : metrics)
                reader.Metrics.Check(metric, built!.System, reading.Faults);
            Note(reading);

            // A fault of the base case, or of one value, comes back in many cases.
            bad += reading.Faults.Count > 0 ? 1 : 0;
            foreach (var problem in reading.Faults.Problems.Where(problem => told.Add(problem.Place)))
                faults.Add(problem.Place, IsOwn(problem, plan, metrics) ? problem.Message : $"{problem.Message} (in {plan})");
        }
    }

    /// <summary>Whether the fault's place already shows which case has it.</summary>
    private static bool IsOwn(Problem problem, CaseChanges plan, List<MetricUse> metrics) =>
        plan.Changes.Any(change => change.Place == problem.Place || change.Value.Place == problem.Place)
        || metrics.Exists(metric => metric.Place == problem.Place);

    private void Note(ReadingContext reading)
    {
        warnings.UnionWith(reading.Warnings);
        (unused ??= [.. reading.Unused]).RemoveAll(warning => !reading.Unused.Contains(warning));
        foreach (var input in reading.Fitted)
            fitted.TryAdd((input.Path, input.File, input.Family), input);
    }
}
