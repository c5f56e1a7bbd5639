namespace FleetSim.Validation.Fleets;

/// <summary>
/// Makes up a scenario that may use any feature of the fleet model. Its times are mostly small whole numbers, often 0, so that
/// events keep falling on one instant.
/// </summary>
internal sealed class RandomScenario
{
    private static readonly string[] Shifts = ["08:00-16:00", "22:00-06:00", "00:00-12:00", "18:00-24:00", "06:00-05:00", "09:30-11:00"];
    private static readonly string[] Days = ["mon-fri", "mon-sun", "sat-sun", "sun", "tue-thu"];

    private readonly Random random;
    private readonly bool randomTimes;
    private readonly int? units;

    // Scales the chance of each optional feature: an engine may take short cuts where a scenario uses few.
    private readonly double richness;
    private readonly string[] sites;
    private readonly string[] shops;
    private readonly string[] parts;

    private RandomScenario(int seed, bool randomTimes, int? units)
    {
        (random, this.randomTimes, this.units) = (new Random(seed), randomTimes, units);
        richness = Pick(0.1, 0.5, 1, 1, 1);
        sites = Uses(0.4) ? ["depot", "hub", "base", "Camp"] : [];
        shops = Names(0, "bay", "crew", "works");
        parts = Names(1, "pump", "Valve", "belt");
    }

    /// <param name="randomTimes">Whether distributions stand beside the fixed times.</param>
    /// <param name="units">The size of each fleet; 1 to 4 if not given.</param>
    public static string Make(int seed, bool randomTimes, int? units = null, int horizon = 400) =>
        new RandomScenario(seed, randomTimes, units).Write(seed, horizon);

    private string Write(int seed, int horizon) => string.Concat(
        Section("sites", sites, Site),
        Section("shops", shops, Shop),
        Section("parts", parts, _ => Part()),
        Section("fleets", Names(1, "trucks", "boats"), name => Fleet(units ?? Number(1, 4), usesEveryPart: name == "trucks")),
        Maybe(0.15, $"time_unit: {Pick("min", "d")}\n"),
        $"run: {Run(seed, horizon)}");

    private string Run(int seed, int horizon) =>
        Map($"horizon: {horizon}, seed: {seed}", Maybe(0.4, $"warmup: {Number(1, horizon / 4)}"), Maybe(0.3, $"timeline: {Number(7, 40)}"));

    private string Site(string name) =>
        name == "depot" ? "{}" : Map($"supplier: {(name == "hub" ? "depot" : Pick("depot", "hub", "hub"))}", $"transit: {Time(6)}");

    /// <summary>Only the depot supplies every site, so only there can a shop be reached from anywhere.</summary>
    private string Shop(string name) => Map(
        Chance(0.8) ? $"stations: {Number(1, 2)}" : null,
        Maybe(sites is [] || name == "crew" ? 0 : 0.8, "site: depot"),
        Maybe(0.6, Chance(0.3) ? $"share: {Pick(0.5, 0.25, 0.7)}" : $"hours: '{Pick(Shifts)}'{Maybe(0.6, $", days: {Pick(Days)}")}"));

    private string Fleet(int size, bool usesEveryPart) => Map(
        $"units: {size}",
        $"parts: {Map([.. parts.Where((_, i) => i == 0 || usesEveryPart || Chance(0.5)).Select(part => $"{part}: {Group()}")])}",
        sites is [] ? null : $"site: {Pick(sites)}",
        Maybe(0.3, $"utilization: {Pick(0.5, 0.25, 0.3)}"),
        Maybe(0.3, $"need: {Number(1, size)}"),
        Maybe(0.3, "cost_per_time: {up: 1, hidden: 2, repair: 3, waiting_spare: 5, check: 7}"),
        Maybe(0.6, $"inspection: {Inspection()}"));

