using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic.Published;

/// <summary>
/// The simplified mean probability of failure on demand in the manner of IEC 61508-6, with no common cause. For k of n channels with
/// hidden failure rate λ, tested every T and repaired in r, it is the product of (n − i + 1)·λ·(T/(i + 1) + r) for i from 1 to
/// n − k + 1: λT/2 for one channel, (λT)²/3 for one of two and (λT)² for two of three, if r is 0. Groups in series add.
/// </summary>
internal static class Iec61508
{
    public static void AddTo(Solution solution, Subject subject)
    {
        var fleet = subject.Fleet;
        var channels = fleet.Parts.Zip(subject.Parts).Where(use => use.Second.NoHiddenModes() is not null);
        if (fleet.Inspection is not { CheckCount: 0, Full.Coverage: 1 } test || !channels.Any() || !channels.All(IsInScope))
            return;

        var failsOnDemand = channels.Sum(use =>
            OfGroup(use.First, use.Second.HiddenModes().Rate() * fleet.Utilization, test.Every, subject.Model.TimeEmpty(use.Second).Total));
        solution.AddApproximation($"fleets.{fleet.Name}.share.hidden", ApproximationNames.Iec61508, Math.Min(1, failsOnDemand));
    }

    private static bool IsInScope((PartGroup Group, Part Part) use) =>
        use.Part.HiddenModes().AreExponential() && use.Part.Preventive is null && !(use.Group.IsRedundant && use.Group.ColdStandby);

    private static double OfGroup(PartGroup group, double rate, double interval, double repair)
    {
        var product = 1.0;
        for (var i = 1; i <= group.Count - group.Need + 1 && product is > 0 and < double.PositiveInfinity; i++)
            product *= (group.Count - i + 1) * rate * ((interval / (i + 1)) + repair);
        return product;
    }
}
