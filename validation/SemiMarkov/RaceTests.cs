using CsCheck;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.SemiMarkov;

namespace FleetSim.Validation.SemiMarkov;

public sealed class RaceTests
{
    // From mpmath at 25 digits, integrating densities over time.
    private static readonly Dictionary<string, (Distribution[] Clocks, double[] Chances, double Mean)> Races = new()
    {
        ["wear, shocks and an overhaul"] = (
            [new Lognormal(1500, 1.2), new Fixed(700), new Weibull(3, 900)],
            [0.2322857611243, 0.4605952469023, 0.3071189919734], 560.7822868709),
        ["infant mortality"] = (
            [new Weibull(0.3, 1000), new Exponential(50), new Gamma(0.2, 400)],
            [0.1819210713324, 0.2600679215492, 0.5580110071184], 13.00339607746),
        ["narrow against wide"] = (
            [new Lognormal(100, 0.001), new Lognormal(80, 4)],
            [0.4777561893533, 0.5222438106467], 57.32210829036),
        ["two narrow"] = (
            [new Lognormal(100, 0.0001), new Lognormal(100.01, 0.0002)],
            [0.6726315057772, 0.3273684942228], 99.99520248037),
        ["two heavy tails"] = (
            [new Lognormal(1, 5), new Weibull(0.3, 1e6)],
            [0.9580140320634, 0.04198596793661], 7202.439212632),
        ["scales far apart"] = (
            [new Weibull(2, 1e9), new Gamma(3, 0.001), new Uniform(0, 1e9)],
            [1.199999999996e-23, 0.999999999997, 3.0e-12], 0.002999999999994),
        ["a rare winner"] = (
            [new Exponential(1), new Lognormal(100, 0.05)],
            [1.0, 8.509300535851e-40], 1.0),
        ["bounded"] = (
            [new Uniform(5, 40), new Triangular(2, 11, 30), new TruncatedNormal(10, 8)],
            [0.1334850119416, 0.3141259159201, 0.5523890721383], 8.659999486641),
        ["steep"] = (
            [new Weibull(60, 100), new Gamma(400, 0.25), new TruncatedNormal(100, 3)],
            [0.3615267515735, 0.3663909926098, 0.2720822558167], 96.72557323174),
        ["atoms that tie"] = (
            [new Empirical([1, 2, 2, 5]), new Fixed(2), new Empirical([0.5, 2, 7]), new Weibull(1.5, 4)],
            [0.381145650873, 0.1170314168878, 0.3189227200342, 0.1829002122051], 1.195362149709),
    };

    public static TheoryData<string> Names => [.. Races.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryChanceAndTheMeanHaveTenDigits(string name)
    {
        var (clocks, chances, mean) = Races[name];
        var race = new Race(clocks);

        Assert.All(chances.Zip(race.Chances), pair => Assert.Equal(1, pair.Second / pair.First, 1e-10));
        Assert.Equal(1, race.MeanTime / mean, 1e-10);
    }

    [Fact]
    public void ATieGoesToTheFirstClockDespiteRounding()
    {
        Assert.Equal([1, 0], new Race([new Fixed(0.1 + 0.2), new Fixed(0.3)]).Chances);
        Assert.Equal([1, 0], new Race([new Fixed(0.3), new Fixed(0.1 + 0.2)]).Chances);
        Assert.Equal([0, 1, 0], new Race([new Weibull(0.3, 1), Fixed.Zero, Fixed.Zero]).Chances);
    }

    [Fact]
    public void ExponentialClocksAgainstADeadlineAgreeWithQuadrature()
    {
        var byFormula = new Race([new Exponential(30), new Fixed(25), new Exponential(1e7)]);
        var byQuadrature = new Race([new Weibull(1, 30), new Fixed(25), new Gamma(1, 1e7)]);

        Assert.All(byFormula.Chances.Zip(byQuadrature.Chances), pair => Assert.Equal(1, pair.Second / pair.First, 1e-11));
        Assert.Equal(byFormula.MeanTime, byQuadrature.MeanTime, 1e-10);
    }

    /// <summary>An exponential clock wins with probability rate × mean stay, whatever it races: two separate integrals must agree.</summary>
    [Fact]
    public void AnyMixSumsToOneAndGivesAnExponentialClockItsDue()
    {
        var clock = Gen.Select(Gen.Int[0, 7], Gen.Double[-4, 4], Gen.Double[0, 1], (family, power, x) => Clock(family, Math.Pow(10, power), x));
        var random = PCG.Parse("0000000000aa");
        for (var trial = 0; trial < 300; trial++)
        {
            var exponential = new Exponential(Math.Pow(10, Gen.Double[-3, 6].Generate(random, null, out _)));
            var race = new Race([exponential, .. clock.Array[1, 4].Generate(random, null, out _)]);

            Assert.Equal(1, race.Chances.Sum(), 1e-9);
            Assert.Equal(1, exponential.Rate * race.MeanTime / race.Chances[0], 1e-9);
        }
    }

    private static Distribution Clock(int family, double scale, double x) => family switch
    {
        0 => new Weibull(0.2 * Math.Pow(300, x), scale),
        1 => new Lognormal(scale, 1e-4 * Math.Pow(5e4, x)),
        2 => new Gamma(0.1 * Math.Pow(1e4, x), scale),
        3 => new TruncatedNormal(scale, scale * Math.Pow(1e-3, x)),
        4 => new Uniform(scale * x * 0.99, scale),
        5 => new Triangular(0, scale * x, scale),
        6 => new Empirical([scale * (x + 0.01), scale, scale, scale * 3]),
        _ => new Fixed(scale),
    };
}
