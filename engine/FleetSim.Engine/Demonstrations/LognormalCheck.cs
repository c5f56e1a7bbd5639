using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Demonstrations;

/// <summary>The Anderson-Darling test that the logs of some times are normal, with their mean and variance estimated.</summary>
/// <param name="Statistic">A², with Stephens' correction for the size of the sample.</param>
/// <param name="LogVariance">The variance of the natural logs.</param>
internal sealed record LognormalCheck(double Statistic, double LogVariance)
{
    /// <summary>What lognormal samples exceed one time in twenty.</summary>
    public const double Limit = 0.752;

    private const int FewestTimes = 8;

    public bool Passes => Statistic <= Limit;

    /// <summary>Null for too few times to tell, or times that are all equal.</summary>
    public static LognormalCheck? Of(IReadOnlyList<double> times)
    {
        double[] logs = [.. times.Select(time => Math.Log(time)).Order()];
        var n = logs.Length;
        if (n < FewestTimes || logs[0] == logs[^1])
            return null;

        var mean = logs.Average();
        var spread = Math.Sqrt(logs.Sum(log => (log - mean) * (log - mean)) / (n - 1));
        var sum = 0.0;
        for (var i = 0; i < n; i++)
            sum += ((2 * i) + 1) * (StandardNormal.LogSurvival((mean - logs[i]) / spread) + StandardNormal.LogSurvival((logs[n - 1 - i] - mean) / spread));
        return new LognormalCheck((-n - (sum / n)) * (1 + (0.75 / n) + (2.25 / n / n)), spread * spread);
    }
}
