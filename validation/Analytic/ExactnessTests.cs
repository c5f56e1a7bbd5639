using static FleetSim.Validation.Analytic.Textbook;

namespace FleetSim.Validation.Analytic;

/// <summary>An exact value appears where every assumption holds, and nowhere else.</summary>
public class ExactnessTests
{
    private const string Shift = "shops.s.hours='08:00-16:00'";

    [Theory]
    [InlineData(Pool, $"parts.p.life={Wearing}", "parts.p.life")]
    [InlineData(Pool, "parts.p.repair.time=30", "parts.p.repair.time")]
    [InlineData(Pool, "parts.p.repair.send=1", "parts.p.repair.send")]
    [InlineData(Pool, "parts.p.repair.return=1", "parts.p.repair.return")]
    [InlineData(Pool, "parts.p.swap=1", "parts.p.swap")]
    [InlineData(Pool, Shift, "shops.s.hours")]
    [InlineData(Pool, SecondPart, "fleets.f.parts")]
    [InlineData(Pool, $"{SecondFleet}; parts.q.repair.shop=s", "parts.q.repair.shop")]
    [InlineData(Pool, "fleets.g={units: 2, utilization: 0.5, parts: {p: 1}}", "parts.p also serves")]
    [InlineData(Pool, "parts.p.supply={lead_time: 50, scrap: 0.1}", "parts.p.supply.scrap")]
    [InlineData(Pool, "parts.p.repair=[{share: 0.5, time: 3}, {share: 0.5, shop: s, time: {dist: exponential, mean: 30}}]", "several routes")]
    [InlineData(Pool, "fleets.f.parts.p={count: 2, need: 1}", "parts.p.spares")]
    [InlineData(Pool, "fleets.f.inspection={every: 100, time: 1}", "parts.p.spares")]
    [InlineData(Pool, "parts.p.preventive={age: 100, time: 1}", "parts.p.spares")]
    [InlineData(Pool, "shops.s.stations=6; parts.p.repair.time=30", "shops.s.stations")]
    [InlineData(Palm, "parts.p.supply={lead_time: 50, scrap: 0.1, quantity: 2}", "parts.p.supply.quantity")]
    [InlineData(Palm, $"{Depot}; parts.p.spares={{base: 2}}; parts.p.supply={{lead_time: 50, scrap: 0.1}}", "between sites")]
    [InlineData(Palm, $"{Depot}; parts.p.spares={{base: 2}}; shops.s={{site: depot}}; parts.p.repair.shop=s", "between sites")]
    [InlineData(Repairman, "parts.p.repair.time=30", "parts.p.repair.time")]
    [InlineData(Repairman, $"parts.p.life={Wearing}; parts.p.repair.restores=0.5", "parts.p.life")]
    [InlineData(Repairman, Shift, "shops.s.hours")]
    [InlineData(Renewal, "parts.p.repair.restores=0.9", "parts.p.repair.restores")]
    [InlineData(Renewal, $"shops.s={{}}; {Shift}; parts.p.repair.shop=s", "shops.s.hours")]
    [InlineData(Renewal, "parts.p.spares=1", "parts.p.life")]
    [InlineData(Age, "parts.p.preventive={every: 150}", "parts.p.preventive.every")]
    [InlineData(Age, "parts.p.preventive.shop=s", "shops.s.stations")]
    [InlineData(Age, "parts.p.repair.renews=mode", "parts.p.repair.renews")]
    [InlineData(Age, $"parts.p.life={Exponential}; parts.p.repair.restores=0.5", "parts.p.repair.restores")]
    [InlineData(Standby, $"parts.p.life={Wearing}", "parts.p.life")]
    [InlineData(Standby, "parts.p.repair.shop=s", "shops.s.stations")]
    [InlineData(Standby, "parts.p.preventive={age: 100, time: 1}", "parts.p.preventive")]
    [InlineData(Standby, SecondPart, "fleets.f.parts")]
    [InlineData(Inspected, "fleets.f.inspection.clock=calendar", "fleets.f.inspection.clock")]
    [InlineData(Inspected, "fleets.f.inspection.coverage=0.9", "fleets.f.inspection.coverage")]
    [InlineData(Inspected, "fleets.f.inspection.shop=s", "shops.s.stations")]
    [InlineData(Inspected, "fleets.f.parts.p=2", "fleets.f.parts")]
    [InlineData(Inspected, "parts.p.repair.renews=mode", "parts.p.repair.renews")]
    [InlineData(Inspected, $"parts.p.modes.h.life={Wearing}", "parts.p.modes.h.life")]
    [InlineData(Proof, "fleets.f={units: 5, parts: {p: 1}}", "no inspection")]
    [InlineData(Proof, "fleets.f.inspection.coverage=0", "fleets.f.inspection.coverage")]
    [InlineData(Proof, $"fleets.f.inspection.time={Skewed}", "not fixed")]
    [InlineData(Proof, $"parts.p.repair.time={Skewed}", "parts.p.repair")]
    [InlineData(Proof, "parts.p.repair.time=60; fleets.f.inspection.time=40", "next slot")]
    [InlineData(Proof, $"parts.p.repair.time=5; parts.p.modes.e={Evident}", "evident")]
    [InlineData(Proof, $"parts.p.modes.i={Hidden}; fleets.f.inspection.coverage=0.5", "several hidden modes")]
    [InlineData(Voting, "fleets.f.parts.p.standby=cold", "fleets.f.parts.p.standby")]
    [InlineData(Voting, "parts.p.repair.time=5", "parts.p.repair")]
    [InlineData(Voting, "parts.p.repair.time=5; fleets.f.inspection.clock=service", "parts.p.repair")]
    public void OneBrokenAssumptionDeniesTheFleetsValuesAndIsNamed(string form, string change, string named)
    {
        Assert.NotNull(Solve(form).ExactOf("fleets.f.availability"));

        var solution = Solve(form, change);
        Assert.Null(solution.ExactOf("fleets.f.availability"));
        Assert.Null(solution.ExactOf("parts.p.stock_probability"));
        Assert.Contains(named, solution.Unmet[0].Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Loss, $"parts.p.life={Wearing}", "parts.p.life")]
    [InlineData(Loss, "parts.p.swap=1", "parts.p.swap")]
    [InlineData(Loss, "parts.p.repair.time=30", "parts.p.repair.time")]
    [InlineData(Loss, Shift, "shops.s.hours")]
    [InlineData(Erlang, SecondPart, "fleets.f stop")]
    public void AnExpeditedShelfCanLoseItsFormWhileTheUnitsKeepTheirs(string form, string change, string named)
    {
        var solution = Solve(form, change);
        Assert.NotNull(solution.ExactOf("fleets.f.availability"));
        Assert.Null(solution.ExactOf("parts.p.stock_probability"));
        Assert.Null(solution.ExactOf("fleets.f.cost_rate"));
        Assert.Contains(named, Assert.Single(solution.Unmet).Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Renewal, "parts.p.life=200; parts.p.repair.time=30")]
    [InlineData(Age, "parts.p.life={dist: uniform, min: 160, max: 200}")]
    [InlineData(Age, "parts.p.repair.restores=0")]
    public void UnitsThatKeepInStepAreNotBinomial(string form, string change)
    {
        var solution = Solve(form, change);
        Assert.NotNull(solution.ExactOf("fleets.f.availability"));
        Assert.Null(solution.ExactOf("fleets.f.ready_probability"));
    }

