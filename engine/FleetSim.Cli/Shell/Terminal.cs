using System.Text;
using FleetSim.Files.Output;

namespace FleetSim.Cli.Shell;

/// <summary>Where a command writes: results to <see cref="Output"/>, all else to <see cref="Error"/>.</summary>
internal sealed record Terminal(Stream Output, TextWriter Error)
{
    /// <summary>The width of text in a pipe or a file.</summary>
    public const int PlainWidth = 120;

    private const int NarrowestWidth = 40;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Asked only when a table is drawn, since asking a real terminal takes time.</summary>
    public Func<int> MeasureWidth { get; init; } = () => PlainWidth;

    /// <summary>The process's own streams. They pass over a closed pipe in silence, as <c>fleetsim run FILE | head</c> needs.</summary>
    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;

        var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.OpenStandardOutput(), TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true }))
        {
            OutputIsScreen = capable && !Console.IsOutputRedirected,
            ErrorIsScreen = capable && !Console.IsErrorRedirected,
            MeasureWidth = () => Console.IsOutputRedirected || Console.WindowWidth <= 0 ? PlainWidth : Math.Max(NarrowestWidth, Console.WindowWidth),
        };
    }

    private static UTF8Encoding Utf8 => new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes a message to standard error, as plain text.</summary>
    public void Tell(string message) => Draw(string.Concat(message.Split('\n').Select(line => PlainText.Of(line) + "\n")));

    /// <summary>Writes our own text to standard error as it is. That it cannot be written is no reason to lose a result.</summary>
    public void Draw(string text)
    {
        try
        {
            Error.Write(text);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so.
        }
    }

    /// <summary>A writer of text to standard output. Disposing it flushes it, and leaves the stream open.</summary>
    public StreamWriter OpenText() => new(Output, Utf8, bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
