using System.Globalization;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Files.Library;
using FleetSim.Files.Scenarios;

namespace FleetSim;

/// <summary>
/// A scenario that has been read and checked. It never changes: each <c>With</c> gives a new one. Any number of threads may use it at once.
/// </summary>
public sealed class Scenario
{
    private readonly ScenarioFile file;
    private readonly string[] notes;

    private Scenario(ScenarioFile file, IEnumerable<string> earlierNotes) => (this.file, notes) = (file, [.. earlierNotes.Union(file.Notes)]);

    /// <summary>Reads a scenario file and the data files that it names.</summary>
    /// <exception cref="ScenarioException">The file cannot be read, or has faults.</exception>
    public static Scenario Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return HostCall.Make(() => new Scenario(ScenarioFile.Load(Path.GetFullPath(path)), []));
    }

    /// <summary>Reads a scenario from YAML or JSON text.</summary>
    /// <param name="text">What a scenario file would hold.</param>
    /// <param name="folder">Where the paths of its data files start; by default the current directory.</param>
    /// <exception cref="ScenarioException">The text has faults.</exception>
    public static Scenario Parse(string text, string? folder = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return HostCall.Make(() => new Scenario(ScenarioFile.Parse(text, "scenario", Path.GetFullPath(folder is null or "" ? "." : folder)), []));
    }

    /// <summary>This scenario with a number at a dotted path, such as <c>parts.pump.spares</c>. A duration is in the scenario's time unit.</summary>
    /// <exception cref="ScenarioException">There is no such path, or the number does not suit it.</exception>
    public Scenario With(string path, double value) => With(path, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>This scenario with another value at a dotted path.</summary>
    /// <param name="path">Any key of the format, whether or not the scenario has it.</param>
    /// <param name="value">YAML, such as <c>90 min</c> or <c>{dist: exponential, mean: 500}</c>. The word <c>null</c> removes the key.</param>
    /// <exception cref="ScenarioException">There is no such path, or the value does not suit it.</exception>
    public Scenario With(string path, string value) => With((path, value));

    /// <summary>This scenario with several values changed at once, for changes that are valid only together. Each value is YAML.</summary>
    /// <exception cref="ScenarioException">There is no such path, or a value does not suit its path.</exception>
    public Scenario With(params (string Path, string Value)[] changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        foreach (var (path, value) in changes)
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(path, nameof(changes));
            ArgumentException.ThrowIfNullOrWhiteSpace(value, nameof(changes));
        }

        return HostCall.Make(() => new Scenario(file.With([.. changes.Select(change => $"{change.Path}={change.Value}")]), notes));
    }

    /// <summary>This scenario with a distribution of your own for a life, a repair or any other time.</summary>
    /// <param name="path">The dotted path of the time, such as <c>parts.pump.life</c>.</param>
    /// <param name="survival">
    /// The probability that the time is longer than the argument, which is in the scenario's time unit. It starts at 1 and falls to 0.
    /// It must always give the same value for the same argument, and is called from several threads at once.
    /// </param>
    /// <exception cref="ScenarioException">The path takes no time, or the function is no survival function.</exception>
    public Scenario WithDistribution(string path, Func<double, double> survival)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        ArgumentNullException.ThrowIfNull(survival);
        return HostCall.Make(() => new Scenario(file.With(path, new SurvivalDistribution(new SurvivalFunction(path, survival))), notes));
    }

    /// <summary>Simulates every case, and adds the closed forms that hold. It returns when the run is done.</summary>
    /// <param name="progress">Is told the fraction done, from 0 to 1, on the calling thread.</param>
    /// <param name="threads">The most threads to use; by default one for each core. The result does not depend on it.</param>
    /// <param name="cancellationToken">Stops the run, also in the middle of a replication.</param>
    /// <exception cref="ScenarioException">The scenario cannot be simulated, or a distribution of your own misbehaved.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ScenarioResult Run(IProgress<double>? progress = null, int? threads = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        var hosted = HostCall.InHostCulture(progress);
        return Answer(doubts => StudyRunner.Run(file.Study, new RunOptions { Threads = threads, Solve = doubts is [] }, hosted, cancellationToken));
    }

    /// <summary>The closed forms alone, without simulating. A case lists only the metrics that have one.</summary>
    /// <exception cref="ScenarioException">A distribution of your own misbehaved, or is one that no closed form can take.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ScenarioResult Solve(CancellationToken cancellationToken = default) => Answer(doubts =>
        doubts is [] ? StudyRunner.Solve(file.Study, null, cancellationToken) : throw new ScenarioException(string.Join('\n', doubts)));

    /// <param name="work">Is given the reasons why closed forms cannot be trusted.</param>
    private ScenarioResult Answer(Func<string[], StudyResult> work) => HostCall.Make(() =>
    {
        var own = file.OwnDistributions.Cast<SurvivalDistribution>().ToList();
        own.ForEach(distribution => distribution.CheckUnchanged());
        string[] doubts = [.. own.Select(distribution => distribution.Doubt).OfType<string>()];
        try
        {
            var result = work(doubts);
            return new ScenarioResult(result with { Warnings = [.. notes, .. doubts, .. result.Warnings] });
        }
        catch (InputException fault)
        {
            throw file.Locate(fault);
        }
    });
}
