using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <summary>A kind of part: how it fails, and how it is mended or replaced.</summary>
/// <param name="Routes">In the file's order, with shares that sum to 1. Empty for a consumable.</param>
internal sealed record Part(string Name, IReadOnlyList<FailureMode> Modes, IReadOnlyList<RepairRoute> Routes) : INamed
{
    /// <summary>The stock by site; a site left out has none. Null for a part that is repaired in place.</summary>
    public IReadOnlyDictionary<string, int>? Spares { get; init; }

    public Distribution Swap { get; init; } = Fixed.Zero;

    public double Price { get; init; }

    /// <summary>Whether a demand on an empty shelf is met from outside, instead of waiting.</summary>
    public bool Expedite { get; init; }

    public Supply? Supply { get; init; }

    public Preventive? Preventive { get; init; }

    public bool IsSwapped => Spares is not null;

    public int SparesAt(string site) => Spares?.GetValueOrDefault(site) ?? 0;
}

/// <param name="Life">In operating time.</param>
internal sealed record FailureMode(string Name, Distribution Life, bool Hidden = false)
{
    /// <summary>The name of the one mode of a part that is given a plain <c>life</c>.</summary>
    public const string Sole = "life";
}

internal sealed record RepairRoute(Distribution Time)
{
    public double Share { get; init; } = 1;

    /// <summary>Null for a repair that never waits.</summary>
    public string? Shop { get; init; }

    public Distribution Send { get; init; } = Fixed.Zero;

    public Distribution Return { get; init; } = Fixed.Zero;

    public double Cost { get; init; }

    /// <summary>The share of its age that the repair takes off a part.</summary>
    public double Restores { get; init; } = 1;

    public bool RenewsModeOnly { get; init; }

    /// <summary>Whether the part comes back as good as new.</summary>
    public bool IsPerfect => Restores == 1 && !RenewsModeOnly;
}

/// <param name="Quantity">So many discards place one order, for as many parts.</param>
/// <param name="Scrap">The share of failed parts that is discarded.</param>
internal sealed record Supply(Distribution LeadTime, int Quantity, double Scrap);

/// <param name="Interval">An age in operating time if <paramref name="ByAge"/>, else a period of the calendar.</param>
internal sealed record Preventive(double Interval, bool ByAge)
{
    public Distribution Time { get; init; } = Fixed.Zero;

    public double Cost { get; init; }

    public string? Shop { get; init; }

    public bool DeferMissed { get; init; }
}
