using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Studies;

/// <summary>How to carry out a study.</summary>
internal sealed record RunOptions
{
    /// <summary>The name that the result gives to <see cref="Simulate"/>.</summary>
    public string Engine { get; init; } = "fast";

    /// <summary>Called from any thread, and more than once for a case.</summary>
    public Func<StudyCase, ISimulation> Simulate { get; init; } = Simulations.For;

    /// <summary>The most threads to use; by default one for each core. Fewer run where memory is short. No result depends on it.</summary>
    public int? Threads { get; init; }

    /// <summary>The memory that a run may count on; by default what the machine or the container allows.</summary>
    public long? MemoryBytes { get; init; }

    /// <summary>Whether results carry the closed forms.</summary>
    public bool Solve { get; init; } = true;

    /// <summary>Whether an exact value well outside its interval gives a warning. A verification gives it a verdict instead.</summary>
    public bool WarnsOfGaps { get; init; } = true;

    /// <summary>Called once for each run made with these options, for the place where that run keeps its progress and resumes from.</summary>
    public Func<ICheckpoints>? Checkpoints { get; init; }
}
