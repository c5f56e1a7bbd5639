using FleetSim.Engine.Distributions;
using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets;

/// <summary>
/// One replicator's random streams, one for each name and purpose. Ask for each once and keep it: asking again starts a second copy.
/// Both engines draw from these, so with one seed they should live the same history.
/// </summary>
internal sealed class FleetStreams
{
    private readonly List<VariateStream> streams = [];

    public void Restart(long seed, long replication)
    {
        foreach (var stream in streams)
            stream.Restart(seed, replication);
    }

    /// <summary>Lives of a mode whose age is 0.</summary>
    public VariateStream Life(Part part, FailureMode mode) => Times(mode.Life, "life", part.Name, mode.Name);

    /// <summary>Uniform numbers for <see cref="Distribution.RemainingLife"/>, where a mode's age is above 0.</summary>
    public VariateStream RemainingLife(Part part, FailureMode mode) => Chances("remaining life", part.Name, mode.Name);

    public VariateStream Swap(Part part) => Times(part.Swap, "swap", part.Name);

    /// <summary>A number for each failed part that is not expedited, if the part has a supply. One below the scrap share discards it.</summary>
    public VariateStream Scrap(Part part) => Chances("scrap", part.Name);

    /// <summary>A number for each repair, if there are several routes. It takes the first route at which the summed shares exceed it.</summary>
    public VariateStream Route(Part part) => Chances("route", part.Name);

    public VariateStream Send(Part part, int route) => Times(part.Routes[route].Send, "send", part.Name, $"{route}");

    public VariateStream Repair(Part part, int route) => Times(part.Routes[route].Time, "repair", part.Name, $"{route}");

    public VariateStream Return(Part part, int route) => Times(part.Routes[route].Return, "return", part.Name, $"{route}");

    public VariateStream LeadTime(Part part, Supply supply) => Times(supply.LeadTime, "lead time", part.Name);

    public VariateStream Transit(Part part, Site destination) => Times(destination.Transit, "transit", part.Name, destination.Name);

    public VariateStream Preventive(Part part, Preventive work) => Times(work.Time, "preventive", part.Name);

    public VariateStream Inspection(Fleet fleet, Inspection schedule) => Times(schedule.Full.Time, "inspection", fleet.Name);

    public VariateStream Check(Fleet fleet, Inspection schedule) => Times(schedule.Check.Time, "check", fleet.Name);

    /// <summary>A number for each hidden fault at the end of each check or inspection. One below the coverage finds it.</summary>
    public VariateStream Detection(Part part) => Chances("detection", part.Name);

    private VariateStream Times(Distribution time, params ReadOnlySpan<string> names) => Keep(new(time, RandomStream.Purpose(names)));

    private VariateStream Chances(params ReadOnlySpan<string> names) => Keep(VariateStream.Chances(RandomStream.Purpose(names)));

    private VariateStream Keep(VariateStream stream)
    {
        streams.Add(stream);
        return stream;
    }
}
