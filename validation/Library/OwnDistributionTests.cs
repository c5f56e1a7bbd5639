using FleetSim.Files.Library;
using MathNet.Numerics;

namespace FleetSim.Validation.Library;

public sealed class OwnDistributionTests
{
    private const string Life = "parts.pump.life";
    private const string Availability = "fleets.line.availability";

    private static readonly Scenario Pump = Scenario.Parse("""
        fleets:
          line: {units: 1, parts: {pump: 1}}
        parts:
          pump: {life: 100, repair: {time: 25}}
        run: {horizon: 100000, warmup: 5000, replications: 40, confidence: 0.999}
        """);

    private static readonly Dictionary<string, (Func<double, double> Survival, double Mean)> Continuous = new()
    {
        ["mixture"] = (t => (0.3 * Math.Exp(-t / 10)) + (0.7 * Math.Exp(-Math.Pow(t / 200, 2))), 3 + (70 * Math.Sqrt(Math.PI))),
        ["infinite density"] = (t => Math.Exp(-Math.Sqrt(t / 50)), 100),
        ["gap between two ranges"] = (t => (Math.Clamp((20 - t) / 10, 0, 1) + Math.Clamp((110 - t) / 10, 0, 1)) / 2, 60),
        ["Lomax"] = (t => Math.Pow(1 + (t / 300), -4), 100),
        ["a rounding error left over"] = (t => 1 - (Math.BitDecrement(1) * (1 - Math.Exp(-t / 100))), 100),
        ["lognormal"] = (t => SpecialFunctions.Erfc(Math.Log(t / 50) / Math.Sqrt(2)) / 2, 50 * Math.Exp(0.5)),
    };

    private static readonly Dictionary<string, Func<double, double>> Faulty = new()
    {
        ["gives NaN at time"] = t => t > 50 ? double.NaN : Math.Exp(-t / 100),
        ["a probability is from 0 to 1"] = t => 1 - (t / 100),
        ["gives 0 at time 0, and must give 1"] = t => 1 - Math.Exp(-t / 100),
        ["must never rise"] = t => Math.Exp(-t / 100) * (0.8 + (0.2 * Math.Cos(t))),
        ["must fall to 0"] = t => 0.1 + (0.9 * Math.Exp(-t / 100)),
        ["threw DivideByZeroException at time"] = t => t > 50 ? throw new DivideByZeroException() : 1,
    };

    public static TheoryData<string> ContinuousNames => [.. Continuous.Keys];

