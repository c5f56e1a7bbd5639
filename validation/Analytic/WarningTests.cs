using static FleetSim.Validation.Analytic.Textbook;

namespace FleetSim.Validation.Analytic;

public class WarningTests
{
    /// <summary>The pool sends 5 × 30/200 = 0.75 of a station's work; in place, a unit in repair sends none, which leaves 5 × 30/230.</summary>
    [Theory]
    [InlineData(Pool, "fleets.f.units=14", "2.1")]
    [InlineData(Pool, "shops.s.share=0.75", "1.0")]
    [InlineData(Pool, "shops.s.hours='08:00-20:00'; parts.p.life=200", "1.5")]
    [InlineData(Loss, "fleets.f.parts.p=2", "1.5")]
    [InlineData(Pool, "fleets.f.units=40; parts.p.repair=[{share: 0.75, time: 3}, {share: 0.25, shop: s, time: 30}]", "1.5")]
    [InlineData(Pool, "fleets.f.units=40; parts.p.supply={lead_time: 1, scrap: 0.5}; shops.s.stations=2", "1.5")]
    [InlineData(Pool, $"{SecondFleet}; fleets.g.units=21; parts.q.repair.shop=s", "1.75")]
    [InlineData(Repairman, "fleets.f.units=23", "3.0")]
    [InlineData(Age, "fleets.f.units=79; parts.p.life=1000; parts.p.preventive.shop=s", "4.0")]
    [InlineData(Age, "fleets.f.units=20; parts.p.preventive={every: 100, time: 10, shop: s}", "2.0")]
    [InlineData(Proof, "fleets.f.inspection={every: 100, time: 60, shop: s, checks: {count: 1}}", "1.5")]
    public void AnOverloadedShopIsNamedWithItsLoad(string form, string changes, string load) =>
        Assert.StartsWith($"shop 's' is overloaded: its load is {load},", Assert.Single(Solve(form, changes).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData(Pool, "")]
    [InlineData(Pool, "fleets.f.units=14; fleets.f.utilization=0.4")]
    [InlineData(Pool, "fleets.f.units=1000; shops.s={}")]
    [InlineData(Repairman, "fleets.f.units=7")]
    [InlineData(Repairman, "fleets.f.units=23; shops.s.stations=3")]
    [InlineData(Age, "")]
    [InlineData(Proof, "parts.p.preventive={age: 50}")]
    public void ASoundPlanGetsNoWarning(string form, string changes) => Assert.Empty(Solve(form, changes).Warnings);

    [Theory]
    [InlineData(Exponential)]
    [InlineData("{dist: weibull, shape: 1, scale: 200}")]
    [InlineData("{dist: weibull, shape: 0.7, scale: 200}")]
    [InlineData("{dist: gamma, shape: 0.5, mean: 200}")]
    public void NoAgePaysWithoutWear(string life) => Assert.StartsWith(
        "parts.p.preventive: no preventive age pays", Assert.Single(Solve(Age, $"parts.p.life={life}").Warnings), StringComparison.Ordinal);
}