    private string Group()
    {
        var count = Chance(0.04) && units is null ? Number(4, 40) : Uses(0.7) ? Number(2, 3) : 1;
        return Uses(0.6) ? Map($"count: {count + 1}", $"need: {Number(1, count)}", $"standby: {Pick("hot", "cold")}") : $"{count}";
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
        var isBought = isSwapped && Uses(0.4);
        var isRepaired = !isBought || Chance(0.6);
        var modes = Names(1, "wear", "crack", "leak").Select(mode => $"{mode}: {Map($"life: {Life()}", Maybe(0.45, "hidden: true"))}");
        return Map(
            Uses(0.7) ? $"modes: {Map([.. modes])}" : $"life: {Life()}",
            isRepaired ? $"repair: {(Uses(0.3) ? Routes() : Route(null))}" : null,
            isSwapped ? $"spares: {Spares()}, swap: {Time(3)}, price: 100" : null,
            Maybe(isSwapped ? 0.2 : 0, "shortage: expedite"),
            isBought ? $"supply: {Map($"lead_time: {Time(20)}", $"quantity: {Pick(1, 1, 2, 3)}", isRepaired ? "scrap: 0.3" : null)}" : null,
            Maybe(0.4, $"preventive: {Preventive()}"));
    }

    private string Spares() => sites is [] ? $"{Number(0, 3)}" : Map([.. sites.Select(site => $"{site}: {Number(0, 2)}")]);

    private string Routes() =>
        $"[{string.Join(", ", Pick<double[]>([0.3, 0.7], [0.5, 0.1, 0.4]).Select(share => Route($"share: {share}")))}]";

    private string Route(string? share) => Map(
        share,
        $"{Work()}, cost: {Number(1, 9)}",
        AtShop(0.7),
        Maybe(0.3, $"send: {Time(4)}"),
        Maybe(0.3, $"return: {Time(4)}"),
        Maybe(0.3, "renews: mode"));

    /// <summary>A repair that restores nothing must take time, or time would stand still.</summary>
    private string Work() =>
        Uses(0.05) ? $"time: {Number(1, 9)}, restores: 0" : $"time: {Time(12)}{Maybe(0.3, $", restores: {Pick(0.5, 0.75, 0.4)}")}";

    private string Preventive() => Map(
        Chance(0.5) ? $"age: {Number(4, 30)}" : $"every: {Number(6, 40)}{Maybe(0.5, ", missed: defer")}",
        $"time: {Time(5)}, cost: 17",
        AtShop(0.4));

    private string? AtShop(double chance) => shops is not [] && Chance(chance) ? $"shop: {Pick(shops)}" : null;

    private string Life() => Around(Chance(0.05) ? Pick(300, 1_000_000_000) : Number(4, 40));

    private string Time(int longest) => Chance(0.3) ? "0" : Around(Chance(0.02) ? Pick(100, 1_000_000_000) : Number(1, longest));

    private string Around(int typical) => !randomTimes || Chance(0.3) ? $"{typical}" : Pick(
        $"{{dist: exponential, mean: {typical}}}",
        $"{{dist: weibull, shape: {Pick(0.7, 2.5)}, scale: {typical}}}",
        $"{{dist: lognormal, median: {typical}, sigma: 0.6}}",
        $"{{dist: gamma, shape: 3, mean: {typical}}}",
        $"{{dist: normal, mean: {typical}, sd: {typical}}}",
        $"{{dist: uniform, min: 1, max: {2 * typical}}}",
        $"{{dist: triangular, min: 0, mode: {typical}, max: {2 * typical}}}");

    private string[] Names(int fewest, params string[] names) => names[..(Uses(1) ? Number(fewest, names.Length) : 1)];

    private int Number(int least, int most) => random.Next(least, most + 1);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private bool Uses(double chance) => Chance(chance * richness);

    private string? Maybe(double chance, string entry) => Uses(chance) ? entry : null;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private static string Map(params string?[] entries) => $"{{{string.Join(", ", entries.OfType<string>())}}}";

    private static string Section(string key, string[] names, Func<string, string> write) =>
        names is [] ? "" : $"{key}:\n{string.Concat(names.Select(name => $"  {name}: {write(name)}\n"))}";
}