    public static TheoryData<string> Messages => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(ContinuousNames))]
    public void AlternatesWithItsOwnMean(string name)
    {
        var (survival, mean) = Continuous[name];
        var availability = Pump.WithDistribution(Life, survival).Run()[Availability];
        Assert.Equal(mean / (mean + 25), availability.Exact!.Value, 1e-9);
        AssertCovers(availability, mean / (mean + 25));
    }

    [Theory]
    [InlineData("parts.pump.preventive", "{age: 60, time: 5}", Life)]
    [InlineData("parts.pump", "{modes: {wear: {life: 1}, shock: {life: {dist: exponential, mean: 70}}}, repair: {time: 25}}", "parts.pump.modes.wear.life")]
    public void HasTheExactValuesOfTheFamilyThatItCopies(string path, string value, string life)
    {
        var scenario = Pump.With(path, value);
        var builtIn = scenario.With(life, "{dist: triangular, min: 10, mode: 40, max: 100}").Solve()[Availability];
        var own = scenario.WithDistribution(life, Triangular).Run()[Availability];
        Assert.Equal(builtIn.Exact!.Value, own.Exact!.Value, 1e-8);
        AssertCovers(own, builtIn.Exact.Value);
    }

    [Fact]
    public void RacesInASemiMarkovModel()
    {
        var chain = Scenario.Parse("""
            model: semi-markov
            start: working
            states:
              working: {up: true, race: {failed: 1, serviced: 40}}
              failed: {stay: 30, then: {working: 1}}
              serviced: {stay: 3, then: {working: 1}}
            run: {horizon: 100000, warmup: 1000, replications: 20, confidence: 0.999}
            """);

        // A third fail before 40, and the area under the survival function up to there is 40 − 30/9.
        const double Up = 40 - (30.0 / 9), Expected = Up / (Up + (30.0 / 3) + (3 * 2.0 / 3));
        var availability = chain.WithDistribution("states.working.race.failed", Triangular).Run()["availability"];
        Assert.Equal(Expected, availability.Exact!.Value, 1e-8);
        AssertCovers(availability, Expected);
    }

    [Fact]
    public void MinimalRepairFollowsTheCumulativeHazard()
    {
        var minimal = Pump.With(("parts.pump.repair", "{time: 0, restores: 0}"), ("run", "{horizon: 1000, replications: 400, confidence: 0.999}"));
        AssertCovers(minimal.WithDistribution(Life, t => Math.Exp(-Math.Pow(t / 100, 2))).Run()["parts.pump.failures"], 100);

        // This one is 0 from a hazard of 37 on.
        var tailless = minimal.WithDistribution(Life, t => 1 - (1 - Math.Exp(-Math.Pow(t / 100, 2))));
        Assert.Contains("compute it directly", Assert.Throws<ScenarioException>(() => tailless.Run()).Message);
    }

    [Fact]
    public void AJumpIsSimulatedButHasNoExactValue()
    {
        // Half fail at just the age of the service, which comes first: so all are serviced, and up for 60 of 65.
        var tied = Pump.With("parts.pump.preventive", "{age: 60, time: 5}").WithDistribution(Life, t => t < 60 ? 1 : t < 80 ? 0.5 : 0);
        var result = tied.Run();
        Assert.Equal(60.0 / 65, result[Availability].Mean!.Value, 1e-4);
        Assert.All(result.Cases[0].Metrics.Values, metric => Assert.Null(metric.Exact));
        Assert.Contains(result.Warnings, warning => warning.StartsWith($"{Life}: the survival function jumps", StringComparison.Ordinal));
        Assert.Contains("jumps", Assert.Throws<ScenarioException>(() => tied.Solve()).Message);
        Assert.Equal(60.0 / 65, tied.With(Life, 70).Solve()[Availability].Exact!.Value, 1e-12);
    }

    [Fact]
    public void EqualStepsATinyJumpAndAHeavyTailHaveNoExactValue()
    {
        string Doubt(Func<double, double> survival) => Assert.Throws<ScenarioException>(() => Pump.WithDistribution(Life, survival).Solve()).Message;
        Assert.Contains("jumps", Doubt(t => Math.Clamp((8 - Math.Floor(t)) / 4, 0, 1)));
        Assert.Contains("jumps", Doubt(t => Math.Exp(-t / 100) * (t < 77 ? 1 : 1 - 1e-6)));
        Assert.Contains("heavy a tail", Doubt(t => Math.Pow(1 + t, -1.2)));
    }

    [Fact]
    public void EveryStaircaseIsFoundAndHasItsMean()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => (double)random.Next(1, 100)).Order()];
            var distribution = new SurvivalDistribution(new SurvivalFunction(Life, t => (double)values.Count(value => value > t) / values.Length));
            Assert.Contains("jumps", distribution.Doubt);
            Assert.Equal(values.Average(), distribution.Mean, 1e-9);
            Assert.Equal(values, values.Select((_, rank) => distribution.Quantile((rank + 0.5) / values.Length)));
        }
    }

    [Theory]
    [MemberData(nameof(Messages))]
    public void AFaultyFunctionIsRefusedWithItsCause(string message)
    {
        var fault = Assert.Throws<ScenarioException>(() => Pump.WithDistribution(Life, Faulty[message]));
        Assert.StartsWith($"{Life}: the survival function ", fault.Message);
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void AFunctionThatChangesIsRefused()
    {
        var mean = 100.0;
        var scenario = Pump.WithDistribution(Life, t => Math.Exp(-t / mean));
        mean = 101;
        Assert.Contains("must always give the same value", Assert.Throws<ScenarioException>(() => scenario.Run()).Message);
    }

    [Fact]
    public void AFaultInTheMiddleOfARunReachesTheCaller()
    {
        var (caller, cause) = (Environment.CurrentManagedThreadId, new InvalidOperationException("wrong thread"));
        var scenario = Pump.WithDistribution(Life, t => Environment.CurrentManagedThreadId == caller ? Math.Exp(-t / 100) : throw cause);
        Assert.Same(cause, Assert.Throws<ScenarioException>(() => scenario.Run()).InnerException);
    }

    [Fact]
    public void APathThatTakesNoTimeIsRefused() =>
        Assert.Contains("fleets.line.units", Assert.Throws<ScenarioException>(() => Pump.WithDistribution("fleets.line.units", Triangular)).Message);

    /// <summary>From 10 to 100, with its mode at 40.</summary>
    private static double Triangular(double t) => t < 40 ? 1 - (Math.Pow(Math.Max(0, t - 10), 2) / 2700) : Math.Pow(Math.Max(0, 100 - t), 2) / 5400;

    private static void AssertCovers(MetricValue metric, double expected)
    {
        Assert.InRange(expected, metric.Low!.Value, metric.High!.Value);
        Assert.InRange(metric.High.Value - metric.Low.Value, 0, 0.04 * expected);
    }
}
