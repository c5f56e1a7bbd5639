using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>One reading of one case: what its fields need, and what they report.</summary>
internal sealed class ReadingContext(Mapping root, DataFiles files, Faults faults)
{
    public DataFiles Files { get; } = files;

    public Faults Faults { get; } = faults;

    public TimeUnit TimeUnit { get; set; } = TimeUnit.Hour;

    public Memo Memo { get; init; } = new();

    public List<string> Warnings { get; } = [];

    /// <summary>Warnings of things that this case does not use. They are told only if no other case does.</summary>
    public List<string> Unused { get; } = [];

    public List<FittedInput> Fitted { get; } = [];

    /// <summary>Reports a fault that shows only when several keys are put together.</summary>
    public void Fail(string path, string cause) => Faults.Add(Faults.IsFull ? null : root.PlaceOf(path), $"{path} {cause}");
}
