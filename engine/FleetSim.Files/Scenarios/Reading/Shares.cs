namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Probabilities that must sum to 1.</summary>
internal static class Shares
{
    // Lets three times 0.333 through, and not 0.33.
    private const double Rounding = 1.001e-3;

    // A gap that is not small beside the least share may be a slip in that share: 0.999 and 0.0001 for 0.999 and 0.001.
    private const double PartOfLeast = 0.01;

    /// <summary>The shares, scaled to take out their rounding; null if one is wrong or their sum misses 1.</summary>
    public static double[]? Normalize(Field owner, string noun, IEnumerable<double?> given)
    {
        double?[] shares = [.. given];
        if (shares.Contains(null))
            return null;

        var sum = shares.Sum()!.Value;
        var least = shares.Where(share => share > 0).Min() ?? 0;
        if (Math.Abs(sum - 1) <= Math.Clamp(PartOfLeast * least, 1e-12, Rounding))
            return Array.ConvertAll(shares, share => Math.Abs(sum - 1) < 1e-15 ? share!.Value : share!.Value / sum);
        owner.Fail($"has {noun} that sum to {Numbers.Show(sum)}; they must sum to 1");
        return null;
    }
}
