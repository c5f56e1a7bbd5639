using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies.Verification;

namespace FleetSim.Engine.Studies;

/// <summary>
/// Carries out studies. A result has the same bits for any number of threads, resumed or not, in shards or in one piece. Progress is
/// the fraction done of the work that was left at the start, reported on the calling thread. Bad input throws <see cref="InputException"/>.
/// </summary>
internal static class StudyRunner
{
    /// <summary>Simulates every case, each with its own replications and seed, and compares it with the first.</summary>
    public static StudyResult Run(Study study, RunOptions options, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Merge(study, [], options, progress, cancellation);

    /// <summary>The closed forms alone. A case lists only the metrics that have one.</summary>
    public static StudyResult Solve(Study study, int? threads = null, CancellationToken cancellation = default)
    {
        var cases = ParallelCases.Map(
            study,
            threads,
            (_, studyCase) =>
            {
                var solution = Solver.Solve(studyCase);
                return new WarnedCase(CaseResults.Solved(studyCase, solution), solution.Warnings);
            },
            cancellation);
        return Gather(study, null, cases);
    }

    /// <summary>Throws what a run would before its first replication, on a machine with memory enough.</summary>
    public static void Check(Study study, RunOptions options, CancellationToken cancellation) =>
        _ = new StudyPlan(study, options with { MemoryBytes = long.MaxValue }, cancellation);

    /// <summary>Runs the first replication of the first case again, and passes on its events.</summary>
    public static void Trace(Study study, RunOptions options, Action<TraceEvent> trace, CancellationToken cancellation = default)
    {
        var plan = new StudyPlan(study with { Cases = [study.Cases[0]] }, options, cancellation);
        var first = plan.Cases[0];
        plan.SimulationOf(first).CreateReplicator().Run(first.Run.Seed, 0, new Observation[first.Metrics.Count], trace, cancellation);
    }

    /// <summary>Simulates one shard's part of the study. Its outcome is what it leaves in its checkpoints.</summary>
    public static void RunShard(
        Study study, Shard shard, ICheckpoints checkpoints, RunOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        var plan = new StudyPlan(study, options, cancellation);
        var pages = new CheckpointPages(checkpoints, plan, shard);
        var dealsCases = shard.DealsCases(plan.Cases.Count);
        var tallies = plan.Cases.Where(one => !dealsCases || one.Index == 0 || shard.OwnerOf(one.Index) == shard.Number).Select(pages.Read).ToList();
        tallies.ForEach(pages.Keep);
        new StudyRun(plan, tallies, pages, progress).Complete(cancellation);
    }

    /// <summary>As <see cref="Run"/>, but takes all it can from the checkpoints of shards, given in order, and simulates only the rest.</summary>
    public static StudyResult Merge(
        Study study, IReadOnlyList<ICheckpoints> shards, RunOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        var plan = new StudyPlan(study, options, cancellation);
        var pages = options.Checkpoints is { } open ? new CheckpointPages(open(), plan, Shard.Whole) : null;
        var merger = new ShardMerger(plan, shards);
        var tallies = new CaseTally[plan.Cases.Count];
        foreach (var casePlan in plan.Cases)
        {
            cancellation.ThrowIfCancellationRequested();
            var tally = merger.Advance(pages?.Read(casePlan) ?? new CaseTally(casePlan), tallies[0]);
            pages?.Keep(tally);
            tallies[casePlan.Index] = tally;
        }

        new StudyRun(plan, tallies, pages, progress).Complete(cancellation);
        var cases = ParallelCases.Map(
            study, options.Threads, (index, studyCase) => Conclude(studyCase, tallies[index], tallies.Length, options), cancellation);
        return Gather(study, options.Engine, cases);
    }

    private static WarnedCase Conclude(StudyCase studyCase, CaseTally tally, int cases, RunOptions options)
    {
        var solution = options.Solve ? Solver.Solve(studyCase) : new Solution();
        var result = CaseResults.Simulated(studyCase, tally.Plan, tally.Total!, solution);
        var ofRun = new RunWarnings(studyCase, result).All(solution, cases, options.WarnsOfGaps);
        return new WarnedCase(result, [.. solution.Warnings, .. tally.Plan.Precision.Shortfalls(tally.Total!), .. ofRun]);
    }

    private static StudyResult Gather(Study study, string? engine, WarnedCase[] cases)
    {
        var results = Array.ConvertAll(cases, one => one.Result);
        return new StudyResult(study.Name, engine, study.Base.Run.Seed, study.Base.TimeUnit, study.Base.Run.Confidence, results)
        {
            Warnings = [.. study.Warnings, .. CaseWarnings.Join(results, index => cases[index].Warnings)],
            Fitted = study.Fitted,
        };
    }

    private sealed record WarnedCase(CaseResult Result, IReadOnlyList<string> Warnings);
}
