using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Engine.Replications;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using static FleetSim.Validation.Analytic.Textbook;

namespace FleetSim.Validation.Analytic;

/// <summary>Wherever an exact value appears, the simulation meets it.</summary>
public class AgreementTests
{
    /// <summary>With 40 replications chance goes this far 3 times in a million, and the tests make some thousands of comparisons.</summary>
    private const double MostStandardErrors = 5.5;

    /// <summary>Units in step are cut off in mid-cycle by the ends of the run: up to 600 h in 240,000.</summary>
    private const double BrokenCycle = 0.0025;

    private const string TwoModes = $"parts.p={{modes: {{a: {{life: {Wearing}}}, b: {{life: {{dist: gamma, shape: 3, mean: 400}}}}}}, repair: {{time: 20}}}}";
    private const string Routes = "parts.p.repair=[{share: 0.3, time: 10, cost: 5}, {share: 0.7, send: 8, time: 40, return: 4, cost: 90}]";
    private const string Checks = "fleets.f.inspection.checks={count: 3, time: 2, coverage: 0.3, cost: 4}";
    private const string Service = "fleets.f.inspection.clock=service";
    private const string OneUnit = "fleets.f.units=1; fleets.f.need=1";

    /// <summary>Each of these is harmless to some forms and breaks others.</summary>
    private static readonly string[] Changes =
    [
        OneUnit, OneUnit, "fleets.f.units=2; fleets.f.need=1", "fleets.f.need=5", "fleets.f.utilization=0.6", "fleets.f.cost_per_time.transport=4",
        "fleets.f.parts.p=2", "fleets.f.parts.p={count: 2, need: 1}", "fleets.f.parts.p={count: 4, need: 2, standby: cold}",
        $"parts.p.life={Exponential}", $"parts.p.life={Wearing}", "parts.p.life=150", "parts.p.life={dist: gamma, shape: 1, mean: 120}", TwoModes,
        $"parts.p.modes.e={Evident}", $"parts.p.modes.i={Hidden}", $"parts.p={{modes: {{h: {Hidden}, e: {Evident}}}, repair: {{time: 0}}}}",
        "parts.p.repair.time=0", "parts.p.repair.time=20", "parts.p.repair.time={dist: exponential, mean: 25}", Routes,
        "parts.p.repair.send=6", "parts.p.repair.return={dist: uniform, min: 0, max: 12}", "parts.p.repair.shop=s",
        "parts.p.repair.restores=0", "parts.p.repair.restores=0.5", "parts.p.repair.renews=mode",
        "parts.p.spares=0", "parts.p.spares=1", "parts.p.spares=3", "parts.p.swap=4", "parts.p.spares=1; parts.p.shortage=expedite",
        "parts.p.spares=2; parts.p.shortage=expedite; parts.p.swap=5",
        "parts.p.supply={lead_time: 70, scrap: 0.3}", "parts.p.supply={lead_time: 70, scrap: 0.3, quantity: 2}",
        "parts.p.preventive={age: 150, time: 5, cost: 10}", "parts.p.preventive={every: 150, time: 5}", "parts.p.preventive.shop=s",
        "shops.s={}", "shops.s.stations=2", "shops.s.stations=5", "shops.s.stations=7", "shops.s.stations=10", "shops.s.share=0.8",
        "shops.s.hours='06:00-22:00'",
        "fleets.f.inspection.every=100", "fleets.f.inspection={every: 200, time: 5, clock: service}", "fleets.f.inspection.time=7", Service,
        "fleets.f.inspection.time={dist: exponential, mean: 5}", "fleets.f.inspection.coverage=0.6", "fleets.f.inspection.shop=s", Checks,
        "fleets.f.inspection.after_repair=true", "fleets.f.inspection.after_repair=false", "fleets.f.inspection.missed=defer",
        SecondPart, $"{SecondPart}; parts.q.repair.shop=s", $"{SecondPart}; parts.q.spares=1; parts.q.shortage=expedite",
        $"parts.q={{modes: {{h: {Hidden}}}, repair: {{time: 0}}}}; fleets.f.parts.q={{count: 2, need: 1}}",
        SecondFleet, $"{SecondFleet}; parts.q.repair.shop=s", "fleets.g={units: 3, parts: {p: 1}}",
        "fleets.g={units: 2, utilization: 0.5, parts: {p: 2}}",
        $"{Depot}; parts.p.spares={{base: 2, depot: 1}}", $"{Depot}; parts.p.spares={{base: 1, depot: 1}}; shops.s.site=depot",
        $"{Depot}; parts.p.spares={{base: 2, depot: 1}}; fleets.g={{units: 3, site: depot, parts: {{p: 1}}}}",
    ];

