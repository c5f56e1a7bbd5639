using System.Diagnostics;
using FleetSim.Files.Output;
using FleetSim.Files.Views;

namespace FleetSim.Cli.Shell;

/// <summary>
/// Shows on standard error how far some work has come: a bar on a terminal, and now and then a line in a pipe or a log. Quick work
/// shows nothing. Disposing it takes the bar away, and tells the time that long work took.
/// </summary>
internal sealed class ProgressDisplay : IProgress<double>, IDisposable
{
    private const int BarCells = 24;

    private static readonly TimeSpan BetweenBars = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MostBetweenLines = TimeSpan.FromMinutes(5);

    private readonly Terminal terminal;
    private readonly string activity;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim ended = new();
    private readonly Thread? painter;
    private double done;

    /// <param name="activity">What is going on, such as "simulating".</param>
    public ProgressDisplay(Invocation call, string activity)
    {
        (terminal, this.activity) = (call.Terminal, activity);
        if (call.Quiet)
            return;

        painter = new Thread(Paint) { IsBackground = true };
        painter.Start();
    }

    public TimeSpan Elapsed => clock.Elapsed;

    /// <summary>The state of the work in words: "42%, 10 s left".</summary>
    public static string Describe(double done, TimeSpan elapsed)
    {
        static string Seconds(double seconds) => Figures.Elapsed(TimeSpan.FromSeconds(Math.Ceiling(Math.Min(seconds, 1e9))));
        return done is > 0 and < 1
            ? $"{(int)(100 * done)}%, {Seconds(elapsed.TotalSeconds * (1 - done) / done)} left"
            : $"{(int)(100 * done)}%, {Seconds(elapsed.TotalSeconds)} so far";
    }

    public void Report(double value) => Volatile.Write(ref done, Math.Clamp(value, 0, 1));

    public void Dispose()
    {
        clock.Stop();
        ended.Set();
        painter?.Join();
        ended.Dispose();
    }

    private void Paint()
    {
        if (terminal.ErrorIsScreen)
        {
            DrawBars();
        }
        else
        {
            for (var pause = FirstLine; !ended.Wait(pause); pause = TimeSpan.FromTicks(Math.Min(2 * pause.Ticks, MostBetweenLines.Ticks)))
                terminal.Tell($"{activity}: {Describe(Volatile.Read(ref done), clock.Elapsed)}");
        }

        if (clock.Elapsed >= FirstLine)
            terminal.Tell($"{activity}: {Figures.Elapsed(clock.Elapsed)} in all");
    }

    private void DrawBars()
    {
        // Wrapping is off while the bar is drawn, so that a narrow window cuts it and does not scroll.
        var isDrawn = false;
        for (; !ended.Wait(BetweenBars); isDrawn = true)
        {
            var share = Volatile.Read(ref done);
            terminal.Draw($"\r\e[?7l{activity} {Page.Bar(share, BarCells).PadRight(BarCells, '░')} {Describe(share, clock.Elapsed)}\e[K\e[?7h");
        }

        if (isDrawn)
            terminal.Draw("\r\e[K");
    }
}
