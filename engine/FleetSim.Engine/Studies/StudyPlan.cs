using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Studies;

/// <summary>A study made ready to run. Every case is checked here, so that a fault in the last does not show only the next morning.</summary>
internal sealed class StudyPlan
{
    private readonly Study study;
    private readonly RunOptions options;
    private readonly ISimulation firstSimulation;

    /// <exception cref="InputException">A case cannot be simulated, or the study does not fit in memory.</exception>
    public StudyPlan(Study study, RunOptions options, CancellationToken cancellation)
    {
        (this.study, this.options) = (study, options);
        var firstCase = study.Cases[0];
        firstSimulation = options.Simulate(firstCase);
        var first = new CasePlan(0, firstCase.Run, firstSimulation, null);
        ThreadBudget.CheckResultsFit((long)first.Metrics.Count * study.Cases.Count, options);
        Cases = ParallelCases.Map(
            study,
            options.Threads,
            (index, studyCase) => index == 0 ? first : new CasePlan(index, studyCase.Run, options.Simulate(studyCase), first),
            cancellation);
        Budget = ThreadBudget.For(Cases, options);
    }

    public IReadOnlyList<CasePlan> Cases { get; }

    public ThreadBudget Budget { get; }

    public ISimulation SimulationOf(CasePlan plan) => plan.Index == 0 ? firstSimulation : options.Simulate(study.Cases[plan.Index]);

    public InputException Attribute(InputException fault, CasePlan plan) => CaseNames.Attribute(fault, study.Cases[plan.Index]);
}
