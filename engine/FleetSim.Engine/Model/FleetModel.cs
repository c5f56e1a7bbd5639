using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <summary>
/// Fleets with their parts, shops and sites. Things refer to each other by name, and every list of named things is in the ordinal
/// order of its names, so the order of keys in a file cannot matter.
/// </summary>
internal sealed record FleetModel(IReadOnlyList<Fleet> Fleets, IReadOnlyList<Part> Parts) : SystemModel
{
    public IReadOnlyList<Shop> Shops { get; init; } = [];

    /// <summary>Never empty: a scenario that names no site has the one site <see cref="Site.Unnamed"/>.</summary>
    public IReadOnlyList<Site> Sites { get; init; } = [new(Site.Unnamed)];

    public bool HasSites => Sites[0].Name != Site.Unnamed;

    public double Investment => Parts.Sum(part => part.Price * (part.Spares?.Values.Sum(count => (double)count) ?? 0));

    public int IndexOfPart(string name) => IndexOf(Parts, name);

    public int IndexOfShop(string name) => IndexOf(Shops, name);

    public int IndexOfSite(string name) => IndexOf(Sites, name);

    public Part PartNamed(string name) => Parts[IndexOfPart(name)];

    public Shop ShopNamed(string name) => Shops[IndexOfShop(name)];

    public Site SiteNamed(string name) => Sites[IndexOfSite(name)];

    /// <summary>A site, then its supplier, and so on to the top of its tree.</summary>
    public IEnumerable<Site> SupplyChain(string site)
    {
        for (var name = site; name is not null; name = SiteNamed(name).Supplier)
            yield return SiteNamed(name);
    }

    private static int IndexOf<T>(IReadOnlyList<T> sorted, string name)
        where T : INamed
    {
        for (var (low, high) = (0, sorted.Count - 1); low <= high;)
        {
            var middle = (low + high) / 2;
            var order = string.CompareOrdinal(sorted[middle].Name, name);
            if (order == 0)
                return middle;
            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        throw new KeyNotFoundException($"The model has no {typeof(T).Name} '{name}', or its list is not in order.");
    }
}

internal interface INamed
{
    string Name { get; }
}

internal sealed record Site(string Name, string? Supplier = null) : INamed
{
    public const string Unnamed = "";

    /// <summary>The time that a spare takes from the supplier.</summary>
    public Distribution Transit { get; init; } = Fixed.Zero;
}

/// <param name="Stations">Null for unlimited.</param>
internal sealed record Shop(string Name, int? Stations = null) : INamed
{
    /// <summary>Null for a shop that serves each site on the spot.</summary>
    public string? Site { get; init; }

    /// <summary>Null for a shop that never closes.</summary>
    public Shift? Shift { get; init; }

    /// <summary>Work takes its time divided by this.</summary>
    public double Share { get; init; } = 1;
}

/// <summary>Opening hours. A shift belongs to the day on which it opens, and may run past midnight.</summary>
/// <param name="OpensAtMinute">Minutes after midnight, below 1440.</param>
/// <param name="Minutes">Its length, from 1 to 1440.</param>
/// <param name="Days">Ascending; Monday is 0.</param>
internal sealed record Shift(int OpensAtMinute, int Minutes, IReadOnlyList<int> Days)
{
    public const int MinutesPerDay = 24 * 60;

    public double OpenShare => (double)Minutes * Days.Count / (7 * MinutesPerDay);
}
