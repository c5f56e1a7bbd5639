using FleetSim.Engine.Model;

namespace FleetSim.Files.Scenarios.Syntax;

/// <summary>Gathers what is wrong with a scenario, so that the user hears of it all at once.</summary>
internal sealed class Faults
{
    private readonly List<Problem> problems = [];
    private readonly HashSet<(Place?, string)> seen = [];

    /// <summary>Every report so far, repeats included. If it stood still while something was read, that thing is sound.</summary>
    public int Count { get; private set; }

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>Past this, more faults are not shown, so advice on them is not worth working out.</summary>
    public bool IsFull => problems.Count > ScenarioLimits.FaultsShown;

    /// <param name="cause">Tells two faults at one place apart: an anchor's fault is told once, however many keys use it.</param>
    public void Add(Place? place, string message, string? cause = null)
    {
        Count++;
        if (!IsFull && seen.Add((place, cause ?? message)))
            problems.Add(new Problem(message, place));
    }

    public void Add(InputException exception, Place fallback)
    {
        foreach (var problem in exception.Problems)
            Add(problem.Place ?? fallback, problem.Message);
    }

    /// <summary>Counts a fault that follows from one already told.</summary>
    public void AddConsequence() => Count++;

    public void ThrowIfAny()
    {
        if (problems.Count == 0)
            return;

        var shown = problems.Take(ScenarioLimits.FaultsShown).GroupBy(problem => problem.Place?.File)
            .SelectMany(file => file.OrderBy(problem => (problem.Place?.Line, problem.Place?.Column)));
        throw new InputException([.. IsFull ? shown.Append(new Problem("there are more faults; mend these first")) : shown]);
    }
}
