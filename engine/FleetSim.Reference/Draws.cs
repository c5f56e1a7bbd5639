using FleetSim.Engine.Distributions;
using FleetSim.Engine.Fleets;
using FleetSim.Engine.Model;

namespace FleetSim.Reference;

/// <summary>Every random stream of a model, in the order of its lists.</summary>
internal sealed class Draws
{
    private readonly FleetStreams streams = new();

    public Draws(FleetModel model)
    {
        Parts = [.. model.Parts.Select(part => new PartDraws(streams, part, model.Sites))];
        Inspections = [.. model.Fleets.Select(fleet =>
            fleet.Inspection is { } plan ? new InspectionDraws(streams.Inspection(fleet, plan), streams.Check(fleet, plan)) : null)];
    }

    public PartDraws[] Parts { get; }

    public InspectionDraws?[] Inspections { get; }

    public void Restart(long seed, long replication) => streams.Restart(seed, replication);
}

internal sealed record InspectionDraws(VariateStream Full, VariateStream Check);

internal sealed record RouteDraws(VariateStream Send, VariateStream Repair, VariateStream Return);

internal sealed class PartDraws(FleetStreams streams, Part part, IReadOnlyList<Site> sites)
{
    private readonly VariateStream[] lives = [.. part.Modes.Select(mode => streams.Life(part, mode))];
    private readonly VariateStream[] remainingLives = [.. part.Modes.Select(mode => streams.RemainingLife(part, mode))];
    private readonly VariateStream scrap = streams.Scrap(part);
    private readonly VariateStream route = streams.Route(part);

    public VariateStream Swap { get; } = streams.Swap(part);

    public VariateStream Detection { get; } = streams.Detection(part);

    public VariateStream? LeadTime { get; } = part.Supply is { } supply ? streams.LeadTime(part, supply) : null;

    public VariateStream? Preventive { get; } = part.Preventive is { } work ? streams.Preventive(part, work) : null;

    public RouteDraws[] Routes { get; } =
        [.. part.Routes.Select((_, i) => new RouteDraws(streams.Send(part, i), streams.Repair(part, i), streams.Return(part, i)))];

    /// <summary>By destination.</summary>
    public VariateStream[] Transits { get; } = part.IsSwapped ? [.. sites.Select(site => streams.Transit(part, site))] : [];

    public double LifeLeft(int mode, double age) =>
        age == 0 ? lives[mode].Next() : part.Modes[mode].Life.RemainingLife(age, remainingLives[mode].Next());

    public bool IsScrapped() => part.Supply is { } supply && scrap.Next() < supply.Scrap;

    public int Route()
    {
        var chance = part.Routes.Count > 1 ? route.Next() : 0;
        var summedShares = 0.0;
        for (var i = 0; i < part.Routes.Count - 1; i++)
        {
            summedShares += part.Routes[i].Share;
            if (chance < summedShares)
                return i;
        }

        return part.Routes.Count - 1;
    }
}
