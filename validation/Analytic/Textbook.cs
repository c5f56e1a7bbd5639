using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Analytic;

/// <summary>The plain case of each closed form, with the fleet f, the part p and the shop s. Changes are settings joined by "; ".</summary>
internal static class Textbook
{
    public const string Pool = "pool";
    public const string Palm = "palm";
    public const string Loss = "loss";
    public const string Erlang = "erlang";
    public const string Repairman = "repairman";
    public const string Renewal = "renewal";
    public const string Age = "age";
    public const string Standby = "standby";
    public const string Inspected = "inspected";
    public const string Proof = "proof";
    public const string Voting = "voting";

    public const string Exponential = "{dist: exponential, mean: 200}";
    public const string Wearing = "{dist: weibull, shape: 2, scale: 220}";
    public const string Skewed = "{dist: lognormal, mean: 30, sigma: 0.7}";
    public const string Queued = "{shop: s, time: {dist: exponential, mean: 30}, cost: 70}";
    public const string Hidden = "{life: {dist: exponential, mean: 400}, hidden: true}";
    public const string Evident = "{life: {dist: exponential, mean: 500}}";

    /// <summary>A second part q in series, and a second fleet g that has only q.</summary>
    public const string PartQ = "parts.q={life: {dist: exponential, mean: 300}, repair: {time: {dist: exponential, mean: 15}}}";
    public const string SecondPart = $"{PartQ}; fleets.f.parts.q=1";
    public const string SecondFleet = $"{PartQ}; fleets.g={{units: 3, parts: {{q: 1}}}}";

    public const string Depot = "sites={base: {supplier: depot, transit: 10}, depot: {}}; fleets.f.site=base";

    private static readonly Dictionary<string, (string Fleet, string Part)> Cases = new()
    {
        [Pool] = ("parts: {p: 1}", $"life: {Exponential}, repair: {Queued}, spares: 2"),
        [Palm] = ("parts: {p: 1}", $"life: {Exponential}, repair: {{send: 15, time: {Skewed}, cost: 70}}, spares: 2"),
        [Loss] = ("parts: {p: 1}", $"life: {Exponential}, repair: {Queued}, spares: 2, shortage: expedite"),
        [Erlang] = ("parts: {p: 1}", $"life: {Exponential}, repair: {{send: 15, time: {Skewed}, cost: 70}}, spares: 2, shortage: expedite"),
        [Repairman] = ("parts: {p: 1}", $"life: {Exponential}, repair: {Queued}"),
        [Renewal] = ("parts: {p: 1}", $"life: {Wearing}, repair: {{send: 5, time: {Skewed}, cost: 70}}"),
        [Age] = ("parts: {p: 1}", $"life: {Wearing}, repair: {{time: 30, cost: 70}}, preventive: {{age: 150, time: 8, cost: 20}}"),
        [Standby] = ("parts: {p: {count: 3, need: 2}}", $"life: {Exponential}, repair: {{time: {Skewed}, cost: 70}}"),
        [Inspected] = (
            "parts: {p: 1}, inspection: {every: 100, time: 6, cost: 9, clock: service, after_repair: true, "
            + "checks: {count: 2, time: 2, coverage: 0.4, cost: 3}}",
            $"modes: {{h: {Hidden}, e: {Evident}}}, repair: {{time: 30, cost: 70}}"),
        [Proof] = ("parts: {p: 1}, inspection: {every: 100, cost: 9}", $"modes: {{h: {Hidden}}}, repair: {{time: 0, cost: 70}}"),
        [Voting] = ("parts: {p: {count: 3, need: 2}}, inspection: {every: 100}", $"modes: {{h: {Hidden}}}, repair: {{time: 0, cost: 70}}"),
    };

    public static IReadOnlyList<string> Names { get; } = [.. Cases.Keys];

    public static Study Study(string name, string changes = "") => Yaml.Study(
        $$"""
        fleets:
          f: {units: 5, need: 4, cost_per_time: {up: 0.1, hidden: 5, waiting_spare: 2, waiting_shop: 3, repair: 1}, {{Cases[name].Fleet}} }
        parts:
          p: { {{Cases[name].Part}} }
        shops:
          s: {stations: 1}
        run: {horizon: 252000, warmup: 12000, replications: 40}
        """,
        changes.Split("; ", StringSplitOptions.RemoveEmptyEntries));

    public static Study? StudyIfValid(string form, string changes)
    {
        try
        {
            return Study(form, changes);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static Solution Solve(string name, string changes = "") => Solver.Solve(Study(name, changes).Base);

    public static Solution SolveExample(string name, params string[] settings) => Solver.Solve(Yaml.Example(name, settings).Base);

    public static double Exact(this Solution solution, string metric) =>
        solution.ExactOf(metric)?.Value ?? throw new KeyNotFoundException($"No exact {metric}: {string.Join("; ", solution.Unmet)}");

    /// <summary>The value by a named approximation, or with "exact" the exact one.</summary>
    public static double By(this Solution solution, string method, string metric) =>
        method == "exact" ? solution.Exact(metric) : solution.ApproximationsOf(metric).Single(one => one.Name == method).Value;
}
