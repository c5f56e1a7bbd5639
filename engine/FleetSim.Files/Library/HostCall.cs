using System.Globalization;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Library;

/// <summary>The border between a program that uses the library and the code that the command shares with it.</summary>
internal static class HostCall
{
    private const string SetOption = "--set ";

    /// <summary>
    /// Works in the invariant culture, as the command does, so that a host's decimal comma changes no number that is read or written.
    /// Threads started meanwhile inherit it.
    /// </summary>
    public static T Make<T>(Func<T> work)
    {
        using var culture = new CultureScope(CultureInfo.InvariantCulture);
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            throw new ScenarioException(string.Join('\n', fault.Problems.Select(WithoutOption)));
        }
    }

    public static IProgress<double>? InHostCulture(IProgress<double>? progress) =>
        progress is null ? null : new HostProgress(progress, CultureInfo.CurrentCulture);

    /// <summary>A library's user gave no option.</summary>
    private static Problem WithoutOption(Problem problem) => problem.Place is { } place && place.File.StartsWith(SetOption, StringComparison.Ordinal)
        ? problem with { Place = place with { File = place.File[SetOption.Length..] } }
        : problem;

    private sealed class HostProgress(IProgress<double> progress, CultureInfo hostCulture) : IProgress<double>
    {
        public void Report(double value)
        {
            using var culture = new CultureScope(hostCulture);
            progress.Report(value);
        }
    }

    private sealed class CultureScope : IDisposable
    {
        private readonly CultureInfo before = CultureInfo.CurrentCulture;

        public CultureScope(CultureInfo culture) => CultureInfo.CurrentCulture = culture;

        public void Dispose() => CultureInfo.CurrentCulture = before;
    }
}
