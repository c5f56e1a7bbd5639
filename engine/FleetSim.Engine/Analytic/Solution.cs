using FleetSim.Engine.Results;

namespace FleetSim.Engine.Analytic;

/// <summary>What the closed forms say of one case, by metric name.</summary>
internal sealed class Solution
{
    private readonly Dictionary<string, ExactValue> exact = [];
    private readonly Dictionary<string, List<Approximation>> approximations = [];
    private readonly List<UnmetAssumption> unmet = [];
    private readonly List<string> warnings = [];

    public IReadOnlyList<UnmetAssumption> Unmet => unmet;

    /// <summary>What the model alone shows to be amiss, such as an overloaded shop.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public ExactValue? ExactOf(string metric) => exact.GetValueOrDefault(metric);

    public IReadOnlyList<Approximation> ApproximationsOf(string metric) => approximations.GetValueOrDefault(metric) ?? [];

    /// <summary>The first form to give a metric keeps it. A ratio with nothing under it is no value, and is left out.</summary>
    public void AddExact(string metric, string method, double value)
    {
        if (double.IsFinite(value))
            exact.TryAdd(metric, new ExactValue(value, method));
    }

    public void AddApproximation(string metric, string name, double value)
    {
        if (!double.IsFinite(value))
            return;
        if (!approximations.TryGetValue(metric, out var known))
            approximations[metric] = known = [];
        known.Add(new Approximation(name, value));
    }

    public void AddUnmet(string method, string reason) => unmet.Add(new UnmetAssumption(method, reason));

    public void Warn(string warning) => warnings.Add(warning);
}
