using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.SemiMarkov;

/// <summary>The metrics of a semi-Markov model.</summary>
internal static class SemiMarkovMetrics
{
    public const string Availability = "availability";
    public const string CostRate = "cost_rate";

    public static string Share(ProcessState state) => $"states.{state.Name}.share";

    /// <summary>Availability, the cost rate, and then each state's share in the order of the model's states.</summary>
    public static IReadOnlyList<Metric> Of(SemiMarkovModel model) =>
    [
        new(Availability, Quantity.Share),
        new(CostRate, Quantity.MoneyPerTime),
        .. model.States.Select(state => new Metric(Share(state), Quantity.Share)),
    ];
}
