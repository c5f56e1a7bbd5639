namespace FleetSim.Validation.Fleets;

/// <summary>
/// Makes up a scenario that may use any feature of the fleet model. Its times are small whole numbers of hours, often 0, so that
/// events keep falling on one instant.
/// </summary>
internal sealed class RandomScenario
{
    private static readonly string[] Shifts = ["08:00-16:00", "22:00-06:00", "00:00-12:00", "18:00-24:00", "06:00-05:00", "09:30-11:00"];
    private static readonly string[] Days = ["mon-fri", "mon-sun", "sat-sun", "sun", "tue-thu"];

    private readonly Random random;
    private readonly bool randomTimes;
    private readonly string[] sites;
    private readonly string[] shops;
    private readonly string[] parts;

    private RandomScenario(int seed, bool randomTimes)
    {
        (random, this.randomTimes) = (new Random(seed), randomTimes);
        sites = Chance(0.4) ? ["depot", "hub", "base", "Camp"] : [];
        shops = Names(0, "bay", "crew", "works");
        parts = Names(1, "pump", "Valve", "belt");
    }

    /// <param name="randomTimes">Whether distributions stand beside the fixed times.</param>
    /// <param name="units">The size of each fleet; 1 to 4 if not given.</param>
    public static string Make(int seed, bool randomTimes, int? units = null, int horizon = 400) =>
        new RandomScenario(seed, randomTimes).Write(seed, units, horizon);

    private string Write(int seed, int? units, int horizon) => string.Concat(
        Section("sites", sites, Site),
        Section("shops", shops, Shop),
        Section("parts", parts, _ => Part()),
        Section("fleets", Names(1, "trucks", "boats"), name => Fleet(units ?? Number(1, 4), usesEveryPart: name == "trucks")),
        "run: ",
        Map($"horizon: {horizon}", $"seed: {seed}", Maybe(0.4, $"warmup: {Number(1, horizon / 4)}"), Maybe(0.3, $"timeline: {Number(7, 40)}")));

    private string Site(string name) =>
        name == "depot" ? "{}" : Map($"supplier: {(name == "hub" ? "depot" : Pick("depot", "hub", "hub"))}", $"transit: {Time(6)}");

    /// <summary>Only the depot supplies every site, so only there can a shop be reached from anywhere.</summary>
    private string Shop(string name) => Map(
        Maybe(0.8, $"stations: {Number(1, 2)}"),
        Maybe(sites is [] || name == "crew" ? 0 : 0.8, "site: depot"),
        Pick(null, null, $"share: {Pick(0.5, 0.25, 0.7)}", $"hours: \"{Pick(Shifts)}\"", $"hours: \"{Pick(Shifts)}\", days: {Pick(Days)}"));

    private string Fleet(int units, bool usesEveryPart) => Map(
        $"units: {units}",
        $"parts: {Map([.. parts.Where((_, i) => i == 0 || usesEveryPart || Chance(0.5)).Select(part => $"{part}: {Group()}")])}",
        sites is [] ? null : $"site: {Pick(sites)}",
        Maybe(0.3, $"utilization: {Pick(0.5, 0.25, 0.3)}"),
        Maybe(0.3, $"need: {Number(1, units)}"),
        Maybe(0.3, "cost_per_time: {up: 1, hidden: 2, repair: 3, waiting_spare: 5, check: 7}"),
        Maybe(0.6, $"inspection: {Inspection()}"));

    private string Group()
    {
        var count = Number(1, 3);
        return Chance(0.4) ? $"{count}" : Map($"count: {count + 1}", $"need: {Number(1, count)}", $"standby: {Pick("hot", "cold")}");
    }

    private string Inspection() => Map(
        $"every: {Number(4, 30)}, time: {Time(6)}, cost: 11",
        Maybe(0.4, "coverage: 0.6"),
        AtShop(0.4),
        Maybe(0.5, $"checks: {{count: {Number(1, 3)}, time: {Time(3)}, coverage: {Pick(0, 0.5, 1)}, cost: 13}}"),
        Maybe(0.3, "clock: service"),
        Maybe(0.3, "after_repair: true"),
        Maybe(0.4, "missed: defer"));

    private string Part()
    {
        var isSwapped = Chance(0.55);
        var isBought = isSwapped && Chance(0.4);
        var isRepaired = !isBought || Chance(0.6);
        var modes = Names(1, "wear", "crack", "leak").Select(mode => $"{mode}: {Map($"life: {Life()}", Maybe(0.45, "hidden: true"))}");
        return Map(
            Chance(0.35) ? $"life: {Life()}" : $"modes: {Map([.. modes])}",
            isRepaired ? $"repair: {(Chance(0.7) ? Route(null) : $"[{Route("share: 0.3")}, {Route("share: 0.7")}]")}" : null,
            isSwapped ? $"spares: {Spares()}, swap: {Time(3)}, price: 100" : null,
            Maybe(isSwapped ? 0.2 : 0, "shortage: expedite"),
            isBought ? $"supply: {Map($"lead_time: {Time(20)}", $"quantity: {Pick(1, 1, 2, 3)}", isRepaired ? "scrap: 0.3" : null)}" : null,
            Maybe(0.4, $"preventive: {Preventive()}"));
    }

    private string Spares() => sites is [] ? $"{Number(0, 3)}" : Map([.. sites.Select(site => $"{site}: {Number(0, 2)}")]);

    private string Route(string? share) => Map(
        share,
        $"time: {Time(12)}, cost: {Number(1, 9)}",
        AtShop(0.7),
        Maybe(0.3, $"send: {Time(4)}"),
        Maybe(0.3, $"return: {Time(4)}"),
        Maybe(0.3, $"restores: {Pick(0.5, 0.75, 0.4)}"),
        Maybe(0.3, "renews: mode"));

    private string Preventive() => Map(
        Chance(0.5) ? $"age: {Number(4, 30)}" : $"every: {Number(6, 40)}{Maybe(0.5, ", missed: defer")}",
        $"time: {Time(5)}, cost: 17",
        AtShop(0.4));

    private string? AtShop(double chance) => shops is [] ? null : Maybe(chance, $"shop: {Pick(shops)}");

    private string Life() => Around(Number(4, 40));

    private string Time(int longest) => Chance(0.3) ? "0" : Around(Number(1, longest));

    private string Around(int hours) => !randomTimes || Chance(0.3) ? $"{hours}" : Pick(
        $"{{dist: exponential, mean: {hours}}}",
        $"{{dist: weibull, shape: {Pick(0.7, 2.5)}, scale: {hours}}}",
        $"{{dist: lognormal, median: {hours}, sigma: 0.6}}",
        $"{{dist: gamma, shape: 3, mean: {hours}}}",
        $"{{dist: normal, mean: {hours}, sd: {hours}}}",
        $"{{dist: uniform, min: 1, max: {2 * hours}}}",
        $"{{dist: triangular, min: 0, mode: {hours}, max: {2 * hours}}}");

    private string[] Names(int fewest, params string[] names) => names[..Number(fewest, names.Length)];

    private int Number(int least, int most) => random.Next(least, most + 1);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private string? Maybe(double chance, string entry) => Chance(chance) ? entry : null;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private static string Map(params string?[] entries) => $"{{{string.Join(", ", entries.OfType<string>())}}}";

    private static string Section(string key, string[] names, Func<string, string> write) =>
        names is [] ? "" : $"{key}:\n{string.Concat(names.Select(name => $"  {name}: {write(name)}\n"))}";
}
