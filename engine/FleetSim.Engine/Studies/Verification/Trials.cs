using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>A run of one case over some window.</summary>
/// <param name="countFactor">Turns a count over this window into one over the user's.</param>
internal sealed class Trial(StudyCase studyCase, CaseResult result, double risk, double countFactor)
{
    private readonly Dictionary<string, MetricResult> metrics = result.Metrics.ToDictionary(metric => metric.Metric.Name);

    public Judge Judge { get; } = new(studyCase, result.Replications, risk);

    public Window Window { get; } = new(studyCase.Run.Warmup, studyCase.Run.Horizon);

    public CaseResult Result => result;

    public MetricResult? Find(string name) => metrics.GetValueOrDefault(name);

    public JointInterval? Read(Metric metric) => Judge.IntervalOf(metrics[metric.Name])?.Times(metric.Quantity == Quantity.Count ? countFactor : 1);
}

/// <summary>The further runs by which a gap is checked. Each is made when first asked for, and its size depends on the scenario alone.</summary>
/// <param name="leastEvents">The work that a run gets however small the user's was.</param>
internal sealed class Trials(StudyCase studyCase, CaseResult first, double risk, double leastEvents, RunOptions options, CancellationToken cancellation)
{
    public const int Rounds = 3;

    private const double MoreWork = 4;
    private const double MoreWorkEachRound = 3;
    private const double LongerEachRound = 8;
    private const int EnoughReplications = 32;

    private readonly Dictionary<(Window Window, long Replications, long Seed), Trial?> done = [];
    private readonly Dictionary<Window, double?> work = [];
    private readonly bool isClockwork = first.Metrics.All(metric => metric.Metric.IsCertain);

    public Trial First { get; } = new(studyCase, first, risk, 1);

    public TimeScales Scales { get; } = new(studyCase);

    /// <summary>The user's window again, with more replications on other random numbers.</summary>
    public Trial Repeat => isClockwork ? First : Run(First.Window, (long)(Budget(0) / WorkOf(First.Window)!.Value), FreshSeed(0))!;

    /// <summary>A run with a much longer warm-up and horizon, and longer still in each round. Null if the model allows none.</summary>
    public Trial? Longer(int round)
    {
        if (studyCase.System is not (FleetModel or SemiMarkovModel))
            return null;

        // Fixed times never forget their phase, but they need only one replication.
        var fewest = isClockwork ? 1 : Math.Clamp(first.Replications, EnoughReplications / 4, EnoughReplications);
        var wanted = Math.Max(16 * First.Window.Horizon, (isClockwork ? 1e5 : 1e3) * Scales.Cycle) * Math.Pow(LongerEachRound, round);
        var least = First.Window.Horizon * Math.Pow(2, round + 2);
        for (var horizon = Math.Min(wanted, 1e12 * least); horizon > 1.5 * First.Window.Horizon; horizon /= 2)
        {
            var window = Scales.Round(horizon / 4, horizon * 3 / 4);

            // Where failures come ever faster, even the shortest of these horizons may be out of reach.
            var allowed = Budget(round) * (horizon > least ? 1 : MoreWork * MoreWork);
            if (WorkOf(window) is { } each && each * fewest <= allowed)
                return Run(window, isClockwork ? 1 : Math.Max(fewest, (long)(Budget(round) / each)), FreshSeed(round + 1));
        }

        return null;
    }

    /// <summary>The user's own replications and seed over ever later windows, as long as those are cheaper than the longer runs.</summary>
    public IEnumerable<Trial> LaterWindows()
    {
        var warmup = Math.Max(Math.Max(3 * Scales.Settling, 2 * First.Window.Warmup), First.Window.Span / 100);
        for (var attempt = 0; attempt < 4 && !isClockwork; attempt++, warmup *= 4)
        {
            var window = Scales.Round(warmup, Math.Max(First.Window.Span, attempt * warmup));
            if (WorkOf(window) is not { } each || each * first.Replications > Budget(1))
                yield break;
            if (Run(window, first.Replications, studyCase.Run.Seed) is { } trial)
                yield return trial;
        }
    }

    private double Budget(int round) =>
        Math.Max(leastEvents, MoreWork * first.Replications * WorkOf(First.Window)!.Value) * Math.Pow(MoreWorkEachRound, round);

    private long FreshSeed(int number) => unchecked(studyCase.Run.Seed + ((number + 1) * 0x2545F4914F6CDD1D));

    private StudyCase Over(Window window, long replications, long seed) => studyCase with
    {
        Run = studyCase.Run with { Warmup = window.Warmup, Horizon = window.Horizon, Replications = replications, Seed = seed, Precision = [], Timeline = null },
    };

    /// <summary>The cost of one replication; null if the window is past a limit.</summary>
    private double? WorkOf(Window window)
    {
        if (work.TryGetValue(window, out var known))
            return known;
        try
        {
            var simulation = options.Simulate(Over(window, 1, 0));
            return work[window] = BlockLayout.Work(simulation.EventsPerReplication, simulation.Metrics.Count);
        }
        catch (InputException)
        {
            return work[window] = null;
        }
    }

    /// <summary>Null if the model breaks down after the user's horizon, which is no fault of the user's run.</summary>
    private Trial? Run(Window window, long replications, long seed)
    {
        if (done.TryGetValue((window, replications, seed), out var known))
            return known;

        var again = Over(window, replications, seed);
        Trial? trial;
        try
        {
            var result = StudyRunner.Run(new Study("", again, [again]), options with { Solve = false, Checkpoints = null }, null, cancellation);
            trial = new Trial(again, result.Cases[0], risk, window == First.Window ? 1 : First.Window.Span / window.Span);
        }
        catch (InputException) when (window != First.Window)
        {
            trial = null;
        }

        return done[(window, replications, seed)] = trial;
    }
}
