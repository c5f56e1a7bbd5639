using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>Counts a replication's events, and now and then looks whether to stop: on cancellation, or because time stands still.</summary>
internal struct Watchdog(long mostEventsPerInstant, CancellationToken cancellation)
{
    private const int EventsBetweenLooks = 1 << 14;

    private long timeAtLastLook = -1;
    private long eventsWhenTimeMoved;

    public long Events { get; private set; }

    /// <summary>Counts an event.</summary>
    /// <exception cref="OperationCanceledException">Cancellation was asked for.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TimeStandsStill(long now) => (++Events & (EventsBetweenLooks - 1)) == 0 && Look(now);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Look(long now)
    {
        cancellation.ThrowIfCancellationRequested();
        if (now != timeAtLastLook)
            (timeAtLastLook, eventsWhenTimeMoved) = (now, Events);
        return Events - eventsWhenTimeMoved > mostEventsPerInstant;
    }
}
