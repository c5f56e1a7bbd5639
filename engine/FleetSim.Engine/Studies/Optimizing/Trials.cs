using System.Collections;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>Solves and simulates the cases that a search asks about.</summary>
internal sealed class Trials(Study study, RunOptions options, Func<string, IProgress<double>?>? beginStage, CancellationToken cancellation)
{
    public StudyCase Base => study.Base;

    public int? Threads => options.Threads;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The case on random numbers that no search has seen.</summary>
    public static StudyCase Afresh(StudyCase studyCase) => studyCase with { Run = studyCase.Run with { Seed = ~studyCase.Run.Seed } };

    /// <summary>Tells of a stage whose progress is not known.</summary>
    public void Announce(string stage) => beginStage?.Invoke(stage);

    public StudyResult Solve(IReadOnlyList<StudyCase> cases)
    {
        Announce("solving");
        return StudyRunner.Solve(Of(cases), options.Threads, cancellation);
    }

    /// <summary>Differences are from the first case.</summary>
    public StudyResult Simulate(string stage, params IReadOnlyList<StudyCase> cases) =>
        StudyRunner.Run(Of(cases), options, beginStage?.Invoke(stage), cancellation);

    /// <summary>Builds each case only when it is needed, since there may be too many to keep.</summary>
    public StudyResult Simulate(string stage, int count, Func<int, StudyCase> caseAt) => Simulate(stage, new LazyCases(count, caseAt));

    /// <summary>The searched cases as the study's result. Their differences are from whichever case led at the time, so they are dropped.</summary>
    public StudyResult Gather(IEnumerable<CaseResult> cases, bool simulated, IEnumerable<string> warnings) =>
        new(study.Name, simulated ? options.Engine : null, Base.Run.Seed, Base.TimeUnit, Base.Run.Confidence, [.. cases.Select(Unpaired)])
        {
            Warnings = [.. study.Warnings.Concat(warnings).Distinct()],
            Fitted = study.Fitted,
        };

    public static CaseResult Unpaired(CaseResult result) =>
        result.Replications == 0 ? result : result with { Metrics = [.. result.Metrics.Select(metric => metric with { Difference = null })] };

    private Study Of(IReadOnlyList<StudyCase> cases) => new(study.Name, study.Base, cases);

    private sealed class LazyCases(int count, Func<int, StudyCase> caseAt) : IReadOnlyList<StudyCase>
    {
        public int Count => count;

        public StudyCase this[int index] => caseAt(index);

        public IEnumerator<StudyCase> GetEnumerator() => Enumerable.Range(0, count).Select(caseAt).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
