using System.Runtime.CompilerServices;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;

namespace FleetSim.Engine.Fleets.Fast;

/// <summary>A time of the model, drawn in ticks. Most of a model's times are fixed, and those skip their stream.</summary>
internal readonly struct Delay(Distribution time, VariateStream stream, double ticksPerUnit)
{
    private readonly VariateStream? stream = time is Fixed ? null : stream;
    private readonly long fixedTicks = time is Fixed { Value: var value } ? TickClock.Round(value * ticksPerUnit) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next() => stream is null ? fixedTicks : TickClock.Round(stream.Next() * ticksPerUnit);
}
