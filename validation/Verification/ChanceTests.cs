using FleetSim.Engine.Analytic;
using FleetSim.Engine.Model;
using FleetSim.Validation.Fleets;
using FleetSim.Validation.Support;
using Xunit.Abstractions;
using static FleetSim.Validation.Analytic.Textbook;
using static FleetSim.Validation.Verification.Verifying;

namespace FleetSim.Validation.Verification;

/// <summary>A right model fails less than once in a thousand runs, also where Student's interval alone would fail it often.</summary>
public class ChanceTests(ITestOutputHelper output)
{
    private const string Short = "run={horizon: 6000, warmup: 2000, replications: 12}";

    public static TheoryData<string, string, string> Hazards { get; } = new()
    {
        { "two replications", Repairman, $"{Short}; run.replications=2" },
        { "five replications", Inspected, $"{Short}; run.replications=5" },
        { "a rare shortage", Palm, $"{Short}; parts.p.spares=5; run.replications=30" },
        { "a rare outage", Voting, $"{Short}; parts.p.modes.h.life.mean=6000; run.replications=20" },
        { "hardly a failure", Renewal, $"{Short}; parts.p.life={{dist: exponential, mean: 60000}}; run.replications=50" },
        { "skewed repairs", Renewal, $"{Short}; parts.p.repair.time.sigma=2" },
        { "a rare long repair", Renewal, $"{Short}; parts.p.repair=[{{share: 0.999, time: 5, cost: 1}}, {{share: 0.001, time: 900, cost: 5000}}]" },
        { "forty parts", Renewal, $"{Short}; run.horizon=3000; {string.Join("; ", Enumerable.Range(1, 39).Select(PartInSeries))}" },
    };

    [Theory]
    [MemberData(nameof(Hazards))]
    public void ARightModelHardlyEverFails(string hazard, string form, string changes)
    {
        var (study, seeds) = (Study(form, changes), Size("FLEETSIM_SEEDS", 150));
        List<string> failed = [];
        for (var seed = 1; seed <= seeds; seed++)
            failed.AddRange(Verify(study.WithRun(run => run with { Seed = seed })).Failures().Take(1).Select(failure => $"seed {seed}: {failure}"));

        output.WriteLine($"{hazard}: {failed.Count} of {seeds} runs failed");
        Assert.True(failed.Count < seeds / 1000.0, string.Join('\n', failed));
    }

    /// <summary>These mix every feature, fixed times that keep units in step, and times far beyond the horizon.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NoExactValueOfARandomScenarioFails(bool randomTimes)
    {
        List<string> failed = [];
        for (int seed = 1, left = Size("FLEETSIM_SCENARIOS", 250) / 25; left > 0; seed++)
        {
            var text = RandomScenario.Make(seed, randomTimes, horizon: 3000);
            var study = Yaml.Study(text, "run.replications=12", "run.warmup=300", "run.timeline=3000");
            var solution = Solver.Solve(study.Base);
            if (((FleetModel)study.Base.System).Fleets.All(fleet => solution.ExactOf($"fleets.{fleet.Name}.availability") is null))
                continue;

            left--;
            failed.AddRange(Verify(study).Failures().Take(1).Select(failure => $"{failure}, in\n{text}"));
        }

        Assert.True(failed.Count == 0, string.Join("\n\n", failed));
    }

    private static string PartInSeries(int number) =>
        $"parts.q{number}={{life: {{dist: exponential, mean: {300 * number}}}, repair: {{time: {{dist: exponential, mean: 5}}}}}}; fleets.f.parts.q{number}=1";
}
