using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>--set, sweeps and variants.</summary>
public sealed class SettingTests
{
    [Theory]
    [InlineData("spares: 2", "spares: 5", "parts.pump.spares=4", "parts.pump.spares = 5")]
    [InlineData("    spares: 2\n", "", "parts.pump.spares=null")]
    [InlineData("spares: 2", "spares: 2\n    preventive: {age: 1 wk}", "parts.pump.preventive.age=1 wk")]
    [InlineData("mean: 500", "rate: 0.01", "parts.pump.life.rate=0.01")]
    [InlineData("exponential, mean: 500", "gamma, shape: 2, mean: 500", "parts.pump.life.shape=2", "parts.pump.life.dist=gamma")]
    [InlineData("exponential, mean: 500", "weibull, shape: 2, scale: 9", "parts.pump.life={dist: weibull, shape: 2, scale: 9}")]
    [InlineData("time: 40", "time: {dist: exponential, mean: 40}", "parts.pump.repair.time.dist=exponential")]
    [InlineData("{pump: 1}", "{pump: {count: 3, need: 2}}", "fleets.line.parts.pump=3", "fleets.line.parts.pump.need=2")]
    [InlineData("{shop: bay, time: 40}", "[{shop: bay, time: 40, share: 0.5}, {time: 1, share: 0.5}]",
        "parts.pump.repair.1.share=0.5", "parts.pump.repair.2={time: 1, share: 0.5}")]
    [InlineData("stations: 2", "stations: 2, hours: \"08:00-16:00\"", "shops.bay.hours=08:00-16:00")]
    [InlineData("run: {", "run: {precision: {fleets.line.availability: 0.1}, ", "run.precision.fleets.line.availability=0.1")]
    [InlineData("run:", "expect: {fleets.line.mtbf: {value: 5, tolerance: 1}}\nrun:", "expect.fleets.line.mtbf=5", "expect.fleets.line.mtbf.tolerance=1")]
    [InlineData("run:", "sweep: {parts.pump.spares: [1, 2]}\nrun:", "sweep.parts.pump.spares=[1,2]")]
    public void ASettingIsAnEditOfTheFile(string written, string edited, params string[] settings) =>
        Assert.Equal(Yaml.File(Samples.Pool.Replace(written, edited)).Resolve().Text, Yaml.File(Samples.Pool, settings).Resolve().Text);

    [Fact]
    public void ASettingChangesOneUseOfAnAnchor()
    {
        var model = Yaml.Fleet(Samples.Stock, "parts.pump.life.mean=100", "parts.fan.repair.time=7");
        Assert.Equal([(900.0, 7.0), (100, 40)], model.Parts.Select(part => (part.Modes[0].Life.Mean, part.Routes[0].Time.Mean)));
    }

    [Fact]
    public void ASettingMayAddAShopThatAnotherUses() =>
        Assert.Equal(5, Yaml.Fleet(Samples.Pool, "shops.dock.stations=5", "parts.pump.repair.shop=dock").ShopNamed("dock").Stations);

    [Theory]
    [InlineData("parts.pump.spares", "write PATH=VALUE")]
    [InlineData("parts.pump.spares=", "write PATH=VALUE")]
    [InlineData("parts..spares=1", "is not a path")]
    [InlineData("parts.pump.spairs=1", "did you mean 'spares'?")]
    [InlineData("parts.pmup.spares=1", "did you mean 'pump'?")]
    [InlineData("fleets.lime.units=1", "did you mean 'line'?")]
    [InlineData("shops.bya.stations=1", "did you mean 'bay'?")]
    [InlineData("shops.bya=null", "did you mean 'bay'?")]
    [InlineData("parts.pump.spares=1,5", "decimal comma")]
    [InlineData("parts.pump.price.euro=1", "has no 'euro' inside it")]
    [InlineData("parts.pump.repair.3.time=1", "is a list of 1")]
    [InlineData("parts.pump.life={dist: gamma", "is not closed")]
    [InlineData("sweep.time_unit=[h, d]", "holds for the whole file")]
    [InlineData("sweep.parts.pump.spares=3", "must be a list of values")]
    [InlineData("sweep.parts.pump.spares={from: 5, to: 1, step: 1}", "must be below 0")]
    [InlineData("sweep.parts.pump.spairs=[1, 2]", "did you mean 'spares'?")]
    public void AWrongSettingIsBlamedItself(string setting, string cause)
    {
        var fault = Assert.Single(Yaml.Faults(Samples.Pool, setting));
        Assert.StartsWith($"--set {setting}: ", fault);
        Assert.Contains(cause, fault);
    }

