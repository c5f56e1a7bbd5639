using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Statistics;

/// <summary>95% intervals cover the true value 95% of the time. The truth is the machine-repairman chain, summed here.</summary>
public class CoverageTests
{
    private const int Units = 10;
    private const double Life = 100;
    private const double Repair = 10;

    private const string Scenario = """
        fleets:
          line: {units: 10, parts: {motor: 1}}
        parts:
          motor:
            life: {dist: exponential, mean: 100}
            repair: {shop: bay, time: {dist: exponential, mean: 10}}
        shops:
          bay: {stations: 2}
        run: {horizon: 3200, warmup: 200, replications: 8}
        variants:
          third station: {shops.bay.stations: 3}
        """;

    // With 8 replications, the normal quantile in place of Student's would cover 91%; 2000 seeds tell the share to ±0.5%.
    [Fact]
    public void OfAShareARatioAndAPairedDifference()
    {
        var (two, three) = (Availability(stations: 2), Availability(stations: 3));
        var results = OverSeeds(Yaml.Study(Scenario), 2000);

        Assert.InRange(Coverage(results, result => Metric(result, 0, "availability").Estimate!, two), 0.935, 0.965);
        Assert.InRange(Coverage(results, result => Metric(result, 0, "mdt").Estimate!, Life * (1 - two) / two), 0.935, 0.965);
        Assert.InRange(Coverage(results, result => Metric(result, 1, "availability").Difference!, three - two), 0.935, 0.965);
    }

    [Fact]
    public void AfterAPrecisionStop()
    {
        var study = Yaml.Study(Scenario, "run.horizon=700", "run.replications=10000", "run.precision={fleets.line.availability: 0.005}");
        var results = OverSeeds(study with { Cases = [study.Base] }, 1000);

        Assert.InRange(results.Average(result => result.Cases[0].Replications), 40, 200);
        Assert.InRange(Coverage(results, result => Metric(result, 0, "availability").Estimate!, Availability(stations: 2)), 0.925, 0.97);
    }

    private static double Availability(int stations)
    {
        var weights = new double[Units + 1];
        weights[0] = 1;
        for (var down = 1; down <= Units; down++)
            weights[down] = weights[down - 1] * (Units - down + 1) / Life * Repair / Math.Min(down, stations);
        return 1 - (weights.Select((weight, down) => weight * down).Sum() / weights.Sum() / Units);
    }

    private static List<StudyResult> OverSeeds(Study study, int seeds)
    {
        StudyCase[] cases = [.. study.Cases];
        return [.. Enumerable.Range(1, seeds).Select(seed => StudyRunner.Run(
            study with { Cases = [.. cases.Select(one => one with { Run = one.Run with { Seed = seed } })] },
            new RunOptions { Threads = 1, Solve = false }))];
    }

    private static MetricResult Metric(StudyResult result, int index, string name) =>
        result.Cases[index].Metrics.Single(metric => metric.Metric.Name == $"fleets.line.{name}");

    private static double Coverage(List<StudyResult> results, Func<StudyResult, Estimate> estimateOf, double truth) =>
        results.Select(estimateOf).Average(estimate => estimate.Low <= truth && truth <= estimate.High ? 1 : 0);
}
