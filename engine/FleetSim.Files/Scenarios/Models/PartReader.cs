using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads one part. A plain count of spares is left at <see cref="Site.Unnamed"/>, for <see cref="SupplyNetwork"/> to place.</summary>
internal sealed class PartReader(Names shops, Names sites)
{
    public Part Read(Field part)
    {
        part.NeedsOneOf("life", "modes");
        if (part.Node is Mapping or Blank && !part["repair"].IsGiven && !part["supply"].IsGiven)
            part.Fail("needs 'repair', such as {time: 8}; or 'spares' and 'supply' if it is thrown away and bought again");
        if (!part["spares"].IsGiven)
        {
            foreach (var key in (string[])["swap", "shortage", "supply"])
                part[key].Forbid("needs 'spares', which may be 0; without it the part is repaired in place");
        }

        return new Part(part.Name, ReadModes(part), ReadRoutes(part["repair"]))
        {
            Spares = part["spares"].IfSound(ReadSpares),
            Swap = part["swap"].Time() ?? Fixed.Zero,
            Price = part["price"].Number() ?? 0,
            Expedite = part["shortage"].Text() == "expedite",
            Supply = part["supply"].IfSound(supply => ReadSupply(supply, isRepaired: part["repair"].IsGiven)),
            Preventive = part["preventive"].IfSound(ReadPreventive),
        };
    }

    private static FailureMode[] ReadModes(Field part)
    {
        if (part["modes"].Node is Blank or Mapping { Entries: [] })
            part["modes"].Fail("is empty; give it a mode, such as 'wear: {life: 1000}'");
        return part["life"].IsGiven
            ? [new FailureMode(FailureMode.Sole, ReadLife(part["life"]))]
            : [.. part["modes"].Entries().Select(mode => new FailureMode(mode.Name, ReadLife(mode["life"]), mode["hidden"].Flag() ?? false))];
    }

    private static Distribution ReadLife(Field field)
    {
        var life = field.Time();
        if (life is { Mean: 0 } or { Atoms: [0, ..] })
            field.Fail($"must be above 0{(life is Fixed ? "" : ", but its data hold a 0")}: a part with no life would fail for ever at one instant");
        return life ?? Fixed.Zero;
    }

    private static Supply ReadSupply(Field supply, bool isRepaired)
    {
        var scrap = supply["scrap"].Number();
        if (isRepaired && supply.Node is Mapping && !supply["scrap"].IsGiven)
            supply.Fail("needs 'scrap', the share of failed parts that is discarded and not repaired");
        if (!isRepaired && scrap < 1)
            supply["scrap"].Fail("is below 1, but the part has no 'repair' for the rest");
        return new Supply(supply["lead_time"].Time() ?? Fixed.Zero, supply["quantity"].Integer() ?? 1, scrap ?? 1);
    }

    private RepairRoute[] ReadRoutes(Field repair)
    {
        var items = repair.Items();
        RepairRoute[] routes = [.. items.Select(ReadRoute)];
        if (routes.Length == 0)
            return routes;

        var given = items.Select(route => items.Count > 1 || route["share"].IsGiven ? route["share"].Required().Number() : 1);
        return Shares.Normalize(repair, "shares", given) is { } shares ? [.. routes.Zip(shares, (route, share) => route with { Share = share })] : routes;
    }

    private RepairRoute ReadRoute(Field route) => new(route["time"].Time() ?? Fixed.Zero)
    {
        Shop = shops.ValueOf(route["shop"]),
        Send = route["send"].Time() ?? Fixed.Zero,
        Return = route["return"].Time() ?? Fixed.Zero,
        Cost = route["cost"].Number() ?? 0,
        Restores = route["restores"].Number() ?? 1,
        RenewsModeOnly = route["renews"].Text() == "mode",
    };

    private Dictionary<string, int> ReadSpares(Field spares) =>
        spares.Node is Mapping
            ? spares.Entries().Where(sites.HasKeyOf).ToDictionary(stock => stock.Name, stock => stock.Integer() ?? 0)
            : new() { [Site.Unnamed] = spares.Integer() ?? 0 };

    private Preventive ReadPreventive(Field preventive)
    {
        preventive.NeedsOneOf("age", "every");
        var (age, every, defers) = (preventive["age"].Number(), preventive["every"].Number(), preventive["missed"].Text() == "defer");
        if (age is not null && defers)
            preventive["missed"].Warn("has no effect with 'age': a part does not age while its unit is stopped");
        return new Preventive(age ?? every ?? 1, ByAge: age is not null)
        {
            Time = preventive["time"].Time() ?? Fixed.Zero,
            Cost = preventive["cost"].Number() ?? 0,
            Shop = shops.ValueOf(preventive["shop"]),
            DeferMissed = defers,
        };
    }
}