    public static TheoryData<string, string> Grid { get; } = Cross(
        (Pool, ["", "shops.s.stations=2", "fleets.f.units=9"], ["", "parts.p.spares=0", "fleets.f.parts.p=2; shops.s.share=0.7"]),
        (Pool, ["fleets.g={units: 3, parts: {p: 1}}", $"{Depot}; parts.p.spares={{base: 1}}"], [""]),
        (Palm, ["", Routes], ["", "parts.p.supply={lead_time: 90, scrap: 0.4}"]),
        (Loss, ["", "shops.s.stations=2; parts.p.spares=4"], ["", "fleets.g={units: 9, utilization: 0.5, parts: {p: 2}}"]),
        (Erlang, ["", "parts.p.spares=1"], ["", "fleets.f.parts.p={count: 3, need: 2, standby: cold}"]),
        (Repairman, ["", "shops.s.stations=2"], ["", "fleets.f.units=12; fleets.f.need=8", "fleets.f.parts.p=3"]),
        (Repairman, [$"parts.p.life={Wearing}", "parts.p.life=150", $"{TwoModes}; parts.p.repair={Queued}"], ["", "shops.s.stations=2"]),
        (Renewal, ["", TwoModes, $"{TwoModes}; parts.p.repair.renews=mode", "parts.p.life=150"], ["", $"{SecondPart}; fleets.f.parts.p=2"]),
        (Age, ["", "parts.p.preventive.age=60", "parts.p.life=150", "parts.p.repair.restores=0"], ["", $"{SecondPart}; fleets.f.utilization=0.5"]),
        (Standby, ["", "fleets.f.parts.p={count: 4, need: 2, standby: cold}"], ["", Routes, $"{OneUnit}; parts.p.repair={Queued}", $"{OneUnit}; parts.p.spares=1"]),
        (Inspected, ["", $"parts.p.modes.i={Hidden}", "fleets.f.inspection.after_repair=false"], ["", "fleets.f.inspection.checks.count=0", Routes]),
        (Proof, ["", "fleets.f.inspection.time=7"], ["", "parts.p.repair.time=40", $"parts.p.modes.i={Hidden}", $"{Checks}; fleets.f.inspection.coverage=0.6"]),
        (Voting, ["", "fleets.f.parts.p.need=1", "fleets.f.parts.p.need=3"], ["", $"parts.p.modes.e={Evident}; {Checks}", $"{Service}; {SecondPart}"]));

    [Theory]
    [MemberData(nameof(Grid))]
    public void SimulationMeetsEachForm(string form, string changes)
    {
        var study = Study(form, changes);
        var solution = Solver.Solve(study.Base);
        Assert.Empty(solution.Unmet);
        Assert.Empty(Disagreements(study, solution));
    }

    [Fact]
    public void SimulationMeetsEveryExactValueOfRandomMixes()
    {
        var random = new Random(1);
        List<string> faults = [];
        for (var compared = 0; compared < 100;)
        {
            var form = Names[random.Next(Names.Count)];
            var changes = string.Join("; ", random.GetItems(Changes, random.Next(2, 6)));
            if (StudyIfValid(form, changes) is { } study && Solver.Solve(study.Base) is var solution && solution.ExactOf("fleets.f.availability") is not null)
            {
                faults.AddRange(Disagreements(study, solution).Select(fault => $"{form} with {changes}: {fault}"));
                compared++;
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData(Repairman, "parts.p.repair.time.mean=30.6")]
    [InlineData(Age, "parts.p.preventive.age=153")]
    [InlineData(Inspected, "fleets.f.inspection.checks.coverage=0.43")]
    public void TheComparisonCatchesASmallFault(string form, string fault) => Assert.NotEmpty(Disagreements(Study(form, fault), Solve(form)));

    private static IEnumerable<string> Disagreements(Study study, Solution solution) =>
        from result in StudyRunner.Run(study, new RunOptions { Threads = 1, Solve = false }).Cases[0].Metrics
        let exact = solution.ExactOf(result.Metric.Name)
        where exact is not null && !Meets(result, exact.Value)
        select $"{result.Metric.Name} is {exact.Value} by {exact.Method}, but {result.Estimate?.Mean} ± {result.Estimate?.StandardError}";

    private static bool Meets(MetricResult result, double exact)
    {
        // A ratio with nothing under it cannot be judged, but what should be under it is a metric too.
        if (result.Estimate is not { StandardError: { } error } estimate)
            return true;

        var size = result.Metric.Quantity == Quantity.Share ? Math.Min(exact, 1 - exact) : exact;
        if (result.FewEvents && size < (result.Metric.Quantity == Quantity.Count ? 1 : 1e-4))
            return true;
        return Math.Abs(estimate.Mean - exact) <= (MostStandardErrors * error) + (BrokenCycle * size) + 1e-12;
    }

    private static TheoryData<string, string> Cross(params (string Form, string[] Rows, string[] Columns)[] grids)
    {
        TheoryData<string, string> cases = [];
        foreach (var (form, rows, columns) in grids)
        {
            foreach (var changes in rows.SelectMany(_ => columns, (row, column) => $"{row}; {column}"))
                cases.Add(form, changes);
        }

        return cases;
    }
}
