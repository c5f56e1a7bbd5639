using System.Diagnostics;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Fleets;
using FleetSim.Engine.Fleets.Fast;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.SemiMarkov;

namespace FleetSim.Engine.Studies;

/// <summary>The fast engine's simulation of each kind of model.</summary>
internal static class Simulations
{
    /// <exception cref="InputException">The case cannot be simulated as it stands.</exception>
    public static ISimulation For(StudyCase studyCase) => studyCase.System switch
    {
        SemiMarkovModel process => new SemiMarkovSimulation(process, studyCase.TimeUnit, studyCase.Run),
        FleetModel fleets => new FastFleetSimulation(fleets, studyCase.TimeUnit, studyCase.Run),
        DemonstrationModel demonstration => new DemonstrationSimulation(demonstration),
        _ => throw new UnreachableException($"No simulation of a {studyCase.System.GetType().Name}."),
    };

    /// <summary>The metrics of a case, in order. A case that is only solved needs no horizon, and no limit of simulation applies to it.</summary>
    public static IReadOnlyList<Metric> MetricsOf(StudyCase studyCase) => studyCase.System switch
    {
        FleetModel fleets => new FleetMetrics(fleets, studyCase.Run with { Timeline = null }).Metrics,
        SemiMarkovModel process => SemiMarkovMetrics.Of(process),

        // Any truth gives the same names, and a file that is only for 'demo' has none.
        DemonstrationModel { Truth: null } test => For(studyCase with { System = test with { Truth = new Distributions.Fixed(1) } }).Metrics,
        _ => For(studyCase).Metrics,
    };
}
