using System.Runtime.InteropServices;

namespace FleetSim.Cli.Shell;

/// <summary>Turns Ctrl-C and SIGTERM into cancellation, and ends the process if the command does not stop in time.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(800);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;

    public Interruption()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
    }

    public CancellationToken Token => source.Token;

    /// <summary>The source is left alone: a signal may be on its way to it, and it holds nothing to release.</summary>
    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = true;

        // A thread of its own, since the pool may be full of workers.
        new Thread(ExitAfterGrace) { IsBackground = true }.Start();
        source.Cancel();
    }

    private static void ExitAfterGrace()
    {
        Thread.Sleep(Grace);
        Environment.Exit((int)ExitStatus.Interrupted);
    }
}
