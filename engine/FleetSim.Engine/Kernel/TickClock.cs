using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// Simulated time in whole ticks. A tick is a decimal fraction of a second, so 0.1 + 0.2 hours is exactly 18 minutes, and events that
/// a user means to coincide do.
/// </summary>
internal readonly struct TickClock
{
    /// <summary>The most ticks in a replication: few enough that a double holds any time exactly.</summary>
    public const long MaxHorizon = 1L << 50;

    /// <summary>A duration that outlasts any replication. Longer draws are cut to it, so sums cannot overflow.</summary>
    public const long Forever = 1L << 52;

    private const double FinestTicksPerSecond = 1e12;

    /// <summary>The finest clock on which <paramref name="horizon"/> fits.</summary>
    public TickClock(double secondsPerUnit, double horizon)
    {
        var perSecond = FinestTicksPerSecond;
        while (perSecond > 1 && horizon * secondsPerUnit * perSecond > MaxHorizon)
            perSecond /= 10;

        TicksPerSecond = (long)perSecond;
        TicksPerUnit = perSecond * secondsPerUnit;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(horizon * TicksPerUnit, MaxHorizon, nameof(horizon));
    }

    public long TicksPerSecond { get; }

    public double TicksPerUnit { get; }

    /// <summary>The nearest whole number of ticks, and <see cref="Forever"/> at most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Round(double ticks) => double.ConvertToIntegerNative<long>(double.MinNative(ticks + 0.5, Forever));

    public long ToTicks(double time) => Round(time * TicksPerUnit);

    public double ToTime(double ticks) => ticks / TicksPerUnit;
}
