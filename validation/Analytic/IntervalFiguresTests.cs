using FleetSim.Engine.Analytic;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using static FleetSim.Engine.Analytic.ApproximationNames;

namespace FleetSim.Validation.Analytic;

/// <summary>The figures of the inspection paper and the preventive paper, and their exact counterparts.</summary>
public class IntervalFiguresTests
{
    private const string Availability = "fleets.f.availability";
    private const string Cost = "fleets.f.cost_per_operating_time";

    [Theory]
    [InlineData(Stupak, 0.9724016705)]
    [InlineData("exact", 0.9746034278)]
    public void InspectedDevice(string method, double expected) =>
        Assert.Equal(expected, Textbook.SolveExample("inspected-device").By(method, "fleets.devices.availability"), 10);

    [Theory]
    [InlineData(0.1, 0.2, 0.05, 2)]
    [InlineData(0.6, 0.7, 0.8, 0)]
    [InlineData(0.3, 0.05, 0.02, 400)]
    public void TheChainGivesEquationTen(double a, double w, double interval, int checks)
    {
        const double Check = 0.0002, Inspection = 0.001, Repair = 0.01;
        var (p1, p3) = (Math.Exp(-interval), Math.Exp(-(1 - a) * interval));
        var (p2, p34) = (a * (1 - p1), p3 * (1 - w));
        var (b1, b2) = (((1 - p3) / (1 - a)) + (Check * p3), ((1 - p3) / (1 - a)) + (Inspection * p3));
        var (p1N, p34N) = (Math.Pow(p1, checks + 1), Math.Pow(p34, checks + 1));
        var (sum1, sum34) = ((1 - p1N) / (1 - p1), (1 - p34N) / (1 - p34));
        var bracket = ((sum1 - 1) * Check) + (Inspection * p1N) + (p2 / (p34 - p1) * (((sum34 - sum1) * b1) + ((p34N - p1N) * b2)));

        var device = Device(a, interval, Inspection, checks, Check, w);
        Assert.Equal(1 / (1 + Repair + Inspection + (bracket / (1 - p1N))), device.By(Stupak, Availability), 1e-11);
    }

    /// <summary>The paper's equation 18.</summary>
    [Fact]
    public void WithOneCostForAllLostTimeTheCostFollowsFromAvailability()
    {
        var solution = Textbook.SolveExample("inspected-device", "fleets.devices.cost_per_time={hidden: 7, check: 7, inspection: 7, repair: 7}");
        Assert.Equal(7 * (1 - 0.9724016705) / 0.9724016705, solution.By(Stupak, "fleets.devices.cost_per_up_time"), 1e-9);
    }

    [Theory]
    [InlineData(0.1, 0.001, Stupak, 0.1048)]
    [InlineData(0.2, 0.001, Stupak, 0.0728)]
    [InlineData(0.1, 0.002, Stupak, 0.1514)]
    [InlineData(0.1, 0.001, "exact", 0.1442)]
    [InlineData(0.2, 0.001, "exact", 0.1010)]
    [InlineData(0.1, 0.002, "exact", 0.2056)]
    public void BestIntervalWithNoChecks(double a, double inspection, string method, double expected) =>
        Assert.Equal(expected, Intervals().MaxBy(interval => Device(a, interval, inspection).By(method, Availability)), 4);

    [Theory]
    [InlineData(0.0003, 1, 0.0709)]
    [InlineData(0.0002, 2, 0.0536)]
    public void BestPlansOfTableOne(double check, int checks, double interval)
    {
        var best = Enumerable.Range(0, 5).SelectMany(_ => Intervals().Take(800), (count, every) => (Checks: count, Every: every))
            .MaxBy(plan => Device(0.1, plan.Every, 0.001, plan.Checks, check).By(Stupak, Availability));
        Assert.Equal((checks, interval), (best.Checks, Math.Round(best.Every, 4)));
    }