    [Fact]
    public void TheLastPathVariesFastestAndEachVariantRepeatsTheSweep()
    {
        static string Describe(StudyCase one) => one.System is FleetModel { Parts: [var pump], Shops: [var bay] }
            ? $"{pump.SparesAt(Site.Unnamed)} {pump.Routes[0].Time.Mean} {bay.Stations} {one.Name}".TrimEnd()
            : "";
        Assert.Equal(
            ["1 30 2", "1 40 2", "2 30 2", "2 40 2", "1 30 3 third station", "1 40 3 third station", "2 30 3 third station", "2 40 3 third station"],
            Yaml.Study(Samples.Study).Cases.Select(Describe));
    }

    [Theory]
    [InlineData("{from: 0.1, to: 0.3, step: 0.1}", 0.1, 0.2, 0.3)]
    [InlineData("{from: 1, to: 6, step: 2}", 1.0, 3.0, 5.0)]
    [InlineData("{from: 3, to: 1, step: -1}", 3.0, 2.0, 1.0)]
    [InlineData("{from: 12, to: 1 d, step: 360 min}", 12.0, 18.0, 24.0)]
    [InlineData("[1,2,30 min]", 1.0, 2.0, 0.5)]
    public void ARangeLandsOnItsDecimals(string values, params double[] hours) => Assert.Equal(
        hours,
        Yaml.Study(Samples.Pool, $"sweep.parts.pump.swap={values}").Cases.Select(one => ((FleetModel)one.System).Parts[0].Swap.Mean));

    [Fact]
    public void SettingASweptPathPinsIt() =>
        Assert.Equal(["parts.pump.repair.time"], Yaml.Study(Samples.Study, "parts.pump.spares=7").Sweep.Select(axis => axis.Path));

    [Theory]
    [InlineData("parts.pump.life.rate: [0.1, 0.2]", 1)]
    [InlineData("parts.pump.life: [100, 200]", 1)]
    [InlineData("parts.pump.swap: [1, 2]", 0)]
    public void ASettingThatTheSweepReplacesGetsAWarning(string axis, int warnings) => Assert.Equal(
        Enumerable.Repeat("--set parts.pump.life.mean=9 has no effect: the sweep replaces it in every case", warnings),
        Yaml.File($"{Samples.Pool}sweep: {{{axis}}}", "parts.pump.life.mean=9").Notes);

    [Fact]
    public void AFaultOfOneCaseNamesItBeforeAnyIsRun() => Assert.Equal(
        ["test.yaml:2:27: fleets.line.need is 8, but the fleet has only 5 units (in the case fleets.line.units=5)"],
        Yaml.Faults(Samples.Pool.Replace("units: 10", "units: 10, need: 8") + "sweep: {fleets.line.units: [10, 5]}"));

    [Fact]
    public void AVariantMayNotChangeASweptPath() =>
        Assert.Contains("is swept too", Assert.Single(Yaml.Faults(Samples.Study, "variants.other={parts.pump.spares: 9}")));

    [Theory]
    [InlineData(Samples.Fleet, "parts.belt.life.rate=0.01")]
    [InlineData(Samples.Study, "name=a: \"b\" #c")]
    [InlineData(Samples.Demonstration, "test.1.method=median")]
    public void TheResolvedScenarioGivesTheSameResultFromItsOwnFolder(string scenario, string setting)
    {
        using var desk = Samples.Desk();
        using var stored = new Desk();
        var resolved = ScenarioFile.Load(desk.Write("s.yaml", scenario), [setting]).Resolve();
        foreach (var (path, content) in resolved.Files)
            stored.Write(path, content);
        Assert.Equal(desk.Result(scenario, setting), Support.Cli.Run("run", stored.In(ResolvedScenario.FileName), "--format", "json").Output);
    }
}
