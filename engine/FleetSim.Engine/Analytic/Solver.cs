using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>Applies every closed form that suits a case.</summary>
internal static class Solver
{
    public static Solution Solve(StudyCase studyCase) => studyCase.System switch
    {
        FleetModel model => FleetSolver.Solve(model, studyCase.Run),
        SemiMarkovModel model => SemiMarkovSolution.Solve(model, studyCase.TimeUnit, studyCase.Run.Warmup),
        DemonstrationModel model => DemonstrationForms.Solve(model),
        _ => new Solution(),
    };
}
