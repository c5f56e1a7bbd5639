using FleetSim.Engine.Analytic;
using FleetSim.Engine.Analytic.Published;
using FleetSim.Engine.Model;
using static FleetSim.Validation.Analytic.Textbook;

namespace FleetSim.Validation.Analytic;

/// <summary>Huge fleets and tiny chances, against sums and integrals taken to 40 digits.</summary>
public class NumericsTests
{
    private const string HugePool =
        "fleets.f.units=20000000; parts.p.life.mean=100000; parts.p.repair.time.mean=5; parts.p.spares=1100; shops.s.stations=1050";

    private const string DeepShelf = "fleets.f.units=4000; parts.p.life.mean=60000; parts.p.repair.time.mean=6; parts.p.spares=200";
    private const string RareFaults = "parts.p.modes.h.life.mean=1.0e+12; fleets.f.inspection.every=8760";

    private const string ThreeModes = "parts.p={repair: {time: 1}, modes: {a: {life: {dist: weibull, shape: 2.5, scale: 900}}, "
        + "b: {life: {dist: weibull, shape: 0.5, scale: 4000}}, c: {life: {dist: lognormal, median: 700, sigma: 0.8}}}}";

    private const string HugeFleet = "fleets.f.units=20000000; fleets.f.need=19802500; parts.p.life=100; parts.p.repair={time: {dist: exponential, mean: 1}}";

    private static readonly string[] Extremes =
    [
        "fleets.f.units=20000000", "fleets.f.units=20000000; fleets.f.need=10000000", "fleets.f.units=1; fleets.f.need=1", "fleets.f.need=0",
        "fleets.f.utilization=1.0e-9", "fleets.f.parts.p=1000000", "fleets.f.parts.p={count: 1000000, need: 900000}",
        "parts.p.life={dist: exponential, mean: 1.0e-12}", "parts.p.life={dist: exponential, mean: 1.0e+15}",
        "parts.p.life={dist: weibull, shape: 0.05, scale: 200}", "parts.p.life={dist: weibull, shape: 500, scale: 200}",
        "parts.p.life={dist: lognormal, median: 200, sigma: 8}", ThreeModes, "parts.p.modes.h.life.mean=1.0e-9", RareFaults,
        "parts.p.repair.time=0", "parts.p.repair.time={dist: exponential, mean: 1.0e+12}", "parts.p.repair.time={dist: exponential, mean: 1.0e-12}",
        "parts.p.spares=0", "parts.p.spares=100000000", "parts.p.supply={lead_time: 100, scrap: 0.5, quantity: 1000000}",
        "parts.p.preventive.age=1.0e-9", "parts.p.preventive.age=1.0e+15", "shops.s.stations=1000000", "shops.s.share=1.0e-9",
        "fleets.f.inspection.every=1.0e-6", "fleets.f.inspection.every=1.0e+12", "fleets.f.inspection.checks={count: 20000, coverage: 0.1}",
    ];

    [Theory]
    [InlineData(Pool, HugePool, "parts.p.stock_probability", 0.9935120169229, 11)]
    [InlineData(Pool, HugePool, "parts.p.backorders", 0.1297542121968, 11)]
    [InlineData(Pool, DeepShelf, "parts.p.backorders", 1.720353493548e-80, 11)]
    [InlineData(Pool, DeepShelf, "fleets.f.share.waiting_spare", 1.720353493548e-80 / 4000, 11)]
    [InlineData(Repairman, "fleets.f.units=20000000", "fleets.f.availability", 200.0 / 30 / 2e7, 11)]
    [InlineData(Repairman, "fleets.f.units=20000000; shops.s.stations=19000000", "fleets.f.availability", 200.0 / 230, 11)]
    [InlineData(Voting, RareFaults, "fleets.f.share.hidden", 7.673759915972e-17, 11)]
    [InlineData(Proof, RareFaults, "fleets.f.share.hidden", 4.37999998721e-9, 11)]
    [InlineData(Proof, $"{RareFaults}; fleets.f.inspection.after_repair=true", "fleets.f.share.hidden", 4.37999998721e-9, 11)]
    [InlineData(Proof, $"{RareFaults}; parts.p.repair.time=0.001", "fleets.f.share.hidden", 4.37999998721e-9, 11)]
    [InlineData(Proof, "fleets.f.units=20000000; fleets.f.need=20000000", "fleets.f.ready_probability", 4 / 2e7, 10)]
    [InlineData(Proof, "parts.p.modes.h.life.mean=0.001", "fleets.f.availability", 1e-5, 10)]
    [InlineData(Renewal, ThreeModes, "fleets.f.mtbf", 431.9772151404, 10)]
    [InlineData(Renewal, HugeFleet, "fleets.f.ready_probability", 0.120408851437, 6)]
    public void KeepsItsDigits(string form, string changes, string metric, double expected, int digits) =>
        Assert.Equal(1, Solve(form, changes).Exact(metric) / expected, Math.Pow(10, -digits));

    [Theory]
    [InlineData(1000, 1000, 1100, 0.008225346078639, 0.1400281416846, 0.9990373695941)]
    [InlineData(1000, 3000, 900, 100.620205581, 2853.429234808, 0.03050212974627)]
    [InlineData(0.001, 0.001, 20, 1.955515560128e-83, 1.955693341297e-83, 1)]
    [InlineData(2, 30, 5, 0.9910484414955, 19.00223498974, 0.8738489007406)]
    public void PipelinesKeepTheirDigits(double mean, double variance, int stock, double backorders, double backorderVariance, double fillRate)
    {
        var shelf = new Pipeline(mean, variance).With(stock);
        Assert.Equal(1, shelf.Backorders / backorders, 1e-10);
        Assert.Equal(1, shelf.BackorderVariance / backorderVariance, 1e-10);
        Assert.Equal(1, shelf.FillRate / fillRate, 1e-10);
    }

    [Fact]
    public void ExtremeInputsLeaveSharesThatSumToOne()
    {
        var random = new Random(1);
        var solved = 0;
        List<string> faults = [];
        for (var trial = 0; trial < 1000; trial++)
        {
            var (form, changes) = (Names[random.Next(Names.Count)], string.Join("; ", random.GetItems(Extremes, 3)));
            if (StudyIfValid(form, changes) is not { } study)
                continue;

            var solution = Solver.Solve(study.Base);
            if (solution.Unmet.Count > 0)
                continue;

            var shares = UnitStates.All.Select(state => solution.ExactOf($"fleets.f.share.{state.Key()}")?.Value ?? double.NaN).ToList();
            var ready = solution.ExactOf("fleets.f.ready_probability")?.Value ?? 0;
            if (!(shares.Append(ready).All(share => share is >= 0 and <= 1) && Math.Abs(shares.Sum() - 1) < 1e-12))
                faults.Add($"{form} with {changes}: shares {string.Join(' ', shares)}, ready {ready}");
            solved++;
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(solved, 100, 1000);
    }
}
