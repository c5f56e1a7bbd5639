using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>
/// A count and its integral over time. Each change is booked at once as if it lasted to the horizon, so nothing has to remember when the
/// last one was. <c>ticksLeft</c> is the time from now to the horizon.
/// </summary>
internal struct Level
{
    public int Count { get; private set; }

    /// <summary>In ticks, up to the horizon if the count stays as it is.</summary>
    public double Integral { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(double ticksLeft)
    {
        Count++;
        Integral += ticksLeft;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(double ticksLeft)
    {
        Count--;
        Integral -= ticksLeft;
    }

    public readonly double IntegralSoFar(double ticksLeft) => Integral - (Count * ticksLeft);

    public void ForgetPast(double ticksLeft) => Integral = Count * ticksLeft;
}