    [Theory]
    [InlineData(Pool, "parts.p.life={dist: weibull, shape: 1, scale: 200}", "")]
    [InlineData(Pool, "parts.p.repair.time={dist: gamma, shape: 1, mean: 30}", "")]
    [InlineData(Pool, "parts.p.repair.time.mean=15; shops.s.share=0.5", "")]
    [InlineData(Pool, "parts.p.life.mean=50; fleets.f.utilization=0.25", "")]
    [InlineData(Pool, "parts.p.life.mean=400; fleets.f.parts.p=2", "")]
    [InlineData(Pool, "parts.p.repair.restores=0.3", "")]
    [InlineData(Pool, "shops.s.hours='00:00-24:00'", "")]
    [InlineData(Pool, "shops.s.stations=7; parts.p.repair.time=30", "shops.s={}")]
    [InlineData(Pool, SecondFleet, "")]
    [InlineData(Repairman, "parts.p.life={dist: uniform, min: 100, max: 300}", "")]
    [InlineData(Repairman, "shops.s.stations=5; parts.p.repair.time=30", "shops.s={}")]
    [InlineData(Proof, $"parts.p.modes.i={Hidden}", "parts.p.modes.h.life.mean=200")]
    public void EquivalentInputsGiveTheSameValue(string form, string change, string equivalent) =>
        Assert.Equal(Solve(form, equivalent).Exact("fleets.f.availability"), Solve(form, change).Exact("fleets.f.availability"), 1e-13);

    [Fact]
    public void AFleetThatSharesNothingIsSolvedBesideOneThatCannotBe()
    {
        var solution = Solve(Pool, $"{SecondFleet}; parts.p.life={Wearing}");
        Assert.Equal(300.0 / 315, solution.Exact("fleets.g.availability"), 12);
        Assert.Null(solution.ExactOf("parts.q.downtime_share"));
    }

    [Fact]
    public void PreventiveWorkGoesBeforeAFailureAtTheSameAge()
    {
        var solution = Solve(Age, "parts.p.life=150");
        Assert.Equal(150.0 / 158, solution.Exact("fleets.f.availability"), 12);
        Assert.Equal(0, solution.Exact("fleets.f.failures"));
        Assert.Null(solution.ExactOf("fleets.f.mtbf"));
    }

    [Fact]
    public void CountsNeedAHorizon()
    {
        Assert.Equal(5 * 240_000 / 235.0, Solve(Renewal, "parts.p.life=200").Exact("fleets.f.failures"), 9);
        Assert.Null(Solve(Renewal, "run={}").ExactOf("fleets.f.failures"));
    }

    [Fact]
    public void InvestmentIsExactWithNoForm() => Assert.Equal(50, Solve(Pool, "parts.p.swap=1; parts.p.price=25").Exact("investment"));
}