    [Theory]
    [InlineData(BiocaninPavlovic, 226, 0.83365)]
    [InlineData("exact", 228, 0.77309)]
    public void AgeOfHighestAvailability(string method, int age, double availability)
    {
        Assert.Equal(age, Ages().MaxBy(at => Engine(at).By(method, Availability)));
        Assert.Equal(availability, Engine(age).By(method, Availability), 5);
    }

    [Theory]
    [InlineData(BiocaninPavlovic)]
    [InlineData("exact")]
    public void AgeOfLowestCost(string method)
    {
        Assert.Equal(277, Ages().MinBy(age => Engine(age).By(method, Cost)));
        Assert.Equal(45.10, Engine(277).By(method, Cost), 2);
    }

    /// <summary>From the paper's tables 9 and 10.</summary>
    [Theory]
    [InlineData(50, 0.5813, 134.658)]
    [InlineData(250, 0.8303, 45.333)]
    [InlineData(500, 0.3281, 51.468)]
    public void PrintedAvailabilityAndCost(int age, double availability, double cost)
    {
        Assert.Equal(availability, Engine(age).By(BiocaninPavlovic, Availability), 1e-4);
        Assert.Equal(cost, Engine(age).By(BiocaninPavlovic, Cost), 2e-3);
    }

    [Theory]
    [InlineData(BiocaninPavlovic, 242)]
    [InlineData("exact", 259)]
    public void CompromiseAge(string method, int expected)
    {
        var all = Ages().Select(age => (Age: age, Up: Engine(age).By(method, Availability), Thrift: 1 / Engine(age).By(method, Cost))).ToList();
        var (upNorm, thriftNorm) = (Math.Sqrt(all.Sum(one => one.Up * one.Up)), Math.Sqrt(all.Sum(one => one.Thrift * one.Thrift)));
        Assert.Equal(expected, all.MaxBy(one => (0.7 * one.Up / upNorm) + (0.3 * one.Thrift / thriftNorm)).Age);
    }

    [Fact]
    public void BestAgeOfAWeibullLife()
    {
        static double CostAt(double age) => Replaced(new Weibull(2.5, 1000), age, repairCost: 5, preventiveCost: 1).Exact(Cost);
        Assert.Equal(493.047, Enumerable.Range(492_900, 300).Select(age => age / 1000.0).MinBy(CostAt), 3);
        Assert.Equal(0.00346204, CostAt(493.047), 8);
    }

    private static IEnumerable<double> Intervals() => Enumerable.Range(400, 2000).Select(step => step / 1e4);

    private static IEnumerable<int> Ages() => Enumerable.Range(50, 451);

    /// <summary>In units of the mean life, with a share a of failures hidden and checks of coverage w.</summary>
    private static Solution Device(double a, double interval, double inspection, int checks = 0, double check = 0, double w = 0.2)
    {
        var plan = new Inspection(interval, new() { Time = new Fixed(inspection) })
        {
            CheckCount = checks,
            Check = new() { Time = new Fixed(check), Coverage = w },
            OnServiceClock = true,
            AfterRepair = true,
        };
        var part = new Part("p", [new("e", new Exponential(1 / (1 - a))), new("h", new Exponential(1 / a), Hidden: true)], [new(new Fixed(0.01))]);
        return Solve(new Fleet("f", 1, [new("p", 1, 1)]) { Inspection = plan }, part);
    }

    private static Solution Engine(double age) => Replaced(new Weibull(2.2461, 459.8652), age, 24000, 6600);

    private static Solution Replaced(Distribution life, double age, double repairCost, double preventiveCost) => Solve(
        new Fleet("f", 1, [new("p", 1, 1)]) { Utilization = 0.2 },
        new Part("p", [new(FailureMode.Sole, life)], [new(new Fixed(900)) { Cost = repairCost }])
        {
            Preventive = new(age, ByAge: true) { Time = new Fixed(180), Cost = preventiveCost },
        });

    private static Solution Solve(Fleet fleet, Part part) => Solver.Solve(new(new FleetModel([fleet], [part]), TimeUnit.Hour, new()));
}
