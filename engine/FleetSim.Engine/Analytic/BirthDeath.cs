namespace FleetSim.Engine.Analytic;

/// <summary>Long-run means of a <see cref="BirthDeath"/> chain.</summary>
/// <param name="Stocked">P(n &lt; spares).</param>
/// <param name="Demand">The mean rate of demands.</param>
/// <param name="DemandMet">The mean rate of those that find a spare.</param>
/// <param name="Short">The mean of max(0, n − spares).</param>
/// <param name="Queue">The mean of max(0, n − stations).</param>
/// <param name="Alarm">P(n &lt; alarm) and P(n ≥ alarm).</param>
/// <param name="Alarms">The rate of steps up to the alarm level.</param>
internal readonly record struct ChainMeans(double Stocked, double Demand, double DemandMet, double Short, double Queue, Chance Alarm, double Alarms);

/// <summary>
/// The number n of parts away for repair. It rises with each demand and falls at the rate min(n, stations)/turnaround, so
/// P(n + 1)/P(n) = demand(n)·turnaround / min(n + 1, stations).
/// </summary>
/// <param name="Stations">Null for unlimited.</param>
internal sealed record BirthDeath(int Spares, int? Stations, double Turnaround)
{
    private const double Underflow = 1e-300;

    /// <summary>
    /// Sums outward from the likeliest n, so nothing overflows, and the work grows with the spread of n and not with its range.
    /// </summary>
    /// <param name="most">The highest n.</param>
    /// <param name="demand">The rate of demands at each n. It must not rise with n.</param>
    public ChainMeans Solve(long most, Func<long, double> demand, long alarm = 0)
    {
        var stations = Stations ?? long.MaxValue;
        double Ratio(long n) => demand(n) * Turnaround / Math.Min(n + 1, stations);

        double total = 0, stocked = 0, demands = 0, met = 0, lacking = 0, queue = 0, calm = 0, alarmed = 0, alarms = 0;
        void Add(long n, double weight)
        {
            var flow = weight * demand(n);
            total += weight;
            demands += flow;
            stocked += n < Spares ? weight : 0;
            met += n < Spares ? flow : 0;
            lacking += weight * Math.Max(0, n - Spares);
            queue += weight * Math.Max(0, n - stations);
            (n < alarm ? ref calm : ref alarmed) += weight;
            alarms += n == alarm - 1 ? flow : 0;
        }

        var mode = Likeliest(most, Ratio);
        for (var (n, weight) = (mode, 1.0); n <= most && weight > Underflow; weight *= Ratio(n++))
            Add(n, weight);
        for (var (n, weight) = (mode - 1, 1.0); n >= 0 && weight > Underflow; n--)
            Add(n, weight /= Ratio(n));

        return new(stocked / total, demands / total, met / total, lacking / total, queue / total, new(calm / total, alarmed / total), alarms / total);
    }

    private static long Likeliest(long most, Func<long, double> ratio)
    {
        var (low, high) = (0L, most);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = ratio(middle) > 1 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
