namespace FleetSim.Engine.Kernel;

/// <summary>Counts a replication's events a batch at a time, and looks whether to stop: on cancellation, or because time stands still.</summary>
internal struct Watchdog(long mostEventsPerInstant, CancellationToken cancellation)
{
    private long timeAtLastLook = -1;
    private long eventsWhenTimeMoved;

    public long Events { get; private set; }

    /// <exception cref="OperationCanceledException">Cancellation was asked for.</exception>
    public bool TimeStandsStill(int events, long now)
    {
        cancellation.ThrowIfCancellationRequested();
        Events += events;
        if (now != timeAtLastLook)
            (timeAtLastLook, eventsWhenTimeMoved) = (now, Events);
        return Events - eventsWhenTimeMoved > mostEventsPerInstant;
    }
}
